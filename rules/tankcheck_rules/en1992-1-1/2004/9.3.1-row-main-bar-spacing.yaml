id: en1992-1-1/row-main-bar-spacing
revision: 1
title: Greatest spacing of main bars
topic: bar-spacing
citation: {code: EN 1992-1-1, edition: "2004", clause: "9.3.1.1(3), 9.6.1(1)", evidence: text}
explanation: The bars that carry the moment or the tension of a row of a section table are main bars.
applies: {subject: strip, state: ultimate, method: table, layer: [face, centre]}
inputs:
  M: strip.moment
  N: strip.axial_force
  s: strip.bar_spacing
  s_main: en1992-1-1/spacing-limits
when: M > 0 or N > 0
not_applicable: The row's forces do not stretch this face.
require: s <= s_main
fixes: [bar-spacing]
examples:
  - given: &row {M: 0.1 kNm/m, N: 0 kN/m, s: 400 mm, strip.thickness: 200 mm}
    expect: {status: pass}
    basis: recomputed
  - {given: {<<: *row, s: 450 mm}, expect: {capacity: 400.0 mm, status: fail}, basis: recomputed}
  - {given: {<<: *row, s: 450 mm, M: 0 kNm/m, N: 0.1 kN/m}, expect: {status: fail}, basis: recomputed}
  - {given: {<<: *row, M: 0 kNm/m}, expect: {status: not_applicable}, basis: recomputed}
