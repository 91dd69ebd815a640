id: is3370-2021/shear
revision: 2
title: Shear through the thickness
topic: shear
citation: {code: IS 3370 Part 2, edition: "2021", clause: "4.4.2(a)", evidence: recalled}
explanation: >-
  The shear is taken at the face of the support, with no enhancement near it. Each point is checked with the bars of the
  face that its moment stretches. Links add to the concrete as in IS 456, where they are between 75 mm and half the
  effective depth apart. On our reading a section that relies on links takes no factor for a thin slab.
applies: {subject: strip, state: ultimate, duty: container}
per: [member, direction, zone]
supersedes: [is456/shear]
inputs:
  M: strip.bending_moment
  V_u: strip.shear
  s_v: member.link_spacing
  V_c: is3370-2021/concrete-shear
  k: is456/concrete-shear
  links_count: is456/link-shear
  V_us: is456/link-shear
when: M >= 0
not_applicable: The moment stretches the other face, which is checked in its place.
steps:
  V_R:
    is: max(V_c, V_c / k + V_us) if links_count and s_v >= 75 mm else V_c
    unit: kN/m
    means: Design shear resistance.
require: V_u <= V_R
note: >-
  Links count only if they are between 75 mm and half the effective depth apart, and carry at least 0.4 MPa. A direct
  tension of an eighth of f_ck leaves the concrete no shear strength at all.
fixes: [bar-spacing, bar-size, thickness, links, grade]
examples:
  - title: Tension makes it fail
    given:
      {strip.width: 1000 mm/m, strip.thickness: 300 mm, strip.steel_area: 1340 mm2/m, strip.effective_depth: 250 mm,
       strip.layer: face, member.cube_strength: 30 MPa, member.yield_strength: 500 MPa, strip.axial_force: 300 kN/m,
       member.has_links: false, M: 0 kNm/m, V_u: 100 kN/m}
    expect: {capacity: 94.04 kN/m, status: fail}
    basis: recomputed
  - title: Links carry the rest
    given:
      {strip.width: 1000 mm/m, strip.thickness: 300 mm, strip.steel_area: 1340 mm2/m, strip.effective_depth: 250 mm,
       strip.layer: face, member.cube_strength: 30 MPa, member.yield_strength: 500 MPa, strip.axial_force: 300 kN/m,
       member.has_links: true, member.link_area: 5027 mm2/m2, member.link_spacing: 125 mm, M: 10 kNm/m, V_u: 100 kN/m}
    expect: {capacity: 547.8 kN/m, status: pass}
    basis: recomputed
  - title: A thin slab with links, exactly on the limit
    given:
      {links_count: true, s_v: [75 mm, 74 mm, 75 mm], V_c: 120 kN/m, k: 1.2, V_us: [90 kN/m, 90 kN/m, 10 kN/m],
       M: 10 kNm/m, V_u: 120 kN/m}
    expect: {V_R: [190.0 kN/m, 120.0 kN/m, 120.0 kN/m], status: pass}
    basis: recomputed
  - title: The other face is stretched
    given: {M: -0.001 kNm/m}
    expect: {status: not_applicable}
    basis: recomputed
