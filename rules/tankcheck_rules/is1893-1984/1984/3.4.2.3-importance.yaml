id: is1893-1984/importance
revision: 2
title: Seismic importance factor for water supply
topic: stated-value
citation: {code: IS 1893, edition: "1984", clause: "3.4.2.3", evidence: secondary}
explanation: Water towers and tanks count as important structures.
applies: {subject: earthquake}
per: []
when: given(code) and code == 'IS 1893:1984'
not_applicable: The design does not name IS 1893:1984.
inputs:
  code: design.earthquake.code
  I: design.earthquake.importance
parameters:
  I_supply: 1.5
require: I_supply <= I
ordinary: {I: I_supply}
note: A lower factor suits only a tank that nobody will need after an earthquake.
examples:
  - {given: {code: "IS 1893:1984", I: 1.5}, expect: {status: pass}, basis: recomputed}
  - {given: {code: "IS 1893:1984", I: 1.0}, expect: {status: undetermined}, basis: recomputed}
  - {given: {I: 1.0}, expect: {status: not_applicable}, basis: recomputed}
