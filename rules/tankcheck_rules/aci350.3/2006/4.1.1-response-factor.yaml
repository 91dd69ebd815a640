id: aci350.3/response-factor
revision: 2
title: The impulsive response factor
topic: earthquake
citation: {code: ACI 350.3, edition: "2006", clause: "Table 4.1.1(b); for a frame, Table 15.4-2 of ASCE 7", evidence: recalled}
explanation: >-
  A tank is buried when its liquid is wholly below the ground; one that is partly so takes a value in between. The code
  has no value for a frame, so its limit is that of ASCE 7 for a tank on symmetrically braced legs.
applies: {subject: earthquake}
per: []
when: given(code) and code == 'ACI 350.3'
not_applicable: The design does not name ACI 350.3.
inputs:
  code: design.earthquake.code
  stated_R: design.earthquake.reduction
  joint: design.earthquake.sliding_joint
  R_i: aci350.3/coefficients.R_i
  R_held: aci350.3/coefficients.R_held
  R_unanchored: aci350.3/coefficients.R_unanchored
  support: tank.support
  slides: shaking.wall_slides
  H_e: shaking.backfill_height
  H_L: shaking.liquid_depth
parameters:
  R_buried: 3.0
  R_anchored: 3.25
  R_unanchored_buried: 2.0
  R_frame: 3.0
steps:
  R_sliding: "R_anchored if joint == 'anchored' else interpolate(H_e / H_L, [0, 1], [R_unanchored, R_unanchored_buried])"
  R_max: >-
    R_frame if support == 'frame'
    else R_sliding if slides and support == 'ground'
    else interpolate(H_e / H_L, [0, 1], [R_held, R_buried])
require: R_i <= R_max
judges: [stated_R]
note: >-
  The code gives no such Ri for this support. Lower `earthquake.reduction`. If cables anchor a sliding wall, state that
  as `earthquake.sliding_joint`.
examples:
  - given: {code: ACI 350.3, R_i: 3, support: ground, slides: false, H_e: 3 m, H_L: 3 m}
    expect: {R_max: 3.0, status: pass}
    basis: recomputed
  - given: {code: ACI 350.3, R_i: 3, support: ground, slides: false, H_e: 1.5 m, H_L: 3 m}
    expect: {R_max: 2.5, status: fail}
    basis: recomputed
  - {given: {code: ACI 350.3, R_i: 8, support: frame}, expect: {R_max: 3.00, status: fail}, basis: recomputed}
  - {given: {support: ground, slides: true, joint: anchored}, expect: {R_max: 3.25, status: not_applicable}, basis: recomputed}
  - given: {support: ground, slides: true, joint: contained, H_e: [0 m, 1.5 m, 3 m], H_L: 3 m}
    expect: {R_max: [1.50, 1.75, 2.00]}
    basis: recomputed
  - {given: {support: shaft, slides: true, H_e: 0 m, H_L: 3 m}, expect: {R_max: 2.0}, basis: recomputed}
