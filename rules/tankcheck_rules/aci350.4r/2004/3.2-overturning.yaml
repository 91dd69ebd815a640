id: aci350.4r/overturning
revision: 2
title: Overturning
topic: overturning
citation: {code: General practice, edition: "2004", clause: "with 3.2 of ACI 350.4R-04", evidence: recalled}
explanation: >-
  The moment of the permanent weight and the liquid about an edge must exceed that of the unfactored thrusts by a
  factor of safety. Uplift is netted off the weight, since flotation has its own check. Where the ground pushes a wall
  over, its uplift overturns with its thrust. The report limits only where the resultant falls, which the check of
  contact does. This ratio is general practice, but a structure that misses it fails the audit.
applies: {subject: stability, state: service}
when: H > 0
not_applicable: Nothing pushes the structure sideways.
inputs:
  H_permanent: stability.permanent_thrust
  H_liquid: stability.liquid_thrust
  H_variable: stability.variable_thrust
  M_permanent: stability.permanent_overturning
  M_liquid: stability.liquid_overturning
  M_variable: stability.variable_overturning
  M_uplift: stability.uplift_overturning
  R_permanent: stability.permanent_restoring
  R_liquid: stability.liquid_restoring
parameters:
  FS_min: {is: 1.5, means: Least factor of safety.}
steps:
  H: {is: H_permanent + H_liquid + H_variable, unit: kN, means: Horizontal load.}
  M_net:
    is: M_uplift if H_permanent == 0 else 0
    unit: kNm
    means: Moment of the uplift that is netted off the weight.
  M: {is: M_permanent - M_net + M_liquid + M_variable, unit: kNm, means: Overturning moment.}
  R: {is: "max(R_permanent + R_liquid - M_net, 0)", unit: kNm, means: Restoring moment.}
  FS: {is: R / M, means: Factor of safety. Below 1 it tips.}
  R_required: {is: FS_min * M, unit: kNm, means: Overturning moment times the least factor of safety.}
require: R_required <= R
report: FS
note: If no moment is left to restore it, the uplift has cancelled its weight.
fixes: [heel, thickness]
examples:
  - title: A metre of a pool wall 3 m high, against the liquid
    given:
      {H_permanent: 0 kN, H_liquid: 45 kN, H_variable: 0 kN, M_permanent: 0 kNm, M_liquid: 60.75 kNm, M_variable: 0 kNm,
       M_uplift: 0 kNm, R_permanent: 32.125 kNm, R_liquid: 50.4 kNm}
    expect: {FS: 1.358, status: fail}
    basis: recomputed
  - given:
      {H_permanent: 0.0001 kN, H_liquid: 0.0002 kN, H_variable: 0.0004 kN, M_permanent: 10 kNm, M_liquid: 20 kNm,
       M_variable: 70 kNm, R_permanent: 150 kNm, R_liquid: 0 kNm}
    expect: {H: 0.0007000 kN, demand: 150.0 kNm, status: pass}
    basis: recomputed
  - {given: {H: 0 kN}, expect: {status: not_applicable}, basis: recomputed}
  - title: Wind on a buried tank, on one that floats, and on a wall that the ground pushes
    given:
      {H_permanent: [0 kN, 0 kN, 5 kN], M_permanent: 800 kNm, M_uplift: 800 kNm, M_liquid: 0 kNm, M_variable: 10 kNm,
       R_permanent: [1000 kNm, 700 kNm, 1000 kNm], R_liquid: 0 kNm}
    expect: {M: [10.00 kNm, 10.00 kNm, 810.0 kNm], R: [200.0 kNm, 0 kNm, 1000 kNm]}
    basis: recomputed
