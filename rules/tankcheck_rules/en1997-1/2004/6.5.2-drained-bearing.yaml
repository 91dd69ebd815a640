id: en1997-1/drained-bearing
revision: 2
title: Drained bearing resistance
topic: bearing
citation: {code: EN 1997-1, edition: "2004", clause: "6.5.2, Annex D.4", evidence: secondary}
explanation: >-
  The sample method for a rough, level base on level, uniform ground, in effective stresses. The friction angle is
  kept just above zero in the factors that divide by its tangent, so that they take their limiting values. Bearing
  needs the friction angle and weight of the soil, or an allowable pressure. An undrained strength is not enough, because
  clay must carry the load after it has drained too.
applies: {subject: foundation, state: geotechnical}
when: has_drained_data or not given(q_allow)
not_applicable: >-
  The design lacks the friction angle, the soil's weight or the groundwater level. Bearing is checked on its
  allowable pressure.
inputs:
  phi_k: design.ground.friction_angle
  c_k: design.ground.cohesion
  c_u: design.ground.undrained_strength
  q_allow: design.ground.allowable_bearing
  has_drained_data: en1997-1/founding-soil
  gamma_eff: en1997-1/founding-soil
  V_eff: en1997-1/effective-area
  H_d: en1997-1/effective-area
  R_p_d: en1997-1/effective-area
  H_L: en1997-1/effective-area
  B_eff: en1997-1/effective-area
  A_eff: en1997-1/effective-area
  r: en1997-1/effective-area
  q: foundation.overburden
  u: foundation.water_pressure
  gamma_phi: case.gamma_phi
  gamma_c: case.gamma_c
  gamma_Rv: case.gamma_Rv
steps:
  phi_d: {is: atan(tan(phi_k) / gamma_phi), unit: deg, means: Design friction angle.}
  c_d: {is: c_k / gamma_c, unit: kPa, means: Design cohesion.}
  q_eff: {is: "max(q - u, 0)", unit: kPa, means: Effective overburden at the underside.}
  phi: {is: "max(phi_d, 0.0001 deg)", unit: deg}
  N_q: exp(pi * tan(phi)) * tan(45 deg + phi / 2)**2
  N_c: (N_q - 1) / tan(phi)
  N_gamma: 2 * (N_q - 1) * tan(phi_d)
  s_q: 1 + r * sin(phi)
  s_c: (s_q * N_q - 1) / (N_q - 1)
  s_gamma: 1 - 0.3 * r
  m_B: (2 + r) / (1 + r)
  m_L: (1 + 2 * r) / (1 + r)
  m: m_B + (m_L - m_B) * (H_L / H_d)**2
  H_base: {is: "max(H_d - R_p_d, 0)", unit: kN, means: Horizontal load that passive resistance leaves to the base.}
  t: max(1 - H_base / (V_eff + A_eff * c_d / tan(phi)), 0)
  i_q: t**m if H_d > 0 else 1
  i_c: max(i_q - (1 - i_q) / (N_c * tan(phi)), 0)
  i_gamma: t**(m + 1) if H_d > 0 else 1
  r_c: {is: c_d * N_c * s_c * i_c, unit: kPa, means: From cohesion.}
  r_q: {is: q_eff * N_q * s_q * i_q, unit: kPa, means: From overburden.}
  r_gamma: {is: 0.5 * gamma_eff * B_eff * N_gamma * s_gamma * i_gamma, unit: kPa, means: From the soil's weight.}
  q_R: {is: r_c + r_q + r_gamma, unit: kPa, means: Resistance for each unit of effective area.}
  R_d: {is: q_R * A_eff / gamma_Rv, unit: kN, means: Design bearing resistance.}
require: V_eff <= R_d
note: >-
  The resistance is nil where the load falls outside the base, or its horizontal part matches its vertical one. The
  ground is taken as uniform, so a weaker layer at depth needs a separate check.
fixes: [heel]
examples:
  - title: An eccentric, inclined load under design approach 2
    given: {foundation.plan: rectangular, foundation.length: 3 m, foundation.width: 3 m, foundation.vertical_load: 1936.2 kN, foundation.uplift: 0 kN,
            foundation.horizontal_load_along: 0 kN, foundation.horizontal_load_across: 150 kN,
            foundation.moment_along: 0 kNm, foundation.moment_across: 450 kNm, has_drained_data: true,
            phi_k: 30 deg, c_k: 0 kPa, q_eff: 18.4 kPa, gamma_eff: 9.19 kN/m3, gamma_phi: 1, gamma_c: 1, gamma_Rv: 1.4}
    expect: {B_eff: 2.535 m, N_q: 18.4, N_gamma: 20.1, m: 1.542, s_q: 1.42, R_d: 3081 kN, status: pass}
    within: 0.2 %
    basis: published
    source: Smith, Elements of Soil Mechanics
  - title: Moments and horizontal loads both ways
    given: {foundation.plan: rectangular, foundation.length: 6 m, foundation.width: 1 m, foundation.vertical_load: 200 kN, foundation.uplift: 0 kN,
            foundation.horizontal_load_along: 30 kN, foundation.horizontal_load_across: 60 kN,
            foundation.moment_along: 88 kNm, foundation.moment_across: 30 kNm, has_drained_data: true,
            phi_k: 30 deg, c_k: 0 kPa, q_eff: 7.5 kPa, gamma_eff: 10 kN/m3, gamma_phi: 1, gamma_c: 1, gamma_Rv: 1}
    expect: {m: 1.73, i_q: 0.493631, i_gamma: 0.328062, s_q: 1.07, s_gamma: 0.96, q_R: 95 kPa, status: pass}
    basis: published
    source: "Bearing Resistance to EC7, a calculation sheet (Scribd document 383761215)"
  - title: The pad of Decoding Eurocode 7, Example 10.1, under both combinations of approach 1 and under approach 2
    given: {V_eff: [1818.3 kN, 1431.9 kN, 1818.3 kN], gamma_phi: [1, 1.25, 1], gamma_Rv: [1, 1, 1.4], gamma_c: 1,
            H_d: 0 kN, B_eff: 1.5 m, A_eff: 3.75 m2, r: 0.6, has_drained_data: true,
            phi_k: 35 deg, c_k: 0 kPa, q: 9 kPa, u: 0 kPa, gamma_eff: 18 kN/m3}
    expect:
      N_q: [33.30, 16.92, 33.30]
      N_gamma: [45.23, 17.84, 45.23]
      q_R: [903.5 kPa, 394.4 kPa, 903.5 kPa]
      R_d: [3388 kN, 1479 kN, 2420 kN]
      status: pass
    basis: recomputed
  - title: Cohesion and groundwater, with the length becoming the effective width
    given: {foundation.plan: rectangular, foundation.length: 4 m, foundation.width: 3 m, foundation.vertical_load: 1240 kN, foundation.uplift: 240 kN,
            foundation.horizontal_load_along: -120 kN, foundation.horizontal_load_across: 50 kN,
            foundation.moment_along: -800 kNm, foundation.moment_across: 0 kNm, has_drained_data: true, phi_k: 25 deg,
            c_k: 10 kPa, q: 40 kPa, u: 20 kPa, gamma_eff: 10 kN/m3, gamma_phi: 1.25, gamma_c: 1.25, gamma_Rv: 1}
    expect: {N_c: 15.27, s_c: 1.329, m: 1.539, i_c: 0.8026, q_R: 301.5 kPa, demand: 1000 kN, capacity: 2171 kN}
    basis: recomputed
  - title: No friction
    given: {V_eff: 1600 kN, H_d: 0 kN, B_eff: 3 m, A_eff: 12 m2, r: 0.75, has_drained_data: true, phi_k: 0 deg,
            c_k: 20 kPa, q_eff: 10 kPa, gamma_eff: 18 kN/m3, gamma_phi: 1, gamma_c: 1, gamma_Rv: 1}
    expect: {phi: 0.0001000 deg, N_c: 5.142, N_gamma: 0, R_d: 1534 kN, status: fail}
    basis: recomputed
  - title: A horizontal load that leaves no resistance
    given: {V_eff: 100 kN, H_d: 500 kN, H_L: 0 kN, B_eff: 3 m, A_eff: 12 m2, r: 0.75, has_drained_data: true,
            phi_d: 30 deg, c_d: 5 kPa, q: 10 kPa, u: 12 kPa, gamma_eff: 18 kN/m3, gamma_Rv: 1}
    expect: {q_eff: 0 kPa, t: 0, i_c: 0, R_d: 0 kN, status: fail}
    basis: recomputed
  - title: On the limit, and checked although other data are given
    given: {V_eff: 900 kN, R_d: 900 kN, has_drained_data: true, q_allow: 150 kPa}
    expect: {status: pass}
    basis: recomputed
  - {given: {V_eff: 900 kN, q_allow: 150 kPa}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {V_eff: 900 kN, c_u: 60 kPa}, expect: {status: undetermined}, basis: recomputed}
  - {title: No soil data, given: {V_eff: 900 kN}, expect: {status: undetermined}, basis: recomputed}
  - title: Passive resistance takes half the horizontal load, or all of it
    given: {V_eff: 1000 kN, H_d: 200 kN, R_p_d: [100 kN, 300 kN], A_eff: 12 m2, c_d: 0 kPa, phi_d: 30 deg}
    expect: {t: [0.9000, 1.000]}
    basis: recomputed
