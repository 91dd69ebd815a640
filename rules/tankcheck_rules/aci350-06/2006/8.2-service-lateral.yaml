id: aci350-06/service-lateral
revision: 2
title: Service combinations with wind or earthquake
citation: {code: ACI 350-06, edition: "2006", clause: "8.2", evidence: recalled}
explanation: >-
  Every load unfactored, with the earthquake at service level. On our reading the tank is tried at its heaviest for
  bearing, and at its lightest, full and empty, for stability. The lightest full tank has no backfill to relieve the
  liquid. On our reading the soil on a staging's foundation is dead load, dry or submerged, which is in place in the
  design wind or earthquake.
state: service
inputs:
  support: tank.support
  has_wind: tank.has_wind
  has_earthquake: tank.has_earthquake
  K: aci350-06/earth-pressure
  shape: tank.shape
  E: aci350-06/load-levels.to_service
  E_v: aci350-06/load-levels
  E_v_liquid: aci350-06/load-levels
steps:
  on_footing: {is: 0 if support == 'ground' else 1, means: Whether soil lies on a staging's foundation.}
  K_full: K if shape == 'wall' else 0
  D_up: {is: 1 + E * E_v, means: On dead load that an earthquake raises.}
  D_down: {is: 1 - E * E_v, means: On dead load that an earthquake lowers.}
  F_up: 1 + E * E_v_liquid
  F_down: 1 - E * E_v_liquid
cases:
  wind-full:
    title: full
    when: has_wind
    factors: {self_weight: 1, finishes: 1, imposed: 1, liquid: 1, earth: 1, wind: 1}
    earth_coefficient: K_full
    liquid_level: overflow
  wind-light:
    title: full, no backfill on the walls
    when: has_wind
    factors: {self_weight: 1, liquid: 1, wind: 1, earth: on_footing, groundwater: [0, on_footing]}
    earth_coefficient: 0
    liquid_level: overflow
  wind-empty:
    title: empty
    when: has_wind
    factors: {self_weight: 1, earth: 1, surcharge: [1, 0], groundwater: 1, wind: 1}
    earth_coefficient: K
  earthquake-full:
    title: full
    when: has_earthquake
    factors: {self_weight: D_up, finishes: D_up, imposed: 1, liquid: F_up, earth: 1, earthquake: E}
    earth_coefficient: K_full
  earthquake-light:
    title: full, least weight
    when: has_earthquake
    factors: {self_weight: D_down, liquid: F_down, groundwater: [1, 0], earthquake: E, earth: D_down * on_footing}
    earth_coefficient: 0
  earthquake-empty:
    title: empty
    when: has_earthquake
    factors: {self_weight: D_down, earth: 1, surcharge: [1, 0], groundwater: 1, earthquake: E}
    earth_coefficient: K
examples:
  - given: {has_wind: true, has_earthquake: true, K: 0.5, E: 0.7, shape: circular, E_v: 0.1, E_v_liquid: 0.2}
    expect:
      {wind-full.self_weight: 1.00, wind-full.finishes: 1.00, wind-full.imposed: 1.00, wind-full.liquid: 1.00,
       wind-full.earth: 1.00, wind-full.wind: 1.00, wind-full.earth_coefficient: 0, wind-light.self_weight: 1.00,
       wind-light.liquid: 1.00, wind-light.wind: 1.00, wind-empty.self_weight: 1.00, wind-empty.earth: 1.00,
       wind-empty.surcharge: [1.00, 0.00], wind-empty.groundwater: 1.00, wind-empty.wind: 1.00,
       earthquake-full.self_weight: 1.07, earthquake-full.finishes: 1.07, earthquake-full.imposed: 1.00,
       earthquake-full.liquid: 1.14, earthquake-full.earth: 1.00, earthquake-full.earthquake: 0.70,
       earthquake-full.earth_coefficient: 0, earthquake-light.self_weight: 0.930, earthquake-light.liquid: 0.860,
       earthquake-light.groundwater: [1.00, 0.00], earthquake-light.earthquake: 0.70,
       earthquake-empty.self_weight: 0.930, earthquake-empty.earth: 1.00, earthquake-empty.surcharge: [1.00, 0.00],
       earthquake-empty.groundwater: 1.00, earthquake-empty.earthquake: 0.70}
    basis: recomputed
  - {given: {has_wind: false, has_earthquake: false}, expect: {cases: none}, basis: recomputed}
  - {given: {K: 0.5, shape: wall}, expect: {K_full: 0.500}, basis: recomputed}
  - title: The foundation of a staging keeps its soil
    given: {support: frame, has_wind: true, has_earthquake: true}
    expect: {wind-light.earth: 1}
    basis: recomputed
