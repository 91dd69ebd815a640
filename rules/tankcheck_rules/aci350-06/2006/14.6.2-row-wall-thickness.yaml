id: aci350-06/row-wall-thickness
revision: 1
title: Thickness of a row whose wall may be tall
topic: thickness
citation: {code: ACI 350-06, edition: "2006", clause: "14.6.2", evidence: secondary}
explanation: >-
  A row of a section table gives the head at its own level, and not the height of its wall. A wall that is too thin to
  be 10 ft high may therefore pass at a row near its top, so the drawings must show its height.
applies: {subject: strip, kind: wall, method: table}
per: [member]
when: not is_tall
not_applicable: The head at this row shows that the wall is 10 ft or more high.
inputs:
  h: strip.thickness
  head: strip.greatest_liquid_head
  rounded_si: aci350-06/options
steps:
  is_tall: head >= (3 m if rounded_si else 10 ft)
  h_min: {is: 300 mm if rounded_si else 12 in, means: Least thickness of a tall wall.}
require: h_min <= h
otherwise: review
note: Confirm that the wall is less than 10 ft high, or holds no liquid.
fixes: [thickness]
examples:
  - given: {head: [9.9 ft, 2.9 m], rounded_si: [false, true], h: 12 in}
    expect: {h_min: [12.00 in, 300.0 mm], status: pass}
    basis: recomputed
  - {given: {head: 2 m, h: 300 mm}, expect: {status: review}, basis: recomputed}
  - {given: {head: [10 ft, 3 m], rounded_si: [false, true]}, expect: {status: not_applicable}, basis: recomputed}
