id: is3370-2021/grade-concession
revision: 2
title: Use of M25 in a small tank
topic: concrete-grade
citation: {code: IS 3370 Part 1, edition: "2021", clause: "6, Table 1 Note 2", evidence: text}
explanation: The concession has conditions that only the project can confirm.
applies: {subject: member}
per: []
inputs:
  holds_liquid: is3370-2021/girder-contact
  f_ck: is456/materials
  is_small: is3370-2021/small-tank
when: holds_liquid and is_small and f_ck < 30 MPa
not_applicable: The design does not rely on the concession for small tanks.
review: >-
  A grade below M30 is accepted only by the concession for small tanks. Confirm that M30 is hard to get, that the site
  is not coastal or heavily polluted, and that the liquid is not aggressive.
examples:
  - title: Relied on
    given: {holds_liquid: true, is_small: true, f_ck: 29 MPa}
    expect: {status: review}
    basis: recomputed
  - title: Not relied on
    given: {holds_liquid: true, is_small: [true, false], f_ck: [30 MPa, 25 MPa]}
    expect: {status: not_applicable}
    basis: recomputed
  - title: A dry member
    given: {holds_liquid: false}
    expect: {status: not_applicable}
    basis: recomputed
