id: is456/column-resistance
revision: 2
title: Resistance of a column about each axis
citation: {code: IS 456, edition: "2000", clause: "38.1, 39.3, 39.5, 39.6", evidence: secondary}
explanation: >-
  Strain compatibility on every bar, with the stress block and strains of a section in bending. The bars follow the
  curve for cold-worked steel in Fig. 23A, and the neutral axis may be at any depth. `f_xs` and `f_ys` are a cap on the
  stress of bars that would stay below that curve, for a rule that takes them as elastic and then plastic.
inputs:
  is_round: column.is_round
  D_x: column.size_along
  D_y: column.size_across
  n_x: column.bars_along
  n_y: column.bars_across
  A_bar: column.bar_area
  a: column.bar_inset
  A_g: column.area
  A_sc: column.steel_area
  N: column.axial_force
  f_ck: is456/materials
  f_y: is456/materials
  E_s: is456/materials
  f_block: is456/section-resistance
  lam: is456/section-resistance
  eps_cu: is456/section-resistance
  eps_c: is456/section-resistance
  f_yd: is456/section-resistance
  f_el: is456/section-resistance
  k_max: is456/section-resistance
  shares: is456/section-resistance
  offsets: is456/section-resistance
steps:
  n_hy: 0 if is_round else n_y
  n_by: n_y if is_round else n_x
  x_x:
    is: column_neutral_axis(D_x, D_y, n_x, n_y, A_bar, a, N, f_block, lam, eps_cu, eps_c, f_yd, E_s)
    means: Depth of the neutral axis with bars that yield.
  f_xs: {is: f_yd if x_x <= k_max * (D_x - a) else f_el, means: Greatest stress in the bars.}
  M_Rx:
    is: >-
      curved_column_resistance(D_x, D_y, n_x, n_y, A_bar, a, N, f_block, lam, eps_cu, eps_c, f_yd, E_s, shares, offsets)
    unit: kNm
    means: Resistance in the plane that runs along.
  x_y:
    is: column_neutral_axis(D_y, D_x, n_hy, n_by, A_bar, a, N, f_block, lam, eps_cu, eps_c, f_yd, E_s)
    means: Depth of the neutral axis with bars that yield.
  f_ys: {is: f_yd if x_y <= k_max * (D_y - a) else f_el, means: Greatest stress in the bars.}
  M_Ry:
    is: >-
      curved_column_resistance(D_y, D_x, n_hy, n_by, A_bar, a, N, f_block, lam, eps_cu, eps_c, f_yd, E_s, shares,
      offsets)
    unit: kNm
    means: Resistance in the plane that runs across.
  P_uz: {is: 0.45 * f_ck * (A_g - A_sc) + 0.75 * f_y * A_sc, unit: kN, means: Squash load.}
  N_R:
    is: 0.87 * f_y * A_sc if N > 0 else 0.4 * f_ck * (A_g - A_sc) + 0.67 * f_y * A_sc
    unit: kN
    means: Resistance to the axial force alone.
examples:
  - title: Ten bars of 20 mm under a light load and a heavy one
    given:
      {is_round: false, D_x: 600 mm, D_y: 400 mm, n_x: 4, n_y: 3, A_bar: 314 mm2, a: 60 mm,
       member.cube_strength: 25 MPa, member.yield_strength: 415 MPa, N: [-300 kN, -2000 kN]}
    expect: {M_Rx: [313.8 kNm, 312.4 kNm], M_Ry: [208.2 kNm, 205.1 kNm]}
    within: 0.1 %
    basis: recomputed
  - title: A round column
    given:
      {is_round: true, D_x: 500 mm, D_y: 500 mm, n_x: 0, n_y: 8, A_bar: 314 mm2, a: 60 mm,
       member.cube_strength: 25 MPa, member.yield_strength: 415 MPa, N: -300 kN}
    expect: {M_Rx: 179.0 kNm, M_Ry: 179.0 kNm}
    within: 0.1 %
    basis: recomputed
  - title: Each side of the limiting depth
    given:
      {D_x: 560 mm, D_y: 560 mm, a: 60 mm, k_max: 0.48, f_yd: 360 MPa, f_el: 288 MPa, x_x: [240 mm, 241 mm],
       x_y: [240 mm, 241 mm]}
    expect: {f_xs: [360.0 MPa, 288.0 MPa], f_ys: [360.0 MPa, 288.0 MPa]}
    basis: recomputed
  - title: Axial force alone
    given: {A_g: 240000 mm2, A_sc: 3140 mm2, f_ck: 25 MPa, f_y: 415 MPa, N: [0.0005 kN, 0 kN]}
    expect: {P_uz: 3642 kN, N_R: [1134 kN, 3242 kN]}
    basis: recomputed
