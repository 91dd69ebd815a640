id: is3370-2021/early-cracking
revision: 2
title: Cracks from cooling against restraint
topic: restraint-cracking
citation: {code: IS 3370 Part 2, edition: "2021", clause: "4.4.1.2(b), 4.4.3, 4.5.1, Annex A", evidence: text}
explanation: >-
  A restrained member cracks right through as it cools, and its horizontal bars must keep those cracks within the limit.
  4.5.1 waives the calculation for a member with its least and critical steel, but the limit still holds. On our reading
  the width is therefore checked, and the design must give the falls of temperature. A slab that states no restraint has
  a check of its own. A zone with no steel is left to the check of least steel. Class 3 allows no through-crack without
  a liner, so its limit is then zero.
applies: {subject: strip, direction: [horizontal, along, across], duty: container}
inputs:
  method: tank.analysis_method
  kind: member.kind
  restraint: member.restraint_kind
  tightness: member.exposure.tightness_class
  lined: member.exposure.lined
  retains: strip.retains
  D_zone: is3370-2021/surface-zone
  A_zone: is3370-2021/surface-zone
  is_free: is3370-2021/annex-a
  is_waived: is3370-2021/annex-a
  is_calculated: is3370-2021/annex-a
  w: is3370-2021/annex-a
when: D_zone > 0 and A_zone > 0 and not is_free and (kind == 'wall' or restraint != 'unstated') and not is_row
not_applicable: >-
  The member is free to shorten, is a slab that states no restraint, is a row of a section table, or has no steel here.
steps:
  is_row: given(method) and method == 'table'
  w_through: {use: is3370-2021/crack-limit.w_lim, with: {cracked_through: "true"}}
  w_lim: {is: "0 mm if tightness == '3' and retains and not lined else w_through", means: Greatest crack width.}
require: w <= w_lim
note: >-
  With steel forms the code takes an early fall of 30 K in summer and 20 K in winter, and more with other forms or thick
  sections. Class 3 allows no crack at all without a liner.
fixes: [bar-spacing, bar-size]
examples:
  - title: Class 1 on the limit, and class 2
    given:
      {D_zone: 150 mm, A_zone: 900 mm2/m, is_free: false, kind: wall, member.exposure.tightness_class: [1, 2],
       member.exposure.lined: false, strip.retains: true, is3370-2021/crack-limit.H_t: 10, w: [0.2 mm, 0.15 mm]}
    expect: {w_lim: [0.200 mm, 0.150 mm], status: pass}
    basis: recomputed
  - title: Class 3
    given:
      {D_zone: 150 mm, A_zone: 900 mm2/m, is_free: false, kind: slab, restraint: edge, tightness: 3,
       lined: [false, true, false], retains: [true, true, false], w_through: 0.1 mm, w: 0.05 mm}
    expect: {w_lim: [0 mm, 0.100 mm, 0.100 mm], status: fail}
    basis: recomputed
  - title: A wall with no temperatures, whatever its steel
    given: {D_zone: 150 mm, A_zone: 900 mm2/m, is_free: false, kind: wall, restraint: unstated, w_lim: 0.2 mm}
    expect: {status: undetermined}
    basis: recomputed
  - title: Free, a slab with no restraint stated, or a row of a table
    given:
      {D_zone: 150 mm, A_zone: 300 mm2/m, is_free: [true, false, false], kind: [wall, slab, wall],
       restraint: [none, unstated, unstated], method: [shell, shell, table]}
    expect: {status: not_applicable}
    basis: recomputed
  - title: No zone, or no steel
    given: {D_zone: [0 mm, 150 mm], A_zone: [300 mm2/m, 0 mm2/m], is_free: false, kind: wall}
    expect: {status: not_applicable}
    basis: recomputed
