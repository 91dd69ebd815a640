id: is3370-2009/slab-restraint
revision: 2
title: Restraint of a roof
topic: restraint-cracking
citation: {code: IS 3370 Part 2, edition: "2009", clause: "4.4.3, Annex A", evidence: recalled}
explanation: >-
  Whether a roof is restrained depends on its joint with the walls and on the order of the pours. Nothing leaks through
  a dry roof, so one that states no restraint is left for review, unless its cracks would be narrow enough even if it
  were restrained. One that is said to be free, but is longer than the joints of option 3 allow, needs the same
  judgement.
applies: {subject: strip, role: roof, restraint: [unstated, none]}
per: [member]
when: not retains and not is_free and not (given(w) and w <= w_lim)
not_applicable: >-
  The roof is checked as one that holds water back, is free to move, or has narrow enough cracks even if restrained.
inputs:
  retains: strip.retains
  w: is3370-2009/annex-a
  w_lim: is3370-2009/crack-limit
  is_free: is3370-2009/joint-option
review: >-
  If this roof is restrained, its bars may not hold early cracks to the limit. Confirm that the walls or earlier pours
  do not stop it from shortening, or give it an `edge` or `end` restraint of its own.
examples:
  - title: Not stated, and too wide if restrained
    given: {retains: false, member.restraint_kind: unstated, w: 0.21 mm}
    expect: {status: review}
    basis: recomputed
  - title: Said to be free, but long
    given: {retains: false, member.restraint_kind: none, member.length: 30 m}
    expect: {status: review}
    basis: recomputed
  - title: Narrow enough, under groundwater, or short and free
    given: {retains: [false, true, false], is_free: [false, false, true], w: [0.2 mm, 0.3 mm, 0.3 mm]}
    expect: {status: not_applicable}
    basis: recomputed
