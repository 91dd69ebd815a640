id: en1992-3/restraint-minimum-steel
revision: 2
title: Minimum steel in a restrained member
topic: minimum-steel
citation: {code: EN 1992-1-1, edition: "2004", clause: "7.3.2(2), (7.1)", evidence: text}
explanation: >-
  The bars must carry the force that cracks the concrete without yielding, or the widths of EN 1992-3 Annex M do not
  hold. The clause gives a total for the section. Asking half of it on each face is our reading.
applies: {subject: strip, direction: [horizontal, along, across], member.restraint_as_built: [edge, end], restraint_method: annex-m}
inputs:
  layer: strip.layer
  A_s: strip.face_steel_area
  A_s_min: en1992-3/restraint-steel-area
require: A_s_min <= A_s and layer != 'bare'
note: With less steel the bars yield at the first crack, which then takes all the movement.
fixes: [bar-spacing, bar-size, add-bars]
examples:
  - given:
      member.thickness: 400 mm
      strip.thickness: 400 mm
      strip.width: 1000 mm/m
      member.yield_strength: 500 MPa
      member.cylinder_strength: 30 MPa
      member.materials.cement_class: N
      layer: face
      A_s: 1005 mm2/m
    expect: {demand: 1077 mm2/m, capacity: 1005 mm2/m, status: fail}
    basis: recomputed
  - title: On the limit
    given: {A_s_min: 800 mm2/m, A_s: 800 mm2/m, layer: [face, centre]}
    expect: {status: pass}
    basis: recomputed
  - title: A face with no bars fails, whatever else is missing
    given: {A_s: 0 mm2/m, layer: bare}
    expect: {status: fail}
    basis: recomputed
