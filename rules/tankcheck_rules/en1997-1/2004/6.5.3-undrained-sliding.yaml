id: en1997-1/undrained-sliding
revision: 2
title: Sliding on clay
topic: sliding
citation: {code: EN 1997-1, edition: "2004", clause: "6.5.3(11)P, 6.5.3(12)P", evidence: recalled}
explanation: >-
  The undrained strength of the effective area. It is always capped, as water may reach the underside of a tank. Passive
  resistance counts as far as the design claims it.
applies: {subject: foundation, state: geotechnical}
when: given(c_u) and H_d > 0
not_applicable: The design gives no undrained strength, or there is no net horizontal load.
inputs:
  H_d: en1997-1/effective-area
  R_p_d: en1997-1/effective-area
  V_eff: en1997-1/effective-area
  A_eff: en1997-1/effective-area
  c_u: design.ground.undrained_strength
  gamma_cu: case.gamma_cu
  gamma_Rh: case.gamma_Rh
steps:
  R_d: {is: "min(A_eff * c_u / (gamma_cu * gamma_Rh), 0.4 * V_eff) + R_p_d", unit: kN, means: Design sliding resistance.}
require: H_d <= R_d
note: The base gives no resistance where the load falls outside it, or the uplift matches the weight.
fixes: [heel, thickness]
examples:
  - title: With and without the cap
    given: {H_d: 200 kN, V_eff: [1000 kN, 500 kN], A_eff: 12 m2, c_u: 28 kPa, gamma_cu: 1.4, gamma_Rh: 1.1}
    expect: {R_d: [218.2 kN, 200.0 kN], status: pass}
    basis: recomputed
  - {given: {H_d: 0.1 kN, R_d: 0 kN, c_u: 28 kPa}, expect: {status: fail}, basis: recomputed}
  - {given: {H_d: 100 kN}, expect: {status: not_applicable}, basis: recomputed}
  - given: {H_d: 300 kN, V_eff: 500 kN, A_eff: 12 m2, c_u: 28 kPa, gamma_cu: 1.4, gamma_Rh: 1.1, R_p_d: 100 kN}
    expect: {R_d: 300.0 kN, status: pass}
    basis: recomputed
