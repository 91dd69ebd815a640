id: hazards/joint-friction
revision: 1
title: Friction in the sliding joint under a wall
topic: earthquake
citation: {code: ACI 350.3, edition: "2006", clause: "3.3.2, as we read it with chapter 15 of ASCE 7", evidence: recalled}
explanation: >-
  With no kerb or cables, only friction keeps the walls on the floor. The liquid pushes them, but its weight rests on the
  floor, so only the walls and the roof press on the joint. The same test is put under every loading code, with forces
  at service level raised to strength level. Backfill is counted neither as a load nor as a restraint.
applies: {subject: earthquake, shape: [rectangular, circular, intze]}
per: []
when: slides and joint == 'unanchored'
not_applicable: "No wall has a sliding joint, or the design says that a kerb or anchors hold it."
inputs:
  slides: shaking.wall_slides
  joint: design.earthquake.sliding_joint
  code: design.earthquake.code
  k: design.earthquake.coefficient
  S_DS: design.earthquake.short_period_acceleration
  alpha_h: is1893-1984/coefficient.alpha_h
  W_i: is1893-2/two-masses.W_i
  W_w: shaking.wall_weight
  W_r: shaking.roof_weight
parameters:
  steepest: {is: 30 deg, means: The greatest angle of friction that may be counted on}
  gamma_G: {is: 0.9, means: On weight that helps}
  to_strength: {is: 1.4, means: Earthquake at strength level over that at service level}
  vertical: {is: 0.2, means: "Vertical acceleration under ACI 350.3, over SDS"}
steps:
  is_ACI: given(code) and code == 'ACI 350.3'
  W: {is: W_w + W_r, unit: kN, means: Above the joint}
  V_ACI: {use: aci350.3/forces.V, with: {W_t: W, W_st: 0 kN}}
  V_IS: {use: is1893-2/forces.V, with: {W_s: W}}
  V: {is: k * (W_i + W) if given(k) else V_ACI if is_ACI else V_IS if code == 'IS 1893-2' else alpha_h * (W_i + W), unit: kN}
  V_u: {is: V if is_ACI else to_strength * V, unit: kN}
  N: {is: (gamma_G - (vertical * S_DS if is_ACI else 0)) * W, unit: kN}
  V_R: {is: N * tan(steepest), unit: kN}
require: V_u <= V_R
note: >-
  The walls would slide off their joint. Fix or pin them to the floor, or hold them with a kerb or anchors and state
  that as `earthquake.sliding_joint`.
examples:
  - given: {slides: true, joint: unanchored, k: 0.1, W_i: 1500 kN, W_w: 500 kN, W_r: 100 kN}
    expect: {V_u: 294.0 kN, V_R: 311.8 kN, status: pass}
    basis: recomputed
  - given: {slides: true, joint: unanchored, code: "IS 1893:1984", alpha_h: 0.12, W_i: 1500 kN, W_w: 500 kN, W_r: 100 kN}
    expect: {V_u: 352.8 kN, status: fail}
    basis: recomputed
  - given:
      {slides: true, joint: unanchored, code: ACI 350.3, S_DS: 0.5, W_w: 500 kN, W_r: 100 kN, shaking.wall_weight: 500 kN,
       shaking.liquid_weight: 2000 kN, tank.has_roof: false, aci350.3/coefficients.a_i: 0.3,
       aci350.3/coefficients.a_c: 0.1, aci350.3/coefficients.epsilon: 0.6, aci350.3/two-masses.impulsive_share: 0.5,
       aci350.3/two-masses.convective_share: 0.45}
    expect: {V_u: 429.5 kN, V_R: 277.1 kN, status: fail}
    basis: recomputed
  - given:
      {code: IS 1893-2, W_w: 500 kN, W_r: 100 kN, is1893-2/coefficients.A_hi: 0.1, is1893-2/coefficients.A_hc: 0.05,
       is1893-2/two-masses.W_i: 1000 kN, is1893-2/two-masses.W_c: 900 kN}
    expect: {V_u: 232.7 kN}
    basis: recomputed
  - {given: {slides: true, joint: contained}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {slides: false, joint: unanchored}, expect: {status: not_applicable}, basis: recomputed}
