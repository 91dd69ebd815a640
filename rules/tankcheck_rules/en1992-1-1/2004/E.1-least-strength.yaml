id: en1992-1-1/least-strength
revision: 1
title: Concrete far weaker than its exposure needs
topic: concrete-grade
citation: {code: EN 1992-1-1, edition: "2004", clause: "4.4.1.2(5), Table E.1N", evidence: text}
explanation: >-
  The recommended covers are for concrete of the indicative classes, which frost and chemical attack raise too. The annex
  is informative, and some countries allow one class less. Failing concrete that is weaker still is our reading.
applies: {subject: [strip, beam, column]}
per: [member]
inputs:
  exposure: member.exposure.en
  freezing: en206/mix-limits
  attack: en206/mix-limits
  f_ck: en206/strength
parameters:
  f_corrosion: {unit: MPa, values: {X0: 12, XC1: 20, XC2: 25, XC3 XC4 XD1 XD2 XS1: 30, XD3 XS2 XS3: 35}}
  f_frost: {unit: MPa, values: {none: 0, moderate severe: 30}}
  f_attack: {unit: MPa, values: {negligible: 0, moderate severe: 30, very-severe: 35}}
  f_class: {is: 5 MPa, means: "One strength class. The allowance is ours, not the code's."}
steps:
  f_ck_min: {is: "max(f_corrosion[exposure], f_frost[freezing], f_attack[attack]) - f_class", means: Least cylinder strength.}
require: f_ck_min <= f_ck
note: The concrete is more than one class below that for which the covers are given.
fixes: [grade]
examples:
  - given: {exposure: [X0, XC1, XC2, XC4, XS2], f_ck: 30 MPa}
    expect: {f_ck_min: [7.0 MPa, 15.0 MPa, 20.0 MPa, 25.0 MPa, 30.0 MPa], status: pass}
    basis: recomputed
  - given: {exposure: XC2, freezing: [severe, none, none], attack: [negligible, moderate, very-severe], f_ck: 20 MPa}
    expect: {f_ck_min: [25.0 MPa, 25.0 MPa, 30.0 MPa], status: fail}
    basis: recomputed
