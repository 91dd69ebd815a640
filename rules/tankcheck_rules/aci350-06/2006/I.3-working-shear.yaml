id: aci350-06/working-shear
revision: 1
title: Working shear through the thickness
topic: shear
citation: {code: ACI 350-06, edition: "2006", clause: "Appendix I, I.3", evidence: recalled}
explanation: >-
  Each point is checked with the depth of the face that its moment stretches. The shear is taken an effective depth from
  a support that the member bears against, and at the face of one from which it hangs.
applies: {subject: strip, state: service}
per: [member, direction, zone]
when: working_stress and M >= 0
not_applicable: The moment stretches the other face, or the set uses strength design.
inputs:
  working_stress: aci350-06/options
  M: strip.bending_moment
  V: strip.shear_clear_of_support
  V_allowed: aci350-06/working-shear-strength
require: V <= V_allowed
fixes: [thickness, links, grade]
examples:
  - given: {working_stress: true, M: 1 kip-ft/ft, V: 15 kip/ft, V_allowed: 15 kip/ft}
    expect: {status: pass}
    basis: recomputed
  - given: {working_stress: true, M: 0 kip-ft/ft, V: 5 kip/ft, V_allowed: 4.8 kip/ft}
    expect: {status: fail}
    basis: recomputed
  - given: {working_stress: [true, false], M: [-0.001 kNm/m, 1 kNm/m]}
    expect: {status: not_applicable}
    basis: recomputed
