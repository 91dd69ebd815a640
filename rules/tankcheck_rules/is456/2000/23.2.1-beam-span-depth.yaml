id: is456/beam-span-depth
revision: 2
title: Span over depth of a beam
topic: deflection
citation: {code: IS 456, edition: "2000", clause: "23.2.1, Fig. 4", evidence: recalled}
explanation: >-
  A continuous beam within this ratio needs no calculation of deflection. The factor for tension steel is a recalled fit
  to Fig. 4, with the bottom bars fully used. Compression steel is ignored.
applies: {subject: beam, role: [girder, brace], face: outside}
per: [member]
inputs:
  l_clear: beam.span
  b: beam.width
  d: strip.effective_depth
  A_st: beam.steel_area
  f_y: is456/materials
steps:
  l: {is: l_clear + d, unit: m, means: Effective span.}
  p_t: {is: 100 * A_st / (b * d), means: "Tension steel, per cent."}
  k_t:
    is: 1 / max(0.225 + 0.00322 * 0.58 * f_y + 0.625 * ln(p_t) / ln(10), 0.5)
    empirical: {f_y: MPa}
    means: Factor for the tension steel.
  ratio_max: {is: "26 * k_t * min(10 m / l, 1)", means: Greatest span over effective depth.}
  ratio: {is: l / d, means: Span over effective depth.}
valid:
  - if: ratio <= ratio_max
    else: The beam is too slender to go without a calculation of deflection, which the audit does not make. Deepen it.
require: ratio <= ratio_max
fixes: [thickness]
examples:
  - title: A short span and a long one
    given: {l_clear: [5.5 m, 12 m], b: 400 mm, d: 500 mm, A_st: [200 mm2, 3000 mm2], f_y: 415 MPa}
    expect: {ratio: [12.00, 25.00], ratio_max: [52.00, 18.74], status: undetermined}
    basis: recomputed
  - title: On the limit
    given: {ratio: 26, ratio_max: 26}
    expect: {status: pass}
    basis: recomputed
