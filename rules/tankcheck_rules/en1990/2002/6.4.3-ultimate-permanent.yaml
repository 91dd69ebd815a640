id: en1990/ultimate-permanent
revision: 2
title: Combinations for strength in which the permanent actions lead
citation: {code: EN 1990, edition: "2002", clause: "6.4.3.2, (6.10a)", evidence: recalled}
explanation: >-
  Where a set chooses the reduced combinations, each case of (6.10b) is repeated here with the permanent actions in full
  and the variable ones at their combination values. Approach 3 already puts set C on the ground's actions, and that is
  not reduced. The cases in which the permanent actions are all low are more severe in (6.10b), and are not repeated. On
  our reading the soil on a staging's foundation is dead load, dry or submerged, which is in place in the design wind or
  earthquake.
state: ultimate
inputs:
  support: tank.support
  is_reduced: en1990/options.reduced_combinations
  has_wind: tank.has_wind
  G_sup: en1990/partial-factors.gamma_G_sup
  G_inf: en1990/partial-factors.gamma_G_inf
  G_C: en1990/partial-factors.gamma_G_C
  Q_C: en1990/partial-factors.gamma_Q_C
  Q: en1990/reduced-factors.gamma_imposed
  Q_ground: en1990/reduced-factors.gamma_surcharge
  W: en1990/reduced-factors.gamma_wind
  F: en1991-4/liquid-factor.gamma_F
  approach: en1997-1/design-approach
  gamma_phi: en1997-1/set-a1
  K_k: en1997-1/earth-pressure.K
  is_backfilled: tank.is_backfilled
  h_w: tank.groundwater_head
  K_a: en1997-1/earth-pressure.K_a
steps:
  on_footing: {is: 0 if support == 'ground' else 1, means: Whether soil lies on a staging's foundation.}
  K: {use: en1997-1/earth-pressure.K, with: {gamma_phi: gamma_phi}}
  E: {is: G_C if approach == '3' else G_sup, means: On soil and groundwater.}
  S: {is: Q_C if approach == '3' else Q_ground, means: On the surcharge.}
cases:
  full:
    title: (6.10a) full, no backfill
    when: is_reduced
    factors: {self_weight: G_sup, liquid: F}
    liquid_level: overflow
  roof-loaded:
    title: (6.10a) no backfill
    when: is_reduced
    factors: {self_weight: G_sup, finishes: G_sup, imposed: Q, liquid: [F, 0]}
    liquid_level: overflow
  weighted:
    title: (6.10a) no earth pressure
    when: is_reduced
    factors: {self_weight: G_sup, finishes: G_sup, imposed: Q, liquid: [F, 0], earth: G_sup, surcharge: Q_ground}
    liquid_level: overflow
    earth_coefficient: 0
  empty-dry:
    title: (6.10a) empty, dry ground
    when: is_reduced
    factors: {self_weight: G_sup, finishes: G_sup, imposed: Q, earth: E, surcharge: S}
    earth_coefficient: K
  empty-light:
    title: (6.10a) empty, least weight
    when: is_reduced
    factors: {self_weight: G_inf, earth: E, surcharge: S, groundwater: E}
    earth_coefficient: K
  in-service:
    title: (6.10a) all loads
    when: is_reduced
    factors: {self_weight: G_sup, finishes: G_sup, imposed: Q, liquid: [0, F], earth: E, surcharge: S, groundwater: E}
    liquid_level: overflow
    earth_coefficient: K
  wind-full:
    title: (6.10a) full, with wind
    when: is_reduced and has_wind
    factors: {self_weight: G_sup, finishes: G_sup, imposed: Q, liquid: F, wind: W, earth: G_inf * on_footing,
              groundwater: [0, G_inf * on_footing]}
    earth_coefficient: 0
    liquid_level: overflow
  wind-empty:
    title: (6.10a) empty, with wind
    when: is_reduced and has_wind
    factors: {self_weight: G_inf, earth: G_sup, surcharge: Q_ground, groundwater: G_sup, wind: W}
    earth_coefficient: K_k
  low-pressure:
    title: (6.10a) empty, least earth pressure
    when: is_reduced and is_backfilled and h_w > 0
    factors: {self_weight: G_sup, finishes: G_sup, imposed: Q, earth: E, surcharge: S, groundwater: E}
    earth_coefficient: K_a
  low-pressure-light:
    title: (6.10a) empty, least earth pressure and weight
    when: is_reduced and is_backfilled and h_w > 0
    factors: {self_weight: G_inf, earth: E, groundwater: E}
    earth_coefficient: K_a
examples:
  - given: &ground
      {is_reduced: true, has_wind: true, design.ground.design_approach: "1", tank.has_roof: true, tank.is_backfilled: true,
       design.members.roof.imposed_category: snow, design.ground.surcharge_category: heavy-vehicles,
       design.ground.friction_angle: 30 deg, design.ground.overconsolidation_ratio: 1, tank.analysis_method: shell,
       tank.shape: rectangular, h_w: 0 m}
    expect:
      cases: [full, roof-loaded, weighted, empty-dry, empty-light, in-service, wind-full, wind-empty]
      full.self_weight: 1.35
      roof-loaded.liquid: [1.20, 0]
      roof-loaded.imposed: 0.750
      weighted.liquid: [1.20, 0]
      weighted.earth_coefficient: 0
      empty-light.groundwater: 1.35
      in-service.liquid: [0, 1.20]
      in-service.surcharge: 1.05
      in-service.earth_coefficient: 0.5000
      wind-full.wind: 0.900
    basis: recomputed
  - given: {<<: *ground, has_wind: false, design.ground.design_approach: "3"}
    expect:
      cases: [full, roof-loaded, weighted, empty-dry, empty-light, in-service]
      in-service.earth: 1.00
      in-service.surcharge: 1.30
      in-service.earth_coefficient: 0.5807
    basis: recomputed
  - {given: {has_wind: true}, expect: {cases: none}, basis: recomputed}
  - title: Groundwater with the least earth pressure
    given: {<<: *ground, h_w: 1 m}
    expect:
      {low-pressure.self_weight: 1.35, low-pressure.imposed: 0.750, low-pressure.groundwater: 1.35,
       low-pressure.earth_coefficient: 0.3333, low-pressure-light.self_weight: 1.00, low-pressure-light.earth: 1.35,
       low-pressure-light.earth_coefficient: 0.3333}
    basis: recomputed
  - title: The foundation of a staging keeps its soil
    given: {support: frame, has_wind: true, is_reduced: true}
    expect: {wind-full.earth: 1.000}
    basis: recomputed
