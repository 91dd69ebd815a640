id: aci350-06/working-beam-shear
revision: 1
title: Working shear in a beam
topic: shear
citation: {code: ACI 350-06, edition: "2006", clause: "Appendix I, I.3", evidence: recalled}
explanation: As for a wall or slab, but with the shear at the face of the support.
applies: {subject: beam, state: service}
per: [member]
when: working_stress and M >= 0
not_applicable: The set uses strength design.
inputs:
  working_stress: aci350-06/options
  b: beam.width
  M: beam.moment
  V: beam.shear
  v: aci350-06/working-shear-strength.V_allowed
steps:
  V_allowed: {is: b * v, unit: kN, means: Permitted shear.}
require: V <= V_allowed
fixes: [links, thickness, grade]
examples:
  - given: {working_stress: true, b: 2 ft, M: 0 kNm, V: 30 kip, v: 15 kip/ft}
    expect: {capacity: 30.00 kip, status: pass}
    basis: recomputed
  - given: {working_stress: true, b: 2 ft, M: 1 kNm, V: 31 kip, v: 15 kip/ft}
    expect: {status: fail}
    basis: recomputed
  - {given: {working_stress: [true, false], M: [-1 kNm, 1 kNm]}, expect: {status: not_applicable}, basis: recomputed}
