id: is456/overturning
revision: 2
title: Overturning
topic: overturning
citation: {code: IS 456, edition: "2000", clause: "20.1, 20.3", evidence: text}
explanation: >-
  Nine tenths of the restoring moment of the dead load must be at least 1.2 times the overturning moment of the dead
  load, plus 1.4 times that of the imposed load, wind or earthquake. Imposed load never restores. On our reading the
  thrusts of earth and liquid count as imposed, and the liquid that is present in a combination restores as dead load.
  The whole uplift is netted off the reduced weight, since flotation has its own check. Where the ground pushes a wall
  over, its uplift takes the factor of its thrust. Passive resistance is ignored.
applies: {subject: stability, state: characteristic}
when: H > 0
not_applicable: Nothing pushes the structure sideways.
inputs:
  H_p: stability.permanent_thrust
  H_l: stability.liquid_thrust
  H_v: stability.variable_thrust
  M_p: stability.permanent_overturning
  M_l: stability.liquid_overturning
  M_v: stability.variable_overturning
  M_uplift: stability.uplift_overturning
  M_weight: stability.permanent_restoring
  M_liquid: stability.liquid_restoring
steps:
  H: {is: H_p + H_l + H_v, unit: kN, means: Force towards this edge.}
  M_net:
    is: M_uplift if H_p == 0 else 0
    unit: kNm
    means: Moment of the uplift that is netted off the weight.
  M_o: {is: 1.4 * (M_p - M_net + M_l + M_v), unit: kNm, means: Overturning moment.}
  M_r: {is: "max(0.9 * (M_weight + M_liquid) - M_net, 0)", unit: kNm, means: Restoring moment.}
require: M_o <= M_r
note: If no moment is left to restore it, the uplift has cancelled its weight.
fixes: [heel, thickness]
examples:
  - title: With earth thrust, and with uplift alone
    given:
      {M_p: 100 kNm, M_l: 50 kNm, M_v: 200 kNm, M_weight: 500 kNm, M_liquid: 100 kNm, H_p: [0.0005 kN, 0 kN],
       H_l: 20 kN, H_v: 30 kN, M_uplift: 100 kNm}
    expect: {H: [50.00 kN, 50.00 kN], M_o: [490.0 kNm, 350.0 kNm], M_r: [540.0 kNm, 440.0 kNm], status: pass}
    basis: recomputed
  - title: On the limit
    given: {H_p: 10 kN, H_l: 0 kN, H_v: 0 kN, M_o: 540 kNm, M_r: 540 kNm}
    expect: {status: pass}
    basis: recomputed
  - title: Past it
    given: {H: 0.0005 kN, M_o: 541 kNm, M_r: 540 kNm}
    expect: {status: fail}
    basis: recomputed
  - title: Nothing pushes
    given: {H_p: 0 kN, H_l: 0 kN, H_v: 0 kN}
    expect: {status: not_applicable}
    basis: recomputed
  - title: No foundation
    expect: {status: undetermined}
    basis: recomputed
  - title: Afloat
    given: {H_p: 0 kN, M_uplift: 600 kNm, M_weight: 500 kNm, M_liquid: 0 kNm}
    expect: {M_r: 0 kNm}
    basis: recomputed
