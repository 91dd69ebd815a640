id: aci350.3/anchorage
revision: 2
title: Whether a sliding wall needs anchoring
topic: earthquake
citation: {code: ACI 350.3, edition: "2006", clause: Table 4.1.1(b), evidence: recalled}
explanation: A wall that is neither anchored nor contained must not be built where the shaking is strong.
applies: {subject: earthquake}
per: []
when: given(code) and code == 'ACI 350.3' and slides and joint == 'unanchored'
not_applicable: It is for a sliding wall that nothing holds, in a design that names ACI 350.3.
inputs:
  code: design.earthquake.code
  S_DS: design.earthquake.short_period_acceleration
  joint: design.earthquake.sliding_joint
  slides: shaking.wall_slides
  R_i: aci350.3/coefficients.R_i
  R_unanchored: aci350.3/coefficients.R_unanchored
parameters:
  S_strong: 0.75
require: S_DS < S_strong
note: >-
  An unanchored wall is not allowed at this SDS or above. Fix or pin it to the floor, or hold it with a kerb or anchors
  and state that as `earthquake.sliding_joint`.
examples:
  - {given: {code: ACI 350.3, slides: true, joint: unanchored, S_DS: 0.74}, expect: {status: pass}, basis: recomputed}
  - {given: {code: ACI 350.3, slides: true, joint: unanchored, S_DS: 0.75}, expect: {status: fail}, basis: recomputed}
  - {given: {code: ACI 350.3, slides: true, joint: contained}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {code: ACI 350.3, slides: false}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {slides: true}, expect: {status: not_applicable}, basis: recomputed}
