id: is456/section-resistance
revision: 2
title: Resistance of a section to bending and axial force
citation: {code: IS 456, edition: "2000", clause: "38.1, 39.1, 39.3, 39.5, G-1.1, G-1.2", evidence: secondary}
explanation: >-
  Plane sections and no tension in the concrete. The parabolic block is taken as the rectangle with the same force, 0.36
  f_ck x, acting at 0.42 x. Both layers count, elastic and then yielding at 0.87 f_y, and moments are about
  mid-thickness. Past the limiting depth of the neutral axis, a section with no thrust has the limiting moment, with
  compression bars held to their elastic range of 0.8 of the design strength. 39.1 sets no such limit under a thrust,
  and the bars then follow the curve for cold-worked steel in Fig. 23A, which is on the safe side for mild steel. On our
  reading, between the listed steels the next stronger one gives the limiting depth, and above Fe 500 it comes from the
  least strain at failure.
inputs:
  b: strip.width
  D: strip.thickness
  A_st: strip.steel_area
  d: strip.effective_depth
  A_sc: strip.far_steel_area
  d_c: strip.far_depth
  N_u: strip.axial_force
  f_ck: is456/materials
  f_y: is456/materials
  E_s: is456/materials
parameters:
  eps_cu: {is: 0.0035, means: Strain limit in bending.}
  eps_c: {is: 0.002, means: Strain limit in uniform compression.}
  shares: {is: [0.8, 0.85, 0.9, 0.95, 0.975, 1], means: "Stress over design strength, at the points of Fig. 23A."}
  offsets: {is: [0, 0.0001, 0.0003, 0.0007, 0.001, 0.002], means: Inelastic strain at those points., evidence: recalled}
steps:
  f_yd: {is: 0.87 * f_y, means: Design strength of the bars.}
  f_el: {is: 0.8 * f_yd, means: End of the elastic range of cold-worked bars.}
  lam: {is: 2 * 0.42, means: Depth of the rectangle over depth of the neutral axis.}
  f_block: {is: 0.36 * f_ck / lam, means: Stress over the rectangle.}
  k_max:
    is: >-
      step_up(f_y, [250 MPa, 415 MPa, 500 MPa], [0.53, 0.48, 0.46]) if f_y <= 500 MPa
      else eps_cu / (eps_cu + 0.002 + f_yd / E_s)
  x_u_max: {is: k_max * d, means: Limiting depth of the neutral axis.}
  C_lim: {is: f_block * b * lam * x_u_max, unit: kN/m, means: Force in the concrete at that depth.}
  f_sc: {is: "clamp(E_s * eps_cu * (1 - d_c / x_u_max), -f_yd, f_el)", means: Compression in the far bars there.}
  M_u_lim:
    is: C_lim * (d - lam * x_u_max / 2) + f_sc * A_sc * (d - d_c)
    unit: kNm/m
    means: "Limiting moment, about the tension bars."
  N_R_t: {is: (A_st + A_sc) * f_yd, unit: kN/m, means: Resistance to tension alone.}
  N_R_c:
    is: 0.4 * f_ck * (b * D - A_st - A_sc) + 0.67 * f_y * (A_st + A_sc)
    unit: kN/m
    means: Resistance to compression.
  N_R: {is: N_R_t if N_u >= 0 else N_R_c, unit: kN/m, means: Resistance to the axial force alone.}
  x_u:
    is: ultimate_neutral_axis(D, A_st, d, A_sc, d_c, N_u, f_block, lam, eps_cu, eps_c, f_yd, E_s)
    means: Depth of the neutral axis at failure.
  M_yield:
    is: moment_resistance(D, A_st, d, A_sc, d_c, N_u, f_block, lam, eps_cu, eps_c, f_yd, E_s)
    unit: kNm/m
    means: Resistance with bars that yield.
  M_thrust:
    is: curved_moment_resistance(D, A_st, d, A_sc, d_c, N_u, f_block, lam, eps_cu, eps_c, f_yd, E_s, shares, offsets)
    unit: kNm/m
    means: Resistance with bars that follow their curve.
  M_R:
    is: M_yield if x_u <= x_u_max else (M_u_lim + N_u * (d - D / 2) if N_u >= 0 else M_thrust)
    unit: kNm/m
    means: Resistance to a moment that stretches this face, together with the axial force.
examples:
  - title: One layer, by the formulas of Annex G
    given:
      {strip.width: 1000 mm/m, strip.thickness: 300 mm, strip.steel_area: 1000 mm2/m, strip.effective_depth: 250 mm,
       strip.far_steel_area: 0 mm2/m, strip.far_depth: 50 mm, member.cube_strength: 25 MPa,
       member.yield_strength: 415 MPa, N_u: 0 kN/m}
    expect: {x_u: 40.12 mm, M_R: 84.18 kNm/m, M_u_lim: 215.6 kNm/m, eps_c: 0.002000}
    basis: recomputed
  - title: Equal faces, with tension and with compression
    given:
      {strip.width: 1000 mm/m, strip.thickness: 300 mm, strip.steel_area: 1340 mm2/m, strip.effective_depth: 250 mm,
       strip.far_steel_area: 1340 mm2/m, strip.far_depth: 50 mm, member.cube_strength: 30 MPa,
       member.yield_strength: 500 MPa, N_u: [0 kN/m, 500 kN/m, -300 kN/m]}
    expect:
      x_u: [51.48 mm, 37.29 mm, 63.40 mm]
      M_R: [132.4 kNm/m, 80.41 kNm/m, 162.6 kNm/m]
      N_R: [1166 kN/m, 1166 kN/m, 4466 kN/m]
    basis: recomputed
  - title: Too much steel gives only the limiting moment, unless there is a thrust
    given:
      {strip.width: 1000 mm/m, strip.thickness: 300 mm, strip.steel_area: 6000 mm2/m, strip.effective_depth: 250 mm,
       strip.far_steel_area: 500 mm2/m, strip.far_depth: 50 mm, member.cube_strength: 30 MPa,
       member.yield_strength: 500 MPa, N_u: [0 kN/m, -200 kN/m]}
    expect: {M_R: [285.3 kNm/m, 351.5 kNm/m]}
    basis: recomputed
  - title: A heavy thrust
    given:
      {strip.width: 1000 mm/m, strip.thickness: 300 mm, strip.steel_area: 1340 mm2/m, strip.effective_depth: 250 mm,
       strip.far_steel_area: 1340 mm2/m, strip.far_depth: 50 mm, member.cube_strength: 30 MPa,
       member.yield_strength: 500 MPa, N_u: -2000 kN/m}
    expect: {M_R: 239.6 kNm/m}
    basis: recomputed
  - title: The limiting depth for each steel
    given: {f_y: [250 MPa, 260 MPa, 415 MPa, 420 MPa, 500 MPa, 540 MPa]}
    expect: {k_max: [0.5300, 0.4800, 0.4800, 0.4600, 0.4600, 0.4459]}
    basis: recomputed
  - title: Far bars near the neutral axis, and well below it
    given: {f_y: 500 MPa, x_u_max: 50 mm, d_c: [40 mm, 100 mm]}
    expect: {f_sc: [140.0 MPa, -435.0 MPa]}
    basis: recomputed
  - title: More steel in the wall of a shaft gives more resistance
    given:
      {strip.width: 1000 mm/m, strip.thickness: 200 mm, strip.effective_depth: 135 mm, strip.far_depth: 65 mm,
       strip.steel_area: [750 mm2/m, 1500 mm2/m, 2100 mm2/m], strip.far_steel_area: [750 mm2/m, 1500 mm2/m, 2100 mm2/m],
       member.cube_strength: 30 MPa, member.yield_strength: 500 MPa, N_u: -700 kN/m}
    expect: {M_R: [72.14 kNm/m, 88.65 kNm/m, 100.3 kNm/m]}
    basis: recomputed
