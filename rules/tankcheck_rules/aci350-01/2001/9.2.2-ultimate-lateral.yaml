id: aci350-01/ultimate-lateral
revision: 2
title: Combinations for strength with wind or earthquake
citation: {code: ACI 350-01, edition: "2001", clause: "9.2.2 to 9.2.5", evidence: recalled}
explanation: >-
  Three quarters of the usual factors, and then the least weight with no live load. An earthquake stands in for the wind
  at 1.1 times its value. These factors are for wind with no directionality factor and for earthquake at service level,
  so the loading code's forces are first brought to those levels. On our reading the liquid joins the least weight as a
  dead load, and a full tank has no backfill. It is also shaken with its backfill, whose dynamic pressure adds to the
  shear and the overturning. On our reading the soil on a staging's foundation is dead load, dry or submerged, which is
  in place in the design wind or earthquake.
state: ultimate
inputs:
  has_wind: tank.has_wind
  has_earthquake: tank.has_earthquake
  K: aci350-06/earth-pressure
  to_any_direction: aci350-06/load-levels
  to_service: aci350-06/load-levels
  E_v: aci350-06/load-levels
  E_v_liquid: aci350-06/load-levels
  is_backfilled: tank.is_backfilled
  support: tank.support
parameters:
  D: {is: 0.75 * 1.4, means: On dead load.}
  L: {is: 0.75 * 1.7, means: On live load.}
  F: {is: 0.75 * 1.7, means: On the liquid.}
  H: {is: 0.75 * 1.7, means: On soil and groundwater.}
  W: {is: 0.75 * 1.7 * to_any_direction, means: On wind.}
  E: {is: 0.75 * 1.7 * 1.1 * to_service, means: On earthquake.}
  D_min: {is: 0.9, means: On dead load that relieves.}
  H_min: {is: 1.7, means: "On soil and groundwater, with the least weight."}
  W_min: {is: 1.3 * to_any_direction, means: "On wind, with the least weight."}
  E_min: {is: 1.3 * 1.1 * to_service, means: "On earthquake, with the least weight."}
steps:
  on_footing: {is: 0 if support == 'ground' else 1, means: Whether soil lies on a staging's foundation.}
  D_up: {is: D + E * E_v, means: On dead load that an earthquake raises.}
  D_down: {is: D_min - E_min * E_v, means: On dead load that an earthquake lowers.}
  F_up: F + E * E_v_liquid
  F_down: D_min - E_min * E_v_liquid
cases:
  wind-full:
    title: full
    when: has_wind
    factors: {self_weight: D, finishes: D, imposed: L, liquid: F, wind: W, earth: D * on_footing,
              groundwater: [0, D * on_footing]}
    earth_coefficient: 0
    liquid_level: overflow
  wind-empty:
    title: empty, least weight
    when: has_wind
    factors: {self_weight: D_min, earth: H_min, groundwater: H_min, wind: W_min}
    earth_coefficient: K
  earthquake-full:
    title: full
    when: has_earthquake
    factors: {self_weight: D_up, finishes: D_up, imposed: L, liquid: F_up, earthquake: E, earth: D_up * on_footing,
              groundwater: [0, D_up * on_footing]}
    earth_coefficient: 0
  earthquake-loaded:
    title: empty
    when: has_earthquake
    factors: {self_weight: D_up, finishes: D_up, imposed: L, earth: H, surcharge: L, groundwater: H, earthquake: E}
    earth_coefficient: K
  earthquake-light:
    title: full, least weight
    when: has_earthquake
    factors: {self_weight: D_down, liquid: F_down, earthquake: E_min, earth: D_down * on_footing,
              groundwater: [0, D_down * on_footing]}
    earth_coefficient: 0
  earthquake-empty:
    title: empty, least weight
    when: has_earthquake
    factors: {self_weight: D_down, earth: H_min, groundwater: H_min, earthquake: E_min}
    earth_coefficient: K
  earthquake-backfilled:
    title: full and backfilled
    when: has_earthquake and is_backfilled and support == 'ground'
    factors: {self_weight: D_up, finishes: D_up, liquid: F_up, earth: H, earthquake: E}
    earth_coefficient: K
examples:
  - given: {has_wind: true, has_earthquake: true, K: 0.5, to_any_direction: 1.2, to_service: 0.8, E_v: 0.1,
            E_v_liquid: 0.2}
    expect:
      {wind-full.self_weight: 1.050, wind-full.finishes: 1.050, wind-full.imposed: 1.275, wind-full.liquid: 1.275,
       wind-full.wind: 1.530, wind-empty.self_weight: 0.90, wind-empty.earth: 1.700, wind-empty.groundwater: 1.700,
       wind-empty.wind: 1.560, earthquake-full.self_weight: 1.162, earthquake-full.finishes: 1.162,
       earthquake-full.imposed: 1.275, earthquake-full.liquid: 1.499, earthquake-full.earthquake: 1.122,
       earthquake-loaded.self_weight: 1.162, earthquake-loaded.finishes: 1.162, earthquake-loaded.imposed: 1.275,
       earthquake-loaded.earth: 1.275, earthquake-loaded.surcharge: 1.275, earthquake-loaded.groundwater: 1.275,
       earthquake-loaded.earthquake: 1.122, earthquake-light.self_weight: 0.7856, earthquake-light.liquid: 0.6712,
       earthquake-light.earthquake: 1.144, earthquake-empty.self_weight: 0.7856, earthquake-empty.earth: 1.700,
       earthquake-empty.groundwater: 1.700, earthquake-empty.earthquake: 1.144}
    basis: recomputed
  - {given: {has_wind: false, has_earthquake: false}, expect: {cases: none}, basis: recomputed}
  - title: Full and backfilled
    given: {has_earthquake: true, is_backfilled: true, support: ground, K: 0.5, to_service: 0.8, E_v: 0.1, E_v_liquid: 0.2}
    expect:
      {earthquake-backfilled.self_weight: 1.162, earthquake-backfilled.liquid: 1.499,
       earthquake-backfilled.earth: 1.275, earthquake-backfilled.earthquake: 1.122,
       earthquake-backfilled.earth_coefficient: 0.50}
    basis: recomputed
  - title: The foundation of a staging keeps its soil
    given: {support: frame, has_wind: true, has_earthquake: true}
    expect: {wind-full.earth: 1.050}
    basis: recomputed
