id: en1992-1-1/minimum-flexural-steel
revision: 2
title: Minimum steel in a face that bending stretches
topic: minimum-steel
citation: {code: EN 1992-1-1, edition: "2004", clause: "9.2.1.1(1), 9.3.1.1(1), 9.6.1(1)", evidence: text}
explanation: >-
  The bars must carry the moment that cracks the section, so that it does not break without warning. The code asks this
  of the main direction, however small the moment. So do we, for a row of a section table and for the main bars of a
  flat panel. Tank panels bend both ways, so we also ask it of any other face and direction whose bending stress passes
  a tenth of the tensile strength, which is our own threshold. A face with no bars is given the depth of the far face's
  bars.
applies: {subject: strip, state: ultimate}
inputs:
  method: tank.analysis_method
  role: member.role
  form: member.form
  face: strip.face
  is_main_at_peak: en1992-1-1/spacing-limits
  M_Ed: strip.bending_moment
  layer: strip.layer
  b: strip.width
  h: strip.thickness
  d: strip.effective_depth
  A_layer: strip.steel_area
  f_ctm: en1992-1-1/concrete
  f_yk: en1992-1-1/steel
parameters:
  rho_min: {is: "max(0.26 * f_ctm / f_yk, 0.0013)", means: Minimum ratio of tension steel.}
  negligible_share: {is: 0.1, means: Share of the cracking moment below which a face counts as not stretched.}
steps:
  is_spare:
    is: layer == 'bare' or role == 'shaft' or (role == 'footing' and face == 'inside') or (role == 'gallery' and face == 'outside')
    means: "Whether this face has no bars, or is not one that the member's own load stretches."
  is_main:
    is: method == 'table' or (form == 'flat' and is_main_at_peak and not is_spare)
    means: Whether these are main bars.
  M_negligible: {is: negligible_share * f_ctm * b * h**2 / 6, unit: kNm/m}
  d_t: h - d if layer == 'bare' else d
  A_s_min: {is: rho_min * b * d_t, unit: mm2/m, means: Minimum tension steel.}
  A_s: {is: 0 if layer == 'bare' else A_layer, unit: mm2/m, means: Tension steel provided.}
when: M_Ed > M_negligible or (M_Ed > 0 and is_main)
not_applicable: Bending does not stretch this face to any degree that matters.
require: A_s_min <= A_s
fixes: [bar-spacing, bar-size, add-bars]
examples:
  - title: A roof soffit with 12@300
    given: {M_Ed: 18 kNm/m, layer: face, b: 1000 mm/m, h: 200 mm, d: 152 mm, A_layer: 377 mm2/m, f_ctm: 2.8965 MPa,
            f_yk: 500 MPa}
    expect: {M_negligible: 1.931 kNm/m, A_s_min: 228.9 mm2/m, status: pass}
    basis: recomputed
  - title: A central layer in weak concrete, exactly on the limit
    given: {M_Ed: 5 kNm/m, layer: centre, b: 1000 mm/m, h: 200 mm, d: 100 mm, A_layer: 130 mm2/m, f_ctm: 2.2 MPa,
            f_yk: 500 MPa}
    expect: {A_s_min: 130.0 mm2/m, status: pass}
    basis: recomputed
  - title: A bare face that is stretched
    given: {M_Ed: 2.1 kNm/m, layer: bare, b: 1000 mm/m, h: 200 mm, d: 36 mm, A_layer: 452 mm2/m, f_ctm: 3 MPa,
            f_yk: 500 MPa}
    expect: {demand: 255.8 mm2/m, capacity: 0 mm2/m, status: fail}
    basis: recomputed
  - title: A bare face that is not
    given: {M_Ed: [-20 kNm/m, 0 kNm/m, 2 kNm/m], layer: bare, b: 1000 mm/m, h: 200 mm, f_ctm: 3 MPa, method: shell}
    expect: {status: not_applicable}
    basis: recomputed
  - title: A row of a table has no threshold
    given: &light {M_Ed: 0.1 kNm/m, method: table, layer: face, b: 1000 mm/m, h: 300 mm, d: 256 mm, A_layer: 201 mm2/m,
                   f_ctm: 2.8965 MPa, f_yk: 500 MPa}
    expect: {A_s_min: 385.6 mm2/m, status: fail}
    basis: recomputed
  - {given: {<<: *light, M_Ed: 0 kNm/m}, expect: {status: not_applicable}, basis: recomputed}
  - title: Nor have the main bars of a flat panel
    given: {<<: *light, method: shell, form: [flat, flat, flat, flat, flat, flat, cone, flat],
            role: [base, footing, gallery, footing, gallery, shaft, floor, roof],
            face: [inside, outside, inside, inside, outside, inside, inside, inside],
            is_main_at_peak: [true, true, true, true, true, true, true, false]}
    expect: {is_main: [true, true, true, false, false, false, false, false], status: fail}
    basis: recomputed
