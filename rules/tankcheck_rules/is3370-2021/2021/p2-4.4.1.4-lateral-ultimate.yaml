id: is3370-2021/lateral-ultimate
revision: 2
title: Combinations for collapse with wind or earthquake
citation: {code: IS 3370 Part 2, edition: "2021", clause: "4.2.8, 4.4.1.4, Table 1", evidence: text}
explanation: >-
  The second to fifth rows of Table 1, with the liquid at its working depth. Wind and earthquake never act together. The
  liquid or the earth pressure is left out where the other would be relieved by it. On our reading groundwater takes the
  factor of earth pressure. On our reading the soil on a staging's foundation is dead load, dry or submerged, which is
  in place in the design wind or earthquake.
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
    factors: {self_weight: 1.2, finishes: 1.2, liquid: 1.2, earth: 1.2, wind: 1.4}
    earth_coefficient: 0
  wind-least:
    title: wind, least weight
    when: has_wind
    factors: {self_weight: 0.9, liquid: [0, 1], wind: 1.4, earth: 0.9 * on_footing, groundwater: [0, 0.9 * on_footing]}
    earth_coefficient: 0
  wind-light:
    title: wind, empty, least weight
    when: has_wind
    factors: {self_weight: 0.9, earth: 1, groundwater: 1, wind: 1.4}
    earth_coefficient: K
  wind-empty:
    title: wind, empty
    when: has_wind
    factors: {self_weight: 1.4, finishes: 1.4, earth: 1, groundwater: 1, wind: 1.4}
    earth_coefficient: K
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
    factors: {self_weight: 1.2, finishes: 1.2, liquid: 1.2, earth: 1.2, earthquake: 1.4}
    earth_coefficient: 0
  earthquake-least:
    title: earthquake, least weight
    when: has_earthquake
    factors: {self_weight: 0.9, liquid: [0, 1], earthquake: 1.4, earth: 0.9 * on_footing,
              groundwater: [0, 0.9 * on_footing]}
    earth_coefficient: 0
  earthquake-light:
    title: earthquake, empty, least weight
    when: has_earthquake
    factors: {self_weight: 0.9, earth: 1, groundwater: 1, earthquake: 1.4}
    earth_coefficient: K
  earthquake-empty:
    title: earthquake, empty
    when: has_earthquake
    factors: {self_weight: 1.4, finishes: 1.4, earth: 1, groundwater: 1, earthquake: 1.4}
    earth_coefficient: K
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
      {cases: [wind-full, wind-least, wind-light, wind-empty, wind-all, earthquake-full, earthquake-least,
       earthquake-light, earthquake-empty, earthquake-all], wind-full.earth_coefficient: 0,
       wind-full.self_weight: 1.2, wind-full.finishes: 1.2, wind-full.liquid: 1.2, wind-full.earth: 1.2,
       wind-full.wind: 1.4, wind-least.self_weight: 0.9, wind-least.liquid: [0, 1],
       wind-least.wind: 1.4, wind-light.earth_coefficient: 0.55, wind-light.self_weight: 0.9,
       wind-light.earth: 1, wind-light.groundwater: 1, wind-light.wind: 1.4,
       wind-empty.earth_coefficient: 0.55, wind-empty.self_weight: 1.4, wind-empty.finishes: 1.4,
       wind-empty.earth: 1, wind-empty.groundwater: 1, wind-empty.wind: 1.4,
       wind-all.earth_coefficient: 0.55, wind-all.self_weight: 1.2, wind-all.finishes: 1.2,
       wind-all.imposed: 1.2, wind-all.liquid: 1.2, wind-all.earth: 1.2, wind-all.surcharge: 1.2,
       wind-all.groundwater: 1.2, wind-all.wind: 1.2, earthquake-full.earth_coefficient: 0,
       earthquake-full.self_weight: 1.2, earthquake-full.finishes: 1.2,
       earthquake-full.liquid: 1.2, earthquake-full.earth: 1.2,
       earthquake-full.earthquake: 1.4, earthquake-least.self_weight: 0.9,
       earthquake-least.liquid: [0, 1], earthquake-least.earthquake: 1.4,
       earthquake-light.earth_coefficient: 0.55, earthquake-light.self_weight: 0.9,
       earthquake-light.earth: 1, earthquake-light.groundwater: 1,
       earthquake-light.earthquake: 1.4, earthquake-empty.earth_coefficient: 0.55,
       earthquake-empty.self_weight: 1.4, earthquake-empty.finishes: 1.4,
       earthquake-empty.earth: 1, earthquake-empty.groundwater: 1,
       earthquake-empty.earthquake: 1.4, earthquake-all.earth_coefficient: 0.55,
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
