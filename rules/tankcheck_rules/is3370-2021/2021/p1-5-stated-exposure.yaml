id: is3370-2021/stated-exposure
revision: 2
title: Exposure stated for the container
topic: stated-value
citation: {code: IS 3370 Part 1, edition: "2021", clause: "5", evidence: text}
explanation: >-
  Every part that holds the liquid or encloses the space over it is in severe exposure or worse. Liquid faces take that
  floor whatever the design states. A milder class for a dry outer face is tried against it.
applies: {subject: strip, duty: container}
per: [member]
when: given(stated) and face == 'outside' and method != 'table'
not_applicable: This is a liquid face or a row of a table, which takes severe exposure in any case.
inputs:
  stated: member.exposure.is
  usual: is456/site-exposure
  c: strip.surface_cover
  f_ck: is456/materials
  face: strip.face
  method: tank.analysis_method
steps:
  f_ck_min: {use: is456/exposure-limits.f_ck_min, with: {exposure: usual}, means: Least grade for the usual class.}
  c_nom: {use: is456/exposure-limits.c_nom, with: {exposure: usual}, means: Cover for the usual class.}
  is_ordinary: stated == usual or (f_ck_min <= f_ck and c_nom <= c)
require: is_ordinary
ordinary: {stated: usual}
note: >-
  The code sets severe exposure as the least for the parts that hold the liquid, and very severe for a base in sulfates.
  A milder class needs a dry outer face that is sheltered, or a coating against the soil.
examples:
  - title: Severe or worse
    given: {face: outside, method: shell, member.duty: container, member.exposure.is: [severe, very-severe, extreme]}
    expect: {status: pass}
    basis: recomputed
  - title: Moderate, with the grade and cover for severe
    given:
      {face: outside, method: shell, member.duty: container, member.exposure.is: moderate, member.cube_strength: 30 MPa,
       c: 45 mm}
    expect: {status: pass}
    basis: recomputed
  - title: Moderate, with too little of either
    given:
      {face: outside, method: shell, member.duty: container, member.exposure.is: moderate,
       member.cube_strength: [30 MPa, 29 MPa], c: [44 mm, 45 mm]}
    expect: {is_ordinary: [false, false], status: undetermined}
    basis: recomputed
  - title: A liquid face, and a row of a table
    given: {stated: moderate, face: [inside, outside], method: [shell, table]}
    expect: {status: not_applicable}
    basis: recomputed
  - title: Left out
    expect: {status: not_applicable}
    basis: recomputed
