id: is456-wsm/shear
revision: 2
title: Shear through a dry wall or slab
topic: shear
citation: {code: IS 456, edition: "2000", clause: "B-5.2, B-5.4, 34.2.4.1", evidence: recalled}
explanation: >-
  The concrete carries the stress of Table 23, which is higher in thin slabs, and links carry the rest up to the
  ceiling. The shear is taken an effective depth from a support that the member bears against.
applies: {subject: strip, state: service, duty: support}
per: [member, direction, zone]
when: M >= 0
not_applicable: The moment stretches the other face, which is checked in its place.
inputs:
  b: strip.width
  h: strip.thickness
  M: strip.bending_moment
  V: strip.shear_clear_of_support
  rho_v: {from: member.link_area, unit: mm2/m2}
  links_count: is456-wsm/links
  d: is456-wsm/concrete-shear
  tau_c: is456-wsm/concrete-shear
  tau_max: is456-wsm/concrete-shear
  sigma_sv: is456-wsm/dry-steel
  k_rise: is456-wsm/rise
steps:
  k: {is: "interpolate(h, [150 mm, 300 mm], [1.3, 1])", means: Factor for a thin slab.}
  tau_links: {is: "min(k_rise * (tau_c + sigma_sv * rho_v), tau_max) if links_count else 0", unit: MPa}
  V_perm: {is: "max(k_rise * k * tau_c, tau_links) * b * d", unit: kN/m, means: Permissible shear.}
require: V <= V_perm
fixes: [bar-spacing, bar-size, thickness, links, grade]
examples:
  - title: No links, links, and the ceiling, which does not rise
    given:
      {b: 1000 mm/m, h: 200 mm, d: 160 mm, M: 0 kNm/m, V: 100 kN/m, tau_c: 0.3 MPa, tau_max: 1.1 MPa,
       sigma_sv: 230 MPa, k_rise: 1.25, links_count: [false, true, true], rho_v: [0 mm2/m2, 2000 mm2/m2, 9000 mm2/m2]}
    expect: {V_perm: [72.00 kN/m, 152.0 kN/m, 176.0 kN/m], status: fail}
    basis: recomputed
  - title: On the limit
    given: {M: 5 kNm/m, V: 72 kN/m, V_perm: 72 kN/m}
    expect: {status: pass}
    basis: recomputed
  - title: The other face is stretched
    given: {M: -0.001 kNm/m}
    expect: {status: not_applicable}
    basis: recomputed
