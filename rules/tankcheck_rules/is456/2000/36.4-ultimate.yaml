id: is456/ultimate
revision: 2
title: Combinations for collapse
citation: {code: IS 456, edition: "2000", clause: "36.4.1, Table 18", evidence: recalled}
explanation: >-
  Dead and imposed loads take 1.5, and dead load 0.9 where it helps. The rest is our reading. Liquid, soil and
  groundwater take 1.5, with the liquid at the overflow. Each tank is also tried with no earth pressure, so that the
  earth never relieves the liquid. Wind and earthquake have combinations of their own. Earth pressure on the walls
  relieves a base that groundwater lifts, so the empty tank is also tried with the active pressure, which is the least.
  Soil that weighs on the heel of a free-standing wall, or on a roof, is also tried as a dead load that relieves.
state: ultimate
inputs:
  K: is456/earth-pressure
  is_backfilled: tank.is_backfilled
  h_w: tank.groundwater_head
  K_a: is456/earth-pressure.K_a
  shape: tank.shape
  level: design.ground.level
  height: design.tank.height
parameters:
  DL: {is: 1.5, means: On dead load.}
  DL_min: {is: 0.9, means: On dead load that helps.}
  IL: {is: 1.5, means: On imposed load.}
  EP: {is: 1.5, means: On the pressure of soil and groundwater.}
  FL: {is: 1.5, means: On the liquid.}
cases:
  full:
    title: full, no backfill
    factors: {self_weight: [DL, DL_min], liquid: FL}
    liquid_level: overflow
  roof-loaded:
    title: no backfill
    factors: {self_weight: DL, finishes: DL, imposed: IL, liquid: [FL, 0]}
    liquid_level: overflow
  weighted:
    title: no earth pressure
    factors: {self_weight: DL, finishes: DL, imposed: IL, liquid: [FL, 0], earth: DL, surcharge: IL}
    liquid_level: overflow
    earth_coefficient: 0
  empty-dry:
    title: empty, dry ground
    factors: {self_weight: DL, finishes: DL, imposed: IL, earth: EP, surcharge: EP}
    earth_coefficient: K
  empty-light:
    title: empty, least weight
    factors: {self_weight: DL_min, earth: EP, surcharge: EP, groundwater: EP}
    earth_coefficient: K
  in-service:
    title: all loads
    factors: {self_weight: DL, finishes: DL, imposed: IL, liquid: [0, FL], earth: EP, surcharge: EP, groundwater: EP}
    liquid_level: overflow
    earth_coefficient: K
  low-pressure:
    title: empty, least earth pressure
    when: is_backfilled and h_w > 0
    factors: {self_weight: DL, finishes: DL, imposed: IL, earth: EP, surcharge: EP, groundwater: EP}
    earth_coefficient: K_a
  low-pressure-light:
    title: empty, least earth pressure and weight
    when: is_backfilled and h_w > 0
    factors: {self_weight: DL_min, earth: EP, groundwater: EP}
    earth_coefficient: K_a
  light-heel:
    title: empty, least weight of soil, K raised to keep the factored thrust
    when: is_backfilled and (shape == 'wall' or level > height)
    factors: {self_weight: DL_min, earth: DL_min, surcharge: DL_min, groundwater: EP}
    earth_coefficient: K * EP / DL_min
examples:
  - title: Every factor
    given: {K: 0.55, is_backfilled: true, h_w: 0 m, shape: circular, level: 4 m, height: 4 m}
    expect:
      {cases: [full, roof-loaded, weighted, empty-dry, empty-light, in-service], full.self_weight: [1.50, 0.90],
       full.liquid: 1.50, roof-loaded.self_weight: 1.50, roof-loaded.finishes: 1.50, roof-loaded.imposed: 1.50,
       roof-loaded.liquid: [1.50, 0.00], weighted.self_weight: 1.50, weighted.finishes: 1.50, weighted.imposed: 1.50,
       weighted.liquid: [1.50, 0.00], weighted.earth: 1.50, weighted.surcharge: 1.50, weighted.earth_coefficient: 0,
       empty-dry.self_weight: 1.50, empty-dry.finishes: 1.50, empty-dry.imposed: 1.50, empty-dry.earth: 1.50,
       empty-dry.surcharge: 1.50, empty-dry.earth_coefficient: 0.55, empty-light.self_weight: 0.90,
       empty-light.earth: 1.50, empty-light.surcharge: 1.50, empty-light.groundwater: 1.50,
       empty-light.earth_coefficient: 0.55, in-service.self_weight: 1.50, in-service.finishes: 1.50,
       in-service.imposed: 1.50, in-service.liquid: [0.00, 1.50], in-service.earth: 1.50, in-service.surcharge: 1.50,
       in-service.groundwater: 1.50, in-service.earth_coefficient: 0.55}
    basis: recomputed
  - title: Soil that relieves
    given: {is_backfilled: true, h_w: 1 m, K: 0.45, K_a: 0.32, shape: circular, level: 5 m, height: 4 m}
    expect:
      {low-pressure.self_weight: 1.50, low-pressure.groundwater: 1.50, low-pressure.earth_coefficient: 0.320,
       low-pressure-light.self_weight: 0.90, low-pressure-light.earth_coefficient: 0.320, light-heel.earth: 0.90,
       light-heel.groundwater: 1.50, light-heel.earth_coefficient: 0.7500}
    basis: recomputed
