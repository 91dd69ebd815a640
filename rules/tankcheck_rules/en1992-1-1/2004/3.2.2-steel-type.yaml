id: en1992-1-1/steel-type
revision: 2
title: Ribbed bars of at least 400 MPa
topic: scope
citation:
  code: EN 1992-1-1
  edition: "2004"
  clause: "3.2.2(2)P, (3)P"
  evidence: text
  source: BS EN 1992-1-1:2004 with the corrigenda of 2008 and 2010
explanation: >-
  The code is written for ribbed bars that yield at 400 MPa or more. Weaker or plain bars are checked at their own yield
  strength, but the code does not support the result and gives no anchorage or lap for plain bars, so the audit is
  incomplete.
applies: {subject: member}
per: []
inputs:
  f_yk: en1992-1-1/steel
  surface: member.bar_surface
steps:
  f_yk_min: {is: 400 MPa, means: Lowest yield strength for which the rules are written.}
valid:
  - {if: f_yk_min <= f_yk, else: The code does not cover bars that yield below 400 MPa.}
  - {if: surface == 'ribbed', else: The code does not cover plain bars.}
require: f_yk_min <= f_yk and surface == 'ribbed'
examples:
  - {given: {f_yk: [400 MPa, 60 ksi, 500 MPa], surface: ribbed}, expect: {status: pass}, basis: recomputed}
  - {given: {f_yk: 40 ksi, surface: ribbed}, expect: {in_range: false, status: undetermined}, basis: recomputed}
  - {given: {f_yk: 500 MPa, surface: plain}, expect: {status: undetermined}, basis: recomputed}
