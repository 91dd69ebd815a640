id: is3370-2009/early-cracking
revision: 2
title: Cracks from restraint in young concrete
topic: restraint-cracking
citation: {code: IS 3370 Part 2, edition: "2009", clause: "4.4.1.2, 4.4.3, Annex A", evidence: recalled}
explanation: >-
  A restrained member cracks right through as it cools. The horizontal bars of a wall, and both directions of a slab,
  must keep those cracks narrow. The formula needs the critical ratio of steel, so a zone with less cannot pass. The
  annex has one method, which we apply to restraint at the ends as well as along an edge.
applies: {subject: strip, direction: [horizontal, along, across], restraint: [edge, end, none], duty: container}
when: D_zone > 0 and (not says_free or is_tied)
not_applicable: The member is free to move, or this is the underside of a floor under 300 mm thick.
inputs:
  restraint: member.restraint_kind
  is_tied: is3370-2009/joint-option
  D_zone: is3370-2009/surface-zone
  rho: is3370-2009/annex-a
  w_bars: is3370-2009/annex-a.w
  rho_crit: is3370-2009/critical-ratio
  w_lim: is3370-2009/crack-limit
steps:
  says_free: given(restraint) and restraint == 'none'
  w: {is: w_bars if rho > 0 else 0, means: Crack width. A zone with no steel has none that can be calculated.}
require: w <= w_lim and rho_crit <= rho
note: The zone needs both a narrow enough crack and the critical ratio of steel.
fixes: [bar-spacing, bar-size, add-bars]
examples:
  - title: A 600 mm wall with 16 mm bars at 150
    given:
      {strip.width: 1000 mm/m, strip.thickness: 600 mm, strip.face: inside, strip.layer: face,
       strip.bar_diameter: 16 mm, strip.steel_area: 1340 mm2/m, strip.far_steel_area: 1340 mm2/m,
       member.bar_surface: ribbed,
       member.restraint.thermal_expansion: 12e-6 /K, member.restraint.early_temperature_fall: 28 K,
       member.restraint.seasonal_temperature_fall: 10 K}
    expect: {demand: 0.227 mm, status: fail}
    basis: published
    source: Design sheet "Concrete Cracks", Scribd document 405708948
  - {given: {D_zone: 0.5 mm, w_bars: 0.2 mm, rho: 0.3 %, rho_crit: 0.3 %}, expect: {status: pass}, basis: recomputed}
  - {given: {D_zone: 150 mm, w_bars: 0.1 mm, rho: 0.29 %, rho_crit: 0.3 %}, expect: {status: fail}, basis: recomputed}
  - title: No steel in the zone
    given: {D_zone: 150 mm, rho: 0 %, rho_crit: 0.3 %}
    expect: {w: 0 mm, status: fail}
    basis: recomputed
  - title: No temperatures
    given: {D_zone: 150 mm, rho: 0.5 %, rho_crit: 0.3 %}
    expect: {status: undetermined}
    basis: recomputed
  - {given: {D_zone: 0 mm}, expect: {status: not_applicable}, basis: recomputed}
  - title: A wall that is cast on its base, and said to be free
    given: {restraint: none, is_tied: true, D_zone: 100 mm, rho: 0.5 %, rho_crit: 0.3 %, w_bars: 0.21 mm}
    expect: {status: fail}
    basis: recomputed
  - title: One that slides
    given: {restraint: none, is_tied: false, D_zone: 100 mm}
    expect: {status: not_applicable}
    basis: recomputed
