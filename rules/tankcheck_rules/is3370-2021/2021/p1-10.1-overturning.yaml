id: is3370-2021/overturning
revision: 2
title: Overturning, by the factors of IS 3370
topic: overturning
citation: {code: IS 3370 Part 1, edition: "2021", clause: "10.1", evidence: text}
explanation: >-
  As printed, the restoring moment must be at least 1.4 times the overturning moment of dead and imposed load, plus 1.2
  times that of wind or earthquake. That reverses the factors of IS 456, which are checked too. A second sum takes 1.6
  on earth, 1.0 on liquid and 1.4 on uplift. Imposed load never restores. On our reading uplift takes the factor of any
  earth thrust that acts with it, and on a free-standing wall wind and earthquake take the factor of the surcharge. No
  earth pressure restores. Clause 8(c) asks for 1.25 against the uplift of a symmetrical tank, and keeps 1.4 for one that
  it can tilt. So, also on our reading, the uplift of a tank in level ground is netted off its weight here.
applies: {subject: stability, state: characteristic}
when: H > 0
not_applicable: Nothing pushes the structure sideways.
inputs:
  shape: tank.shape
  support: tank.support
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
    is: M_uplift if support == 'ground' and shape != 'wall' else 0
    unit: kNm
    means: Moment of the uplift that is netted off the weight.
  M_1: {is: 1.4 * (M_p - M_net + M_l) + (1.4 if shape == 'wall' else 1.2) * M_v, unit: kNm, means: By the first factors.}
  M_2:
    is: (1.6 if H_p > 0 else 1.4) * (M_p - M_net) + M_l + (1.6 if shape == 'wall' else 1.2) * M_v
    unit: kNm
    means: By the second factors.
  M_o: {is: "max(M_1, M_2)", unit: kNm, means: Overturning moment.}
  M_r: {is: "max(M_weight + M_liquid - M_net, 0)", unit: kNm, means: Restoring moment.}
require: M_o <= M_r
note: If no moment is left to restore it, the uplift has cancelled its weight.
fixes: [heel, thickness]
examples:
  - title: A wall, and a tank
    given:
      {M_p: 100 kNm, M_l: 50 kNm, M_v: 200 kNm, M_weight: 500 kNm, M_liquid: 100 kNm, shape: [wall, intze],
       H_p: [0.0005 kN, 0 kN], H_l: 20 kN, H_v: 30 kN, support: [ground, frame]}
    expect:
      {H: [50.00 kN, 50.00 kN], M_1: [490.0 kNm, 450.0 kNm], M_2: [530.0 kNm, 430.0 kNm],
       M_o: [530.0 kNm, 450.0 kNm], M_r: 600.0 kNm, status: pass}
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
  - title: Wind on a buried tank, and on one that floats
    given:
      {shape: circular, support: ground, H_p: 0 kN, M_p: 800 kNm, M_uplift: 800 kNm, M_l: 0 kNm, M_v: 10 kNm,
       M_weight: [1000 kNm, 700 kNm], M_liquid: 0 kNm}
    expect: {M_1: 12.00 kNm, M_2: 12.00 kNm, M_r: [200.0 kNm, 0 kNm]}
    basis: recomputed
