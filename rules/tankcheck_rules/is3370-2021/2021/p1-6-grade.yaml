id: is3370-2021/grade
revision: 2
title: Least grade of concrete
topic: concrete-grade
citation: {code: IS 3370 Part 1, edition: "2021", clause: "6(a), Table 1", evidence: recalled}
explanation: >-
  Reinforced concrete is M30 at least, or M25 in a small tank. Exposure worse than severe needs the higher grade of IS
  456 Table 5. Only that table is not from the text.
applies: {subject: [strip, beam]}
per: [member]
when: holds_liquid
not_applicable: This member neither holds the liquid nor encloses the space over it.
inputs:
  holds_liquid: is3370-2021/girder-contact
  f_ck: is456/materials
  exposure: is3370-2021/exposure
  is_small: is3370-2021/small-tank
parameters:
  f_ck_tank: {is: 30 MPa, means: Least grade.}
  f_ck_small: {is: 25 MPa, means: Least grade in a small tank.}
steps:
  f_ck_exposure: {use: is456/exposure-limits.f_ck_min, with: {exposure: exposure}}
  needs_concession: f_ck_small <= f_ck and f_ck < f_ck_tank
  f_ck_min:
    is: f_ck_exposure if f_ck_exposure > f_ck_tank else f_ck_small if needs_concession and is_small else f_ck_tank
    means: Grade required.
require: f_ck_min <= f_ck
fixes: [grade]
examples:
  - title: Each exposure
    given: {holds_liquid: true, f_ck: 40 MPa, exposure: [moderate, severe, very-severe, extreme]}
    expect: {f_ck_min: [30 MPa, 30 MPa, 35 MPa, 40 MPa], status: pass}
    basis: recomputed
  - title: The concession, which M30 does not need
    given: {holds_liquid: true, f_ck: [25 MPa, 30 MPa, 25 MPa], exposure: [severe, severe, very-severe], is_small: true}
    expect: {f_ck_min: [25 MPa, 30 MPa, 35 MPa], status: fail}
    basis: recomputed
  - title: M25 in a small tank on a site that is not described
    given: {holds_liquid: true, f_ck: 25 MPa, exposure: severe, tank.capacity: 20 m3, tank.shape: circular}
    expect: {status: undetermined}
    basis: recomputed
  - title: A ring girder in M25
    given:
      {member.role: girder, member.duty: support, strip.face: inside, member.exposure.is: moderate, f_ck: 25 MPa,
       tank.capacity: 250 m3}
    expect: {demand: 30 MPa, status: fail}
    basis: recomputed
  - title: A dry member
    given: {holds_liquid: false}
    expect: {status: not_applicable}
    basis: recomputed
