id: is3370-2021/thick-floor-steel-depth
revision: 1
title: Depth of the top bars in a thick ground slab
topic: detailing
citation: {code: IS 3370 Part 2, edition: "2021", clause: "8.1.2", evidence: text}
explanation: >-
  The top steel of a ground slab more than 300 mm thick shall have no more than 50 mm of cover. On our reading the
  greater cover that an exposure demands prevails, and the bottom steel is left to the cover against the ground.
applies: {subject: strip, role: base, face: inside}
per: [member]
when: D > 300 mm
not_applicable: The slab is no more than 300 mm thick, for which the limit is only advice.
inputs:
  D: strip.thickness
  c: strip.surface_cover
  exposure: is3370-2021/exposure
parameters:
  c_top: 50 mm
steps:
  c_nom: {use: is456/exposure-limits.c_nom, with: {exposure: exposure}, means: Cover for the exposure.}
  c_max: {is: "max(c_top, c_nom)", means: Greatest cover.}
require: c <= c_max
note: Bars control the cracks at the top of a floor only if they are near it. Give the top less cover than the bottom.
examples:
  - title: On the limit, and in extreme exposure
    given: {D: 301 mm, c: [50 mm, 75 mm], c_nom: [45 mm, 75 mm]}
    expect: {c_max: [50.00 mm, 75.00 mm], status: pass}
    basis: recomputed
  - title: Too deep
    given: {D: 400 mm, c: 51 mm, c_nom: 45 mm}
    expect: {status: fail}
    basis: recomputed
  - title: A thinner slab
    given: {D: 300 mm}
    expect: {status: not_applicable}
    basis: recomputed
