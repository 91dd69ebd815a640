id: is456/characteristic
revision: 2
title: Combinations for stability, sway and shafts
citation: {code: IS 456, edition: "2000", clause: "19.7, 20", evidence: recalled}
explanation: >-
  Every action at its characteristic value, full and empty. The checks of stability apply their own factors to these,
  and the rules for shafts are written for them. On our reading the liquid stands at the overflow unless wind or
  earthquake acts. A wall is tried against the liquid alone and against the earth alone. `wet` marks the cases with
  groundwater. On our reading the soil on a staging's foundation is dead load, dry or submerged, which is in place in
  the design wind or earthquake.
state: characteristic
inputs:
  support: tank.support
  K: is456/earth-pressure
  has_wind: tank.has_wind
  has_earthquake: tank.has_earthquake
steps:
  on_footing: {is: 0 if support == 'ground' else 1, means: Whether soil lies on a staging's foundation.}
cases:
  full:
    title: full, no backfill
    factors: {self_weight: 1, liquid: 1}
    liquid_level: overflow
    values: {wet: 0}
  empty:
    title: empty, dry ground
    factors: {self_weight: 1, earth: 1, surcharge: 1}
    earth_coefficient: K
    values: {wet: 0}
  light:
    title: least weight
    factors: {self_weight: 1, liquid: [0, 1], earth: 1, groundwater: 1, surcharge: 1}
    earth_coefficient: K
    liquid_level: overflow
    values: {wet: 1}
  all:
    title: all loads
    factors: {self_weight: 1, finishes: 1, imposed: 1, liquid: 1, earth: 1, surcharge: 1}
    earth_coefficient: K
    liquid_level: overflow
    values: {wet: 0}
  wind-bare:
    title: wind, no backfill on the walls
    when: has_wind
    factors: {self_weight: 1, liquid: [1, 0], wind: 1, earth: on_footing, groundwater: [0, on_footing]}
    earth_coefficient: 0
    values: {wet: 0}
  wind-light:
    title: wind, least weight
    when: has_wind
    factors: {self_weight: 1, liquid: [0, 1], earth: 1, groundwater: 1, wind: 1}
    earth_coefficient: K
    values: {wet: 1}
  wind-all:
    title: wind, all loads
    when: has_wind
    factors: {self_weight: 1, finishes: 1, imposed: 1, liquid: 1, earth: 1, surcharge: 1, wind: 1}
    earth_coefficient: K
    values: {wet: 0}
  earthquake-bare:
    title: earthquake, no backfill on the walls
    when: has_earthquake
    factors: {self_weight: 1, liquid: [1, 0], earthquake: 1, earth: on_footing, groundwater: [0, on_footing]}
    earth_coefficient: 0
    values: {wet: 0}
  earthquake-light:
    title: earthquake, least weight
    when: has_earthquake
    factors: {self_weight: 1, liquid: [0, 1], earth: 1, groundwater: 1, earthquake: 1}
    earth_coefficient: K
    values: {wet: 1}
  earthquake-all:
    title: earthquake, all loads
    when: has_earthquake
    factors: {self_weight: 1, finishes: 1, imposed: 1, liquid: 1, earth: 1, surcharge: 1, earthquake: 1}
    earth_coefficient: K
    values: {wet: 0}
examples:
  - title: Every factor
    given: {K: 0.55, has_wind: true, has_earthquake: true}
    expect:
      {cases: [full, empty, light, all, wind-bare, wind-light, wind-all, earthquake-bare, earthquake-light,
       earthquake-all], full.wet: 0, full.self_weight: 1, full.liquid: 1, empty.earth_coefficient: 0.55,
       empty.wet: 0, empty.self_weight: 1, empty.earth: 1, empty.surcharge: 1, light.earth_coefficient: 0.55,
       light.wet: 1, light.self_weight: 1, light.liquid: [0, 1], light.earth: 1, light.groundwater: 1,
       light.surcharge: 1, all.earth_coefficient: 0.55, all.wet: 0, all.self_weight: 1, all.finishes: 1,
       all.imposed: 1, all.liquid: 1, all.earth: 1, all.surcharge: 1, wind-bare.wet: 0,
       wind-bare.self_weight: 1, wind-bare.liquid: [1, 0], wind-bare.wind: 1,
       wind-light.earth_coefficient: 0.55, wind-light.wet: 1, wind-light.self_weight: 1,
       wind-light.liquid: [0, 1], wind-light.earth: 1, wind-light.groundwater: 1,
       wind-light.wind: 1, wind-all.earth_coefficient: 0.55, wind-all.wet: 0,
       wind-all.self_weight: 1, wind-all.finishes: 1, wind-all.imposed: 1, wind-all.liquid: 1,
       wind-all.earth: 1, wind-all.surcharge: 1, wind-all.wind: 1, earthquake-bare.wet: 0,
       earthquake-bare.self_weight: 1, earthquake-bare.liquid: [1, 0],
       earthquake-bare.earthquake: 1, earthquake-light.earth_coefficient: 0.55,
       earthquake-light.wet: 1, earthquake-light.self_weight: 1,
       earthquake-light.liquid: [0, 1], earthquake-light.earth: 1,
       earthquake-light.groundwater: 1, earthquake-light.earthquake: 1,
       earthquake-all.earth_coefficient: 0.55, earthquake-all.wet: 0,
       earthquake-all.self_weight: 1, earthquake-all.finishes: 1, earthquake-all.imposed: 1,
       earthquake-all.liquid: 1, earthquake-all.earth: 1, earthquake-all.surcharge: 1, earthquake-all.earthquake: 1}
    basis: recomputed
  - title: Neither wind nor earthquake
    given: {K: 0.55, has_wind: false, has_earthquake: false}
    expect: {cases: [full, empty, light, all]}
    basis: recomputed
  - title: The foundation of a staging keeps its soil
    given: {support: frame, has_wind: true, has_earthquake: true}
    expect: {wind-bare.earth: 1}
    basis: recomputed
