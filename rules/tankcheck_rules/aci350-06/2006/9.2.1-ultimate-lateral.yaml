id: aci350-06/ultimate-lateral
revision: 2
title: Combinations for strength with wind or earthquake
citation: {code: ACI 350-06, edition: "2006", clause: "9.2.1", evidence: recalled}
explanation: >-
  Equations (9-3) to (9-7). The first two leave the liquid out, so our reading carries it at the factor of the others.
  The roof's load counts as a roof live load in (9-3), and as an ordinary one elsewhere. A full tank has no backfill, so
  that the earth never relieves the liquid. An earthquake finds the liquid at its working depth. A full tank is also
  shaken with its backfill, whose dynamic pressure adds to the shear and the overturning. On our reading the soil on a
  staging's foundation is dead load, dry or submerged, which is in place in the design wind or earthquake.
state: ultimate
inputs:
  has_wind: tank.has_wind
  has_earthquake: tank.has_earthquake
  K: aci350-06/earth-pressure
  to_strength: aci350-06/load-levels
  E_v: aci350-06/load-levels
  E_v_liquid: aci350-06/load-levels
  is_backfilled: tank.is_backfilled
  support: tank.support
parameters:
  D: {is: 1.2, means: On dead load.}
  D_min: {is: 0.9, means: On dead load that relieves.}
  F: {is: 1.2, means: On the liquid.}
  H: {is: 1.6, means: On soil and groundwater.}
  L: {is: 1.0, means: On live load.}
  L_r: {is: 1.6, means: On the roof's load in (9-3).}
  W: {is: 1.6, means: On wind.}
  W_3: {is: 0.8, means: On wind in (9-3).}
  E: {is: 1.0 * to_strength, means: On earthquake.}
steps:
  on_footing: {is: 0 if support == 'ground' else 1, means: Whether soil lies on a staging's foundation.}
  D_up: {is: D + E * E_v, means: On dead load that an earthquake raises.}
  D_down: {is: D_min - E * E_v, means: On dead load that an earthquake lowers.}
  F_up: F + E * E_v_liquid
  F_down: F - E * E_v_liquid
cases:
  wind-roof:
    title: (9-3) full
    when: has_wind
    factors: {self_weight: D, finishes: D, imposed: L_r, liquid: F, wind: W_3, earth: D * on_footing,
              groundwater: [0, D * on_footing]}
    earth_coefficient: 0
    liquid_level: overflow
  wind-full:
    title: (9-4) full
    when: has_wind
    factors: {self_weight: D, finishes: D, imposed: L, liquid: F, wind: W, earth: D * on_footing,
              groundwater: [0, D * on_footing]}
    earth_coefficient: 0
    liquid_level: overflow
  wind-light:
    title: (9-6) full, least weight
    when: has_wind
    factors: {self_weight: D_min, liquid: F, wind: W, earth: D_min * on_footing, groundwater: [0, D_min * on_footing]}
    earth_coefficient: 0
    liquid_level: overflow
  wind-empty:
    title: (9-6) empty
    when: has_wind
    factors: {self_weight: D_min, earth: H, groundwater: H, wind: W}
    earth_coefficient: K
  earthquake-full:
    title: (9-5) full
    when: has_earthquake
    factors: {self_weight: D_up, finishes: D_up, imposed: L, liquid: F_up, earthquake: E, earth: D_up * on_footing,
              groundwater: [0, D_up * on_footing]}
    earth_coefficient: 0
  earthquake-loaded:
    title: (9-5) empty
    when: has_earthquake
    factors: {self_weight: D_up, finishes: D_up, imposed: L, earth: H, surcharge: L, groundwater: H, earthquake: E}
    earth_coefficient: K
  earthquake-light:
    title: (9-7) full, least weight
    when: has_earthquake
    factors: {self_weight: D_down, liquid: F_down, earthquake: E, earth: D_down * on_footing,
              groundwater: [0, D_down * on_footing]}
    earth_coefficient: 0
  earthquake-empty:
    title: (9-7) empty
    when: has_earthquake
    factors: {self_weight: D_down, earth: H, groundwater: H, earthquake: E}
    earth_coefficient: K
  earthquake-backfilled:
    title: (9-5) full and backfilled
    when: has_earthquake and is_backfilled and support == 'ground'
    factors: {self_weight: D_up, finishes: D_up, liquid: F_up, earth: H, earthquake: E}
    earth_coefficient: K
examples:
  - given: {has_wind: true, has_earthquake: true, K: 0.5, to_strength: 1.4, E_v: 0.1, E_v_liquid: 0.2}
    expect:
      {wind-roof.self_weight: 1.20, wind-roof.finishes: 1.20, wind-roof.imposed: 1.60, wind-roof.liquid: 1.20,
       wind-roof.wind: 0.80, wind-full.self_weight: 1.20, wind-full.finishes: 1.20, wind-full.imposed: 1.00,
       wind-full.liquid: 1.20, wind-full.wind: 1.60, wind-light.self_weight: 0.90, wind-light.liquid: 1.20,
       wind-light.wind: 1.60, wind-empty.self_weight: 0.90, wind-empty.earth: 1.60, wind-empty.groundwater: 1.60,
       wind-empty.wind: 1.60, earthquake-full.self_weight: 1.34, earthquake-full.finishes: 1.34,
       earthquake-full.imposed: 1.00, earthquake-full.liquid: 1.48, earthquake-full.earthquake: 1.40,
       earthquake-loaded.self_weight: 1.34, earthquake-loaded.finishes: 1.34, earthquake-loaded.imposed: 1.00,
       earthquake-loaded.earth: 1.60, earthquake-loaded.surcharge: 1.00, earthquake-loaded.groundwater: 1.60,
       earthquake-loaded.earthquake: 1.40, earthquake-light.self_weight: 0.760, earthquake-light.liquid: 0.920,
       earthquake-light.earthquake: 1.40, earthquake-empty.self_weight: 0.760, earthquake-empty.earth: 1.60,
       earthquake-empty.groundwater: 1.60, earthquake-empty.earthquake: 1.40}
    basis: recomputed
  - {given: {has_wind: false, has_earthquake: false}, expect: {cases: none}, basis: recomputed}
  - title: Full and backfilled
    given: {has_earthquake: true, is_backfilled: true, support: ground, K: 0.5, to_strength: 1.4, E_v: 0.1, E_v_liquid: 0.2}
    expect:
      {earthquake-backfilled.self_weight: 1.34, earthquake-backfilled.liquid: 1.48, earthquake-backfilled.earth: 1.60,
       earthquake-backfilled.earthquake: 1.40, earthquake-backfilled.earth_coefficient: 0.50}
    basis: recomputed
  - title: The foundation of a staging keeps its soil
    given: {support: frame, has_wind: true, has_earthquake: true}
    expect: {wind-roof.earth: 1.2}
    basis: recomputed
