id: en1992-3/end-restraint
revision: 2
title: Cracks from restraint at the ends
topic: restraint-cracking
citation: {code: EN 1992-3, edition: "2006", clause: "Annex M, (M.1); 7.3.1(111)", evidence: recalled}
explanation: >-
  A member held at both ends forms few cracks, and each is wide unless there is much steel. A wall is checked along
  its length, and a slab in both directions. A face with no bars cannot pass. Nor can a restrained member in tightness
  class 2 or 3, where 7.3.5 wants the whole section to stay compressed: it needs a liner, prestress, or freedom to
  shorten.
applies: {subject: strip, direction: [horizontal, along, across], member.restraint_as_built: end, restraint_method: annex-m}
inputs:
  layer: strip.layer
  w_k: en1992-3/end-restraint-width
  w_lim: en1992-3/restraint-crack-limit
require: w_k <= w_lim and layer != 'bare'
note: >-
  Restraint cracks run right through. Tightness classes 2 and 3 allow none, so there more steel does not help: lower
  the fall of temperature or the restraint, or add a liner.
fixes: [bar-spacing, bar-size, add-bars]
examples:
  - title: A 200 mm roof with 12 mm bars at 250
    given:
      member.thickness: 200 mm
      strip.thickness: 200 mm
      strip.width: 1000 mm/m
      strip.layer: face
      strip.bar_cover: 30 mm
      strip.bar_diameter: 12 mm
      strip.face_steel_area: 452.39 mm2/m
      member.bar_surface: ribbed
      member.cylinder_strength: 32 MPa
      member.materials.cement_class: N
      member.materials.aggregate: granite
      strip.retains: false
      member.exposure.en: XC3
      strip.bar_spacing: 250 mm
      member.kind: slab
    expect: {demand: 1.568 mm, capacity: 0.3000 mm, status: fail}
    basis: recomputed
  - title: On the limit
    given: {layer: [face, centre], w_k: 0.175 mm, w_lim: 0.175 mm}
    expect: {status: pass}
    basis: recomputed
  - title: A face with no bars never passes
    given: {layer: bare, w_k: 0 mm, w_lim: 0.3 mm}
    expect: {status: fail}
    basis: recomputed
