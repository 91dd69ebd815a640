id: is3370-2009/slab-cracking
revision: 1
title: Cracks from cooling in a floor that states no restraint
topic: restraint-cracking
citation: {code: IS 3370 Part 2, edition: "2009", clause: "4.4.1.2, 4.4.3, Annex A", evidence: recalled}
explanation: >-
  A slab that holds liquid is taken as restrained unless the design says otherwise, and its bars must keep the cracks
  narrow in both directions. A zone with no steel is left to the check of least steel.
applies: {subject: strip, kind: slab, restraint: unstated, duty: container}
when: retains and D_zone > 0 and rho > 0 and not is_row
not_applicable: Nothing can leak through this slab, this face has no steel, or it is a row of a section table.
inputs:
  retains: strip.retains
  method: tank.analysis_method
  stated: member.restraint.kind
  D_zone: is3370-2009/surface-zone
  rho: is3370-2009/annex-a
  w_edge: is3370-2009/annex-a.w
  w_lim: is3370-2009/crack-limit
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
require: w <= w_lim
note: The slab is taken as restrained. If it is not, or cools less than the walls, state its own `restraint`.
fixes: [bar-spacing, bar-size]
examples:
  - title: On the limit
    given: {method: shell, retains: true, D_zone: 0.5 mm, rho: 0.01 %, w_edge: 0.2 mm}
    expect: {status: pass}
    basis: recomputed
  - title: Bars of 12 mm at 200 mm in a floor 300 mm thick
    given:
      {retains: true, member.kind: slab, member.role: base, strip.face: inside, strip.layer: face,
       strip.width: 1000 mm/m, strip.thickness: 300 mm, strip.bar_diameter: 12 mm, strip.steel_area: 565 mm2/m,
       strip.far_steel_area: 565 mm2/m, member.bar_surface: ribbed, member.restraint.thermal_expansion: 10e-6 /K,
       design.restraint.early_temperature_fall: 30 K, design.restraint.seasonal_temperature_fall: 20 K}
    expect: {w: 0.2655 mm, status: fail}
    basis: recomputed
  - title: A dry roof, no zone, no steel, or a row of a table
    given:
      {retains: [false, true, true, true], D_zone: [100 mm, 0 mm, 100 mm, 100 mm], rho: [0.4 %, 0.4 %, 0 %, 0.4 %],
       method: [shell, shell, shell, table]}
    expect: {status: not_applicable}
    basis: recomputed
  - {title: What is assumed is the kind of restraint, given: {w_edge: 0.1 mm}, expect: {held: edge}, basis: recomputed}
