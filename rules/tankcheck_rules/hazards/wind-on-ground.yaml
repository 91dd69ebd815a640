id: hazards/wind-on-ground
revision: 1
title: Wind on a light or slender structure on the ground
topic: wind
citation: {code: Practice, edition: ours, clause: wind, evidence: recalled}
explanation: >-
  Most tanks on the ground are too squat and heavy for wind to matter, and need not state it. This screen is ours, and
  no clause. It puts a severe wind on the empty structure. The design must state `wind` if that would slide it, lift
  an edge of a tank's base, tip a free-standing wall, or bend such a wall more than its liquid does.
applies: {subject: tank, support: ground}
when: is_sensitive
not_applicable: Even a severe wind would not disturb the empty structure.
inputs:
  statement: tank.wind_statement
  shape: tank.shape
  H: design.tank.height
  rise: design.tank.roof_rise
  ground: design.ground.level
  H_L: design.liquid.depth
  t_roof: tank.roof_thickness
  t_base: tank.base_thickness
  L: tank.base_length
  B: tank.base_width
  W_roof: tank.roof_weight
  W_walls: tank.wall_weight
  W_base: tank.base_weight
parameters:
  severe: {unit: kPa, values: {rectangular wall: 2.5, circular intze: 1.5}, means: About a gust of 55 m/s}
  reaches:
    values: {rectangular: 0.1667, circular intze: 0.125, wall: 0.3}
    means: "How far the resultant may move, over the width of the base"
  friction: {is: 0.25, means: "A low friction under the base, over a factor of safety"}
  gamma_w: 10 kN/m3
steps:
  foot: {is: "max(ground, 0) if given(ground) else 0", unit: m}
  h: {is: "max(H + t_roof + (rise / 2 if given(rise) else 0) - foot, 0)", unit: m, means: Height in the wind}
  F: {is: "severe[shape] * h * (L if shape == 'wall' else max(L, B))", unit: kN}
  W: {is: W_roof + W_walls + W_base, unit: kN}
  e: {is: F * (t_base + foot + h / 2) / W, unit: m}
  slides: F > friction * W
  tips: "e > reaches[shape] * (B if shape == 'wall' else min(L, B))"
  bends: "shape == 'wall' and severe[shape] * h * (foot + h / 2) > gamma_w * H_L ** 3 / 6"
  is_sensitive: h > 0 and (slides or tips or bends)
require: statement == 'stated'
otherwise: review
if_missing: undetermined
note: No wind was analysed, though a strong one could govern. Confirm that the structure is sheltered, or state `wind`.
examples:
  - title: A squat box
    given:
      {shape: rectangular, H: 3 m, t_roof: 0.2 m, ground: 1 m, t_base: 0.3 m, L: 6 m, B: 4 m, W_roof: 120 kN,
       W_walls: 400 kN, W_base: 180 kN}
    expect: {F: 33.0 kN, e: 0.1131 m, status: not_applicable}
    basis: recomputed
  - title: A standpipe that is silent
    given:
      {shape: circular, H: 12 m, rise: 0.6 m, t_roof: 0.1 m, t_base: 0.4 m, L: 3 m, B: 3 m, W_roof: 20 kN,
       W_walls: 530 kN, W_base: 70 kN}
    expect: {F: 55.8 kN, e: 0.594 m, slides: false, tips: true, status: undetermined}
    basis: recomputed
  - given: {shape: rectangular, L: 6 m, B: 3 m, e: [0.49 m, 0.51 m], F: [24 kN, 26 kN], W: 100 kN}
    expect: {tips: [false, true], slides: [false, true]}
    basis: recomputed
  - {given: {shape: circular, L: 4 m, B: 4 m, e: [0.49 m, 0.51 m]}, expect: {tips: [false, true]}, basis: recomputed}
  - title: A wall, whose wind gives 10 kNm/m against 9.7 and 10.5 from its liquid
    given: {shape: wall, H: 3 m, t_roof: 0 m, ground: 1 m, L: 10 m, B: 2 m, e: [0.59 m, 0.61 m], H_L: [1.8 m, 1.85 m]}
    expect: {F: 50.0 kN, tips: [false, true], bends: [true, false]}
    basis: recomputed
  - title: "A short wall, whose base is wider than it is long"
    given: {shape: wall, h: 2 m, L: 2 m, B: 3 m, e: 0.8 m}
    expect: {F: 10.0 kN, tips: false}
    basis: recomputed
  - {given: {H: 3 m, t_roof: 0.2 m, ground: 4 m}, expect: {h: 0 m, status: not_applicable}, basis: recomputed}
  - {given: {is_sensitive: true, statement: none}, expect: {status: review}, basis: recomputed}
  - {given: {is_sensitive: true, statement: stated}, expect: {status: pass}, basis: recomputed}
