id: is456/earthquake-level
revision: 2
title: Level of the earthquake that the factors assume
topic: earthquake
citation: {code: IS 456, edition: "2000", clause: "19.4, 36.4.1", evidence: recalled}
explanation: The load factors of the Indian codes are meant for the forces of IS 1893, which are at working level.
applies: {subject: tank}
when: given(code)
not_applicable: The design names no earthquake code.
inputs:
  code: design.earthquake.code
require: code != 'ACI 350.3'
otherwise: advisory
note: >-
  ACI 350.3 gives its forces at strength level, but the factors and permissible stresses of this set assume working
  level. The forces were used unreduced, which is on the safe side by about 1.4.
examples:
  - title: An Indian code
    given: {code: IS 1893-2}
    expect: {status: pass}
    basis: recomputed
  - title: Strength level
    given: {code: ACI 350.3}
    expect: {status: advisory}
    basis: recomputed
  - title: No code
    expect: {status: not_applicable}
    basis: recomputed
