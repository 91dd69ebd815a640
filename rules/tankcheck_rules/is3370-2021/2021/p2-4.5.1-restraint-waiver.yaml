id: is3370-2021/restraint-waiver
revision: 2
title: Cracks from restraint in a roof that states none
topic: restraint-cracking
citation: {code: IS 3370 Part 2, edition: "2021", clause: "4.5.1", evidence: text}
explanation: >-
  Temperature and moisture need no calculation where the steel meets clause 8 and the member is continuous. The limit on
  crack width still holds. Nothing leaks through a dry roof, so one that states no restraint is left for review, unless
  its cracks would be narrow enough even if it were restrained.
applies: {subject: strip, restraint: unstated, role: roof}
per: [member]
inputs:
  retains: strip.retains
  is_calculated: is3370-2021/annex-a
  w: is3370-2021/annex-a
  w_lim: is3370-2021/crack-limit.w_max
when: not retains and not (is_calculated and given(w) and w <= w_lim)
not_applicable: The roof is checked as one that holds water back, or its cracks are narrow enough even if restrained.
review: >-
  The code waives early thermal cracks for a roof with its least and critical steel, but these bars may not hold them to
  the limit. Confirm that the walls do not stop the roof from shortening, or give it a `restraint` of its own.
examples:
  - title: Too wide if restrained
    given: {retains: false, is_calculated: true, w: 0.21 mm}
    expect: {status: review}
    basis: recomputed
  - title: No temperatures
    given: {retains: false, is_calculated: false}
    expect: {status: review}
    basis: recomputed
  - title: Narrow enough, or under groundwater
    given: {retains: [false, true], is_calculated: true, w: [0.2 mm, 0.3 mm]}
    expect: {status: not_applicable}
    basis: recomputed
