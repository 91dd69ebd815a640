id: is456/stated-exposure
revision: 1
title: Exposure stated for a dry member
topic: stated-value
citation: {code: IS 456, edition: "2000", clause: "8.2.2.1, Table 3", evidence: text}
explanation: >-
  Mild exposure is for concrete that is protected from the weather, which staging and foundations seldom are. Concrete
  in aggressive soil is in very severe exposure.
applies: {subject: [strip, beam, column], duty: support}
per: [member, face]
when: given(stated)
not_applicable: The design states no exposure.
inputs:
  stated: member.exposure.is
  usual: is456/site-exposure
  c: strip.surface_cover
  f_ck: is456/materials
steps:
  f_ck_min: {use: is456/exposure-limits.f_ck_min, with: {exposure: usual}, means: Least grade for the usual class.}
  c_nom: {use: is456/exposure-limits.c_nom, with: {exposure: usual}, means: Cover for the usual class.}
  is_ordinary: stated == usual or (f_ck_min <= f_ck and c_nom <= c)
require: is_ordinary
ordinary: {stated: usual}
note: Mild exposure needs a member that is indoors, and a footing in sulfates needs a coating or lining.
examples:
  - title: Moderate
    given: {member.duty: support, member.exposure.is: moderate}
    expect: {status: pass}
    basis: recomputed
  - title: Mild, with the grade and cover for moderate
    given: {member.duty: support, member.exposure.is: mild, member.cube_strength: 25 MPa, c: 30 mm}
    expect: {status: pass}
    basis: recomputed
  - title: Mild, with too little of either
    given: {member.duty: support, member.exposure.is: mild, member.cube_strength: [25 MPa, 24 MPa], c: [29 mm, 30 mm]}
    expect: {is_ordinary: [false, false], status: undetermined}
    basis: recomputed
  - title: Left out
    expect: {status: not_applicable}
    basis: recomputed
