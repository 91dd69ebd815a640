id: is456/lateral-service
revision: 2
title: Combinations in service with wind or earthquake
citation: {code: IS 456, edition: "2000", clause: "36.4.1, Table 18", evidence: recalled}
explanation: >-
  Wind or earthquake acts in full with the dead load, and at 0.8 together with 0.8 of the imposed load. A working-stress
  set takes both in full. On our reading the liquid counts as dead load and stands at its working depth. On our reading
  the soil on a staging's foundation is dead load, dry or submerged, which is in place in the design wind or earthquake.
state: service
inputs:
  support: tank.support
  K: is456/earth-pressure
  has_wind: tank.has_wind
  has_earthquake: tank.has_earthquake
parameters:
  psi: {is: 0.8, means: On imposed load and wind or earthquake together.}
steps:
  on_footing: {is: 0 if support == 'ground' else 1, means: Whether soil lies on a staging's foundation.}
cases:
  wind-bare:
    title: wind, no backfill on the walls
    when: has_wind
    factors: {self_weight: 1, liquid: [1, 0], wind: 1, earth: on_footing, groundwater: [0, on_footing]}
    earth_coefficient: 0
  wind-full:
    title: wind, full
    when: has_wind
    factors: {self_weight: 1, finishes: 1, liquid: 1, earth: 1, wind: 1}
    earth_coefficient: 0
  wind-empty:
    title: wind, empty
    when: has_wind
    factors: {self_weight: 1, finishes: 1, earth: 1, groundwater: 1, wind: 1}
    earth_coefficient: K
  wind-all:
    title: wind, all loads
    when: has_wind
    factors: {self_weight: 1, finishes: 1, imposed: psi, liquid: 1, earth: 1, surcharge: psi, groundwater: 1, wind: psi}
    earth_coefficient: K
  earthquake-bare:
    title: earthquake, no backfill on the walls
    when: has_earthquake
    factors: {self_weight: 1, liquid: [1, 0], earthquake: 1, earth: on_footing, groundwater: [0, on_footing]}
    earth_coefficient: 0
  earthquake-full:
    title: earthquake, full
    when: has_earthquake
    factors: {self_weight: 1, finishes: 1, liquid: 1, earth: 1, earthquake: 1}
    earth_coefficient: 0
  earthquake-empty:
    title: earthquake, empty
    when: has_earthquake
    factors: {self_weight: 1, finishes: 1, earth: 1, groundwater: 1, earthquake: 1}
    earth_coefficient: K
  earthquake-all:
    title: earthquake, all loads
    when: has_earthquake
    factors:
      {self_weight: 1, finishes: 1, imposed: psi, liquid: 1, earth: 1, surcharge: psi, groundwater: 1, earthquake: psi}
    earth_coefficient: K
examples:
  - title: Every factor
    given: {K: 0.55, has_wind: true, has_earthquake: true}
    expect:
      {cases: [wind-bare, wind-full, wind-empty, wind-all, earthquake-bare, earthquake-full, earthquake-empty,
       earthquake-all], wind-bare.self_weight: 1, wind-bare.liquid: [1, 0],
       wind-bare.wind: 1, wind-full.earth_coefficient: 0, wind-full.self_weight: 1,
       wind-full.finishes: 1, wind-full.liquid: 1, wind-full.earth: 1, wind-full.wind: 1,
       wind-empty.earth_coefficient: 0.55, wind-empty.self_weight: 1, wind-empty.finishes: 1,
       wind-empty.earth: 1, wind-empty.groundwater: 1, wind-empty.wind: 1,
       wind-all.earth_coefficient: 0.55, wind-all.self_weight: 1, wind-all.finishes: 1,
       wind-all.imposed: 0.8, wind-all.liquid: 1, wind-all.earth: 1, wind-all.surcharge: 0.8,
       wind-all.groundwater: 1, wind-all.wind: 0.8, earthquake-bare.self_weight: 1,
       earthquake-bare.liquid: [1, 0], earthquake-bare.earthquake: 1,
       earthquake-full.earth_coefficient: 0, earthquake-full.self_weight: 1,
       earthquake-full.finishes: 1, earthquake-full.liquid: 1, earthquake-full.earth: 1,
       earthquake-full.earthquake: 1, earthquake-empty.earth_coefficient: 0.55,
       earthquake-empty.self_weight: 1, earthquake-empty.finishes: 1,
       earthquake-empty.earth: 1, earthquake-empty.groundwater: 1,
       earthquake-empty.earthquake: 1, earthquake-all.earth_coefficient: 0.55,
       earthquake-all.self_weight: 1, earthquake-all.finishes: 1, earthquake-all.imposed: 0.8,
       earthquake-all.liquid: 1, earthquake-all.earth: 1, earthquake-all.surcharge: 0.8,
       earthquake-all.groundwater: 1, earthquake-all.earthquake: 0.8}
    basis: recomputed
  - title: Neither wind nor earthquake
    given: {K: 0.55, has_wind: false, has_earthquake: false}
    expect: {cases: none}
    basis: recomputed
  - title: The foundation of a staging keeps its soil
    given: {support: frame, has_wind: true, has_earthquake: true}
    expect: {wind-bare.earth: 1}
    basis: recomputed
