id: is456/wind-level
revision: 2
title: Level of the wind that the factors assume
topic: wind
citation: {code: IS 456, edition: "2000", clause: "19.3, 36.4.1", evidence: recalled}
explanation: The load factors of the Indian codes are meant for the wind of IS 875 Part 3, a gust at working level.
applies: {subject: tank}
when: given(code)
not_applicable: The design names no wind code.
inputs:
  code: design.wind.code
require: code == 'IS 875-3'
otherwise: advisory
note: >-
  ASCE 7-05 also gives a gust at working level, so its forces were used unchanged. Its own factor for strength is 1.6,
  where this set has 1.2 to 1.5. Confirm that the project accepts that wind with these factors.
examples:
  - title: The Indian code
    given: {code: IS 875-3}
    expect: {status: pass}
    basis: recomputed
  - title: Another
    given: {code: ASCE 7-05}
    expect: {status: advisory}
    basis: recomputed
  - title: No code
    expect: {status: not_applicable}
    basis: recomputed
