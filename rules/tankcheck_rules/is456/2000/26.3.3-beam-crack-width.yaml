id: is456/beam-crack-width
revision: 1
title: Width of cracks in a dry beam whose bars are far apart
topic: bar-spacing
citation: {code: IS 456, edition: "2000", clause: "26.3.3, 35.3.2, Annex F", evidence: text}
explanation: >-
  Bars may be farther apart than Table 15 allows only if a calculation of crack width shows that this is acceptable. The
  formula is that of Annex B of IS 3370:2009. The code suggests 0.3 mm in general, 0.2 mm where the weather makes cracks
  harmful, and 0.1 mm in severe exposure. On our reading 0.2 mm serves there too, as it does for the container, and 0.3
  mm for cracks that open only while wind or earthquake acts. A wet face has the limit of the container.
applies: {subject: beam, state: service, duty: support}
when: a > a_max and f_face > 0 and not (is_wet and face == 'inside')
not_applicable: The bars are close enough to need no calculation, or this face is wet or is never in tension.
inputs:
  face: strip.face
  has_wind: load.has_wind
  has_earthquake: load.has_earthquake
  is_wet: is3370-2021/girder-contact
  s: strip.bar_spacing
  phi: strip.bar_diameter
  exposure: member.exposure.is
  f_y: is456/materials
  f_face: is456-wsm/cracked-section
parameters:
  w_sheltered: 0.3 mm
  w_exposed: 0.2 mm
steps:
  a: {is: s - phi, means: Clear gap.}
  a_max: {is: "interpolate(f_y, [250 MPa, 415 MPa, 500 MPa], [300 mm, 180 mm, 150 mm])", means: From Table 15.}
  is_harmless: has_wind or has_earthquake or (given(exposure) and exposure == 'mild')
  w_lim: {is: w_sheltered if is_harmless else w_exposed, means: Greatest crack width.}
  w: {use: is3370-2009/annex-b.w, with: {w_lim: w_lim}, means: Crack width.}
require: w <= w_lim
note: The bars are farther apart than Table 15 allows, and the cracks between them are too wide. Add a bar.
fixes: [bar-spacing, bar-size]
examples:
  - title: Two bars in a wide beam
    given:
      {strip.width: 1000 mm/m, strip.thickness: 700 mm, strip.steel_area: 3000 mm2/m, strip.effective_depth: 640 mm,
       strip.far_steel_area: 0 mm2/m, strip.far_depth: 60 mm, member.cube_strength: 30 MPa, strip.axial_force: 0 kN/m,
       strip.moment: 387.5 kNm/m, strip.bar_cover: 50 mm,
       strip.bar_diameter: 20 mm, strip.bar_spacing: 280 mm, strip.layer: face, member.yield_strength: 500 MPa,
       is_harmless: false}
    expect: {demand: 0.2878 mm, status: fail}
    basis: recomputed
  - title: On each limit
    given: {a: 151 mm, a_max: 150 mm, f_face: 0.1 MPa, exposure: [mild, severe, severe, severe],
       has_wind: [false, false, true, false], has_earthquake: [false, false, false, true],
       w: [0.3 mm, 0.2 mm, 0.3 mm, 0.3 mm]}
    expect: {w_lim: [0.3000 mm, 0.2000 mm, 0.3000 mm, 0.3000 mm], status: pass}
    basis: recomputed
  - title: Bars on the limit for each steel, and a compressed face
    given:
      {s: [316 mm, 196 mm, 166 mm, 400 mm], phi: 16 mm, f_y: [250 MPa, 415 MPa, 500 MPa, 500 MPa],
       f_face: [100 MPa, 100 MPa, 100 MPa, 0 MPa]}
    expect: {a_max: [300.0 mm, 180.0 mm, 150.0 mm, 150.0 mm], status: not_applicable}
    basis: recomputed
  - title: A wet top
    given: {a: 200 mm, a_max: 150 mm, f_face: 100 MPa, is_wet: true, face: inside}
    expect: {status: not_applicable}
    basis: recomputed
