id: is456/column-bending
revision: 2
title: Bending of a column about both axes
topic: flexure
citation: {code: IS 456, edition: "2000", clause: "25.4, 39.5, 39.6, 39.7.1", evidence: secondary}
explanation: >-
  Each moment over its resistance, raised to a power that grows with the axial load, must add to no more than one. The
  moments include slenderness, and the least eccentricity about each axis in turn. A round column takes the resultant
  moment, which is a power of 2.
applies: {subject: column, state: ultimate}
per: [member]
inputs:
  is_round: column.is_round
  P: is456/column-moments
  M_x: is456/column-moments
  M_y: is456/column-moments
  M_x_min: is456/column-moments
  M_y_min: is456/column-moments
  M_Rx: is456/column-resistance
  M_Ry: is456/column-resistance
  P_uz: is456/column-resistance
parameters:
  M_least: {is: 0.01 kNm, means: Stands for the resistance of a column that the axial force alone exhausts.}
steps:
  alpha_n: {is: "2 if is_round else interpolate(P / P_uz, [0.2, 0.8], [1, 2])", means: Power.}
  R_x: {is: "max(M_Rx, M_least)", unit: kNm}
  R_y: {is: "max(M_Ry, M_least)", unit: kNm}
  u_x: (M_x_min / R_x)**alpha_n + (M_y / R_y)**alpha_n
  u_y: (M_x / R_x)**alpha_n + (M_y_min / R_y)**alpha_n
  u: {is: "max(u_x, u_y)**(1 / alpha_n)", means: Utilisation in proportion to the moments.}
require: u <= 1
note: A ratio in the hundreds or more means that the axial force alone uses up the section.
fixes: [bar-spacing, bar-size, thickness, grade]
examples:
  - title: A light load, a middling one, and a round column
    given:
      {is_round: [false, false, true], P: [300 kN, 1500 kN, 300 kN], P_uz: 3000 kN, M_x: 120 kNm, M_y: 20 kNm,
       M_x_min: 130 kNm, M_y_min: 45 kNm, M_Rx: 200 kNm, M_Ry: 100 kNm}
    expect: {alpha_n: [1.000, 1.500, 2.000], u_x: [0.8500, 0.6135, 0.4625], u: [1.050, 0.8376, 0.7500], status: fail}
    basis: recomputed
  - title: On the limit
    given: {alpha_n: 1, u_x: 1, u_y: 0.5}
    expect: {status: pass}
    basis: recomputed
  - title: No resistance is left
    given: {alpha_n: 2, M_x: 0 kNm, M_y: 0 kNm, M_x_min: 40 kNm, M_y_min: 40 kNm, M_Rx: 0 kNm, M_Ry: 0 kNm}
    expect: {u: 4000, status: fail}
    basis: recomputed
