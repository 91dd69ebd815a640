id: is3370-2021/compression-zone
revision: 2
title: Depth that stays in compression
citation: {code: IS 3370 Part 2, edition: "2021", clause: "4.4.3.3", evidence: text}
explanation: >-
  A crack is stopped only by concrete that stays compressed in every service combination. Where the moment reverses, as
  between full and empty, the cracks from the two faces join. The zone is worked on the cracked section with its axial
  force, leaving out twisting and shear. Creep deepens it, so it is taken at first filling or in the long term,
  whichever gives less. The code gives the depth for class 3, and on our reading it serves for class 2 too.
inputs:
  D: strip.thickness
  A_s: strip.steel_area
  d: strip.effective_depth
  A_s2: strip.far_steel_area
  d_2: strip.far_depth
  M: strip.bending_moment
  T: strip.axial_force
  m: is3370-2021/modular-ratio
  E_s: is456/materials
  E_c: is456/materials
parameters:
  x_min: {is: 50 mm, means: Least depth that stops a crack.}
steps:
  m_0: {is: E_s / E_c, means: Modular ratio at first filling.}
  x:
    is: min(compression_depth(D, A_s, d, A_s2, d_2, m, M, T), compression_depth(D, A_s, d, A_s2, d_2, m_0, M, T))
    means: From the far face.
  x_near:
    is: >-
      min(compression_depth(D, A_s, D - d, A_s2, D - d_2, m, -M, T),
      compression_depth(D, A_s, D - d, A_s2, D - d_2, m_0, -M, T))
    means: From this face.
  x_least: least(x)
  x_near_least: least(x_near)
  x_kept: {is: "max(x_least, x_near_least)", means: Depth at one face that is compressed in every combination.}
  cracked_through: x_kept < x_min
examples:
  - title: One-way bending keeps a zone
    given:
      {D: 300 mm, A_s: 1340 mm2/m, d: 250 mm, A_s2: 1340 mm2/m, d_2: 50 mm, member.cube_strength: 30 MPa, T: 0 kN/m,
       M: [80 kNm/m, 10 kNm/m]}
    expect: {x_kept: 59.51 mm, cracked_through: false}
    basis: recomputed
  - title: So it does at this face
    given:
      {D: 300 mm, A_s: 1340 mm2/m, d: 250 mm, A_s2: 1340 mm2/m, d_2: 50 mm, member.cube_strength: 30 MPa, T: 0 kN/m,
       M: [-80 kNm/m, -10 kNm/m]}
    expect: {x_kept: 59.51 mm}
    basis: recomputed
  - title: The moment reverses
    given:
      {D: 300 mm, A_s: 1340 mm2/m, d: 250 mm, A_s2: 1340 mm2/m, d_2: 50 mm, member.cube_strength: 30 MPa, T: 0 kN/m,
       M: [80 kNm/m, -10 kNm/m]}
    expect: {x_kept: 0 mm, cracked_through: true}
    basis: recomputed
  - title: On the limit
    given: {x_kept: [50 mm, 49 mm]}
    expect: {cracked_through: [false, true]}
    basis: recomputed
