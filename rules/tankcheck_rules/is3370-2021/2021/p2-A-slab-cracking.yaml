id: is3370-2021/slab-cracking
revision: 1
title: Cracks from cooling in a floor that states no restraint
topic: restraint-cracking
citation: {code: IS 3370 Part 2, edition: "2021", clause: "4.4.1.2(b), 4.5.1, Annex A", evidence: text}
explanation: >-
  A slab that holds liquid is taken as restrained unless the design says otherwise. 4.5.1 would waive the calculation,
  so a crack that is too wide on our assumption is not a failure. The design must then state the restraint,
  or a checker must sign for leaving it out.
applies: {subject: strip, kind: slab, restraint: unstated, duty: container}
when: retains and D_zone > 0 and A_zone > 0 and not is_row
not_applicable: Nothing can leak through this slab, this face has no steel, or it is a row of a section table.
inputs:
  retains: strip.retains
  method: tank.analysis_method
  stated: member.restraint.kind
  D_zone: is3370-2021/surface-zone
  A_zone: is3370-2021/surface-zone
  w_edge: is3370-2021/annex-a.w
steps:
  is_row: given(method) and method == 'table'
  held:
    is: stated if given(stated) else 'edge'
    means: How the slab is restrained.
    assumed:
      if: not given(stated)
      about: stated
      because: The slab is taken as held along an edge, by the ground, the walls or an earlier pour.
  w: {is: 0 mm if held == 'none' else w_edge, means: Crack width.}
  w_lim: {use: is3370-2021/crack-limit.w_lim, with: {cracked_through: "true"}, means: Greatest crack width.}
require: w <= w_lim
ordinary: {stated: "'edge'"}
note: Give the slab more steel, or state its own `restraint`, with its falls of temperature.
examples:
  - title: On the limit
    given: {method: shell, retains: true, D_zone: 0.5 mm, A_zone: 0.5 mm2/m, w_edge: 0.2 mm, w_lim: 0.2 mm}
    expect: {status: pass}
    basis: recomputed
  - title: Bars of 12 mm at 200 mm in a floor 300 mm thick
    given:
      {retains: true, member.kind: slab, member.role: base, strip.face: inside, strip.layer: face,
       strip.width: 1000 mm/m, strip.thickness: 300 mm, strip.bar_diameter: 12 mm, strip.steel_area: 565 mm2/m,
       strip.far_steel_area: 565 mm2/m, member.bar_surface: ribbed, design.restraint.early_temperature_fall: 30 K,
       design.restraint.seasonal_temperature_fall: 20 K, w_lim: 0.2 mm}
    expect: {w: 0.3186 mm, status: undetermined}
    basis: recomputed
  - title: A dry roof, no zone, no steel, or a row of a table
    given:
      {retains: [false, true, true, true], D_zone: [100 mm, 0 mm, 100 mm, 100 mm],
       A_zone: [400 mm2/m, 400 mm2/m, 0 mm2/m, 400 mm2/m], method: [shell, shell, shell, table]}
    expect: {status: not_applicable}
    basis: recomputed
  - {title: What is assumed is the kind of restraint, given: {w_edge: 0.1 mm}, expect: {held: edge}, basis: recomputed}
