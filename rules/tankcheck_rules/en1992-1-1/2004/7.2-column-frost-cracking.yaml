id: en1992-1-1/column-frost-cracking
revision: 2
title: Concrete stress in a column, should it be exposed to frost
topic: concrete-compression
citation: {code: EN 1992-1-1, edition: "2004", clause: "7.2(2)", evidence: text}
explanation: >-
  The limit that applies with chlorides also applies to the freeze-thaw classes. It binds where the design states frost.
  Where the design is silent about frost, a stress above it goes to a person.
applies: {subject: column, state: characteristic, member.exposure.en: [X0, XC1, XC2, XC3, XC4]}
per: [member]
inputs:
  frost: member.exposure.frost
  sigma_c: en1992-1-1/column-stresses
  f_ck: en206/strength
parameters:
  k_1: 0.6
steps:
  sigma_c_max: k_1 * f_ck
when: sigma_c <= sigma_c_max or frost != 'none'
not_applicable: The design states that there is no frost.
require: sigma_c <= sigma_c_max
if_missing: review
note: The limit binds only if the columns are in an XF class, which `exposure.frost` says.
fixes: [thickness, grade]
examples:
  - {given: {sigma_c: 18 MPa, f_ck: 30 MPa}, expect: {status: pass}, basis: recomputed}
  - {given: {sigma_c: 18.1 MPa, f_ck: 30 MPa}, expect: {status: review}, basis: recomputed}
  - {given: {sigma_c: 18.1 MPa, f_ck: 30 MPa, frost: moderate}, expect: {status: fail}, basis: recomputed}
  - {given: {sigma_c: 18.1 MPa, f_ck: 30 MPa, frost: none}, expect: {status: not_applicable}, basis: recomputed}
