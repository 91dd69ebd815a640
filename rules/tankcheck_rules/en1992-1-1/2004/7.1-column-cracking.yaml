id: en1992-1-1/column-cracking
revision: 2
title: Cracking of a column under sustained load
topic: cracking
citation: {code: EN 1992-1-1, edition: "2004", clause: "7.1(2), 7.3.1(5), 7.3.4", evidence: recalled}
explanation: >-
  A column that its sustained load does not crack needs no crack width. Otherwise the width is that of (7.8), at the
  most stressed bar. On our reading each bar controls the concrete over its spacing, to two and a half times its depth
  from the face.
applies: {subject: column, state: quasi-permanent}
per: [member]
inputs:
  sigma_ct: en1992-1-1/column-stresses
  f_ctm: en1992-1-1/concrete
  sigma_s: en1992-1-1/column-stresses
  a: column.bar_inset
  A_bar: column.bar_area
  phi: strip.bar_diameter
  s: strip.bar_spacing
  N: column.axial_force
  E_s: en1992-1-1/steel
  E_cm: en1992-1-1/concrete
  w_max: en1992-1-1/crack-limit
parameters:
  k_1: {is: 0.8, means: For ribbed bars.}
  k_3: 3.4
  k_4: 0.425
  k_t: {is: 0.4, means: For long-term load.}
steps:
  rho_p_eff: A_bar / (2.5 * a * s)
  k_2: {is: 1 if N > 0 else 0.5, means: "For tension, or for bending."}
  s_r_max: {is: k_3 * (a - phi / 2) + k_1 * k_2 * k_4 * phi / rho_p_eff, means: "(7.11)"}
  eps_sm_cm:
    is: max(sigma_s - k_t * f_ctm * (1 / rho_p_eff + E_s / E_cm), 0.6 * sigma_s, 0) / E_s
    means: "(7.9)"
  w_k: {is: "s_r_max * eps_sm_cm if sigma_ct > f_ctm else 0 mm", means: Crack width.}
require: w_k <= w_max
fixes: [bar-spacing, bar-size, thickness]
examples:
  - {given: {sigma_ct: 2.9 MPa, f_ctm: 2.9 MPa, w_max: 0.3 mm}, expect: {w_k: 0 mm, status: pass}, basis: recomputed}
  - given: &cracked {sigma_ct: 3.1 MPa, f_ctm: 3 MPa, sigma_s: [200 MPa, 100 MPa, -10 MPa], a: 60 mm, A_bar: 300 mm2, phi: 20 mm,
                     s: 100 mm, N: -500 kN, E_cm: 40000 MPa, w_max: 0.3 mm}
    expect: {s_r_max: 340.0 mm, w_k: [0.2278 mm, 0.1020 mm, 0 mm], status: pass}
    basis: recomputed
  - {given: {<<: *cracked, N: 0.1 kN, sigma_s: 200 MPa}, expect: {w_k: 0.3417 mm, status: fail}, basis: recomputed}
