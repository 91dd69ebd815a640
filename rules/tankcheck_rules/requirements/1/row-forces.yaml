id: requirements/row-forces
revision: 1
title: Factored and service forces of a row that are unusually close or far apart
topic: stated-value
citation: {code: Stated values, edition: "1", clause: row forces, evidence: recalled}
explanation: >-
  This is ordinary practice, and comes from no code. A factored force is usually 1.2 to 2 times its service one. One that
  is hardly greater may never have been factored, and flatters the strength. A service force that is a small part of the
  factored one may have lost a digit, and flatters the cracks and stresses. A factored compression far above the service
  one flatters the strength in shear and bending. So the row is also tried with ordinary ratios, and with no more
  compression than it has in service.
applies: {subject: member, method: table}
inputs:
  M_u: member.m_uls
  N_u: member.n_uls
  V_u: member.v_uls
  M_s: member.m_sls
  N_s: member.n_sls
  V_s: member.v_sls
parameters:
  r_least: {is: 1.1, means: The least ratio of a factored force to its service one that is ordinary.}
  r_most: {is: 2.25, means: The greatest.}
  r_up: {is: 1.5, means: The ratio that is tried where the factored force is low.}
  r_down: {is: 1.35, means: The ratio that is tried where the service force is low.}
steps:
  low_M_u: given(M_u) and given(M_s) and abs(M_u) >= abs(M_s) and abs(M_u) < r_least * abs(M_s)
  low_N_u: given(N_u) and given(N_s) and N_u >= N_s and N_u < r_least * N_s
  low_V_u: given(V_u) and given(V_s) and abs(V_u) >= abs(V_s) and abs(V_u) < r_least * abs(V_s)
  low_M_s: given(M_u) and given(M_s) and abs(M_u) > r_most * abs(M_s)
  low_N_s: given(N_u) and given(N_s) and N_u > r_most * max(N_s, 0)
  low_V_s: given(V_u) and given(V_s) and abs(V_u) > r_most * abs(V_s)
  high_thrust: given(N_u) and given(N_s) and -N_u > r_most * max(-N_s, 0)
  is_ordinary: not (low_M_u or low_N_u or low_V_u or low_M_s or low_N_s or low_V_s or high_thrust)
require: is_ordinary
ordinary:
  M_u: r_up * M_s if low_M_u else M_u
  N_u: r_up * N_s if low_N_u else (min(N_s, 0) if high_thrust else N_u)
  V_u: r_up * V_s if low_V_u else V_u
  M_s: M_u / r_down if low_M_s else M_s
  N_s: N_u / r_down if low_N_s else N_s
  V_s: V_u / r_down if low_V_s else V_s
note: It needs the combinations behind the row, such as an earthquake that has no factor and no service case.
examples:
  - given: {M_u: [-44.4 kNm/m, 90 kNm/m], M_s: [-40 kNm/m, 40 kNm/m], N_u: [-54 kN/m, 225 kN/m], N_s: [-60 kN/m, 100 kN/m],
            V_u: [55.5 kN/m, 112.5 kN/m], V_s: 50 kN/m}
    expect: {status: pass}
    basis: recomputed
  - title: Nil forces, and forces that are left out
    given: {M_u: 0 kNm/m, M_s: 0 kNm/m, N_u: 0 kN/m, N_s: 0 kN/m, V_u: 50 kN/m}
    expect: {status: pass}
    basis: recomputed
  - {given: {M_u: [-40 kNm/m, 43.6 kNm/m], M_s: [-40 kNm/m, 40 kNm/m]}, expect: {low_M_u: [true, true], r_up: 1.500, status: undetermined}, basis: recomputed}
  - {given: {N_u: [100 kN/m, 109 kN/m], N_s: 100 kN/m}, expect: {low_N_u: [true, true], status: undetermined}, basis: recomputed}
  - {given: {V_u: [50 kN/m, -54.5 kN/m], V_s: 50 kN/m}, expect: {low_V_u: [true, true], status: undetermined}, basis: recomputed}
  - {given: {M_u: -91 kNm/m, M_s: -40 kNm/m}, expect: {r_down: 1.350, status: undetermined}, basis: recomputed}
  - {given: {N_u: 226 kN/m, N_s: [100 kN/m, 0 kN/m]}, expect: {low_N_s: [true, true], status: undetermined}, basis: recomputed}
  - {given: {V_u: 113 kN/m, V_s: 50 kN/m}, expect: {status: undetermined}, basis: recomputed}
  - {given: {N_u: -225 kN/m, N_s: -100 kN/m}, expect: {status: pass}, basis: recomputed}
  - {given: {N_u: -226 kN/m, N_s: [-100 kN/m, 0 kN/m]}, expect: {high_thrust: [true, true], status: undetermined}, basis: recomputed}
