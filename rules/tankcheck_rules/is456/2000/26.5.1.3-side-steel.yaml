id: is456/side-steel
revision: 1
title: Area and spacing of the side bars of a beam
topic: detailing
citation: {code: IS 456, edition: "2000", clause: "26.5.1.3, 26.5.1.7(b)", evidence: text}
explanation: Where the design gives bars evenly round the section, it shows the side bars, and they are checked.
applies: {subject: beam}
per: [member]
when: is_needed and all_round
not_applicable: The beam is too shallow to need side bars, or its bars are given by top and bottom.
inputs:
  all_round: beam.has_bars_all_round
  A_side: beam.side_steel_area
  s: beam.side_bar_spacing
  is_needed: is456/side-bar-limits
  A_min: is456/side-bar-limits
  s_max: is456/side-bar-limits
require: s <= s_max and A_min <= A_side
note: >-
  The two sides need 0.1 per cent of the section between them, no farther apart than 300 mm or the width of the beam.
fixes: [bar-spacing, bar-size]
examples:
  - title: On both limits
    given: {is_needed: true, all_round: true, s_max: 300 mm, A_min: 320 mm2, s: 300 mm, A_side: 320 mm2}
    expect: {status: pass}
    basis: recomputed
  - title: Too far apart
    given: {is_needed: true, all_round: true, s_max: 300 mm, A_min: 320 mm2, s: 301 mm, A_side: 320 mm2}
    expect: {status: fail}
    basis: recomputed
  - title: Too small
    given: {is_needed: true, all_round: true, s_max: 300 mm, A_min: 320 mm2, s: 300 mm, A_side: 319 mm2}
    expect: {status: fail}
    basis: recomputed
  - title: Shallow, or by top and bottom
    given: {is_needed: [false, true], all_round: [true, false]}
    expect: {status: not_applicable}
    basis: recomputed
