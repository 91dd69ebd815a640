id: ciria-c660/edge-restraint
revision: 2
title: Cracks from restraint along an edge
topic: restraint-cracking
citation: {code: CIRIA C660, edition: "2007", clause: "edge restraint", evidence: recalled}
explanation: >-
  A wall cast on a base cannot shorten as it cools and dries, so it cracks right through. The bars that run along the
  restrained edge must keep those cracks narrow, at early age and in the long term. A slab is checked in both
  directions. The limit is that of EN 1992-3, and cracks from load are checked apart. A face with no bars cannot pass.
  Tightness classes 2 and 3 allow no through-crack, so more steel will not meet them: lower the temperature fall or
  the restraint until no crack is predicted, or add a liner.
applies: {subject: strip, direction: [horizontal, along, across], member.restraint_as_built: edge, restraint_method: ciria-c660}
inputs:
  layer: strip.layer
  w_k: ciria-c660/edge-restraint-width
  w_lim: en1992-3/restraint-crack-limit
require: w_k <= w_lim and layer != 'bare'
note: >-
  Restraint cracks run right through. Tightness classes 2 and 3 allow none, so there more steel does not help: lower
  the fall of temperature or the restraint, or add a liner.
fixes: [bar-spacing, bar-size, add-bars]
examples:
  - title: A 400 mm wall under 4 m of water fails with 16 mm bars at 100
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
      member.restraint.early_factor: 0.714
      member.restraint.long_term_factor: 0.67
      strip.retains: true
      member.exposure.lined: false
      member.exposure.tightness_class: 1
      strip.greatest_liquid_head: 4 m
    expect: {demand: 0.2169 mm, capacity: 0.1750 mm, status: fail}
    basis: recomputed
  - title: It passes with them at 70
    given:
      member.thickness: 400 mm
      strip.thickness: 400 mm
      strip.width: 1000 mm/m
      strip.layer: face
      strip.bar_cover: 50 mm
      strip.bar_diameter: 16 mm
      strip.face_steel_area: 2872.31 mm2/m
      member.bar_surface: ribbed
      member.cylinder_strength: 30 MPa
      member.materials.cement_class: N
      member.materials.aggregate: quartzite
      member.restraint.thermal_expansion: 10e-6 /K
      member.restraint.early_temperature_fall: 35 K
      member.restraint.seasonal_temperature_fall: 25 K
      member.restraint.drying_shrinkage: 150e-6
      member.restraint.early_factor: 0.714
      member.restraint.long_term_factor: 0.67
      strip.retains: true
      member.exposure.lined: false
      member.exposure.tightness_class: 1
      strip.greatest_liquid_head: 4 m
    expect: {demand: 0.1670 mm, status: pass}
    basis: recomputed
  - title: On the limit
    given: {layer: [face, centre], w_k: 0.175 mm, w_lim: 0.175 mm}
    expect: {status: pass}
    basis: recomputed
  - title: A face with no bars never passes
    given: {layer: bare, w_k: 0 mm, w_lim: 0.3 mm}
    expect: {status: fail}
    basis: recomputed
