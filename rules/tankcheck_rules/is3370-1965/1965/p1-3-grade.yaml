id: is3370-1965/grade
revision: 2
title: Grade of concrete
topic: concrete-grade
citation: {code: IS 3370 Part I, edition: "1965", clause: "3", evidence: recalled}
explanation: Parts that hold the liquid or enclose the space over it need M20, which this edition calls M200.
applies: {subject: member}
when: holds_liquid
not_applicable: This member neither holds the liquid nor encloses the space over it.
inputs:
  holds_liquid: is3370-2021/girder-contact
  f_ck: is456/materials
parameters:
  f_ck_min: 20 MPa
require: f_ck_min <= f_ck
fixes: [grade]
examples:
  - {given: {holds_liquid: true, f_ck: 20 MPa}, expect: {status: pass}, basis: recomputed}
  - {given: {holds_liquid: true, f_ck: 19 MPa}, expect: {status: fail}, basis: recomputed}
  - title: A dry member
    given: {holds_liquid: false}
    expect: {status: not_applicable}
    basis: recomputed
