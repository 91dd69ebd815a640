id: aci350-01/torsion
revision: 2
title: Torsion in a beam
topic: torsion
citation: {code: ACI 350-01, edition: "2001", clause: "11.6, 9.2.8", evidence: recalled}
explanation: >-
  The torsion must be small enough to ignore, or else within the strength of the links and the struts together with the
  shear. The links take the sanitary coefficient for shear. The check of bending adds the tension that it puts into the
  main bars. This check of strength is kept under working-stress design too.
applies: {subject: beam, state: ultimate}
per: [member]
when: T_u > 0 and M >= 0
not_applicable: There is no torsion.
inputs:
  T_u: beam.torsion
  M: beam.moment
  S_v: aci350-01/sanitary-coefficients
  phi_v: aci350-01/phi
steps:
  T_n: {use: aci350-06/torsion-section.T_n, with: {phi: phi_v, S: S_v}}
  phi_T_n: {is: phi_v * T_n, unit: kNm, means: Design strength in torsion.}
require: T_u <= phi_T_n
note: >-
  Links count in torsion only if they are closed, and no further apart than an eighth of their perimeter or 12 in.
  Without such links the beam may carry only the torsion that can be ignored, which is none under great tension.
fixes: [links, thickness, grade]
examples:
  - given: {T_u: [0.001 kNm, 17 kNm], M: 0 kNm, T_n: 20 kNm}
    expect: {capacity: 17.00 kNm, status: pass}
    basis: recomputed
  - {given: {T_u: 0.5 kNm, M: 5 kNm, T_n: 0.5 kNm}, expect: {status: fail}, basis: recomputed}
  - {given: {T_u: [0 kNm, 5 kNm], M: [5 kNm, -1 kNm]}, expect: {status: not_applicable}, basis: recomputed}
