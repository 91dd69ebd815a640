id: en1990/characteristic
revision: 2
title: Characteristic combinations
citation: {code: EN 1990, edition: "2002", clause: "6.5.3, (6.14b)", evidence: recalled}
explanation: >-
  Every action at its characteristic value, with the liquid at the overflow. On our reading the imposed load and the
  surcharge act together in full, and the water test is one of the cases. Earth pressure on the walls relieves a base
  that groundwater lifts, so the empty tank is also tried with the active pressure, which is the least.
state: characteristic
inputs:
  K: en1997-1/earth-pressure
  test_ratio: en1991-4/liquid-factor
  is_backfilled: tank.is_backfilled
  h_w: tank.groundwater_head
  K_a: en1997-1/earth-pressure.K_a
cases:
  test:
    title: water test
    factors: {self_weight: 1, liquid: "max(test_ratio, 1)"}
    liquid_level: overflow
  weighted:
    title: no earth pressure
    factors: {self_weight: 1, finishes: 1, imposed: 1, liquid: [1, 0], earth: 1, surcharge: 1}
    liquid_level: overflow
    earth_coefficient: 0
  dry:
    title: dry ground
    factors: {self_weight: 1, finishes: 1, imposed: 1, liquid: [0, 1], earth: 1, surcharge: 1}
    liquid_level: overflow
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
  - given: {K: 0.5, test_ratio: 0.8}
    expect: {test.liquid: 1.00, weighted.liquid: [1.00, 0], weighted.earth_coefficient: 0, in-service.groundwater: 1.00,
             in-service.earth_coefficient: 0.50}
    basis: recomputed
  - {given: {K: 0.5, test_ratio: 1.25}, expect: {test.liquid: 1.25}, basis: recomputed}
  - title: Every action that is present counts in full
    given: {K: 0.5, test_ratio: 1}
    expect:
      test.self_weight: 1
      weighted.self_weight: 1
      weighted.finishes: 1
      weighted.earth: 1
      weighted.imposed: 1
      weighted.surcharge: 1
      dry.self_weight: 1
      dry.finishes: 1
      dry.earth: 1
      dry.imposed: 1
      dry.surcharge: 1
      dry.liquid: [0, 1]
      empty-light.self_weight: 1
      empty-light.earth: 1
      empty-light.surcharge: 1
      empty-light.groundwater: 1
      in-service.self_weight: 1
      in-service.finishes: 1
      in-service.earth: 1
      in-service.imposed: 1
      in-service.surcharge: 1
      in-service.liquid: [0, 1]
    basis: recomputed
  - title: Groundwater with the least earth pressure
    given: {is_backfilled: true, h_w: 1 m, K: 0.5, K_a: 0.3}
    expect:
      {low-pressure.self_weight: 1.00, low-pressure.finishes: 1.00, low-pressure.imposed: 1.00,
       low-pressure.earth: 1.00, low-pressure.surcharge: 1.00, low-pressure.groundwater: 1.00,
       low-pressure.earth_coefficient: 0.300}
    basis: recomputed
