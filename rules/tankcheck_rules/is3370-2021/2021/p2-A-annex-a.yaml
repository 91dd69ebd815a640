id: is3370-2021/annex-a
revision: 2
title: Width of cracks in young concrete
citation: {code: IS 3370 Part 2, edition: "2021", clause: "4.5.1, A-1.4, A-2, A-3", evidence: text}
explanation: >-
  The greatest crack spacing times half the free thermal strain. The half allows for creep, so no restraint factor is
  applied. The seasonal fall is dropped where movement joints are no more than 15 m apart. The code waives the
  calculation for a continuous member that has the least and the critical steel. On our reading a wall is free to
  shorten only if it slides on its base, and a stated early fall is raised to the code's winter figure if it is lower. A
  spacing that puts no joint in the member earns nothing, and the two layers of a thin member each control the cracks of
  their own face.
inputs:
  b: strip.width
  phi: strip.bar_diameter
  surface: member.bar_surface
  kind: member.kind
  base: member.base
  restraint: member.restraint_kind
  L: member.length
  L_joint: member.restraint.joint_spacing
  T_early: is3370-2021/temperature-falls.T_1
  T_season: is3370-2021/temperature-falls.T_2
  alpha_stated: member.restraint.thermal_expansion
  D_zone: is3370-2021/surface-zone
  A_own: strip.steel_area
  A_far: strip.far_steel_area
  A_zone: is3370-2021/surface-zone
  A_min: is3370-2021/surface-zone
  A_crit: is3370-2021/surface-zone
parameters:
  k_bond: {values: {plain: 3, ribbed: 2}, means: "Tensile strength over bond strength, in thirds."}
  alpha_default: 12e-6 /K
  T_least: {is: 20 K, means: "The least early fall that the code gives, for steel forms in winter."}
steps:
  is_free: restraint == 'none' and (kind == 'slab' or base == 'sliding')
  is_waived: A_zone >= max(A_min, A_crit)
  T_1: {is: "max(T_early, T_least)", means: Early fall that counts.}
  is_calculated: not is_free and given(T_1)
  alpha:
    is: alpha_stated if given(alpha_stated) else alpha_default
    unit: /K
    means: Coefficient of thermal expansion.
    assumed:
      if: not given(alpha_stated)
      about: alpha_stated
      because: A high value, which only concrete of sandstone or quartzite reaches.
  is_jointed: given(L_joint) and L_joint < L and L_joint <= 15 m
  T_2: {is: 0 K if is_jointed else T_season, means: Seasonal fall that counts.}
  A_s: {is: A_own if A_far > 0 else A_zone, unit: mm2/m, means: Steel that controls the cracks of this zone.}
  rho: {is: A_s / (b * D_zone), means: Steel ratio of the surface zone.}
  r_bond: {is: "k_bond[surface] / 3", means: Tensile strength over bond strength.}
  S_max: {is: r_bond * phi / (2 * rho), means: Greatest crack spacing.}
  w: {is: S_max * alpha / 2 * (T_1 + T_2), means: Crack width.}
examples:
  - title: A wall 600 mm thick
    given:
      {b: 1000 mm/m, phi: 16 mm, surface: ribbed, D_zone: 250 mm, A_s: 1340 mm2/m, alpha_stated: 12e-6 /K, T_1: 28 K,
       T_season: 10 K}
    expect: {S_max: 995 mm, w: 0.227 mm}
    basis: published
    source: Concrete Cracks, a design sheet to BS 8007, whose formula is the same (scribd.com/document/405708948)
  - title: The steel that gives 0.2 mm with three sizes of bar, at the bond of the source
    given:
      {b: 1000 mm/m, phi: [12 mm, 16 mm, 25 mm], r_bond: 0.3405, D_zone: 200 mm,
       A_s: [603 mm2/m, 804 mm2/m, 1256 mm2/m], alpha_stated: 10e-6 /K, T_1: 39 K, T_season: 20 K}
    expect: {w: [0.200 mm, 0.200 mm, 0.200 mm]}
    basis: published
    source: Thermal Cracking Calc, a design sheet to BS 8007 (scribd.com/document/325593807)
  - title: Plain bars, and no coefficient stated
    given: {b: 1000 mm/m, phi: 12 mm, surface: plain, D_zone: 100 mm, A_s: 600 mm2/m, T_1: 30 K, T_season: 0 K}
    expect: {S_max: 1000 mm, w: 0.1800 mm}
    basis: recomputed
  - title: Joints close enough to drop the seasonal fall
    given: {L: 40 m, L_joint: [15 m, 15.1 m], T_season: 20 K}
    expect: {T_2: [0 K, 20 K]}
    basis: recomputed
  - title: No joints, and no seasonal fall stated
    given: {L: [15 m, 15.1 m]}
    expect: {T_2: [unknown, unknown]}
    basis: recomputed
  - title: What is free to shorten
    given:
      restraint: [none, none, none, edge]
      kind: [slab, wall, wall, slab]
      base: [fixed, sliding, fixed, sliding]
      T_1: 30 K
    expect: {is_calculated: [false, false, true, true]}
    basis: recomputed
  - title: The waiver
    given: {A_zone: 400 mm2/m, A_min: [400 mm2/m, 401 mm2/m, 300 mm2/m], A_crit: [300 mm2/m, 300 mm2/m, 401 mm2/m]}
    expect: {is_waived: [true, false, false]}
    basis: recomputed
  - title: An early fall below the figure for winter
    given: {T_early: [15 K, 20 K, 21 K]}
    expect: {T_1: [20.00 K, 20.00 K, 21.00 K]}
    basis: recomputed
  - title: No early fall stated
    given: {restraint: edge}
    expect: {T_1: unknown, is_calculated: false}
    basis: recomputed
  - title: A spacing that puts no joint in the member
    given: {L: 6.8 m, L_joint: [6.7 m, 6.8 m], T_season: 20 K}
    expect: {T_2: [0 K, 20 K]}
    basis: recomputed
  - title: The lighter of two layers in a thin wall, and a single layer
    given: {A_own: 335 mm2/m, A_far: [3142 mm2/m, 0.5 mm2/m, 0 mm2/m], A_zone: [1738 mm2/m, 168 mm2/m, 167.5 mm2/m]}
    expect: {A_s: [335.0 mm2/m, 335.0 mm2/m, 167.5 mm2/m]}
    basis: recomputed
