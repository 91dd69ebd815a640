id: is875-3/basic-speed
revision: 1
title: The stated wind speed against the code's map
topic: wind
citation: {code: IS 875 Part 3, edition: "2015", clause: "6.2, 6.3; Table 1, Annex A", evidence: text}
explanation: The basic speed comes from the map, whose calmest zone is the least that a design can state.
applies: {subject: wind}
per: []
when: given(code) and code == 'IS 875-3'
not_applicable: The design does not name IS 875-3.
inputs:
  code: design.wind.code
  V_b: design.wind.speed
  V_least: is875-3/least-values.V_least
require: V_least <= V_b
judges: [V_b]
note: Take `wind.speed` from the code's map. It is a 3-second gust, and not a mean speed.
examples:
  - {given: {code: IS 875-3, V_b: 33 m/s}, expect: {status: pass}, basis: recomputed}
  - {given: {code: IS 875-3, V_b: 32 m/s}, expect: {status: fail}, basis: recomputed}
  - {given: {code: ASCE 7-05, V_b: 32 m/s}, expect: {status: not_applicable}, basis: recomputed}
