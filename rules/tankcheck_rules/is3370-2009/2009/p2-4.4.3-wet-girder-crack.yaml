id: is3370-2009/wet-girder-crack
revision: 1
title: Width of cracks in a girder that the liquid touches
topic: crack-width
citation: {code: IS 3370 Part 2, edition: "2009", clause: "4.4.1.2, 4.4.3, Annex B", evidence: recalled}
explanation: >-
  The top of a girder that is cast with the floor is a liquid face, and has the crack limit of the container. Annex B
  takes no account of torsion, and on our reading no slab acts as a flange. A wider crack is accepted where the steel
  stress is low enough to be deemed satisfactory.
applies: {subject: beam, state: service, role: girder, face: inside}
per: [member, face]
when: is_wet and f_face > 0 and (w <= w_lim or not is_deemed)
not_applicable: The top of this girder is dry, is never in tension, or is deemed satisfactory by its steel stress.
inputs:
  is_wet: is3370-2021/girder-contact
  f_face: is456-wsm/cracked-section
  is_deemed: is3370-2009/deemed-to-satisfy
  is_elastic: is3370-2009/annex-b-range
  w: is3370-2009/annex-b
  w_lim: is3370-2009/crack-limit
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
       strip.bar_spacing: 280 mm, strip.layer: face, member.bar_surface: ribbed, member.yield_strength: 500 MPa}
    expect: {demand: 0.2878 mm, status: fail}
    basis: recomputed
  - title: On the limit
    given: {is_wet: true, f_face: 0.1 MPa, w: 0.2 mm, is_elastic: true}
    expect: {status: pass}
    basis: recomputed
  - title: Beyond the range of the annex
    given: {is_wet: true, f_face: 300 MPa, w: 0.1 mm, is_elastic: false}
    expect: {status: fail}
    basis: recomputed
  - title: Dry, compressed, or deemed to satisfy
    given: {is_wet: [false, true, true], f_face: [200 MPa, 0 MPa, 100 MPa], w: 0.21 mm, is_deemed: [false, false, true]}
    expect: {status: not_applicable}
    basis: recomputed
