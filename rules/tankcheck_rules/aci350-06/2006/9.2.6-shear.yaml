id: aci350-06/shear
revision: 1
title: Shear through the thickness
topic: shear
citation: {code: ACI 350-06, edition: "2006", clause: "9.2.6, 11.1, 11.3, 11.5", evidence: recalled}
explanation: >-
  The durability factor divides the share of the links, and never that of the concrete. Each point is checked with the
  depth of the face that its moment stretches. The shear is taken an effective depth from a support that the member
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
  S_d: aci350-06/shear-factor
  phi_v: aci350-06/phi
steps:
  phi_V_n: {is: phi_v * (V_c + V_s / S_d) if V_s != 0 else phi_v * V_c, unit: kN/m, means: Design shear strength.}
require: V_u <= phi_V_n
fixes: [thickness, links, grade]
examples:
  - title: A 12 in wall with no links
    given:
      {strip.width: 12 in/ft, strip.thickness: 12 in, strip.effective_depth: 9.625 in, strip.layer: face,
       strip.axial_force: 0 kip/ft, member.has_links: false, member.cylinder_strength: 4000 psi,
       member.yield_strength: 60 ksi, M: 0 kip-ft/ft, V_u: 7.445 kip/ft}
    expect: {capacity: 10.957 kip/ft, status: pass}
    basis: recomputed
  - title: Tension makes it fail
    given:
      {strip.width: 12 in/ft, strip.thickness: 12 in, strip.effective_depth: 9.625 in, strip.layer: face,
       strip.axial_force: 28.8 kip/ft, member.has_links: false, member.cylinder_strength: 4000 psi,
       member.yield_strength: 60 ksi, M: 0 kip-ft/ft, V_u: 7.445 kip/ft}
    expect: {capacity: 6.574 kip/ft, status: fail}
    basis: recomputed
  - title: The source rounds the SI coefficient from 0.166 up to 0.17
    given:
      {strip.width: 1000 mm/m, strip.thickness: 200 mm, strip.effective_depth: [175 mm, 150 mm], strip.layer: face,
       strip.axial_force: 0 kip/ft, member.has_links: false, member.cylinder_strength: 28 MPa,
       member.yield_strength: 60 ksi, M: 0 kip-ft/ft}
    expect: {phi_V_n: [118.06 kN/m, 101.2 kN/m]}
    within: 2.5 %
    basis: published
    source: A. E. Villamarín Barón, thesis, 2018, as quoted in MauricioVictoriaN/Tanque.NSR10
  - {given: {M: -0.001 kNm/m}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {aci350-06/options.working_stress: true}, expect: {status: not_applicable}, basis: recomputed}
  - title: Links, exactly on the limit
    given: {M: 1 kip-ft/ft, V_u: 18 kip/ft, V_c: 16 kip/ft, V_s: 12.5 kip/ft, S_d: 1.5625}
    expect: {capacity: 18.00 kip/ft, status: pass}
    basis: recomputed
