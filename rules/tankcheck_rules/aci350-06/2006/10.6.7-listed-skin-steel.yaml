id: aci350-06/listed-skin-steel
revision: 1
title: Side bars that a deep girder or brace lists
topic: detailing
citation: {code: ACI 350-06, edition: "2006", clause: "10.6.7", evidence: recalled}
explanation: >-
  Where the design lists bars all round a member in bending that is deeper than 36 in, those on its sides must give the
  area of ACI 318-95, no more than 12 in apart. Where it lists none there, the drawings are left for review.
applies: {subject: beam, role: [girder, brace]}
per: [member]
when: h > 36 in and A_side > 0
not_applicable: The beam is no deeper than 36 in, or the design lists no side bars.
inputs:
  h: beam.depth
  d: strip.effective_depth
  s: strip.bar_spacing
  A_side: beam.side_steel_area
steps:
  A_min: {is: "2 * 0.001 * max(d - 30 in, 0) * d", unit: mm2, means: Least steel on the two sides.}
require: s <= 12 in and A_min <= A_side
note: Use more bars round the section.
fixes: [bar-spacing, bar-size]
examples:
  - given: {h: 37 in, d: [40 in, 29 in], s: 12 in, A_side: 0.8 in2}
    expect: {A_min: [0.8000 in2, 0 in2], status: pass}
    basis: recomputed
  - {given: {h: 44 in, d: 40 in, s: 12 in, A_side: 0.79 in2}, expect: {status: fail}, basis: recomputed}
  - {given: {h: 44 in, d: 40 in, s: 12.1 in, A_side: 2 in2}, expect: {status: fail}, basis: recomputed}
  - {given: {h: [36 in, 44 in], A_side: [1 in2, 0 in2]}, expect: {status: not_applicable}, basis: recomputed}
