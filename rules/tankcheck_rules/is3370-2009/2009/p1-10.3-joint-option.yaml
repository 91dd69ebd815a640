id: is3370-2009/joint-option
revision: 2
title: Whether a member is free to move
citation: {code: IS 3370 Part 1, edition: "2009", clause: "10.3, Table 2", evidence: recalled}
explanation: >-
  Option 3 divides a member by joints so close that it hardly cracks between them. A design chooses it by stating a
  restraint of `none`. On our reading a slab with no joints counts as one bay between full joints, a wall with none that
  is tied to its base is restrained however short it is, and the term for the allowable crack is left out where the
  temperatures are not stated.
inputs:
  kind: member.kind
  base: member.base
  restraint: member.restraint_kind
  L: member.length
  L_stated: member.restraint.joint_spacing
  alpha: member.restraint.thermal_expansion
  T_1: is3370-2021/temperature-falls.T_1
  T_2: is3370-2021/temperature-falls.T_2
  joints: is3370-2009/annex-a
  S_max: is3370-2009/annex-a
  A_s: is3370-2009/surface-zone
  w_lim: is3370-2009/crack-limit
steps:
  has_joints: given(L_stated) and L_stated < L
  L_joint: {is: L_stated if has_joints else L, unit: m, means: Length between movement joints.}
  L_crack:
    is: w_lim / (alpha / 2 * (T_1 + T_2)) if given(T_1 + T_2) and T_1 + T_2 > 0 else 0
    unit: m
    means: Length whose contraction makes one allowable crack.
  L_bond: {is: S_max if A_s > 0 else 0, unit: m}
  L_max:
    is: >-
      L_crack + (4.8 m if not has_joints or joints == 'full' else 0.5 * L_bond + 2.4 m if joints == 'alternating'
      else L_bond)
    unit: m
    means: Greatest spacing of joints under option 3.
  is_tied: given(base) and kind == 'wall' and base != 'sliding' and not has_joints
  is_free: restraint == 'none' and L_joint <= L_max and not is_tied
examples:
  - title: A sheet to BS 8007, which has the same options
    given: {L: 5 m, alpha: 10e-6 /K, T_1: 39 K, T_2: 20 K}
    expect: {L_max: 5.5 m}
    within: 0.5 %
    basis: published
    source: Design sheet "Thermal Cracking Calc", Scribd document 325593807
  - title: Each kind of joint
    given:
      {L: 20 m, L_stated: 4 m, joints: [full, alternating, partial, partial], S_max: 1200 mm,
       A_s: [500 mm2/m, 500 mm2/m, 0.5 mm2/m, 0 mm2/m], alpha: 10e-6 /K, T_1: 30 K, T_2: 10 K, restraint: none}
    expect: {L_joint: 4.000 m, L_max: [5.800 m, 4.000 m, 2.200 m, 1.000 m], is_free: [true, true, false, false]}
    basis: recomputed
  - title: No joints and no temperatures
    given: {L: [4.8 m, 4.9 m, 4.8 m], restraint: [none, none, edge]}
    expect: {is_free: [true, false, false]}
    basis: recomputed
  - given: {alpha: 10e-6 /K, T_1: [0 K, 0.4 K, 0 K], T_2: [0 K, 0.4 K, 0.8 K]}
    expect: {L_crack: [0 m, 50.00 m, 50.00 m]}
    basis: recomputed
  - title: A short wall that is cast on its base, and one that slides
    given: {restraint: none, kind: wall, base: [fixed, sliding], L: 4 m}
    expect: {is_tied: [true, false], is_free: [false, true]}
    basis: recomputed
