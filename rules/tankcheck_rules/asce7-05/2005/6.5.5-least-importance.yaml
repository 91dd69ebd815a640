id: asce7-05/least-importance
revision: 1
title: The least importance factor that the code allows
topic: wind
citation: {code: ASCE 7, edition: "2005", clause: "6.5.5; Tables 1-1 and 6-1", evidence: recalled}
explanation: >-
  The lowest factor of the table is for minor storage on a hurricane coast. A store of hazardous liquid is in category
  III or IV.
applies: {subject: wind}
per: []
when: given(code) and code == 'ASCE 7-05'
not_applicable: The design does not name ASCE 7-05.
inputs:
  code: design.wind.code
  I: design.wind.importance
  liquid: design.liquid.kind
parameters:
  I_lowest: 0.77
  I_hazardous: 1.15
steps:
  I_least: I_hazardous if given(liquid) and liquid == 'hazardous' else I_lowest
require: I_least <= I
judges: [I]
note: Raise `wind.importance`, or leave it out to take the highest.
examples:
  - {given: {code: "ASCE 7-05", I: 0.77, liquid: aqueous}, expect: {status: pass}, basis: recomputed}
  - {given: {code: "ASCE 7-05", I: 0.76}, expect: {status: fail}, basis: recomputed}
  - {given: {code: "ASCE 7-05", I: 1.1, liquid: hazardous}, expect: {I_least: 1.15, status: fail}, basis: recomputed}
  - {given: {I: 0.5}, expect: {status: not_applicable}, basis: recomputed}
