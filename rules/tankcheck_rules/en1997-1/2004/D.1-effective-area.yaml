id: en1997-1/effective-area
revision: 2
title: Effective load and area of the base
citation: {code: EN 1997-1, edition: "2004", clause: "Annex D", evidence: secondary}
explanation: >-
  The part of the base that is centred on the load. Each side loses twice the eccentricity along it, and the shorter
  of the two that remain is the effective width. On our reading the eccentricity is that of the load net of uplift.
  The annex has nothing for an eccentric circle or a ring. A circle takes the lens that is centred on the load, as a
  rectangle of the same area and proportions. A ring takes the arc whose centroid is under the load, as a strip. For
  both, the horizontal load is taken across the effective width, which is the less favourable way. Passive resistance that
  the design claims takes some of that load off the base, but none of the moment.
inputs:
  plan: foundation.plan
  A: foundation.area
  L: foundation.length
  B: foundation.width
  V: foundation.vertical_load
  U: foundation.uplift
  M_along: foundation.moment_along
  M_across: foundation.moment_across
  H_along: foundation.horizontal_load_along
  H_across: foundation.horizontal_load_across
  share: design.ground.passive_share
  F_v: foundation.backfill_force
  A_face: foundation.backfill_area
  has_backfill: foundation.has_backfill
  has_earthquake: load.has_earthquake
  gamma_phi: case.gamma_phi
parameters:
  arc_offsets:
    is: [0, 0.1093, 0.2339, 0.3679, 0.5046, 0.6366, 0.7568, 0.8584, 0.9355, 0.9836, 1]
    means: From the centre to an arc's centroid, over its radius.
  arc_shares: {is: [1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0], means: That arc's share of the circle.}
steps:
  is_rectangle: plan == 'rectangular'
  V_eff: {is: "max(V - U, 0)", unit: kN, means: Design vertical load that the soil carries.}
  H_d: {is: sqrt(H_along**2 + H_across**2), unit: kN, means: Design horizontal load.}
  R_p_claimed: {use: en1997-1/unbalanced-earth.R_p_d, with: {F_v: F_v, A_face: A_face, gamma_phi: gamma_phi}}
  R_p_d:
    is: R_p_claimed if given(share) and share > 0 and F_v > 0 and (has_backfill or has_earthquake) else 0
    unit: kN
    means: Design passive resistance. The backfill is taken to be in place in the design earthquake.
  e_along: {is: 0 if M_along == 0 else abs(M_along) / V_eff, unit: m, means: Eccentricity along the length.}
  e_across: {is: 0 if M_across == 0 else abs(M_across) / V_eff, unit: m, means: Eccentricity along the width.}
  l_along: {is: "max(L - 2 * e_along, 0)", unit: m}
  l_across: {is: "max(B - 2 * e_across, 0)", unit: m}
  e: {is: sqrt(e_along**2 + e_across**2), unit: m, means: Eccentricity from the centre.}
  xi: {is: "min(2 * e / L, 1)", means: The same over the outside radius.}
  r_lens: {is: sqrt((1 - xi) / (1 + xi)), means: Width of the lens over its length.}
  A_lens: {is: "max(L**2 * (atan(r_lens) * pi / 180 deg - xi * sqrt(1 - xi**2) / 2), 0)", unit: m2}
  A_arc: {is: "A * interpolate(2 * e / (L - B), arc_offsets, arc_shares)", unit: m2}
  A_eff:
    is: l_along * l_across if is_rectangle else A_lens if plan == 'circular' else A_arc
    unit: m2
    means: Effective area.
  B_eff:
    is: min(l_along, l_across) if is_rectangle else sqrt(A_eff * r_lens) if plan == 'circular' else min(B, A_eff / B)
    unit: m
    means: Effective width.
  L_eff:
    is: max(l_along, l_across) if is_rectangle else A_eff / B_eff if B_eff > 0 else 0 m
    unit: m
    means: Effective length.
  r: {is: B_eff / L_eff if L_eff > 0 else 0, means: Effective width over effective length.}
  H_L:
    is: (H_along if l_along >= l_across else H_across) if is_rectangle else 0 kN
    unit: kN
    means: Horizontal load along the effective length.
  p_eff: {is: V_eff / A_eff, unit: kPa, means: Uniform pressure on the effective area.}
examples:
  - title: Eccentric along the length
    given: {plan: rectangular, L: 4 m, B: 3 m, V: 1200 kN, U: 200 kN, M_along: -500 kNm, M_across: 0 kNm, H_along: 30 kN, H_across: 40 kN}
    expect: {V_eff: 1000 kN, e_along: 0.5000 m, A_eff: 9.000 m2, H_d: 50.00 kN, H_L: 30.00 kN}
    basis: recomputed
  - title: A moment about the long axis, of either sign
    given: {plan: rectangular, L: 4 m, B: 2 m, V: 1000 kN, U: 0 kN, M_along: 0 kNm, M_across: [400 kNm, -400 kNm]}
    expect: {B_eff: [1.200 m, 1.200 m], r: [0.3000, 0.3000], p_eff: [208.33 kPa, 208.33 kPa]}
    basis: recomputed
  - title: The length becomes the effective width
    given: {plan: rectangular, L: 4 m, B: 3 m, V_eff: 1000 kN, M_along: 800 kNm, M_across: 0 kNm, H_along: 30 kN, H_across: 40 kN}
    expect: {B_eff: 2.400 m, L_eff: 3.000 m, H_L: 40.00 kN}
    basis: recomputed
  - title: The load falls outside the base both ways
    given: {plan: rectangular, L: 4 m, B: 3 m, V_eff: 100 kN, M_along: 300 kNm, M_across: 300 kNm}
    expect: {l_along: 0 m, l_across: 0 m, r: 0, A_eff: 0 m2}
    basis: recomputed
  - title: The water carries all the weight
    given: {plan: rectangular, L: 4 m, B: 3 m, V: 100 kN, U: 150 kN, M_along: 0 kNm, M_across: 0 kNm}
    expect: {V_eff: 0 kN, A_eff: 12.00 m2}
    basis: recomputed
  - title: A circle, with the lens found by integration
    given: {plan: circular, L: 10 m, B: 10 m, V_eff: 1000 kN, M_along: [0 kNm, 1200 kNm, 6000 kNm],
            M_across: [0 kNm, 1600 kNm, 0 kNm], H_along: 30 kN, H_across: 40 kN}
    expect: {A_eff: [78.54 m2, 39.63 m2, 0 m2], r: [1.000, 0.6547, 0], B_eff: [8.862 m, 5.094 m, 0 m],
             L_eff: [8.862 m, 7.781 m, 0 m], H_L: 0 kN}
    basis: recomputed
  - title: A ring of 8.8 m mean diameter, loaded at the centroids of exact arcs
    given: {plan: ring, L: 10.8 m, B: 2 m, A: 55.29 m2, e: [0.2306 m, 0.7481 m, 1.320 m, 1.920 m, 2.515 m, 3.074 m, 3.565 m, 3.961 m]}
    expect: {A_eff: [52.53 m2, 47.00 m2, 41.47 m2, 35.94 m2, 30.41 m2, 24.88 m2, 19.35 m2, 13.82 m2]}
    within: 1.8 %
    basis: recomputed
  - title: The whole ring, and arcs so short that their length is the effective width
    given: {plan: ring, L: 10.8 m, B: 2 m, A: 30 m2, e: [0 m, 4.32784 m, 4.4 m]}
    expect: {A_eff: [30.00 m2, 3.000 m2, 0 m2], B_eff: [2.000 m, 1.500 m, 0 m]}
    basis: recomputed
  - title: Passive resistance with backfill, in an earthquake, before backfilling, and on a side with none
    given: {share: 50 %, R_p_claimed: 100 kN, F_v: [80 kN, 80 kN, 80 kN, 0 kN], has_backfill: [true, false, false, true],
            has_earthquake: [false, true, false, false]}
    expect: {R_p_d: [100.0 kN, 100.0 kN, 0 kN, 0 kN]}
    basis: recomputed
