id: is456/lateral-ultimate
revision: 2
title: Combinations for collapse with wind or earthquake
citation: {code: IS 456, edition: "2000", clause: "36.4.1, Table 18", evidence: recalled}
explanation: >-
  Wind or earthquake takes 1.5 with dead load at 1.5 or 0.9, and 1.2 with every other load. The two never act together.
  On our reading the liquid counts as dead load and stands at its working depth, and the tank is tried full and empty.
  On our reading the soil on a staging's foundation is dead load, dry or submerged, which is in place in the design wind
  or earthquake.
state: ultimate
inputs:
  support: tank.support
  K: is456/earth-pressure
  has_wind: tank.has_wind
  has_earthquake: tank.has_earthquake
steps:
  on_footing: {is: 0 if support == 'ground' else 1, means: Whether soil lies on a staging's foundation.}
cases:
  wind-full:
    title: wind, full
    when: has_wind
    factors: {self_weight: 1.5, finishes: 1.5, liquid: 1.5, earth: 1.5, wind: 1.5}
    earth_coefficient: 0
  wind-empty:
    title: wind, empty
    when: has_wind
    factors: {self_weight: 1.5, finishes: 1.5, earth: 1.5, groundwater: 1.5, wind: 1.5}
    earth_coefficient: K
  wind-least:
    title: wind, least weight
    when: has_wind
    factors: {self_weight: 0.9, liquid: [0, 0.9], wind: 1.5, earth: 0.9 * on_footing,
              groundwater: [0, 0.9 * on_footing]}
    earth_coefficient: 0
  wind-all:
    title: wind, all loads
    when: has_wind
    factors:
      {self_weight: 1.2, finishes: 1.2, imposed: 1.2, liquid: 1.2, earth: 1.2, surcharge: 1.2, groundwater: 1.2,
       wind: 1.2}
    earth_coefficient: K
  earthquake-full:
    title: earthquake, full
    when: has_earthquake
    factors: {self_weight: 1.5, finishes: 1.5, liquid: 1.5, earth: 1.5, earthquake: 1.5}
    earth_coefficient: 0
  earthquake-empty:
    title: earthquake, empty
    when: has_earthquake
    factors: {self_weight: 1.5, finishes: 1.5, earth: 1.5, groundwater: 1.5, earthquake: 1.5}
    earth_coefficient: K
  earthquake-least:
    title: earthquake, least weight
    when: has_earthquake
    factors: {self_weight: 0.9, liquid: [0, 0.9], earthquake: 1.5, earth: 0.9 * on_footing,
              groundwater: [0, 0.9 * on_footing]}
    earth_coefficient: 0
  earthquake-all:
    title: earthquake, all loads
    when: has_earthquake
    factors:
      {self_weight: 1.2, finishes: 1.2, imposed: 1.2, liquid: 1.2, earth: 1.2, surcharge: 1.2,
       groundwater: 1.2, earthquake: 1.2}
    earth_coefficient: K
examples:
  - title: Every factor
    given: {K: 0.55, has_wind: true, has_earthquake: true}
    expect:
      {cases: [wind-full, wind-empty, wind-least, wind-all, earthquake-full, earthquake-empty, earthquake-least,
       earthquake-all], wind-full.earth_coefficient: 0, wind-full.self_weight: 1.5,
       wind-full.finishes: 1.5, wind-full.liquid: 1.5, wind-full.earth: 1.5,
       wind-full.wind: 1.5, wind-empty.earth_coefficient: 0.55, wind-empty.self_weight: 1.5,
       wind-empty.finishes: 1.5, wind-empty.earth: 1.5, wind-empty.groundwater: 1.5,
       wind-empty.wind: 1.5, wind-least.self_weight: 0.9, wind-least.liquid: [0, 0.9],
       wind-least.wind: 1.5, wind-all.earth_coefficient: 0.55, wind-all.self_weight: 1.2,
       wind-all.finishes: 1.2, wind-all.imposed: 1.2, wind-all.liquid: 1.2, wind-all.earth: 1.2,
       wind-all.surcharge: 1.2, wind-all.groundwater: 1.2, wind-all.wind: 1.2,
       earthquake-full.earth_coefficient: 0, earthquake-full.self_weight: 1.5,
       earthquake-full.finishes: 1.5, earthquake-full.liquid: 1.5,
       earthquake-full.earth: 1.5, earthquake-full.earthquake: 1.5,
       earthquake-empty.earth_coefficient: 0.55, earthquake-empty.self_weight: 1.5,
       earthquake-empty.finishes: 1.5, earthquake-empty.earth: 1.5,
       earthquake-empty.groundwater: 1.5, earthquake-empty.earthquake: 1.5,
       earthquake-least.self_weight: 0.9, earthquake-least.liquid: [0, 0.9],
       earthquake-least.earthquake: 1.5, earthquake-all.earth_coefficient: 0.55,
       earthquake-all.self_weight: 1.2, earthquake-all.finishes: 1.2,
       earthquake-all.imposed: 1.2, earthquake-all.liquid: 1.2, earthquake-all.earth: 1.2,
       earthquake-all.surcharge: 1.2, earthquake-all.groundwater: 1.2, earthquake-all.earthquake: 1.2}
    basis: recomputed
  - title: Neither wind nor earthquake
    given: {K: 0.55, has_wind: false, has_earthquake: false}
    expect: {cases: none}
    basis: recomputed
  - title: The foundation of a staging keeps its soil
    given: {support: frame, has_wind: true, has_earthquake: true}
    expect: {wind-least.earth: 0.9}
    basis: recomputed
