id: is1893-2/anchorage
revision: 2
title: Whether a tank on the ground needs anchoring
topic: earthquake
citation: {code: IS 1893 Part 2, edition: "2014", clause: "4.12", evidence: recalled}
explanation: >-
  A tank that is tall for its width will rock, so it must be anchored to its foundation. A wall that is fixed or pinned
  to its base is anchored, and the check of overturning then judges the two together.
applies: {subject: earthquake, support: ground, shape: [rectangular, circular]}
per: []
when: given(code) and code == 'IS 1893-2' and is_full and slides and joint != 'anchored'
not_applicable: "It is for a full tank whose wall is not anchored to its base, in a design that names IS 1893-2."
inputs:
  code: design.earthquake.code
  joint: design.earthquake.sliding_joint
  is_full: shaking.is_full
  slides: shaking.wall_slides
  h: shaking.liquid_depth
  L: shaking.length
  A_hi: is1893-2/coefficients.A_hi
require: h / L <= 1 / A_hi
note: "Fix or pin the wall to its base, or anchor it and state `earthquake.sliding_joint: anchored`."
examples:
  - given: {code: IS 1893-2, is_full: true, slides: true, joint: unanchored, h: 8 m, L: 3 m, A_hi: 0.3375}
    expect: {demand: 2.667, capacity: 2.963, status: pass}
    basis: recomputed
  - given: {code: IS 1893-2, is_full: true, slides: true, joint: contained, h: 9 m, L: 3 m, A_hi: 0.3375}
    expect: {status: fail}
    basis: recomputed
  - {given: {code: IS 1893-2, is_full: true, slides: true, joint: anchored}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {code: IS 1893-2, is_full: true, slides: false}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {code: IS 1893-2, is_full: false}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {is_full: true}, expect: {status: not_applicable}, basis: recomputed}
