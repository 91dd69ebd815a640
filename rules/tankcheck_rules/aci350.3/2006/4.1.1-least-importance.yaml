id: aci350.3/least-importance
revision: 1
title: The least importance factor that the code allows
topic: earthquake
citation: {code: ACI 350.3, edition: "2006", clause: Table 4.1.1(a), evidence: recalled}
explanation: No tank takes less than 1, and one that holds a hazardous liquid takes the highest factor.
applies: {subject: earthquake}
per: []
when: given(code) and code == 'ACI 350.3'
not_applicable: The design does not name ACI 350.3.
inputs:
  code: design.earthquake.code
  I: design.earthquake.importance
  liquid: design.liquid.kind
parameters:
  I_lowest: 1.0
  I_hazardous: 1.5
steps:
  I_least: I_hazardous if given(liquid) and liquid == 'hazardous' else I_lowest
require: I_least <= I
judges: [I]
note: Raise `earthquake.importance`, or leave it out to take the highest.
examples:
  - {given: {code: "ACI 350.3", I: 1.0, liquid: aqueous}, expect: {status: pass}, basis: recomputed}
  - {given: {code: "ACI 350.3", I: 0.99}, expect: {status: fail}, basis: recomputed}
  - {given: {code: "ACI 350.3", I: 1.1, liquid: hazardous}, expect: {I_least: 1.50, status: fail}, basis: recomputed}
  - {given: {I: 0.5}, expect: {status: not_applicable}, basis: recomputed}
