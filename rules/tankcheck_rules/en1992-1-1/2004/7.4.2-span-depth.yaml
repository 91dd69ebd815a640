id: en1992-1-1/span-depth
revision: 2
title: Span over depth
topic: deflection
citation: {code: EN 1992-1-1, edition: "2004", clause: "7.4.2(2)", evidence: text}
explanation: >-
  A slab or beam within this ratio on its shorter span needs no calculation of deflection. The required steel is that for the
  greatest sagging moment alone, and compression steel is ignored. Our reading takes a roof built into the walls at one
  end as an end span, and at both as an interior span. The ratio is written for floors of buildings, and knows nothing
  of axial tension or a load that is nearly all permanent, so the sag of a roof or floor is calculated as well.
applies: {subject: [strip, beam], state: ultimate, role: [roof, floor, gallery, girder], form: [flat, straight, ring]}
per: [member]
inputs:
  role: member.role
  face: strip.face
  b: strip.width
  l_clear: strip.span
  l_cross: strip.cross_span
  l: strip.effective_span
  support: strip.support
  layer: strip.layer
  d: strip.effective_depth
  A_s: strip.steel_area
  M_Ed: strip.greatest_moment
  f_ck: en206/strength
  f_yk: en1992-1-1/steel
  f_yd: en1992-1-1/design-strengths
  f_block: en1992-1-1/stress-block
parameters:
  K_table: {values: {pinned: 1.0, propped: 1.3, fixed: 1.5, cantilever: 0.4}, means: Factor for the structural system.}
  F_s: {is: 500 MPa / f_yk * A_prov / A_req, means: Factor for the stress in the bars.}
  ratio_max: {is: F_s * ratio_basic, means: Greatest span over effective depth.}
when: is_stretched and l_clear <= l_cross and M_Ed > 0
not_applicable: The shorter span does not sag.
steps:
  is_stretched:
    is: face == ('inside' if role in ['roof', 'gallery'] else 'outside')
    means: Whether this is the bottom of a span, or the top of a cantilever.
  K: K_table[support]
  A_prov: {is: "0 if layer == 'bare' else A_s", unit: mm2/m, means: Tension steel provided.}
  A_req:
    is: b * f_block / f_yd * (d - sqrt(max(d**2 - 2 * M_Ed / (b * f_block), 0)))
    unit: mm2/m
    means: Tension steel required.
  rho: A_req / (b * d)
  rho_0: {is: sqrt(f_ck) / 1000, empirical: {f_ck: MPa}}
  ratio_basic:
    is: K * (11 + 1.5 * sqrt(f_ck) * rho_0 / rho + 3.2 * sqrt(f_ck) * max(rho_0 / rho - 1, 0)**1.5)
    empirical: {f_ck: MPa}
    means: Basic ratio, from (7.16).
  ratio: {is: l / d, means: Span over effective depth.}
valid:
  - if: ratio <= ratio_max or (role != 'gallery' and role != 'girder')
    else: This member is beyond the ratio, and the audit does not calculate its deflection. Check it against span / 250.
require: ratio <= ratio_max
otherwise: advisory
note: Beyond this ratio a calculated deflection decides. The audit gives that of a flat roof or floor.
fixes: [bar-spacing, bar-size, add-bars, thickness]
examples:
  - title: Lightly stressed, on each kind of support
    given:
      role: roof
      face: inside
      b: 1000 mm/m
      l_clear: 5 m
      l_cross: 6 m
      l: 5.4 m
      d: 164 mm
      layer: face
      A_s: 452 mm2/m
      M_Ed: 28 kNm/m
      support: [pinned, propped, fixed]
      member.cylinder_strength: 30 MPa
      member.yield_strength: 500 MPa
    expect: {A_req: 403.5 mm2/m, ratio: 32.93, ratio_max: [59.48, 77.32, 89.22], status: pass}
    basis: recomputed
  - title: Heavily stressed, in a weaker steel
    given:
      role: roof
      face: inside
      b: 1000 mm/m
      l_clear: 5 m
      l_cross: 6 m
      l: 5.4 m
      d: 164 mm
      layer: face
      A_s: 1340 mm2/m
      M_Ed: 70 kNm/m
      support: [pinned, cantilever]
      member.cylinder_strength: 30 MPa
      member.yield_strength: 420 MPa
    expect: {ratio_basic: [16.87, 6.749], ratio_max: [21.42, 8.568], status: advisory}
    basis: recomputed
  - title: A soffit with no bars, and a moment that no steel could resist
    given:
      {role: roof, face: inside, b: 1000 mm/m, l_clear: 5 m, l_cross: 6 m, l: 5.4 m, d: 36 mm, layer: bare, A_s: 452 mm2/m, M_Ed: 28 kNm/m,
       support: pinned, member.cylinder_strength: 30 MPa, member.yield_strength: 500 MPa}
    expect: {A_req: 1656 mm2/m, ratio_max: 0, status: advisory}
    basis: recomputed
  - title: A square roof exactly on the limit
    given: {role: roof, face: inside, l_clear: 5 m, l_cross: 5 m, M_Ed: 0.0001 kNm/m, ratio: 30, ratio_max: 30}
    expect: {status: pass}
    basis: recomputed
  - title: The longer span, or no sagging
    given: {role: roof, face: inside, l_clear: [6 m, 4 m], l_cross: 5 m, M_Ed: [20 kNm/m, 0 kNm/m]}
    expect: {status: not_applicable}
    basis: recomputed
  - {given: {role: [floor, floor, gallery], face: [inside, outside, inside]}, expect: {is_stretched: [false, true, true]}, basis: recomputed}
