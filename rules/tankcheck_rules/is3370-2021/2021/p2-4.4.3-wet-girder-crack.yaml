id: is3370-2021/wet-girder-crack
revision: 1
title: Width of cracks in a girder that the liquid touches
topic: crack-width
citation: {code: IS 3370 Part 2, edition: "2021", clause: "4.4.1.2(b), 4.4.3, Annex B", evidence: text}
explanation: >-
  The top of a girder that is cast with the floor is a liquid face, and has the crack limit of the container. Annex B
  takes no account of torsion. On our reading no slab acts as a flange, and the head is that on the floor. A point whose
  steel stress is deemed to satisfy the limit does not fail by calculation.
applies: {subject: beam, state: service, role: girder, face: inside}
per: [member, face]
when: is_wet and (w <= w_lim or f_s >= f_deemed)
not_applicable: The liquid does not reach this girder, or its steel stress is low enough to be deemed satisfactory.
inputs:
  is_wet: is3370-2021/girder-contact
  M_s: strip.moment
  depth: design.liquid.depth
  cone_rise: design.tank.cone_rise
  f_c_max: is3370-2021/cracked-section
steps:
  x: {use: is3370-2021/cracked-section.x, with: {M_s: M_s}}
  eps_1: {use: is3370-2021/cracked-section.eps_1, with: {M_s: M_s}}
  is_direct: {use: is3370-2021/cracked-section.is_direct, with: {x: x, eps_1: eps_1}}
  f_s: {use: is3370-2021/cracked-section.f_s, with: {M_s: M_s}, means: Stress in the top bars.}
  f_c: {use: is3370-2021/cracked-section.f_c, with: {M_s: M_s}, means: Compression at the bottom.}
  f_s_max: {use: is3370-2021/cracked-section.f_s_max, with: {is_direct: is_direct}}
  H: {is: depth + (cone_rise if given(cone_rise) else 0), unit: m, means: Head of liquid.}
  w_lim: {use: is3370-2021/crack-limit.w_lim, with: {H_liquid: H}, means: Greatest crack width.}
  f_deemed: {use: is3370-2021/deemed-stress.f_deemed, with: {w_lim: w_lim}}
  w:
    use: is3370-2021/annex-b.w
    with: {x: x, eps_1: eps_1, is_direct: is_direct, w_lim: w_lim}
    means: Crack width.
  is_elastic: eps_1 <= 0 or (f_s <= f_s_max and f_c <= f_c_max)
require: w <= w_lim and is_elastic
note: The crack must be narrow enough, and the stresses in the steel and the concrete within the range of Annex B.
fixes: [bar-spacing, bar-size, thickness]
examples:
  - title: Two bars in a wide girder
    given:
      {is_wet: true, strip.width: 1000 mm/m, strip.thickness: 700 mm, strip.steel_area: 3000 mm2/m,
       strip.effective_depth: 640 mm, strip.far_steel_area: 0 mm2/m, strip.far_depth: 60 mm,
       member.cube_strength: 30 MPa, strip.axial_force: 0 kN/m, strip.moment: 387.5 kNm/m,
       strip.bar_cover: 50 mm, strip.bar_diameter: 20 mm,
       strip.bar_spacing: 280 mm, strip.layer: face, member.bar_surface: ribbed, member.yield_strength: 500 MPa,
       member.materials.bar_coating: none, member.exposure.tightness_class: 1, strip.face: inside, member.kind: beam}
    expect: {f_s: 220.6 MPa, demand: 0.2878 mm, capacity: 0.2000 mm, status: fail}
    basis: recomputed
  - title: On every limit
    given:
      {is_wet: true, w: 0.2 mm, w_lim: 0.2 mm, eps_1: 0.001, f_s: 300 MPa, f_s_max: 300 MPa, f_c: 12 MPa,
       f_c_max: 12 MPa}
    expect: {status: pass}
    basis: recomputed
  - title: Beyond the range of the annex
    given:
      {eps_1: [0.001, 0.001, 0], f_s: [301 MPa, 200 MPa, 0 MPa], f_s_max: 300 MPa, f_c: [10 MPa, 13 MPa, 13 MPa],
       f_c_max: 12 MPa}
    expect: {is_elastic: [false, false, true]}
    basis: recomputed
  - title: The head under a cone
    given: {depth: 4 m, cone_rise: 1.3 m}
    expect: {H: 5.300 m}
    basis: recomputed
  - title: Dry, or deemed to satisfy
    given: {is_wet: [false, true], w: 0.21 mm, w_lim: 0.2 mm, f_s: [200 MPa, 129 MPa], f_deemed: 130 MPa}
    expect: {status: not_applicable}
    basis: recomputed
