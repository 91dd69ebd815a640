id: is1893-2/reduction
revision: 2
title: The stated response reduction factor
topic: earthquake
citation: {code: IS 1893 Part 2, edition: "2014", clause: "4.5", evidence: recalled}
explanation: >-
  The limits are the greatest that the code gives for each kind of support. Those for staging assume ductile detailing,
  which another check asks about. A tank that is partly buried takes a value in between.
applies: {subject: earthquake}
per: []
when: given(code) and code == 'IS 1893-2'
not_applicable: The design does not name IS 1893-2.
inputs:
  code: design.earthquake.code
  R: design.earthquake.reduction
  joint: design.earthquake.sliding_joint
  support: tank.support
  slides: shaking.wall_slides
  H_e: shaking.backfill_height
  h: shaking.liquid_depth
parameters:
  usual: {values: {ground: 2.0, frame: 4.0, shaft: 3.5}}
  sliding: {values: {unanchored contained: 1.5, anchored: 2.5}}
  R_buried: 4.0
steps:
  R_exposed: "sliding[joint] if support == 'ground' and slides else usual[support]"
  R_max: "interpolate(H_e / h, [0, 1], [R_exposed, R_buried])"
require: R <= R_max
judges: [R]
note: >-
  The code gives no such R for this support. Lower `earthquake.reduction`. If cables anchor a sliding wall, state that
  as `earthquake.sliding_joint`.
examples:
  - given: {code: IS 1893-2, R: 2.5, support: ground, slides: false, H_e: 1 m, h: 4 m}
    expect: {R_max: 2.50, status: pass}
    basis: recomputed
  - given: {code: IS 1893-2, R: 4.1, support: frame, H_e: 0 m, h: 3 m}
    expect: {R_max: 4.00, status: fail}
    basis: recomputed
  - {given: {support: shaft, slides: true, H_e: 0 m, h: 3 m}, expect: {R_max: 3.50, status: not_applicable}, basis: recomputed}
  - {given: {support: ground, slides: false, H_e: 3.2 m, h: 3 m}, expect: {R_max: 4.00}, basis: recomputed}
  - given: {support: ground, slides: true, joint: [unanchored, contained, anchored], H_e: 0 m, h: 3 m}
    expect: {R_max: [1.50, 1.50, 2.50]}
    basis: recomputed
