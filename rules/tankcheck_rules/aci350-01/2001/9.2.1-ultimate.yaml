id: aci350-01/ultimate
revision: 2
title: Combinations for strength
citation: {code: ACI 350-01, edition: "2001", clause: "9.2.1 to 9.2.7", evidence: recalled}
explanation: >-
  With no restraint. Wind and earthquake have their own rule. The liquid stands at the overflow, and takes the same
  factor as earth pressure. The rest is our reading. The roof's load and the surcharge are live loads that act together
  in full. Soil takes the factor on earth pressure for its weight too, but a free-standing wall or a buried roof is also
  tried with that weight as a dead load that relieves. Each tank is tried with no earth pressure, so that the earth
  never relieves the liquid. Earth pressure on the walls relieves a base that groundwater lifts, so the empty tank is
  also tried with the active pressure, which is the least.
state: ultimate
inputs:
  K: aci350-06/earth-pressure
  shape: tank.shape
  is_backfilled: tank.is_backfilled
  h_w: tank.groundwater_head
  K_a: aci350-06/earth-pressure.K_a
  level: design.ground.level
  height: design.tank.height
parameters:
  D: {is: 1.4, means: On dead load.}
  D_min: {is: 0.9, means: On dead load that relieves.}
  L: {is: 1.7, means: On live load.}
  F: {is: 1.7, means: On the liquid.}
  H: {is: 1.7, means: On soil and groundwater.}
cases:
  full:
    title: full, no backfill
    factors: {self_weight: [D, D_min], liquid: F}
    liquid_level: overflow
  roof-loaded:
    title: no backfill
    factors: {self_weight: D, finishes: D, imposed: L, liquid: [F, 0]}
    liquid_level: overflow
  weighted:
    title: no earth pressure
    factors: {self_weight: D, finishes: D, imposed: L, liquid: [F, 0], earth: H, surcharge: L}
    liquid_level: overflow
    earth_coefficient: 0
  empty-dry:
    title: empty, dry ground
    factors: {self_weight: D, finishes: D, imposed: L, earth: H, surcharge: L}
    earth_coefficient: K
  empty-light:
    title: empty, least weight
    factors: {self_weight: D_min, earth: H, surcharge: L, groundwater: H}
    earth_coefficient: K
  in-service:
    title: all loads
    factors: {self_weight: D, finishes: D, imposed: L, liquid: [0, F], earth: H, surcharge: L, groundwater: H}
    liquid_level: overflow
    earth_coefficient: K
  light-heel:
    title: empty, least weight of soil, K raised to keep the factored thrust
    when: is_backfilled and (shape == 'wall' or level > height)
    factors: {self_weight: D_min, earth: D_min, surcharge: D_min, groundwater: H}
    earth_coefficient: K * H / D_min
  low-pressure:
    title: empty, least earth pressure
    when: is_backfilled and h_w > 0
    factors: {self_weight: D, finishes: D, imposed: L, earth: H, surcharge: L, groundwater: H}
    earth_coefficient: K_a
  low-pressure-light:
    title: empty, least earth pressure and weight
    when: is_backfilled and h_w > 0
    factors: {self_weight: D_min, earth: H, groundwater: H}
    earth_coefficient: K_a
examples:
  - given: {K: 0.5, is_backfilled: true, h_w: 0 m, shape: circular, level: 4 m, height: 4 m}
    expect:
      {cases: [full, roof-loaded, weighted, empty-dry, empty-light, in-service], full.self_weight: [1.40, 0.90],
       full.liquid: 1.70, roof-loaded.self_weight: 1.40, roof-loaded.finishes: 1.40, roof-loaded.imposed: 1.70,
       roof-loaded.liquid: [1.70, 0.00], weighted.self_weight: 1.40, weighted.finishes: 1.40, weighted.imposed: 1.70,
       weighted.liquid: [1.70, 0.00], weighted.earth: 1.70, weighted.surcharge: 1.70, weighted.earth_coefficient: 0,
       empty-dry.self_weight: 1.40, empty-dry.finishes: 1.40, empty-dry.imposed: 1.70, empty-dry.earth: 1.70,
       empty-dry.surcharge: 1.70, empty-dry.earth_coefficient: 0.50, empty-light.self_weight: 0.90,
       empty-light.earth: 1.70, empty-light.surcharge: 1.70, empty-light.groundwater: 1.70,
       empty-light.earth_coefficient: 0.50, in-service.self_weight: 1.40, in-service.finishes: 1.40,
       in-service.imposed: 1.70, in-service.liquid: [0.00, 1.70], in-service.earth: 1.70, in-service.surcharge: 1.70,
       in-service.groundwater: 1.70, in-service.earth_coefficient: 0.50}
    basis: recomputed
  - given: {K: 0.45, shape: wall, is_backfilled: true}
    expect: {light-heel.earth: 0.90, light-heel.earth_coefficient: 0.850}
    basis: recomputed
  - title: Soil that relieves
    given: {is_backfilled: true, h_w: 1 m, K: 0.45, K_a: 0.32, shape: circular, level: 5 m, height: 4 m}
    expect:
      {low-pressure.self_weight: 1.40, low-pressure.groundwater: 1.70, low-pressure.earth_coefficient: 0.320,
       low-pressure-light.self_weight: 0.90, low-pressure-light.earth_coefficient: 0.320, light-heel.earth: 0.90,
       light-heel.earth_coefficient: 0.850}
    basis: recomputed
