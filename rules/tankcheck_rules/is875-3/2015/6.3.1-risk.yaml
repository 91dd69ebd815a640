id: is875-3/risk
revision: 1
title: The stated risk coefficient
topic: wind
citation: {code: IS 875 Part 3, edition: "2015", clause: "6.3.1, Table 1", evidence: text}
explanation: A tank is designed for at least the wind that returns once in 50 years.
applies: {subject: wind}
per: []
when: given(code) and code == 'IS 875-3'
not_applicable: The design does not name IS 875-3.
inputs:
  code: design.wind.code
  k_1: design.wind.risk
  k_least: is875-3/least-values.k_least
require: k_least <= k_1
judges: [k_1]
note: A lower k1 is for temporary works and farm buildings. Raise `wind.risk`, or leave it out to take the code's value.
examples:
  - {given: {code: IS 875-3, k_1: 1}, expect: {status: pass}, basis: recomputed}
  - {given: {code: IS 875-3, k_1: 0.94}, expect: {status: fail}, basis: recomputed}
  - {given: {code: ASCE 7-05, k_1: 0.94}, expect: {status: not_applicable}, basis: recomputed}
