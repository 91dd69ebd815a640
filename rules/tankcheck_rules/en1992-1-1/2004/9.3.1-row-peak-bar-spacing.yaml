id: en1992-1-1/row-peak-bar-spacing
revision: 1
title: Spacing of main bars, should the moment peak here
topic: bar-spacing
citation: {code: EN 1992-1-1, edition: "2004", clause: "9.3.1.1(3), 9.6.1(1)", evidence: text}
explanation: >-
  Main bars must be closer where the moment peaks. A row usually gives a peak, but only the designer's analysis shows
  whether it does, so a wider spacing is for review.
applies: {subject: strip, state: ultimate, method: table, layer: [face, centre]}
inputs:
  M: strip.moment
  s: strip.bar_spacing
  s_main_peak: en1992-1-1/spacing-limits
when: M > 0
not_applicable: The row's moment does not stretch this face.
require: s <= s_main_peak
otherwise: review
note: These bars are too far apart for a peak moment or a concentrated load. Close them up unless this section has neither.
fixes: [bar-spacing]
examples:
  - {given: {M: 0.1 kNm/m, s: 250 mm, strip.thickness: 200 mm}, expect: {status: pass}, basis: recomputed}
  - {given: {M: 55 kNm/m, s: 275 mm, strip.thickness: 200 mm}, expect: {status: review}, basis: recomputed}
  - {given: {M: 0 kNm/m}, expect: {status: not_applicable}, basis: recomputed}
