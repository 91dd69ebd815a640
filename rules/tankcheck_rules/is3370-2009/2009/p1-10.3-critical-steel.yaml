id: is3370-2009/critical-steel
revision: 2
title: Steel to spread early cracks
topic: minimum-steel
citation: {code: IS 3370 Part 1, edition: "2009", clause: "10.3, Table 2", evidence: recalled}
explanation: >-
  Every option for joints needs the critical ratio of steel in each surface zone, or two thirds of it where the member
  is free to move. On our reading this concerns the horizontal bars of a wall, since a closed box has no free vertical
  end, and both directions of a slab.
applies: {subject: strip, duty: container}
when: D_zone > 0 and not is_upright
not_applicable: These are the vertical bars of a wall, or this is the underside of a floor under 300 mm thick.
inputs:
  kind: member.kind
  direction: strip.direction
  b: strip.width
  D_zone: is3370-2009/surface-zone
  A_s: is3370-2009/surface-zone
  rho_crit: is3370-2009/critical-ratio
  is_free: is3370-2009/joint-option
steps:
  is_upright: given(kind) and kind == 'wall' and direction == 'vertical'
  rho_min:
    is: 2 / 3 * rho_crit if given(is_free) and is_free else rho_crit
    unit: "%"
    means: Least share of the zone.
  A_s_min: {is: rho_min * b * D_zone, unit: mm2/m, means: Least steel in the zone.}
require: A_s_min <= A_s
fixes: [bar-spacing, bar-size, add-bars]
examples:
  - title: A sheet to BS 8007, which has the same options
    given: {b: 1000 mm/m, D_zone: 200 mm, rho_crit: 0.2725 %, is_free: true}
    expect: {A_s_min: 363 mm2/m}
    basis: published
    source: Design sheet "Thermal Cracking Calc", Scribd document 325593807
  - given:
      {b: 1000 mm/m, D_zone: 200 mm, member.cube_strength: 30 MPa, member.yield_strength: 500 MPa, is_free: false,
       A_s: 520 mm2/m}
    expect: {demand: 520.0 mm2/m, status: pass}
    basis: recomputed
  - {given: {D_zone: 0.5 mm, A_s_min: 520 mm2/m, A_s: 519 mm2/m}, expect: {status: fail}, basis: recomputed}
  - {given: {D_zone: 0 mm}, expect: {status: not_applicable}, basis: recomputed}
  - title: The vertical bars of a wall
    given: {kind: wall, direction: vertical, D_zone: 100 mm}
    expect: {status: not_applicable}
    basis: recomputed
  - title: A slab whose direction and restraint are not known
    given: {kind: slab, b: 1000 mm/m, D_zone: 100 mm, rho_crit: 0.3 %, A_s: 299 mm2/m}
    expect: {demand: 300.0 mm2/m, status: fail}
    basis: recomputed
