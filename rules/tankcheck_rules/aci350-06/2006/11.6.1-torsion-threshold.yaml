id: aci350-06/torsion-threshold
revision: 1
title: Whether torsion must be designed for
citation: {code: ACI 350-06, edition: "2006", clause: "11.6.1", evidence: recalled}
explanation: It must once it passes the threshold, times the reduction factor for shear.
inputs:
  T_u: beam.torsion
  T_0: aci350-06/torsion-section
parameters:
  phi: {is: 0.75, means: Strength reduction factor.}
steps:
  is_twisted: T_u > phi * T_0
examples:
  - {given: {T_u: [7.5 kNm, 7.6 kNm], T_0: 10 kNm}, expect: {is_twisted: [false, true]}, basis: recomputed}
