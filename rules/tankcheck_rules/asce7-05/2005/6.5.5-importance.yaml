id: asce7-05/importance
revision: 2
title: Wind importance factor for water supply
topic: stated-value
citation: {code: ASCE 7, edition: "2005", clause: "6.5.5; Tables 1-1 and 6-1", evidence: recalled}
explanation: Water-treatment works are in category III, and storage for fighting fires is in category IV.
applies: {subject: wind}
per: []
when: given(code) and code == 'ASCE 7-05'
not_applicable: The design does not name ASCE 7-05.
inputs:
  code: design.wind.code
  I: design.wind.importance
parameters:
  I_supply: 1.15
require: I_supply <= I
ordinary: {I: I_supply}
note: A lower factor suits only a tank that serves neither a public supply nor fire fighting.
examples:
  - {given: {code: ASCE 7-05, I: 1.15}, expect: {status: pass}, basis: recomputed}
  - {given: {code: ASCE 7-05, I: 1.0}, expect: {status: undetermined}, basis: recomputed}
  - {given: {code: IS 875-3, I: 1.0}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {I: 1.0}, expect: {status: not_applicable}, basis: recomputed}
