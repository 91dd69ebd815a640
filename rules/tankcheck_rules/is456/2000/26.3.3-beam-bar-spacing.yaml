id: is456/beam-bar-spacing
revision: 2
title: Greatest gap between the bars of a beam
topic: crack-control
citation: {code: IS 456, edition: "2000", clause: "26.3.3(a), Table 15", evidence: recalled}
explanation: >-
  Bars this close control the cracks of a dry beam with no calculation. The values are for no redistribution, and on our
  reading other steels lie on straight lines between them.
applies: {subject: beam, duty: support}
inputs:
  s: strip.bar_spacing
  phi: strip.bar_diameter
  f_y: is456/materials
steps:
  a: {is: s - phi, means: Clear gap.}
  a_max: {is: "interpolate(f_y, [250 MPa, 415 MPa, 500 MPa], [300 mm, 180 mm, 150 mm])", means: Greatest clear gap.}
require: a <= a_max
otherwise: advisory
note: Beyond this gap the calculated crack width decides.
fixes: [bar-spacing]
examples:
  - title: On the limit
    given: {s: 166 mm, phi: 16 mm, f_y: [250 MPa, 332.5 MPa, 415 MPa, 457.5 MPa, 500 MPa]}
    expect: {a_max: [300.0 mm, 240.0 mm, 180.0 mm, 165.0 mm, 150.0 mm], status: pass}
    basis: recomputed
  - title: Past it
    given: {s: 167 mm, phi: 16 mm, f_y: 500 MPa}
    expect: {status: advisory}
    basis: recomputed
