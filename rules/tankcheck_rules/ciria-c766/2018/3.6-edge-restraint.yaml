id: ciria-c766/edge-restraint
revision: 2
title: Cracks from restraint along an edge
topic: restraint-cracking
citation:
  code: CIRIA C766
  edition: "2018"
  clause: "Eq 3.6, Eq 3.22"
  evidence: recalled
  source: The crack width calculator of lukegardner43/EngineeringTools
explanation: >-
  A wall cast on a base cannot shorten as it cools and dries, so it cracks right through. The bars that run along the
  restrained edge must keep those cracks narrow, at early age and in the long term. A slab is checked in both
  directions. The limit is that of EN 1992-3, and cracks from load are checked apart. A face with no bars cannot pass.
  Tightness classes 2 and 3 allow no through-crack, so more steel will not meet them: lower the temperature fall or
  the restraint until no crack is predicted, or add a liner.
applies: {subject: strip, direction: [horizontal, along, across], member.restraint_as_built: edge, restraint_method: ciria-c766}
inputs:
  layer: strip.layer
  w_k: ciria-c766/edge-restraint-width
  w_lim: en1992-3/restraint-crack-limit
require: w_k <= w_lim and layer != 'bare'
note: >-
  Restraint cracks run right through. Tightness classes 2 and 3 allow none, so there more steel does not help: lower
  the fall of temperature or the restraint, or add a liner.
fixes: [bar-spacing, bar-size, add-bars]
examples:
  - title: The wall of Example 1, under 4 m of water
    given:
      member.thickness: 500 mm
      strip.thickness: 500 mm
      strip.width: 1000 mm/m
      strip.layer: face
      strip.bar_cover: 40 mm
      strip.bar_diameter: 16 mm
      strip.face_steel_area: 1005.31 mm2/m
      member.bar_surface: ribbed
      strip.surface_cover: 40 mm
      member.cylinder_strength: 30 MPa
      member.materials.cement_class: N
      member.materials.aggregate: flint
      member.restraint.early_temperature_fall: 26.4 K
      member.restraint.seasonal_temperature_fall: 20 K
      member.restraint.drying_shrinkage: 82e-6
      member.restraint.early_factor: 0.47
      member.restraint.long_term_factor: 0.4
      strip.retains: true
      member.exposure.lined: false
      member.exposure.tightness_class: 1
      strip.greatest_liquid_head: 4 m
    expect: {demand: 0.1365 mm, capacity: 0.1850 mm, status: pass}
    basis: recomputed
  - title: In class 2 it passes only if no crack is predicted
    given:
      member.cylinder_strength: 30 MPa
      member.materials.cement_class: N
      member.materials.aggregate: flint
      member.restraint.early_temperature_fall: 15 K
      member.restraint.seasonal_temperature_fall: 10 K
      member.restraint.drying_shrinkage: 82e-6
      member.restraint.early_factor: 0.4
      member.restraint.long_term_factor: 0.3
      strip.retains: true
      member.exposure.lined: false
      member.exposure.tightness_class: 2
      strip.greatest_liquid_head: 4 m
      layer: face
    expect: {demand: 0 mm, capacity: 0 mm, status: pass}
    basis: recomputed
  - given: {layer: face, w_k: 0.01 mm, w_lim: 0 mm}
    expect: {status: fail}
    basis: recomputed
  - title: On the limit
    given: {layer: [face, centre], w_k: 0.175 mm, w_lim: 0.175 mm}
    expect: {status: pass}
    basis: recomputed
  - title: A face with no bars never passes
    given: {layer: bare, w_k: 0 mm, w_lim: 0.3 mm}
    expect: {status: fail}
    basis: recomputed
