id: ciria-c766/end-restraint
revision: 2
title: Cracks from restraint at the ends
topic: restraint-cracking
citation:
  code: CIRIA C766
  edition: "2018"
  clause: "Eq 3.12, Eq 3.22"
  evidence: recalled
  source: The crack width calculator of lukegardner43/EngineeringTools
explanation: >-
  A member held at both ends forms few cracks, and each is wide unless there is much steel. A wall is checked along
  its length and a slab in both directions, at early age and in the long term. The limit is that of EN 1992-3. A face
  with no bars cannot pass. Tightness classes 2 and 3 allow no through-crack: they need a liner, or else stated
  restraint factors and temperatures that predict no crack, with steel enough for class 1.
applies: {subject: strip, direction: [horizontal, along, across], member.restraint_as_built: end, restraint_method: ciria-c766}
inputs:
  layer: strip.layer
  w_k: ciria-c766/end-restraint-width
  w_lim: en1992-3/restraint-crack-limit
require: w_k <= w_lim and layer != 'bare'
note: >-
  Restraint cracks run right through. Tightness classes 2 and 3 allow none, so there more steel does not help: lower
  the fall of temperature or the restraint, or add a liner.
fixes: [bar-spacing, bar-size, add-bars]
examples:
  - given:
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
    expect: {demand: 1.1 mm, capacity: 0.3 mm, status: fail}
    basis: published
    source: CIRIA C766 Example 2, as transcribed in the tests of lukegardner43/EngineeringTools
  - title: On the limit
    given: {layer: [face, centre], w_k: 0.175 mm, w_lim: 0.175 mm}
    expect: {status: pass}
    basis: recomputed
  - title: A face with no bars never passes
    given: {layer: bare, w_k: 0 mm, w_lim: 0.3 mm}
    expect: {status: fail}
    basis: recomputed
