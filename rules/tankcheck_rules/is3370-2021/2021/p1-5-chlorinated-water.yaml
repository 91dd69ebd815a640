id: is3370-2021/chlorinated-water
revision: 2
title: Roof over water that may be chlorinated
topic: exposure
citation: {code: IS 3370 Part 1, edition: "2021", clause: "5", evidence: text}
explanation: The underside of a roof over chlorinated water is in very severe exposure.
applies: {subject: strip, role: roof, face: inside}
per: []
when: given(chlorinated) or not is_enough
not_applicable: The roof has the grade and cover for chlorinated water in any case.
inputs:
  chlorinated: member.exposure.chlorinated
  c: strip.surface_cover
  f_ck: is456/materials
steps:
  f_ck_min: {use: is456/exposure-limits.f_ck_min, with: {exposure: "'very-severe'"}}
  c_nom: {use: is456/exposure-limits.c_nom, with: {exposure: "'very-severe'"}}
  is_enough: f_ck_min <= f_ck and c_nom <= c
require: given(chlorinated)
otherwise: review
note: >-
  The roof was checked as if the water were not chlorinated. If it is, the roof needs M35 and the cover for very severe
  exposure. State `exposure.chlorinated`.
examples:
  - title: Stated
    given: {chlorinated: false}
    expect: {status: pass}
    basis: recomputed
  - title: Not stated, with too little of grade or of cover
    given: {member.cube_strength: [34 MPa, 35 MPa], c: [50 mm, 44 mm]}
    expect: {is_enough: [false, false], status: review}
    basis: recomputed
  - title: Not stated, and enough either way
    given: {member.cube_strength: 35 MPa, c: 45 mm}
    expect: {status: not_applicable}
    basis: recomputed
