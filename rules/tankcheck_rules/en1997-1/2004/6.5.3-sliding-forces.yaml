id: en1997-1/sliding-forces
revision: 2
title: Design thrust, and friction on the base
citation: {code: EN 1997-1, edition: "2004", clause: "6.5.3(8), 6.5.3(10)", evidence: recalled}
explanation: >-
  Friction on the weight of the whole structure and its contents, net of the uplift of the highest groundwater. Groundwater
  that pushes the structure comes from the same source as its uplift, so by 2.4.2(9)P the two take one factor. Variable
  loads, effective cohesion, and earth or water that pushes the other way do not count. Passive resistance counts as far
  as the design claims it.
inputs:
  H_G: stability.permanent_thrust
  H_F: stability.liquid_thrust
  H_Q: stability.variable_thrust
  V_G: stability.permanent_weight
  V_F: stability.liquid_weight
  V_w: stability.groundwater_weight
  share: design.ground.passive_share
  F_v: stability.backfill_force
  A_face: stability.backfill_area
  has_backfill: stability.has_backfill
  has_earthquake: load.has_earthquake
  phi_k: design.ground.friction_angle
  delta: design.ground.base_friction_angle
  gamma_G_sup: case.gamma_G_sup
  gamma_G_inf: case.gamma_G_inf
  gamma_F: case.gamma_F
  gamma_phi: case.gamma_phi
  gamma_Rh: case.gamma_Rh
steps:
  H_d: {is: gamma_G_sup * H_G + gamma_F * H_F + H_Q, unit: kN, means: Design horizontal load.}
  gamma_water: {is: gamma_G_sup if H_G > 0 and V_w < 0 else gamma_G_inf, means: On the net uplift of the groundwater.}
  V_eff:
    is: max(gamma_G_inf * (V_G - V_w + V_F) + gamma_water * V_w, 0)
    unit: kN
    means: Design weight that the soil carries.
  delta_k:
    is: (min(delta, phi_k) if given(phi_k) else delta) if given(delta) else 2 * phi_k / 3
    unit: deg
    means: Friction angle between base and soil.
    assumed:
      if: given(phi_k) and not given(delta)
      about: delta
      because: Two thirds of the soil's friction angle, as for a smooth base.
  R_p_claimed: {use: en1997-1/unbalanced-earth.R_p_d, with: {F_v: F_v, A_face: A_face, gamma_phi: gamma_phi}}
  R_p_d:
    is: R_p_claimed if given(share) and share > 0 and F_v > 0 and (has_backfill or has_earthquake) else 0
    unit: kN
    means: Design passive resistance. The backfill is taken to be in place in the design earthquake.
  R_d: {is: V_eff * tan(delta_k) / (gamma_phi * gamma_Rh) + R_p_d, unit: kN, means: Design sliding resistance.}
examples:
  - title: One metre of a gravity wall under both combinations of approach 1, quoted as 1.2600 and 1.0643 times the load
    given: {H_d: [124.58 kN, 118.00 kN], V_G: 283.2 kN, V_F: 0 kN, V_w: 0 kN,
            delta: 29 deg, gamma_G_inf: 1, gamma_phi: [1, 1.25], gamma_Rh: 1}
    expect: {R_d: [156.98 kN, 125.58 kN]}
    basis: published
    source: xcfem/xc, verif/tests/geotechnics/earth_retaining/test_gravity_wall_01.py
  - title: No friction angle for the base
    given: {H_G: 100 kN, H_F: 50 kN, H_Q: 75 kN, gamma_G_sup: 1.35, gamma_F: 1.2, V_G: [500 kN, -400 kN], V_F: 300 kN, V_w: 0 kN,
            gamma_G_inf: 0.9, phi_k: 30 deg, gamma_phi: 1, gamma_Rh: 1.1}
    expect: {H_d: 270.0 kN, delta_k: 20.00 deg, R_d: [238.2 kN, 0 kN]}
    basis: recomputed
  - title: The base grips no better than the soil
    given: {phi_k: 30 deg, delta: [25 deg, 35 deg]}
    expect: {delta_k: [25.00 deg, 30.00 deg]}
    basis: recomputed
  - title: Passive resistance with backfill, in an earthquake, before backfilling, and on a side with none
    given: {share: 50 %, R_p_claimed: 100 kN, F_v: [80 kN, 80 kN, 80 kN, 0 kN], has_backfill: [true, false, false, true],
            has_earthquake: [false, true, false, false]}
    expect: {R_p_d: [100.0 kN, 100.0 kN, 0 kN, 0 kN]}
    basis: recomputed
  - title: Groundwater that pushes and lifts, and groundwater that only lifts
    given: {H_G: [0.0005 kN, 0 kN], V_G: 400 kN, V_w: -100 kN, V_F: 0 kN, gamma_G_sup: 1.35, gamma_G_inf: 1, delta: 45 deg,
            gamma_phi: 1, gamma_Rh: 1, R_p_d: 10 kN}
    expect: {V_eff: [365.0 kN, 400.0 kN], R_d: [375.0 kN, 410.0 kN]}
    basis: recomputed
