id: en1992-3/edge-restraint
revision: 2
title: Cracks from restraint along an edge
topic: restraint-cracking
citation: {code: EN 1992-3, edition: "2006", clause: "Annex M, (M.3); 7.3.1(111)", evidence: recalled}
explanation: >-
  A wall cast on a base cannot shorten as it cools and dries, so it cracks right through. The bars that run along the
  restrained edge must keep those cracks narrow. A slab is checked in both directions. A face with no bars cannot
  pass. Nor can a restrained member in tightness class 2 or 3, where 7.3.5 wants the whole section to stay compressed:
  it needs a liner, prestress, or freedom to shorten.
applies: {subject: strip, direction: [horizontal, along, across], member.restraint_as_built: edge, restraint_method: annex-m}
inputs:
  layer: strip.layer
  w_k: en1992-3/edge-restraint-width
  w_lim: en1992-3/restraint-crack-limit
require: w_k <= w_lim and layer != 'bare'
note: >-
  Restraint cracks run right through. Tightness classes 2 and 3 allow none, so there more steel does not help: lower
  the fall of temperature or the restraint, or add a liner.
fixes: [bar-spacing, bar-size, add-bars]
examples:
  - title: A 400 mm wall with 16 mm bars at 100, under 4 m of water
    given:
      member.thickness: 400 mm
      strip.thickness: 400 mm
      strip.width: 1000 mm/m
      strip.layer: face
      strip.bar_cover: 50 mm
      strip.bar_diameter: 16 mm
      strip.face_steel_area: 2010.62 mm2/m
      member.bar_surface: ribbed
      member.cylinder_strength: 30 MPa
      member.materials.cement_class: N
      member.materials.aggregate: quartzite
      member.restraint.thermal_expansion: 10e-6 /K
      member.restraint.early_temperature_fall: 35 K
      member.restraint.seasonal_temperature_fall: 25 K
      member.restraint.drying_shrinkage: 150e-6
      strip.retains: true
      member.exposure.lined: false
      member.exposure.tightness_class: 1
      strip.greatest_liquid_head: 4 m
      strip.bar_spacing: 100 mm
      member.kind: wall
      member.restraint_as_built: edge
      member.yield_strength: 500 MPa
    expect: {demand: 0.2249 mm, capacity: 0.1750 mm, status: fail}
    basis: recomputed
  - title: No temperatures
    given: {layer: face, w_lim: 0.2 mm}
    expect: {status: undetermined}
    basis: recomputed
  - title: On the limit
    given: {layer: [face, centre], w_k: 0.175 mm, w_lim: 0.175 mm}
    expect: {status: pass}
    basis: recomputed
  - title: A face with no bars never passes
    given: {layer: bare, w_k: 0 mm, w_lim: 0.3 mm}
    expect: {status: fail}
    basis: recomputed
