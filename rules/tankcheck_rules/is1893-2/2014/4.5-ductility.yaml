id: is1893-2/ductility
revision: 1
title: A response reduction factor that relies on ductile detailing
topic: stated-value
citation: {code: IS 1893 Part 2, edition: "2014", clause: "4.5", evidence: recalled}
explanation: >-
  A higher R is earned by detailing to IS 13920, which the audit does not check. So the staging is also tried with the
  R of an ordinary frame. A shaft has no second path for its load, and we read its value as assuming such detailing too.
  So it is tried with the lower value of the guideline that came before the code.
applies: {subject: earthquake, support: [frame, shaft]}
per: []
when: given(code) and code == 'IS 1893-2' and given(R)
not_applicable: The design gives no R to IS 1893-2.
inputs:
  code: design.earthquake.code
  R: design.earthquake.reduction
  support: tank.support
parameters:
  not_ductile: {values: {frame: 2.5, shaft: 1.8}}
steps:
  R_ordinary: "not_ductile[support]"
require: R <= R_ordinary
ordinary: {R: R_ordinary}
note: >-
  Only ductile detailing to IS 13920 justifies it, and the audit checks none of that. A frame needs close confining
  hoops at the ends of its columns and braces and through its joints, so links at one ordinary spacing do not earn it.
examples:
  - {given: {code: IS 1893-2, R: 2.5, support: frame}, expect: {R_ordinary: 2.50, status: pass}, basis: recomputed}
  - {given: {code: IS 1893-2, R: 4, support: frame}, expect: {status: undetermined}, basis: recomputed}
  - {given: {code: IS 1893-2, R: 3.5, support: shaft}, expect: {R_ordinary: 1.80, status: undetermined}, basis: recomputed}
  - {given: {code: ACI 350.3, R: 3, support: frame}, expect: {status: not_applicable}, basis: recomputed}
