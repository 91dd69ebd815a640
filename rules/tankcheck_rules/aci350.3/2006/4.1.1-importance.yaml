id: aci350.3/importance
revision: 2
title: Seismic importance factor for water supply
topic: stated-value
citation: {code: ACI 350.3, edition: "2006", clause: Table 4.1.1(a), evidence: secondary}
explanation: A tank that is part of a lifeline, or must work after an earthquake, takes more than the least factor.
applies: {subject: earthquake}
per: []
when: given(code) and code == 'ACI 350.3'
not_applicable: The design does not name ACI 350.3.
inputs:
  code: design.earthquake.code
  I: design.earthquake.importance
parameters:
  I_supply: 1.25
require: I_supply <= I
ordinary: {I: I_supply}
note: A lower factor suits only a tank that nobody will need after an earthquake.
examples:
  - {given: {code: "ACI 350.3", I: 1.25}, expect: {status: pass}, basis: recomputed}
  - {given: {code: "ACI 350.3", I: 1.0}, expect: {status: undetermined}, basis: recomputed}
  - {given: {I: 1.0}, expect: {status: not_applicable}, basis: recomputed}
