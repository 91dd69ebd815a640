id: is456/sliding
revision: 2
title: Sliding
topic: sliding
citation: {code: IS 456, edition: "2000", clause: "20.2", evidence: text}
explanation: >-
  The friction from nine tenths of the dead load must be at least 1.4 times the sliding force. On our reading the liquid
  that is present in a combination counts as dead load, and the uplift acts in full. Clay holds no more than its
  undrained strength, and a key is ignored. The share of passive resistance that the design claims is added where
  backfill is in place, as it is taken to be in the design earthquake. It comes from the soil's weight, so it takes the
  same nine tenths.
applies: {subject: stability, state: characteristic}
when: H > 0
not_applicable: Nothing pushes the structure sideways.
inputs:
  H_p: stability.permanent_thrust
  H_l: stability.liquid_thrust
  H_v: stability.variable_thrust
  W_p: stability.permanent_weight
  W_l: stability.liquid_weight
  wet: case.wet
  h_w: tank.groundwater_head
  A: tank.base_area
  gamma_w: design.ground.water_unit_weight
  delta: design.ground.base_friction_angle
  c_u: design.ground.undrained_strength
  has_earthquake: load.has_earthquake
  share: design.ground.passive_share
  K_net: is456/earth-pressure
  F_v: stability.backfill_force
  has_backfill: stability.has_backfill
parameters:
  F: {is: 1.4, means: Factor of safety against sliding.}
steps:
  H: {is: H_p + H_l + H_v, unit: kN, means: Force towards this edge.}
  H_d: {is: F * H, unit: kN, means: Sliding force with the factor of safety.}
  U: {is: gamma_w * h_w * A if wet > 0 else 0, unit: kN, means: "Uplift, which is already taken off the weight."}
  N: {is: "max(0.9 * (W_p + W_l + U) - U, 0)", unit: kN, means: Force that presses on the soil.}
  friction: {is: "min(N * tan(delta), c_u * A) if given(c_u) else N * tan(delta)", unit: kN, means: On the base.}
  R_p:
    is: share * K_net * F_v if given(share) and share > 0 and F_v > 0 and (has_backfill or has_earthquake) else 0
    unit: kN
    means: Passive resistance that the design claims.
  H_r: {is: friction + 0.9 * R_p, unit: kN, means: Resistance to sliding.}
require: H_d <= H_r
note: >-
  A key takes no credit, and passive resistance counts only as far as `ground.passive_share` claims it. If no friction
  is left, the uplift has cancelled the weight.
fixes: [heel, thickness]
examples:
  - title: Dry, and with uplift
    given:
      {H_p: 10 kN, H_l: 20 kN, H_v: 30 kN, W_p: 300 kN, W_l: 100 kN, wet: [0, 1], h_w: 1 m, A: 20 m2,
       gamma_w: 10 kN/m3, delta: 30 deg}
    expect: {H_d: 84.00 kN, H_r: [207.8 kN, 196.3 kN], status: pass}
    basis: recomputed
  - title: On the limit
    given: {H: 100 kN, H_r: 140 kN}
    expect: {status: pass}
    basis: recomputed
  - title: Past it
    given: {H: 0.0005 kN, W_p: -10 kN, W_l: 0 kN, wet: 0, delta: 30 deg}
    expect: {status: fail}
    basis: recomputed
  - title: Afloat
    given: {W_p: -10 kN, W_l: 0 kN, wet: 0}
    expect: {N: 0 kN}
    basis: recomputed
  - title: Nothing pushes
    given: {H_p: 0 kN, H_l: 0 kN, H_v: 0 kN}
    expect: {status: not_applicable}
    basis: recomputed
  - title: No friction angle
    given: {H: 100 kN, N: 900 kN}
    expect: {status: undetermined}
    basis: recomputed
  - title: Half the passive resistance, with backfill, in an earthquake, before backfilling, and on a side with none
    given:
      {friction: 60 kN, share: 50 %, K_net: 2.5, F_v: [80 kN, 80 kN, 80 kN, 0 kN],
       has_backfill: [true, false, false, true], has_earthquake: [false, true, false, false]}
    expect: {H_r: [150.0 kN, 150.0 kN, 60.00 kN, 60.00 kN]}
    basis: recomputed
  - title: On clay
    given: {N: 900 kN, delta: 30 deg, A: 20 m2, c_u: [20 kPa, 40 kPa]}
    expect: {H_r: [400.0 kN, 519.6 kN]}
    basis: recomputed
