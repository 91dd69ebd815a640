id: hazards/wave-on-roof
revision: 1
title: The push of the sloshing wave against the weight of the roof
topic: earthquake
citation: {code: ACI 350.3, edition: "2006", clause: "7.1, by a method of ours; also IS 1893 Part 2, 4.11", evidence: recalled}
explanation: >-
  A roof that the wave reaches must be designed for it, and the codes give no method. Where the roof's own weight holds
  down the greatest push, neither the roof nor its joint is reversed. A greater push is not analysed, so the design must
  state what the roof and its joint can take.
applies: {subject: earthquake, shape: [rectangular, circular, intze]}
per: []
when: has_wave and has_roof and d_max > freeboard
not_applicable: "No wave reaches a roof, or the design's method gives none."
inputs:
  has_wave: hazards/wave.has_wave
  d_max: hazards/wave.d_max
  p_up: hazards/wave.p_up
  p_stated: design.earthquake.roof_uplift
  has_roof: tank.has_roof
  volume: tank.volume
  freeboard: {from: shaking.freeboard, unit: mm}
  H_w: shaking.wall_height
  t: shaking.wall_thickness
  L: shaking.length
  B: shaking.breadth
  W_r: shaking.roof_weight
parameters:
  gamma_G: {is: 0.9, means: On weight that helps}
valid:
  - if: p_up <= w or given(p_stated)
    else: >-
      The wave would lift the roof, which the audit does not analyse. Give more freeboard, or design the roof and its
      joint for this push and state what they resist as `earthquake.roof_uplift`.
steps:
  A: {is: volume / H_w * (1 + 2 * t / L) * (1 + 2 * t / B), unit: m2, means: Plan area over the walls}
  w: {is: gamma_G * W_r / A, unit: kPa}
  p_R: {is: "w if p_up <= w else max(w, p_stated)", unit: kPa}
require: p_up <= p_R
note: Give more freeboard, or strengthen the roof and its joint.
examples:
  - given:
      {has_wave: true, has_roof: true, d_max: 500 mm, freeboard: 300 mm, p_up: 4.4 kPa, volume: 72 m3, H_w: 3 m, L: 6 m,
       B: 4 m, t: 250 mm, W_r: 146.25 kN}
    expect: {A: 29.25 m2, p_R: 4.50 kPa, status: pass}
    basis: recomputed
  - given: {has_wave: true, has_roof: true, d_max: 500 mm, freeboard: 300 mm, p_up: 4.6 kPa, w: 4.5 kPa}
    expect: {status: undetermined}
    basis: recomputed
  - given: {has_wave: true, has_roof: true, d_max: 500 mm, freeboard: 0 mm, p_up: 10 kPa, w: 4.5 kPa, p_stated: 10 kPa}
    expect: {status: pass}
    basis: recomputed
  - given: {has_wave: true, has_roof: true, d_max: 500 mm, freeboard: 0 mm, p_up: 10 kPa, w: 4.5 kPa, p_stated: 0 kPa}
    expect: {p_R: 4.50 kPa, status: fail}
    basis: recomputed
  - {given: {has_wave: true, has_roof: true, d_max: 300 mm, freeboard: 300 mm}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {has_wave: true, has_roof: false}, expect: {status: not_applicable}, basis: recomputed}
