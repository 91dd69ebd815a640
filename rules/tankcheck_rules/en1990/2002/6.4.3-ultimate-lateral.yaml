id: en1990/ultimate-lateral
revision: 2
title: Combinations with wind or earthquake, for the strength of members
citation: {code: EN 1990, edition: "2002", clause: "6.4.3.2, (6.10); 6.4.3.4, (6.12b)", evidence: recalled}
explanation: >-
  Each acts on the full tank with no help from the earth, and on the empty one at its least weight. On our reading the
  wind and the other variable loads act together in full, which covers each of them leading. The earthquake meets the
  liquid at its working depth, and the quasi-permanent share of the variable loads. Where a set chooses the reduced
  combinations, the cases with wind become (6.10b). A full tank is also shaken with its backfill, whose dynamic pressure
  adds to the shear and the overturning. On our reading the soil on a staging's foundation is dead load, dry or
  submerged, which is in place in the design wind or earthquake.
state: ultimate
inputs:
  is_wall: en1997-1/unbalanced-earth
  has_wind: tank.has_wind
  has_earthquake: tank.has_earthquake
  G_sup: en1990/reduced-factors.gamma_G
  G_inf: en1990/partial-factors.gamma_G_inf
  Q: en1990/partial-factors.gamma_Q
  F: en1991-4/liquid-factor.gamma_F
  A: en1990/seismic-level.gamma_E
  psi_roof: en1990/combination-factors
  psi_ground: en1990/combination-factors
  K: en1997-1/earth-pressure
  is_backfilled: tank.is_backfilled
  support: tank.support
steps:
  on_footing: {is: 0 if support == 'ground' else 1, means: Whether soil lies on a staging's foundation.}
cases:
  wind-full:
    title: full, with wind
    when: has_wind
    factors: {self_weight: [G_sup, G_inf if is_wall else G_sup], finishes: G_sup, imposed: Q, liquid: F, wind: Q,
              earth: G_inf * on_footing, groundwater: [0, G_inf * on_footing]}
    earth_coefficient: 0
    liquid_level: overflow
  wind-empty:
    title: empty, with wind
    when: has_wind
    factors: {self_weight: G_inf, earth: G_sup, surcharge: Q, groundwater: G_sup, wind: Q}
    earth_coefficient: K
  earthquake-full:
    title: full, with earthquake
    when: has_earthquake
    factors: {self_weight: 1, finishes: 1, imposed: psi_roof, liquid: 1, earthquake: A, earth: on_footing,
              groundwater: [0, on_footing]}
    earth_coefficient: 0
  earthquake-empty:
    title: empty, with earthquake
    when: has_earthquake
    factors: {self_weight: 1, earth: 1, surcharge: psi_ground, groundwater: 1, earthquake: A}
    earth_coefficient: K
  earthquake-backfilled:
    title: full and backfilled, with earthquake
    when: has_earthquake and is_backfilled and support == 'ground'
    factors: {self_weight: 1, finishes: 1, liquid: 1, earth: 1, earthquake: A}
    earth_coefficient: K
examples:
  - given: {is_wall: false, has_wind: true, has_earthquake: false, K: 0.5}
    expect: {cases: [wind-full, wind-empty], wind-full.self_weight: 1.35, wind-full.liquid: 1.20, wind-full.wind: 1.50,
             wind-empty.self_weight: 1.00, wind-empty.earth: 1.35, wind-empty.wind: 1.50}
    basis: recomputed
  - given: {has_wind: false, has_earthquake: true, design.earthquake.code: IS 1893-2, psi_roof: 0.8, psi_ground: 0.3, K: 0.5,
            is_backfilled: true, support: frame}
    expect: {cases: [earthquake-full, earthquake-empty], earthquake-full.self_weight: 1, earthquake-full.finishes: 1,
             earthquake-full.imposed: 0.8, earthquake-full.liquid: 1, earthquake-full.earthquake: 1.50,
             earthquake-empty.self_weight: 1, earthquake-empty.earth: 1, earthquake-empty.groundwater: 1}
    basis: recomputed
  - title: A free-standing wall leans hardest on its base at its least weight
    given: {is_wall: true, has_wind: true, has_earthquake: false, K: 0.3}
    expect: {wind-full.self_weight: [1.35, 1.00]}
    basis: recomputed
  - title: Full and backfilled
    given: {has_earthquake: true, is_backfilled: true, support: ground, K: 0.5, design.earthquake.code: IS 1893-2}
    expect:
      {earthquake-backfilled.self_weight: 1.00, earthquake-backfilled.finishes: 1.00,
       earthquake-backfilled.liquid: 1.00, earthquake-backfilled.earth: 1.00, earthquake-backfilled.earthquake: 1.50,
       earthquake-backfilled.earth_coefficient: 0.50}
    basis: recomputed
  - title: The foundation of a staging keeps its soil
    given: {support: frame, has_wind: true, has_earthquake: true}
    expect: {wind-full.earth: 1.000}
    basis: recomputed
