id: en1992-3/compression-zone
revision: 2
title: Depth that stays in compression
citation: {code: EN 1992-3, edition: "2006", clause: "7.3.1(112)", evidence: recalled}
explanation: >-
  A crack is stopped only by concrete that stays compressed in every quasi-permanent combination. Where the moment
  reverses, as between full and empty, the cracks from the two faces join. The zone is worked on the cracked section
  with its axial force. Twisting is left out. Creep deepens the zone in bending, so on our reading it is the lesser of
  that at first filling and that in the long term. Hoop tension in a shell or a ring is taken to crack it right through,
  whatever moment acts with it.
inputs:
  is_hoop: strip.is_hoop
  form: member.form
  h: strip.thickness
  A_s: strip.steel_area
  d: strip.effective_depth
  A_s2: strip.far_steel_area
  d_2: strip.far_depth
  M: strip.bending_moment
  N: strip.axial_force
  E_s: en1992-1-1/steel
  E_c_eff: en1992-1-1/creep
  E_cm: en1992-1-1/concrete
parameters:
  x_min: min(50 mm, 0.2 * h)
steps:
  alpha_e: {is: E_s / E_c_eff, means: Modular ratio in the long term.}
  alpha_0: {is: E_s / E_cm, means: Modular ratio at first filling.}
  is_pulled: {is: is_hoop and form != 'flat' and N > 0, means: Whether it is in hoop tension.}
  x:
    is: >-
      0 if is_pulled else
      min(compression_depth(h, A_s, d, A_s2, d_2, alpha_0, M, N), compression_depth(h, A_s, d, A_s2, d_2, alpha_e, M, N))
    means: From the far face.
  x_near:
    is: >-
      0 if is_pulled else min(compression_depth(h, A_s, h - d, A_s2, h - d_2, alpha_0, -M, N),
      compression_depth(h, A_s, h - d, A_s2, h - d_2, alpha_e, -M, N))
    means: From this face.
  x_least: {is: least(x), means: "At the far face, in every combination."}
  x_near_least: {is: least(x_near), means: "At this face, in every combination."}
  cracked_through: x_least < x_min
examples:
  - title: One-way bending keeps a zone, which is least at first filling
    given: &wall
      {h: 300 mm, A_s: 1340 mm2/m, d: 250 mm, A_s2: 1340 mm2/m, d_2: 50 mm, E_c_eff: 11000 MPa, E_cm: 33333.33 MPa,
       M: [80 kNm/m, 10 kNm/m], N: 0 kN/m}
    expect: {x_least: 55.21 mm, x_near_least: 0 mm, x_min: 50.0 mm, cracked_through: false}
    basis: recomputed
  - title: The moment reverses
    given: {<<: *wall, M: [80 kNm/m, -10 kNm/m]}
    expect: {x: [55.21 mm, 0 mm], x_near: [0 mm, 55.21 mm], cracked_through: true}
    basis: recomputed
  - {given: {h: 200 mm, x_least: 40 mm}, expect: {x_min: 40.0 mm, cracked_through: false}, basis: recomputed}
  - title: A trace of hoop tension cracks a cylinder through, but not a flat slab or a straight wall
    given: {<<: *wall, M: [80 kNm/m, -80 kNm/m, 80 kNm/m, 80 kNm/m], N: 0.001 kN/m, is_hoop: [true, true, true, false],
            form: [cylinder, ring, flat, cylinder]}
    expect: {x: [0 mm, 0 mm, 55.21 mm, 55.21 mm], x_near: [0 mm, 0 mm, 0 mm, 0 mm], cracked_through: true}
    basis: recomputed
