id: is456/deep-beam-bending
revision: 1
title: Bending of a deep beam
topic: flexure
citation: {code: IS 456, edition: "2000", clause: "29.1, 29.2(b), 29.3.1", evidence: text}
explanation: >-
  A continuous beam whose effective span is under 2.5 depths has a shorter lever arm than plane sections give. The bars
  of each face must carry the moment at that arm. On our reading the effective span is the clear span and 15 per cent,
  but no more than 300 mm longer.
applies: {subject: beam, state: ultimate, role: [girder, brace]}
when: l < 2.5 * D
not_applicable: This is not a deep beam.
inputs:
  D: beam.depth
  l_clear: beam.span
  A_s: beam.steel_area
  M: beam.moment
  f_y: is456/materials
steps:
  l: {is: "min(1.15 * l_clear, l_clear + 300 mm)", unit: m, means: Effective span.}
  z: {is: 0.2 * (l + 1.5 * D) if l >= D else 0.5 * l, means: Lever arm.}
  M_R: {is: 0.87 * f_y * A_s * z, unit: kNm, means: Moment that the bars can carry.}
require: M <= M_R
fixes: [bar-spacing, bar-size]
examples:
  - title: A long, a middling and a short deep beam
    given: {f_y: 500 MPa, D: 1000 mm, l_clear: [2.1 m, 1 m, 0.8 m], A_s: 1000 mm2, M: [339.3 kNm, 0 kNm, 0 kNm]}
    expect: {z: [780.0 mm, 530.0 mm, 460.0 mm], status: pass}
    basis: recomputed
  - title: Past the limit
    given: {f_y: 500 MPa, D: 1000 mm, l_clear: 2.1 m, A_s: 1000 mm2, M: 340.3 kNm}
    expect: {status: fail}
    basis: recomputed
  - title: An ordinary beam
    given: {D: 1000 mm, l_clear: 2.2 m}
    expect: {status: not_applicable}
    basis: recomputed
