id: aci350-06/ultimate
revision: 2
title: Combinations for strength
citation: {code: ACI 350-06, edition: "2006", clause: "9.2.1", evidence: secondary}
explanation: >-
  Equations (9-1), (9-2) and (9-6), with no restraint. Wind and earthquake have their own rule. The liquid stands at the
  overflow. The rest is our reading. The roof's load and the surcharge are live loads that act together in full. Soil
  takes the factor on earth pressure for its weight too. Each tank is also tried with no earth pressure, so that the
  earth never relieves the liquid. Earth pressure on the walls relieves a base that groundwater lifts, so the empty tank
  is also tried with the active pressure, which is the least, at its factor for relief. Soil that weighs on the heel of
  a free-standing wall, or on a roof, is also tried as a dead load that relieves.
state: ultimate
inputs:
  K: aci350-06/earth-pressure
  is_backfilled: tank.is_backfilled
  h_w: tank.groundwater_head
  K_a: aci350-06/earth-pressure.K_a
  shape: tank.shape
  level: design.ground.level
  height: design.tank.height
parameters:
  D_1: {is: 1.4, means: On dead load in (9-1).}
  F_1: {is: 1.4, means: On the liquid in (9-1).}
  D: {is: 1.2, means: On dead load with other loads.}
  F: {is: 1.2, means: On the liquid with other loads.}
  F_6: {is: 1.2, evidence: recalled, means: On the liquid in (9-6).}
  D_min: {is: 0.9, means: On dead load that relieves.}
  L: {is: 1.6, means: On live load.}
  H: {is: 1.6, means: On soil and groundwater.}
  H_low: {is: 0.6, evidence: recalled, means: On earth pressure that relieves.}
steps:
  K_low: {is: K_a * H_low / H, means: "The active coefficient, lowered so that the thrust takes H_low."}
cases:
  full:
    title: (9-1) full, no backfill
    factors: {self_weight: D_1, liquid: F_1}
    liquid_level: overflow
  dead:
    title: (9-1) no backfill
    factors: {self_weight: D_1, finishes: D_1, liquid: [F_1, 0]}
    liquid_level: overflow
  roof-loaded:
    title: (9-2) no backfill
    factors: {self_weight: D, finishes: D, imposed: L, liquid: [F, 0]}
    liquid_level: overflow
  weighted:
    title: (9-2) no earth pressure
    factors: {self_weight: D, finishes: D, imposed: L, liquid: [F, 0], earth: H, surcharge: L}
    liquid_level: overflow
    earth_coefficient: 0
  empty-dry:
    title: (9-2) empty, dry ground
    factors: {self_weight: D, finishes: D, imposed: L, earth: H, surcharge: L}
    earth_coefficient: K
  in-service:
    title: (9-2) all loads
    factors: {self_weight: D, finishes: D, imposed: L, liquid: [0, F], earth: H, surcharge: L, groundwater: H}
    liquid_level: overflow
    earth_coefficient: K
  full-light:
    title: (9-6) full, least weight
    factors: {self_weight: D_min, liquid: F_6}
    liquid_level: overflow
  empty-light:
    title: (9-6) empty, least weight
    factors: {self_weight: D_min, earth: H, surcharge: L, groundwater: H}
    earth_coefficient: K
  low-pressure:
    title: (9-2) empty, least earth pressure
    when: is_backfilled and h_w > 0
    factors: {self_weight: D, finishes: D, imposed: L, earth: H, surcharge: L, groundwater: H}
    earth_coefficient: K_low
  low-pressure-light:
    title: (9-6) empty, least earth pressure and weight
    when: is_backfilled and h_w > 0
    factors: {self_weight: D_min, earth: H, groundwater: H}
    earth_coefficient: K_low
  light-heel:
    title: (9-6) empty, least weight of soil, K raised to keep the factored thrust
    when: is_backfilled and (shape == 'wall' or level > height)
    factors: {self_weight: D_min, earth: D_min, surcharge: D_min, groundwater: H}
    earth_coefficient: K * H / D_min
examples:
  - given: {K: 0.5, is_backfilled: true, h_w: 0 m, shape: circular, level: 4 m, height: 4 m}
    expect:
      {cases: [full, dead, roof-loaded, weighted, empty-dry, in-service, full-light, empty-light],
       full.self_weight: 1.40, full.liquid: 1.40, dead.self_weight: 1.40, dead.finishes: 1.40, dead.liquid: [1.40,
       0.00], roof-loaded.self_weight: 1.20, roof-loaded.finishes: 1.20, roof-loaded.imposed: 1.60,
       roof-loaded.liquid: [1.20, 0.00], weighted.self_weight: 1.20, weighted.finishes: 1.20, weighted.imposed: 1.60,
       weighted.liquid: [1.20, 0.00], weighted.earth: 1.60, weighted.surcharge: 1.60, weighted.earth_coefficient: 0,
       empty-dry.self_weight: 1.20, empty-dry.finishes: 1.20, empty-dry.imposed: 1.60, empty-dry.earth: 1.60,
       empty-dry.surcharge: 1.60, empty-dry.earth_coefficient: 0.50, in-service.self_weight: 1.20,
       in-service.finishes: 1.20, in-service.imposed: 1.60, in-service.liquid: [0.00, 1.20], in-service.earth: 1.60,
       in-service.surcharge: 1.60, in-service.groundwater: 1.60, in-service.earth_coefficient: 0.50,
       full-light.self_weight: 0.90, full-light.liquid: 1.20, empty-light.self_weight: 0.90, empty-light.earth: 1.60,
       empty-light.surcharge: 1.60, empty-light.groundwater: 1.60, empty-light.earth_coefficient: 0.50}
    basis: recomputed
  - title: Soil that relieves
    given: {is_backfilled: true, h_w: 1 m, K: 0.45, K_a: 0.32, shape: circular, level: 5 m, height: 4 m}
    expect:
      {low-pressure.self_weight: 1.20, low-pressure.groundwater: 1.60, low-pressure.earth_coefficient: 0.1200,
       low-pressure-light.self_weight: 0.90, low-pressure-light.earth_coefficient: 0.1200, light-heel.earth: 0.90,
       light-heel.groundwater: 1.60, light-heel.earth_coefficient: 0.8000}
    basis: recomputed
