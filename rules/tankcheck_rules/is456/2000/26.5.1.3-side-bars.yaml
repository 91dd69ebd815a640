id: is456/side-bars
revision: 2
title: Side bars in a deep beam
topic: detailing
citation: {code: IS 456, edition: "2000", clause: "26.5.1.3, 26.5.1.7(b)", evidence: text}
explanation: >-
  A web more than 750 mm deep needs 0.1 per cent of its area on its sides, and so does one more than 450 mm deep that is
  designed for torsion, as a ring girder is. A design that gives bars by top and bottom cannot state them, so they are
  left for review.
applies: {subject: beam}
per: [member]
when: is_needed and not all_round
not_applicable: The beam is too shallow to need side bars, or the design states them and they are checked.
inputs:
  b: beam.width
  D: beam.depth
  A_side: beam.side_steel_area
  all_round: beam.has_bars_all_round
  is_needed: is456/side-bar-limits
  A_least: is456/side-bar-limits.A_min
steps:
  A_min: {is: A_least, unit: mm2, means: Least area on the two sides together.}
require: A_min <= A_side
otherwise: review
note: Check the drawings for this area of side bars, no farther apart than 300 mm or the width of the beam.
examples:
  - title: Top and bottom bars in a ring girder 500 mm deep
    given:
      {all_round: false, member.role: girder, member.form: ring, beam.width: 400 mm, beam.depth: 500 mm, A_side: 0 mm2}
    expect: {demand: 200.0 mm2, status: review}
    basis: recomputed
  - title: On the limit
    given: {all_round: false, is_needed: true, A_min: 320 mm2, A_side: 320 mm2}
    expect: {status: pass}
    basis: recomputed
  - title: Shallow, or with bars all round
    given: {is_needed: [false, true], all_round: [false, true]}
    expect: {status: not_applicable}
    basis: recomputed
