id: en1990/quasi-permanent
revision: 2
title: Quasi-permanent combinations
citation: {code: EN 1990, edition: "2002", clause: "6.5.3, (6.16b), Table A1.1", evidence: recalled}
explanation: >-
  The loads that act for most of the tank's life. On our reading the liquid counts in full, at its working depth, and so
  does the highest groundwater. The tank may stand full with no help from the earth, or empty. Earth pressure on the
  walls relieves a base that groundwater lifts, so the empty tank is also tried with the active pressure, which is the
  least.
state: quasi-permanent
inputs:
  K: en1997-1/earth-pressure
  psi_roof: en1990/combination-factors
  psi_ground: en1990/combination-factors
  is_backfilled: tank.is_backfilled
  h_w: tank.groundwater_head
  K_a: en1997-1/earth-pressure.K_a
cases:
  full:
    title: full, no backfill
    factors: {self_weight: 1, liquid: 1}
  weighted:
    title: no earth pressure
    factors: {self_weight: 1, finishes: 1, imposed: psi_roof, liquid: [1, 0], earth: 1, surcharge: psi_ground}
    earth_coefficient: 0
  empty-dry:
    title: empty, dry ground
    factors: {self_weight: 1, finishes: 1, imposed: psi_roof, earth: 1, surcharge: psi_ground}
    earth_coefficient: K
  empty-light:
    title: empty, least weight
    factors: {self_weight: 1, earth: 1, surcharge: psi_ground, groundwater: 1}
    earth_coefficient: K
  in-service:
    title: all loads
    factors: {self_weight: 1, finishes: 1, imposed: psi_roof, liquid: [0, 1], earth: 1, surcharge: psi_ground,
              groundwater: 1}
    earth_coefficient: K
  low-pressure:
    title: empty, least earth pressure
    when: is_backfilled and h_w > 0
    factors: {self_weight: 1, finishes: 1, imposed: psi_roof, earth: 1, surcharge: psi_ground, groundwater: 1}
    earth_coefficient: K_a
examples:
  - given: {K: 0.5, tank.has_roof: true, tank.is_backfilled: true, design.members.roof.imposed_category: storage,
            design.ground.surcharge_category: heavy-vehicles}
    expect: {full.liquid: 1.00, weighted.imposed: 0.80, weighted.earth_coefficient: 0, in-service.surcharge: 0.30,
             in-service.liquid: [0, 1.00], in-service.earth_coefficient: 0.50}
    basis: recomputed
  - given: {tank.has_roof: true, tank.is_backfilled: false,
            design.members.roof.imposed_category: [light-vehicles, maintenance, snow]}
    expect: {psi_roof: [0.60, 0, 0], psi_ground: 0}
    basis: recomputed
  - title: Every permanent action counts in full
    given: {K: 0.5, tank.has_roof: false, tank.is_backfilled: false}
    expect:
      full.self_weight: 1
      weighted.self_weight: 1
      weighted.finishes: 1
      weighted.earth: 1
      weighted.liquid: [1, 0]
      empty-dry.self_weight: 1
      empty-dry.finishes: 1
      empty-dry.earth: 1
      empty-light.self_weight: 1
      empty-light.earth: 1
      empty-light.groundwater: 1
      in-service.self_weight: 1
      in-service.finishes: 1
      in-service.earth: 1
      in-service.groundwater: 1
    basis: recomputed
  - title: Groundwater with the least earth pressure
    given: {is_backfilled: true, h_w: 1 m, K: 0.5, K_a: 0.3, psi_roof: 0.8, psi_ground: 0.6}
    expect:
      {low-pressure.self_weight: 1.00, low-pressure.finishes: 1.00, low-pressure.imposed: 0.80,
       low-pressure.earth: 1.00, low-pressure.surcharge: 0.60, low-pressure.groundwater: 1.00,
       low-pressure.earth_coefficient: 0.300}
    basis: recomputed
