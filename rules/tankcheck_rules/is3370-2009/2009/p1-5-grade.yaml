id: is3370-2009/grade
revision: 2
title: Grade of concrete
topic: concrete-grade
citation: {code: IS 3370 Part 1, edition: "2009", clause: "5, Table 1", evidence: secondary}
explanation: Reinforced concrete needs M30, or M25 in a small tank. Harsher exposure at either face needs more.
applies: {subject: [strip, beam]}
per: [member]
when: holds_liquid
not_applicable: This member neither holds the liquid nor encloses the space over it.
inputs:
  holds_liquid: is3370-2021/girder-contact
  f_ck: is456/materials
  f_ck_min: is3370-2009/small-tank
require: f_ck_min <= f_ck
fixes: [grade]
examples:
  - given: {holds_liquid: true, member.cube_strength: 30 MPa, member.exposure.is: severe, tank.capacity: 91 m3}
    expect: {demand: 30.00 MPa, status: pass}
    basis: recomputed
  - given: {holds_liquid: true, member.cube_strength: 29 MPa, member.exposure.is: severe, tank.capacity: 91 m3}
    expect: {demand: 30.00 MPa, status: fail}
    basis: recomputed
  - title: A dry member
    given: {holds_liquid: false}
    expect: {status: not_applicable}
    basis: recomputed
