id: is456/entrained-air
revision: 1
title: Entrained air against frost
topic: mix
citation: {code: IS 456, edition: "2000", clause: "8.2.2.3", evidence: text}
explanation: >-
  Concrete weaker than M50 that freezes while wet should have 5 per cent of air with 20 mm aggregate, or 4 per cent with
  40 mm, to within 1 per cent.
applies: {subject: member}
per: []
when: given(frost) and frost != 'none' and f_ck < 50 MPa
not_applicable: The design states no frost, or the concrete is M50 or better.
inputs:
  frost: member.exposure.frost
  air: member.materials.air_content
  d_g: member.materials.aggregate_size
  f_ck: is456/materials
parameters:
  sizes: {is: [20, 40], unit: mm}
  contents: {is: [4, 3], unit: "%", means: The lower end of each range.}
steps:
  air_min: {is: "interpolate(d_g, sizes, contents)", unit: "%", means: Least air.}
require: air_min <= air
otherwise: advisory
note: The demand shown is the least entrained air. Check the specification for it.
examples:
  - title: On each limit
    given: {frost: moderate, f_ck: 49 MPa, d_g: [20 mm, 40 mm], air: [4 %, 3 %]}
    expect: {air_min: [4.00 %, 3.00 %], status: pass}
    basis: recomputed
  - title: Too little
    given: {frost: severe, f_ck: 30 MPa, d_g: 20 mm, air: 3.9 %}
    expect: {status: advisory}
    basis: recomputed
  - title: No frost, or M50
    given: {frost: [none, severe], f_ck: [30 MPa, 50 MPa]}
    expect: {status: not_applicable}
    basis: recomputed
