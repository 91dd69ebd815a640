id: is3370-2021/floor-steel-depth
revision: 1
title: Depth of the top bars in a ground slab
topic: detailing
citation: {code: IS 3370 Part 2, edition: "2021", clause: "8.1.2", evidence: text}
explanation: >-
  Bars control cracks at the top of a floor only if they are near it. More cover may be wanted for durability, so on our
  reading a miss is not a failure.
applies: {subject: strip, role: base, face: inside}
per: [member]
inputs:
  c: strip.surface_cover
parameters:
  c_max: 50 mm
require: c <= c_max
otherwise: advisory
note: The code wants the top steel of a ground slab within 50 mm of the surface.
examples:
  - title: On the limit
    given: {c: 50 mm}
    expect: {status: pass}
    basis: recomputed
  - title: Too deep
    given: {c: 52 mm}
    expect: {status: advisory}
    basis: recomputed
