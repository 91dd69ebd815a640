id: en1997-1/sliding-a1
revision: 2
title: Loads for sliding with set A1
citation: {code: EN 1997-1, edition: "2004", clause: "2.4.7.3.4, 6.5.3", evidence: recalled}
explanation: >-
  Full and empty, before backfilling and with the highest groundwater after it. Permanent actions and the liquid stand
  here unfactored, because the check factors their thrust apart from their weight. The cases are our reading. On our
  reading the soil on a staging's foundation is dead load, dry or submerged, which is in place in the design wind or
  earthquake.
state: sliding
inputs:
  support: tank.support
  has_wind: tank.has_wind
  is_backfilled: tank.is_backfilled
  is_pushed: en1997-1/unbalanced-earth
  is_in_ground: en1997-1/unbalanced-earth
  gamma_F: en1991-4/liquid-factor
  gamma_G_sup: en1997-1/set-a1
  gamma_G_inf: en1997-1/set-a1
  gamma_Q: en1997-1/set-a1
  gamma_G_ground: en1997-1/set-a1
  gamma_Q_ground: en1997-1/set-a1
  gamma_phi: en1997-1/set-a1
  gamma_Rh: en1997-1/set-a1
steps:
  on_footing: {is: 0 if support == 'ground' else 1, means: Whether soil lies on a staging's foundation.}
  on_footing_in_wind: on_footing if has_wind else 0
  W: {is: gamma_Q if has_wind else 0, means: On the wind.}
  S: {is: gamma_Q_ground if is_backfilled else 0, means: On the surcharge.}
  K: {use: en1997-1/unbalanced-earth.K, with: {gamma_phi: gamma_phi}}
cases:
  full:
    title: full with no backfill on the walls, set A1
    factors: {self_weight: 1, liquid: 1, wind: W, earth: on_footing_in_wind, groundwater: [0, on_footing_in_wind]}
    earth_coefficient: 0
    liquid_level: overflow
    values: &factors
      {gamma_G_sup: gamma_G_ground, gamma_G_inf: gamma_G_inf, gamma_F: gamma_F, gamma_phi: gamma_phi, gamma_Rh: gamma_Rh}
  empty:
    title: empty with no backfill on the walls, set A1
    factors: {self_weight: 1, wind: W, earth: on_footing_in_wind, groundwater: [0, on_footing_in_wind]}
    earth_coefficient: 0
    values: *factors
  backfilled:
    title: backfilled, empty or full, set A1
    when: is_pushed and is_in_ground
    factors: {self_weight: 1, liquid: [0, 1], earth: 1, surcharge: S, groundwater: 1, wind: W}
    liquid_level: overflow
    earth_coefficient: K
    values: *factors
examples:
  - title: A free-standing wall
    given: {tank.shape: wall, is_backfilled: true, is_in_ground: true, design.ground.friction_angle: 30 deg,
            design.ground.earth_pressure: active, tank.analysis_method: shell,
            en1997-1/design-approach.approach: "1", has_wind: false, is_pushed: true}
    expect: {cases: [full, empty, backfilled], full.wind: 0, full.gamma_F: 1.20, full.gamma_G_sup: 1.35, full.gamma_phi: 1.00,
             backfilled.surcharge: 1.50, backfilled.earth_coefficient: 0.3333,
             full.self_weight: 1, full.liquid: 1, empty.self_weight: 1, backfilled.self_weight: 1,
             backfilled.liquid: [0, 1], backfilled.earth: 1, backfilled.groundwater: 1}
    basis: recomputed
  - given: {en1997-1/design-approach.approach: "1", has_wind: true, is_pushed: true, is_in_ground: false,
            is_backfilled: false}
    expect: {cases: [full, empty], empty.wind: 1.50, S: 0}
    basis: recomputed
  - title: The foundation of a staging keeps its soil
    given: {support: frame, has_wind: true, is_pushed: true}
    expect: {full.earth: 1}
    basis: recomputed
