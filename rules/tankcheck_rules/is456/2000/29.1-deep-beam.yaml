id: is456/deep-beam
revision: 2
title: A beam short enough to be a deep beam
topic: deep-beam
citation: {code: IS 456, edition: "2000", clause: "29.1", evidence: recalled}
explanation: >-
  The checks of bending and shear take plane sections to stay plane, which overstates the lever arm of a deep beam.
  We use the limit for a continuous beam, and the clear span, which are the safe side.
applies: {subject: beam, role: [girder, brace]}
per: [member]
inputs:
  h: beam.depth
  l: beam.span
parameters:
  ratio: 2.5
require: ratio * h <= l
otherwise: review
note: >-
  Where it is a deep beam, its bars are checked at the shorter lever arm. Check that they are placed and anchored as
  29.3 asks.
examples:
  - {given: {h: 500 mm, l: 1260 mm}, expect: {demand: 1250 mm, status: pass}, basis: recomputed}
  - {given: {h: 500 mm, l: 1240 mm}, expect: {status: review}, basis: recomputed}
