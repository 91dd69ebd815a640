id: en1990/ultimate
revision: 2
title: Combinations for the strength of members
citation: {code: EN 1990, edition: "2002", clause: "6.4.3.2, (6.10)", evidence: recalled}
explanation: >-
  Expression (6.10), which is never less severe than (6.10a) and (6.10b). The liquid stands at the overflow, with its
  factor from EN 1991-4. The rest is our reading. The imposed load and the surcharge act together in full. Soil and
  groundwater come from one source and take one factor. Each tank is also tried with no earth pressure, so that the
  earth never relieves the liquid. Design approach 1 adds a case with set C and weakened soil, and approach 3 puts those
  on the ground's actions throughout. Where a set chooses the reduced combinations, these cases become (6.10b). Earth
  pressure on the walls relieves a base that groundwater lifts, so the empty tank is also tried with the active
  pressure, which is the least. The permanent actions also take their low factor under the variable loads on a roof,
  whose unloaded spans they relieve, and behind a free-standing wall.
state: ultimate
inputs:
  G_sup: en1990/reduced-factors.gamma_G
  G_inf: en1990/partial-factors.gamma_G_inf
  Q: en1990/partial-factors.gamma_Q
  G_C: en1990/partial-factors.gamma_G_C
  Q_C: en1990/partial-factors.gamma_Q_C
  F: en1991-4/liquid-factor.gamma_F
  approach: en1997-1/design-approach
  is_backfilled: tank.is_backfilled
  K_k: en1997-1/earth-pressure.K
  h_w: tank.groundwater_head
  K_a: en1997-1/earth-pressure.K_a
  has_roof: tank.has_roof
  shape: tank.shape
parameters:
  gamma_phi: {is: 1.25, means: "Set M2 of EN 1997-1 Table A.4."}
steps:
  K_d: {use: en1997-1/earth-pressure.K, with: {gamma_phi: gamma_phi}}
  K: K_d if approach == '3' else K_k
  E: {is: G_C if approach == '3' else G_sup, means: On soil and groundwater.}
  S: {is: Q_C if approach == '3' else Q, means: On the surcharge.}
cases:
  full:
    title: full, no backfill
    factors: {self_weight: [G_sup, G_inf], liquid: F}
    liquid_level: overflow
  roof-loaded:
    title: no backfill
    factors: {self_weight: G_sup, finishes: G_sup, imposed: Q, liquid: [F, 0]}
    liquid_level: overflow
  weighted:
    title: no earth pressure
    factors: {self_weight: G_sup, finishes: G_sup, imposed: Q, liquid: [F, 0], earth: G_sup, surcharge: Q}
    liquid_level: overflow
    earth_coefficient: 0
  empty-dry:
    title: empty, dry ground
    factors: {self_weight: G_sup, finishes: G_sup, imposed: Q, earth: E, surcharge: S}
    earth_coefficient: K
  empty-light:
    title: empty, least weight
    factors: {self_weight: G_inf, earth: E, surcharge: S, groundwater: E}
    earth_coefficient: K
  in-service:
    title: all loads
    factors: {self_weight: G_sup, finishes: G_sup, imposed: Q, liquid: [0, F], earth: E, surcharge: S, groundwater: E}
    liquid_level: overflow
    earth_coefficient: K
  weak-soil:
    title: empty, set C
    when: approach == '1' and is_backfilled
    factors: {self_weight: G_C, finishes: G_C, imposed: Q_C, earth: G_C, surcharge: Q_C, groundwater: G_C}
    earth_coefficient: K_d
  low-pressure:
    title: empty, least earth pressure
    when: is_backfilled and h_w > 0
    factors: {self_weight: G_sup, finishes: G_sup, imposed: Q, earth: E, surcharge: S, groundwater: E}
    earth_coefficient: K_a
  low-pressure-light:
    title: empty, least earth pressure and weight
    when: is_backfilled and h_w > 0
    factors: {self_weight: G_inf, earth: E, groundwater: E}
    earth_coefficient: K_a
  light-roof:
    title: empty, least weight under the roof loads
    when: has_roof
    factors: {self_weight: G_inf, finishes: G_inf, imposed: Q, earth: G_inf, surcharge: Q}
    earth_coefficient: 0
  light-soil:
    title: empty, least weight of soil
    when: is_backfilled and shape == 'wall'
    factors: {self_weight: G_inf, earth: G_inf, surcharge: S, groundwater: G_inf}
    earth_coefficient: K
examples:
  - given: &ground
      {approach: 1, is_backfilled: true, design.ground.friction_angle: 30 deg, design.ground.overconsolidation_ratio: 1,
       tank.analysis_method: shell, tank.shape: rectangular, h_w: 0 m, has_roof: false}
    expect:
      cases: [full, roof-loaded, weighted, empty-dry, empty-light, in-service, weak-soil]
      full.self_weight: [1.35, 1.00]
      full.liquid: 1.20
      roof-loaded.liquid: [1.20, 0]
      roof-loaded.imposed: 1.50
      weighted.liquid: [1.20, 0]
      weighted.earth_coefficient: 0
      empty-light.groundwater: 1.35
      in-service.liquid: [0, 1.20]
      in-service.surcharge: 1.50
      in-service.earth_coefficient: 0.5000
      weak-soil.surcharge: 1.30
      weak-soil.earth_coefficient: 0.5807
    basis: recomputed
  - given: {<<: *ground, approach: 3}
    expect:
      cases: [full, roof-loaded, weighted, empty-dry, empty-light, in-service]
      in-service.self_weight: 1.35
      in-service.earth: 1.00
      in-service.surcharge: 1.30
      in-service.earth_coefficient: 0.5807
    basis: recomputed
  - title: As (6.10b)
    given: {<<: *ground, en1990/options.reduced_combinations: true}
    expect: {full.self_weight: [1.1475, 1.00], in-service.earth: 1.1475, in-service.imposed: 1.50, weak-soil.earth: 1.00}
    basis: recomputed
  - title: Permanent actions that relieve take their low values
    given: {<<: *ground, h_w: 1 m, has_roof: true}
    expect:
      {cases: [full, roof-loaded, weighted, empty-dry, empty-light, in-service, weak-soil, low-pressure,
       low-pressure-light, light-roof], low-pressure.self_weight: 1.35, low-pressure.earth: 1.35,
       low-pressure.groundwater: 1.35, low-pressure.earth_coefficient: 0.3333, low-pressure-light.self_weight: 1.00,
       low-pressure-light.groundwater: 1.35, low-pressure-light.earth_coefficient: 0.3333,
       light-roof.self_weight: 1.00, light-roof.imposed: 1.50, light-roof.earth: 1.00,
       light-roof.earth_coefficient: 0}
    basis: recomputed
  - title: A free-standing wall
    given: {<<: *ground, tank.shape: wall, design.ground.earth_pressure: active}
    expect:
      {light-soil.earth: 1.00, light-soil.surcharge: 1.50, light-soil.groundwater: 1.00,
       light-soil.earth_coefficient: 0.3333}
    basis: recomputed
