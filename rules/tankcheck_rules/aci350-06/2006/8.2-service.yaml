id: aci350-06/service
revision: 2
title: Service combinations
citation: {code: ACI 350-06, edition: "2006", clause: "8.2", evidence: secondary}
explanation: >-
  Every load unfactored. The tank is full with no backfill, as in its leak test, and empty with backfill and
  groundwater. On our reading the liquid stands at the overflow, the roof's load and the surcharge act together, and the
  earth never relieves the liquid. Soil that weighs on the heel of a free-standing wall presses on it too. Earth
  pressure on the walls relieves a base that groundwater lifts, so the empty tank is also tried with the active
  pressure, which is the least.
state: service
inputs:
  K: aci350-06/earth-pressure
  shape: tank.shape
  is_backfilled: tank.is_backfilled
  h_w: tank.groundwater_head
  K_a: aci350-06/earth-pressure.K_a
cases:
  full:
    title: full, no backfill
    factors: {self_weight: 1, liquid: 1}
    liquid_level: overflow
  roof-loaded:
    title: no backfill
    factors: {self_weight: 1, finishes: 1, imposed: 1, liquid: [1, 0]}
    liquid_level: overflow
  weighted:
    title: no earth pressure
    when: shape != 'wall'
    factors: {self_weight: 1, finishes: 1, imposed: 1, liquid: [1, 0], earth: 1, surcharge: 1}
    liquid_level: overflow
    earth_coefficient: 0
  empty-dry:
    title: empty, dry ground
    factors: {self_weight: 1, finishes: 1, imposed: 1, earth: 1, surcharge: 1}
    earth_coefficient: K
  empty-light:
    title: empty, least weight
    factors: {self_weight: 1, earth: 1, surcharge: 1, groundwater: 1}
    earth_coefficient: K
  in-service:
    title: all loads
    factors: {self_weight: 1, finishes: 1, imposed: 1, liquid: [0, 1], earth: 1, surcharge: 1, groundwater: 1}
    liquid_level: overflow
    earth_coefficient: K
  low-pressure:
    title: empty, least earth pressure
    when: is_backfilled and h_w > 0
    factors: {self_weight: 1, finishes: 1, imposed: 1, earth: 1, surcharge: 1, groundwater: 1}
    earth_coefficient: K_a
examples:
  - given: {K: 0.5, shape: circular, is_backfilled: true, h_w: 0 m}
    expect:
      {cases: [full, roof-loaded, weighted, empty-dry, empty-light, in-service], full.self_weight: 1.00,
       full.liquid: 1.00, roof-loaded.self_weight: 1.00, roof-loaded.finishes: 1.00, roof-loaded.imposed: 1.00,
       roof-loaded.liquid: [1.00, 0.00], weighted.self_weight: 1.00, weighted.finishes: 1.00, weighted.imposed: 1.00,
       weighted.liquid: [1.00, 0.00], weighted.earth: 1.00, weighted.surcharge: 1.00, weighted.earth_coefficient: 0,
       empty-dry.self_weight: 1.00, empty-dry.finishes: 1.00, empty-dry.imposed: 1.00, empty-dry.earth: 1.00,
       empty-dry.surcharge: 1.00, empty-dry.earth_coefficient: 0.50, empty-light.self_weight: 1.00,
       empty-light.earth: 1.00, empty-light.surcharge: 1.00, empty-light.groundwater: 1.00,
       empty-light.earth_coefficient: 0.50, in-service.self_weight: 1.00, in-service.finishes: 1.00,
       in-service.imposed: 1.00, in-service.liquid: [0.00, 1.00], in-service.earth: 1.00, in-service.surcharge: 1.00,
       in-service.groundwater: 1.00, in-service.earth_coefficient: 0.50}
    basis: recomputed
  - given: {K: 0.5, shape: wall, is_backfilled: false, h_w: 1 m}
    expect: {cases: [full, roof-loaded, empty-dry, empty-light, in-service]}
    basis: recomputed
  - title: Groundwater with the least earth pressure
    given: {is_backfilled: true, h_w: 1 m, K: 0.5, K_a: 0.3}
    expect:
      {low-pressure.self_weight: 1.00, low-pressure.finishes: 1.00, low-pressure.imposed: 1.00,
       low-pressure.earth: 1.00, low-pressure.surcharge: 1.00, low-pressure.groundwater: 1.00,
       low-pressure.earth_coefficient: 0.300}
    basis: recomputed
