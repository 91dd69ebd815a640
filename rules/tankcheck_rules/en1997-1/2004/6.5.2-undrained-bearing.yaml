id: en1997-1/undrained-bearing
revision: 2
title: Undrained bearing resistance
topic: bearing
citation: {code: EN 1997-1, edition: "2004", clause: "6.5.2, Annex D.3", evidence: secondary}
explanation: >-
  The sample method for a level base on level, uniform clay. It is in total stresses, so the groundwater is taken
  off neither the load nor the overburden. The horizontal load may not exceed the strength of the effective area.
  Where the design states no undrained strength, the rest is our reading. Nothing is asked if it states an allowable
  pressure, or if soft clay would carry the load. Otherwise a friction angle low enough for clay or silt needs the
  strength, and a higher one is left for a person to confirm as sand or gravel.
applies: {subject: foundation, state: geotechnical}
when: given(c_u) or (not given(q_allow) and V_d > R_soft)
not_applicable: "The design states no undrained strength, and an allowable pressure or even soft clay would serve."
inputs:
  c_u: design.ground.undrained_strength
  q_allow: design.ground.allowable_bearing
  phi_k: design.ground.friction_angle
  R_p_d: en1997-1/effective-area
  V_d: foundation.vertical_load
  q: foundation.overburden
  H_d: en1997-1/effective-area
  A_eff: en1997-1/effective-area
  r: en1997-1/effective-area
  gamma_cu: case.gamma_cu
  gamma_Rv: case.gamma_Rv
parameters:
  c_u_soft: {is: 20 kPa, means: The weakest that is still called soft clay.}
  phi_coarse: {is: 28 deg, means: The least friction angle of a sand or gravel.}
valid:
  - if: given(c_u) or not given(phi_k) or phi_k >= phi_coarse
    else: >-
      So low a friction angle is that of a clay or silt, which may fail before it drains. State
      `ground.undrained_strength` or `ground.allowable_bearing`.
steps:
  H_base: {is: "max(H_d - R_p_d, 0)", unit: kN, means: Horizontal load that passive resistance leaves to the base.}
  R_soft:
    is: ((pi + 2) * c_u_soft / gamma_cu * s_c * (0.5 if H_base > 0 else 1) + q) * A_eff / gamma_Rv
    unit: kN
    means: "Design resistance of soft clay, with the least factor for any horizontal load."
  c_ud: {is: c_u / gamma_cu, unit: kPa, means: Design undrained strength.}
  H_max: {is: A_eff * c_ud, unit: kN, means: Greatest horizontal load.}
  s_c: 1 + 0.2 * r
  i_c: 0.5 * (1 + sqrt(max(1 - H_base / H_max, 0))) if H_base > 0 else 1
  q_R: {is: (pi + 2) * c_ud * s_c * i_c + q, unit: kPa, means: Resistance for each unit of effective area.}
  R_d: {is: q_R * A_eff / gamma_Rv, unit: kN, means: Design bearing resistance.}
require: V_d <= R_d and H_base <= H_max
if_missing: review
note: >-
  The force shown is the design vertical load on the base. The check applies on clay or silt, where it often governs
  at the first filling. The resistance is nil where the load falls outside the base.
fixes: [heel]
examples:
  - title: Moments and horizontal loads both ways
    given: {c_u: 53.85 kPa, foundation.plan: rectangular, foundation.length: 6 m, foundation.width: 1 m, foundation.vertical_load: 200 kN, foundation.uplift: 0 kN,
            foundation.horizontal_load_along: 30 kN, foundation.horizontal_load_across: 60 kN,
            foundation.moment_along: 88 kNm, foundation.moment_across: 30 kNm, c_ud: 38.46 kPa, q: 7.5 kPa, gamma_Rv: 1}
    expect: {i_c: 0.8582, q_R: 181.9 kPa, status: pass}
    basis: recomputed
  - given: {c_u: 70 kPa, gamma_cu: 1.4, gamma_Rv: 1.4, V_d: 2800 kN, H_d: 0 kN, A_eff: 12 m2, r: 0.75, q: 30 kPa}
    expect: {s_c: 1.150, q_R: 325.6 kPa, demand: 2800 kN, capacity: 2791 kN, status: fail}
    basis: recomputed
  - title: On both limits
    given: {c_u: 70 kPa, c_ud: 50 kPa, V_d: 2000 kN, R_d: 2000 kN, H_d: 600 kN, A_eff: 12 m2}
    expect: {i_c: 0.5000, status: pass}
    basis: recomputed
  - title: Too great a horizontal load
    given: {c_u: 70 kPa, c_ud: 50 kPa, gamma_Rv: 1, V_d: 1000 kN, H_d: 601 kN, A_eff: 12 m2, r: 0.75, q: 30 kPa}
    expect: {R_d: 2134 kN, status: fail}
    basis: recomputed
  - title: The load falls outside the base
    given: {c_u: 70 kPa, c_ud: 50 kPa, gamma_Rv: 1, V_d: 1000 kN, H_d: 0 kN, A_eff: 0 m2, r: 0, q: 30 kPa}
    expect: {R_d: 0 kN, status: fail}
    basis: recomputed
  - title: No undrained strength, under a load that soft clay would carry
    given: &unstated {gamma_cu: 1.4, gamma_Rv: 1.4, V_d: 600 kN, H_d: [0 kN, 0.0005 kN], A_eff: 12 m2, r: 0.75, q: 30 kPa}
    expect: {R_soft: [981.2 kN, 619.2 kN], status: not_applicable}
    basis: recomputed
  - {title: More on sand, given: {<<: *unstated, V_d: 1000 kN, phi_k: 28 deg}, expect: {status: review}, basis: recomputed}
  - title: More on clay
    given: {<<: *unstated, V_d: 1000 kN, phi_k: 27 deg}
    expect: {status: undetermined}
    basis: recomputed
  - {given: {<<: *unstated, V_d: 1000 kN, q_allow: 150 kPa}, expect: {status: not_applicable}, basis: recomputed}
  - title: Passive resistance takes some of the horizontal load
    given: {H_d: 700 kN, R_p_d: [100 kN, 800 kN], H_max: 600 kN}
    expect: {H_base: [600.0 kN, 0 kN], i_c: [0.5000, 1.000]}
    basis: recomputed
  - {given: {c_u: 60 kPa, phi_k: 20 deg}, expect: {in_range: true}, basis: recomputed}
