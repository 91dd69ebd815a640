id: aci350-06/beam-shear
revision: 2
title: Shear in a beam
topic: shear
citation: {code: ACI 350-06, edition: "2006", clause: "9.2.6, 11.1, 11.3, 11.5", evidence: recalled}
explanation: >-
  The durability factor divides the share of the links, and never that of the concrete. Our reading takes the shear at
  the face of the support, with the depth of the bars that the moment stretches.
applies: {subject: beam, state: ultimate}
per: [member]
when: not working_stress and M >= 0
not_applicable: The set uses working-stress design.
inputs:
  working_stress: aci350-06/options
  b: beam.width
  M: beam.moment
  V_u: beam.shear
  V_c: aci350-06/concrete-shear
  V_s: aci350-06/link-shear
  S_v: aci350-06/shear-factor.S_d
  phi_v: aci350-06/phi
steps:
  phi_V_n: {is: phi_v * b * (V_c + V_s / S_v), unit: kN, means: Design shear strength.}
require: V_u <= phi_V_n
note: Links count only if they meet the limits on area and spacing.
fixes: [links, thickness, grade]
examples:
  - given: {b: 2 ft, M: 0 kNm, V_u: 60 kip, V_c: 30 kip/ft, V_s: 13 kip/ft, S_v: 1.3}
    expect: {capacity: 60.00 kip, status: pass}
    basis: recomputed
  - {given: {M: 1 kNm, V_u: 61 kip, phi_V_n: 60 kip}, expect: {status: fail}, basis: recomputed}
  - {given: {M: -0.001 kNm}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {aci350-06/options.working_stress: true}, expect: {status: not_applicable}, basis: recomputed}
