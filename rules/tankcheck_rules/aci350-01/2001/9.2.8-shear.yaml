id: aci350-01/shear
revision: 1
title: Shear through the thickness
topic: shear
citation: {code: ACI 350-01, edition: "2001", clause: "9.2.8, 11.1, 11.3, 11.5", evidence: recalled}
explanation: >-
  The sanitary coefficient divides the share of the links, and never that of the concrete. Each point is checked with
  the depth of the face that its moment stretches. The shear is taken an effective depth from a support that the member
  bears against, and at the face of one from which it hangs.
applies: {subject: strip, state: ultimate}
per: [member, direction, zone]
when: not working_stress and M >= 0
not_applicable: The moment stretches the other face, or the set uses working-stress design.
inputs:
  working_stress: aci350-06/options
  M: strip.bending_moment
  V_u: strip.shear_clear_of_support
  V_c: aci350-06/concrete-shear
  V_s: aci350-06/link-shear
  S_v: aci350-01/sanitary-coefficients
  phi_v: aci350-01/phi
steps:
  phi_V_n: {is: phi_v * (V_c + V_s / S_v), unit: kN/m, means: Design shear strength.}
require: V_u <= phi_V_n
fixes: [thickness, links, grade]
examples:
  - title: A 12 in wall with no links
    given:
      {strip.width: 12 in/ft, strip.thickness: 12 in, strip.effective_depth: 9.625 in, strip.layer: face,
       strip.axial_force: 0 kip/ft, member.has_links: false, member.cylinder_strength: 4000 psi,
       member.yield_strength: 60 ksi, M: 0 kip-ft/ft, V_u: 7.445 kip/ft}
    expect: {capacity: 12.418 kip/ft, status: pass}
    basis: recomputed
  - title: Tension makes it fail
    given:
      {strip.width: 12 in/ft, strip.thickness: 12 in, strip.effective_depth: 9.625 in, strip.layer: face,
       strip.axial_force: 36 kip/ft, member.has_links: false, member.cylinder_strength: 4000 psi,
       member.yield_strength: 60 ksi, M: 0 kip-ft/ft, V_u: 7.445 kip/ft}
    expect: {capacity: 6.209 kip/ft, status: fail}
    basis: recomputed
  - title: Links, exactly on the limit
    given: {M: 1 kip-ft/ft, V_u: 17 kip/ft, V_c: 10 kip/ft, V_s: 13 kip/ft}
    expect: {capacity: 17.00 kip/ft, status: pass}
    basis: recomputed
  - {given: {M: -0.001 kNm/m}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {aci350-06/options.working_stress: true}, expect: {status: not_applicable}, basis: recomputed}
