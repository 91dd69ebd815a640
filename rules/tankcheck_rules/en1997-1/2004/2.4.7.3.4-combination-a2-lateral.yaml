id: en1997-1/combination-a2-lateral
revision: 2
title: Loads on the ground with set A2, where something pushes sideways
citation: {code: EN 1997-1, edition: "2004", clause: "2.4.7.3.4, Tables A.3 to A.5", evidence: recalled}
explanation: >-
  For wind, and for a free-standing wall. A push can be worst with the least weight or the most, so both are tried. The
  cases are our reading. Variable loads act together in full, and the earth never relieves the liquid. The soil behind a
  wall is one source and the groundwater another. Each takes one factor on its weight, thrust and uplift, and is tried
  high and low. The groundwater may be absent too. On our reading the soil on a staging's foundation is dead load, dry
  or submerged, which is in place in the design wind or earthquake.
state: geotechnical
inputs:
  support: tank.support
  approach: en1997-1/design-approach
  has_wind: tank.has_wind
  is_backfilled: tank.is_backfilled
  is_wall: en1997-1/unbalanced-earth
  is_pushed: en1997-1/unbalanced-earth
  is_in_ground: en1997-1/unbalanced-earth
  gamma_F: en1991-4/liquid-factor
  gamma_G_sup: en1997-1/set-a2
  gamma_G_inf: en1997-1/set-a2
  gamma_Q: en1997-1/set-a2
  gamma_phi: en1997-1/set-a2
  gamma_c: en1997-1/set-a2
  gamma_cu: en1997-1/set-a2
  gamma_Rv: en1997-1/set-a2
  gamma_Rh: en1997-1/set-a2
steps:
  on_footing: {is: 0 if support == 'ground' else 1, means: Whether soil lies on a staging's foundation.}
  on_footing_in_wind: on_footing if has_wind else 0
  W: {is: gamma_Q if has_wind else 0, means: On the wind.}
  S: {is: gamma_Q if is_backfilled else 0, means: On the surcharge.}
  E: {is: gamma_G_sup if is_wall else gamma_G_inf, means: On soil and groundwater.}
  K: {use: en1997-1/unbalanced-earth.K, with: {gamma_phi: gamma_phi}}
cases:
  full:
    title: full with no backfill on the walls, set A2
    when: approach == '1' and is_pushed
    factors: {self_weight: [gamma_G_inf, gamma_G_sup], liquid: gamma_F, wind: W,
              earth: gamma_G_inf * on_footing_in_wind, groundwater: [0, gamma_G_inf * on_footing_in_wind]}
    earth_coefficient: 0
    liquid_level: overflow
    values: &soil {gamma_phi: gamma_phi, gamma_c: gamma_c, gamma_cu: gamma_cu, gamma_Rv: gamma_Rv, gamma_Rh: gamma_Rh}
  loaded:
    title: full with wind, set A2
    when: approach == '1' and has_wind
    factors: {self_weight: gamma_G_sup, finishes: gamma_G_sup, imposed: gamma_Q, liquid: gamma_F, earth: gamma_G_sup,
              surcharge: S, groundwater: [0, gamma_G_inf], wind: W}
    liquid_level: overflow
    earth_coefficient: 0
    values: *soil
  empty:
    title: empty with wind, set A2
    when: approach == '1' and has_wind
    factors: {self_weight: gamma_G_inf, wind: W, earth: gamma_G_inf * on_footing,
              groundwater: [0, gamma_G_inf * on_footing]}
    earth_coefficient: 0
    values: *soil
  backfilled:
    title: empty with backfill, set A2
    when: approach == '1' and is_pushed and is_in_ground
    factors: {self_weight: [gamma_G_inf, gamma_G_sup], earth: [E, gamma_G_inf], surcharge: S,
              groundwater: [E, gamma_G_inf, 0], wind: W}
    earth_coefficient: K
    values: *soil
examples:
  - title: A free-standing wall
    given: {tank.shape: wall, is_backfilled: true, is_in_ground: true, design.ground.friction_angle: 30 deg,
            design.ground.earth_pressure: active, tank.analysis_method: shell,
            en1997-1/design-approach.approach: "1", has_wind: false, is_pushed: true}
    expect: {cases: [full, backfilled], full.self_weight: 1.00, full.liquid: 1.20, full.wind: 0, backfilled.earth: 1.00,
             backfilled.groundwater: [1.00, 0],
             backfilled.surcharge: 1.30, backfilled.earth_coefficient: 0.4091, backfilled.gamma_phi: 1.25}
    basis: recomputed
  - title: An elevated tank
    given: {tank.shape: intze, en1997-1/design-approach.approach: "1", has_wind: true, is_pushed: true, is_in_ground: false,
            is_backfilled: false}
    expect: {cases: [full, loaded, empty], empty.wind: 1.30, loaded.groundwater: [0, 1.00], loaded.earth_coefficient: 0, S: 0, E: 1.00}
    basis: recomputed
  - given: {en1997-1/design-approach.approach: "1", has_wind: false, is_pushed: false, is_in_ground: true}
    expect: {cases: none}
    basis: recomputed
  - {given: {approach: "2", has_wind: true, is_pushed: true, is_in_ground: true}, expect: {cases: none}, basis: recomputed}
  - title: The foundation of a staging keeps its soil
    given: {support: frame, has_wind: true, is_pushed: true, approach: '1'}
    expect: {full.earth: 1.000}
    basis: recomputed
