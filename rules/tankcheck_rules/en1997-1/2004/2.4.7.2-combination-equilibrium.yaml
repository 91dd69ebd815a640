id: en1997-1/combination-equilibrium
revision: 2
title: Loads for overturning
citation: {code: EN 1997-1, edition: "2004", clause: "2.4.7.2, Tables A.1 and A.2; EN 1990 (6.12b)", evidence: recalled}
explanation: >-
  Full and empty, before backfilling and with the highest groundwater after it. Permanent actions and the liquid stand
  here unfactored, because the check factors what overturns apart from what restores. The cases are our reading. So is
  the liquid's factor from EN 1991-4 on its thrust, with its weight taken as permanent. An earthquake goes with factors
  of 1. On our reading the soil on a staging's foundation is dead load, dry or submerged, which is in place in the
  design wind or earthquake.
state: equilibrium
inputs:
  support: tank.support
  has_wind: tank.has_wind
  is_backfilled: tank.is_backfilled
  is_pushed: en1997-1/unbalanced-earth
  is_in_ground: en1997-1/unbalanced-earth
  gamma_F: en1991-4/liquid-factor
  has_earthquake: tank.has_earthquake
  A: en1990/seismic-level.gamma_E
  psi_ground: en1990/combination-factors
  gamma_G_dst: en1997-1/equilibrium-factors
  gamma_G_stb: en1997-1/equilibrium-factors
  gamma_Q: en1997-1/equilibrium-factors
  gamma_phi: en1997-1/equilibrium-factors
steps:
  on_footing: {is: 0 if support == 'ground' else 1, means: Whether soil lies on a staging's foundation.}
  on_footing_in_wind: on_footing if has_wind else 0
  W: {is: gamma_Q if has_wind else 0, means: On the wind.}
  S: {is: gamma_Q if is_backfilled else 0, means: On the surcharge.}
  K: {use: en1997-1/unbalanced-earth.K, with: {gamma_phi: gamma_phi}}
cases:
  full:
    title: full with no backfill on the walls, for equilibrium
    factors: {self_weight: 1, liquid: 1, wind: W, earth: on_footing_in_wind, groundwater: [0, on_footing_in_wind]}
    earth_coefficient: 0
    liquid_level: overflow
    values: &factors {gamma_G_dst: gamma_G_dst, gamma_G_stb: gamma_G_stb, gamma_F: gamma_F}
  empty:
    title: empty with no backfill on the walls, for equilibrium
    factors: {self_weight: 1, wind: W, earth: on_footing_in_wind, groundwater: [0, on_footing_in_wind]}
    earth_coefficient: 0
    values: *factors
  backfilled:
    title: backfilled, empty or full, for equilibrium
    when: is_pushed and is_in_ground
    factors: {self_weight: 1, liquid: [0, 1], earth: 1, surcharge: S, groundwater: 1, wind: W}
    liquid_level: overflow
    earth_coefficient: K
    values: *factors
  full-seismic:
    title: full with no backfill on the walls, in an earthquake
    when: has_earthquake
    factors: {self_weight: 1, liquid: 1, earthquake: A, earth: on_footing, groundwater: [0, on_footing]}
    earth_coefficient: 0
    values: &factors-seismic {gamma_G_dst: 1, gamma_G_stb: 1, gamma_F: 1}
  empty-seismic:
    title: empty with no backfill on the walls, in an earthquake
    when: has_earthquake
    factors: {self_weight: 1, earthquake: A, earth: on_footing, groundwater: [0, on_footing]}
    earth_coefficient: 0
    values: *factors-seismic
  backfilled-seismic:
    title: backfilled, empty or full, in an earthquake
    when: has_earthquake and is_in_ground
    factors: {self_weight: 1, liquid: [0, 1], earth: 1, surcharge: psi_ground, groundwater: 1, earthquake: A}
    earth_coefficient: K
    values: *factors-seismic
examples:
  - title: A free-standing wall
    given: {tank.shape: wall, is_backfilled: true, is_in_ground: true, design.ground.friction_angle: 30 deg,
            design.ground.earth_pressure: active, tank.analysis_method: shell,
            has_wind: false, is_pushed: true, has_earthquake: false}
    expect: {cases: [full, empty, backfilled], full.wind: 0, full.gamma_F: 1.20, full.gamma_G_dst: 1.10, full.gamma_G_stb: 0.90,
             backfilled.surcharge: 1.50, backfilled.earth_coefficient: 0.4091,
             full.self_weight: 1, full.liquid: 1, empty.self_weight: 1, backfilled.self_weight: 1,
             backfilled.liquid: [0, 1], backfilled.earth: 1, backfilled.groundwater: 1}
    basis: recomputed
  - given: {has_wind: true, is_pushed: true, is_in_ground: false, is_backfilled: false, has_earthquake: true}
    expect: {cases: [full, empty, full-seismic, empty-seismic], empty.wind: 1.50, empty-seismic.earthquake: 1.50, S: 0}
    basis: recomputed
  - given: {has_wind: false, is_pushed: false, is_in_ground: true, has_earthquake: true, K: 0, psi_ground: 0.3}
    expect: {cases: [full, empty, full-seismic, empty-seismic, backfilled-seismic], full-seismic.gamma_F: 1,
             full-seismic.gamma_G_dst: 1, full-seismic.gamma_G_stb: 1,
             full-seismic.self_weight: 1, full-seismic.liquid: 1, empty-seismic.self_weight: 1, backfilled-seismic.self_weight: 1,
             backfilled-seismic.liquid: [0, 1], backfilled-seismic.earth: 1, backfilled-seismic.groundwater: 1}
    basis: recomputed
  - title: The foundation of a staging keeps its soil
    given: {support: frame, has_wind: true, has_earthquake: true, is_pushed: true}
    expect: {full.earth: 1}
    basis: recomputed
