id: is1893-1984/least-importance
revision: 1
title: The least importance factor that the code allows
topic: earthquake
citation: {code: IS 1893, edition: "1984", clause: "3.4.2.3", evidence: recalled}
explanation: No structure takes less than 1, and a store of hazardous liquid counts as important.
applies: {subject: earthquake}
per: []
when: given(code) and code == 'IS 1893:1984'
not_applicable: The design does not name IS 1893:1984.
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
  - {given: {code: "IS 1893:1984", I: 1.0, liquid: aqueous}, expect: {status: pass}, basis: recomputed}
  - {given: {code: "IS 1893:1984", I: 0.99}, expect: {status: fail}, basis: recomputed}
  - {given: {code: "IS 1893:1984", I: 1.1, liquid: hazardous}, expect: {I_least: 1.50, status: fail}, basis: recomputed}
  - {given: {I: 0.5}, expect: {status: not_applicable}, basis: recomputed}
