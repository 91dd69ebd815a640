id: is875-3/stated-wind
revision: 1
title: Stated wind data that are more hopeful than usual
topic: stated-value
citation: {code: IS 875 Part 3, edition: "2015", clause: "6.3.2.1 and Table 25, as practice reads them", evidence: text}
explanation: >-
  The code expects few sites to be in terrain 4, the middle of a large city. A round tank with its ladders, gallery and
  form marks is usually taken as rough. A speed or risk coefficient below the code's least is tried at that least too,
  to show what rests on it.
applies: {subject: wind}
per: []
when: given(code) and code == 'IS 875-3' and given(V_b) and given(terrain)
not_applicable: The design does not give the data of IS 875-3.
inputs:
  code: design.wind.code
  V_b: design.wind.speed
  terrain: design.wind.terrain
  k_1: design.wind.risk
  surface: design.wind.surface
  V_least: is875-3/least-values.V_least
  k_least: is875-3/least-values.k_least
steps:
  is_smooth: given(surface) and surface == 'smooth'
  is_ordinary: terrain != '4' and not is_smooth and V_least <= V_b and k_least <= k_1
require: is_ordinary
ordinary:
  V_b: max(V_b, V_least)
  k_1: max(k_1, k_least)
  terrain: "'3' if terrain == '4' else terrain"
  surface: "'rough' if is_smooth else surface"
note: >-
  Terrain 4 needs closely spaced buildings over 25 m high on every side. A smooth surface needs drawings that show no
  ribs or other projections.
examples:
  - {given: {code: IS 875-3, V_b: 33 m/s, terrain: 3, k_1: 1}, expect: {status: pass}, basis: recomputed}
  - {given: {code: IS 875-3, V_b: 44 m/s, terrain: 2, k_1: 1.07, surface: rough}, expect: {status: pass}, basis: recomputed}
  - {given: {code: IS 875-3, V_b: 44 m/s, terrain: 4, k_1: 1}, expect: {status: undetermined}, basis: recomputed}
  - {given: {code: IS 875-3, V_b: 44 m/s, terrain: 2, k_1: 1, surface: smooth}, expect: {status: undetermined}, basis: recomputed}
  - {given: {code: IS 875-3, V_b: 32 m/s, terrain: 2, k_1: 1}, expect: {status: undetermined}, basis: recomputed}
  - {given: {code: IS 875-3, V_b: 44 m/s, terrain: 2, k_1: 0.9}, expect: {status: undetermined}, basis: recomputed}
  - {given: {code: IS 875-3, V_b: 44 m/s}, expect: {status: not_applicable}, basis: recomputed}
