id: is3370-2009/grade-concession
revision: 2
title: Use of the lower grade for a small tank
topic: concrete-grade
citation: {code: IS 3370 Part 1, edition: "2009", clause: "5, Table 1", evidence: recalled}
explanation: The concession depends on the site, which the design file does not show.
applies: {subject: [strip, beam]}
per: []
when: holds_liquid and is_small and f_ck < f_ck_usual
not_applicable: The design does not rely on the concession for small tanks.
inputs:
  holds_liquid: is3370-2021/girder-contact
  f_ck: is456/materials
  is_small: is3370-2009/small-tank
  f_ck_usual: is3370-2009/exposure.f_ck_min
review: >-
  A grade below M30 is allowed only because the tank is small. Confirm that the site is away from the coast, and that
  M30 is hard to obtain there.
examples:
  - given: {holds_liquid: true, is_small: true, f_ck: 25 MPa, f_ck_usual: 30 MPa}
    expect: {status: review}
    basis: recomputed
  - given: {holds_liquid: true, is_small: [true, false], f_ck: [30 MPa, 25 MPa], f_ck_usual: 30 MPa}
    expect: {status: not_applicable}
    basis: recomputed
  - title: A dry member
    given: {holds_liquid: false}
    expect: {status: not_applicable}
    basis: recomputed
