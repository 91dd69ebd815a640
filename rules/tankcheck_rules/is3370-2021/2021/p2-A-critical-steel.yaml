id: is3370-2021/critical-steel
revision: 2
title: Critical steel ratio
topic: minimum-steel
citation: {code: IS 3370 Part 2, edition: "2021", clause: "A-1.2, Tables 6, 7; Part 1 Table 2", evidence: text}
explanation: >-
  The bars must not yield when the young concrete cracks, or the cracks will not spread. On our reading this holds in
  both directions, and a member that the design calls free to move needs only the two thirds of option 3 if its ends or
  full joints are within 4.8 m. A wall with no joints that is tied to its base is never free. No credit is taken for the
  length that an allowable crack adds, or for partial joints.
applies: {subject: strip, duty: container}
inputs:
  kind: member.kind
  base: member.base
  D_zone: is3370-2021/surface-zone
  A_crit: is3370-2021/surface-zone
  A_zone: is3370-2021/surface-zone
  restraint: member.restraint_kind
  L: member.length
  L_joint: member.restraint.joint_spacing
  joints: member.restraint.joint_kind
when: D_zone > 0
not_applicable: The bottom of a thin ground slab has no surface zone.
steps:
  L_bay: min(L, L_joint) if given(L_joint) and given(joints) and joints == 'full' else L
  is_tied: given(base) and kind == 'wall' and base != 'sliding' and L_bay == L
  is_free: given(L) and restraint == 'none' and L_bay <= 4.8 m and not is_tied
  A_s_min: {is: 2 / 3 * A_crit if is_free else A_crit, unit: mm2/m, means: Steel required.}
require: A_s_min <= A_zone
note: A stronger concrete needs more steel.
fixes: [bar-spacing, bar-size, add-bars]
examples:
  - title: On the limit
    given: {D_zone: 150 mm, A_crit: 450 mm2/m, A_zone: 450 mm2/m}
    expect: {status: pass}
    basis: recomputed
  - title: Too little
    given: {D_zone: 150 mm, A_crit: 450 mm2/m, A_zone: 449 mm2/m}
    expect: {status: fail}
    basis: recomputed
  - title: No zone
    given: {D_zone: 0 mm}
    expect: {status: not_applicable}
    basis: recomputed
  - title: Option 3
    given:
      {A_crit: 450 mm2/m, restraint: [none, none, edge, none, none], L: [4.8 m, 4.9 m, 4.8 m, 20 m, 20 m],
       L_joint: [9 m, 9 m, 9 m, 4 m, 4 m], joints: [full, full, full, full, partial]}
    expect: {A_s_min: [300.0 mm2/m, 450.0 mm2/m, 450.0 mm2/m, 300.0 mm2/m, 450.0 mm2/m]}
    basis: recomputed
  - title: A short wall that is cast on its base, and one that slides
    given: {restraint: none, kind: wall, base: [fixed, sliding], L: 4 m}
    expect: {is_free: [false, true]}
    basis: recomputed
