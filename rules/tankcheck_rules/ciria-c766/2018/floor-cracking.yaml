id: ciria-c766/floor-cracking
revision: 1
title: Cracking of a floor that states no restraint
citation: {code: CIRIA C766, edition: "2018", clause: "Eq 3.1, Eq 3.6, Eq 3.20, with our own restraint", evidence: recalled}
explanation: >-
  The guide's method for edge restraint, on assumptions of ours, whatever method the walls use. A base is measured in the
  direction of its bars, and that of a free-standing wall between the joints of its stem. The falls of temperature, the
  expansion and the drying are the floor's own, or else those under `restraint`, unless they are more hopeful than
  ordinary practice. A floor lies under liquid, so it dries no more than concrete out of doors.
inputs:
  role: member.role
  form: member.form
  shape: tank.shape
  direction: strip.direction
  L_member: member.length
  L_short: member.short_span
  L_along: tank.base_length
  L_across: tank.base_width
  L_joint: design.restraint.joint_spacing
  R_stated: member.restraint.early_factor
  T_1_own: member.restraint.early_temperature_fall
  T_2_own: member.restraint.seasonal_temperature_fall
  alpha_own: member.restraint.thermal_expansion
  eps_cd_own: member.restraint.drying_shrinkage
  T_1_walls: design.restraint.early_temperature_fall
  T_2_walls: design.restraint.seasonal_temperature_fall
  alpha_walls: design.restraint.thermal_expansion
  eps_cd_walls: design.restraint.drying_shrinkage
  T_usual: ciria-c766/usual-temperature
  T_least: ciria-c766/usual-temperature
  T_2_summer: ciria-c766/contraction
  T_2_least: ciria-c766/ordinary-contraction
  alpha_least: ciria-c766/ordinary-contraction
  alpha_table: ciria-c766/ordinary-contraction
  eps_cd_usual: ciria-c766/ordinary-contraction
  h: strip.thickness
  b: strip.width
  f_yk: en1992-1-1/steel
  k: en1992-1-1/size-factor
  f_ct_r_long: ciria-c766/concrete
steps:
  L_bay: {is: "min(L_along, L_joint) if shape == 'wall' and given(L_joint) else L_along", unit: m}
  L_floor: {is: L_member if form == 'flat' or direction == 'along' else L_short, unit: m}
  L:
    is: (L_bay if direction == 'along' else L_across) if role == 'base' else L_floor
    unit: m
    means: Length that is held.
  R_length: {use: ciria-c766/ground-restraint.R, with: {L: L}}
  R:
    is: R_length
    means: Restraint at both ages.
    assumed:
      if: not given(R_stated)
      about: R_stated
      because: A floor is held by what it is cast on. The factor rises with its length, from 0.1 at 5 m to 0.4 at 30 m.
  T_1_given: T_1_own if given(T_1_own) else T_1_walls
  T_2_given: T_2_own if given(T_2_own) else T_2_walls
  alpha_given: alpha_own if given(alpha_own) else alpha_walls
  eps_cd_given: eps_cd_own if given(eps_cd_own) else eps_cd_walls
  T_1:
    is: T_1_given if given(T_1_given) and T_1_given >= T_least else T_usual
    means: Early fall of temperature.
    assumed:
      if: not given(T_1_own)
      about: T_1_own
      because: "That of the walls if it is ordinary for this floor, and otherwise CIRIA's for its thickness and grade."
  T_2:
    is: T_2_given if given(T_2_given) and T_2_given >= T_2_least else T_2_summer
    means: Seasonal fall of temperature.
    assumed:
      if: not given(T_2_own)
      about: T_2_own
      because: "That of the walls if it is ordinary, and otherwise CIRIA's for casting in summer."
  alpha_c:
    is: alpha_given if given(alpha_given) and alpha_given >= alpha_least else alpha_table
    means: Thermal expansion of the concrete.
    assumed:
      if: not given(alpha_own)
      about: alpha_own
      because: "That of the walls if it is ordinary, and otherwise the top of CIRIA's range for the aggregate."
  eps_cd:
    is: max(eps_cd_given, eps_cd_usual) if given(eps_cd_given) else eps_cd_usual
    means: Drying shrinkage.
    assumed:
      if: not given(eps_cd_own)
      about: eps_cd_own
      because: "That of concrete out of doors, or that of the walls if it is greater."
  eps_r_early:
    use: ciria-c766/restrained-strain.eps_r_early
    with: &floor {T_1: T_1, T_2: T_2, alpha_c: alpha_c, eps_cd: eps_cd, R_1: R, R_2: R}
  eps_r_long: {use: ciria-c766/restrained-strain.eps_r_long, with: *floor}
  cracks: {use: ciria-c766/restrained-strain.cracks, with: *floor, means: Whether a crack is predicted at either age.}
  w_k:
    use: ciria-c766/edge-restraint-width.w_k
    with: {eps_r_early: eps_r_early, eps_r_long: eps_r_long, cracks: cracks}
    means: Crack width.
  A_s_min: {is: (1 - 0.5 * R) * k * b * h / 2 * f_ct_r_long / f_yk, unit: mm2/m, means: Least steel on this face.}
examples:
  - title: A base 40 m long takes the values of the walls
    given: &base
      {role: base, form: flat, shape: rectangular, direction: along, L_along: 41.2 m, L_across: 6 m, b: 1000 mm/m,
       strip.thickness: 400 mm, member.greatest_thickness: 400 mm, member.thickness: 400 mm,
       member.cylinder_strength: 30 MPa, member.yield_strength: 500 MPa, member.materials.aggregate: quartzite,
       member.materials.cement_class: N, eps_cd_usual: 150e-6, T_1_walls: 28 K, T_2_walls: 20 K, alpha_walls: 12e-6 /K,
       ciria-c766/crack-spacing.s_r_max: 1000 mm}
    expect: {R: 0.4000, eps_r_long: 188.3e-6, cracks: true, w_k: 0.1265 mm, A_s_min: 603.4 mm2/m}
    within: 0.2 %
    basis: recomputed
  - {title: It is not cracked across its width, given: {<<: *base, direction: across}, expect: {R: 0.1200, cracks: false}, basis: recomputed}
  - title: Hopeful values of the walls are not passed on
    given: {<<: *base, T_1_walls: 23 K, T_2_walls: 14 K, alpha_walls: 9e-6 /K, eps_cd_walls: 0}
    expect: {T_1: 32.00 K, T_2: 20.00 K, alpha_c: 14.00e-6 /K, eps_cd: 150.0e-6}
    basis: recomputed
  - title: The floor's own values come first
    given: {<<: *base, T_1_own: 24 K, T_2_own: 15 K, alpha_own: 10e-6 /K, eps_cd_own: 200e-6}
    expect: {T_1: 24.00 K, T_2: 15.00 K, alpha_c: 10.00e-6 /K, eps_cd: 200.0e-6}
    basis: recomputed
  - title: The base of a wall with joints, of a tank with joints in its walls, a flat floor, and a cone in both directions
    given: {role: [base, base, floor, floor, floor], shape: [wall, rectangular, rectangular, intze, intze],
            form: [flat, flat, flat, cone, cone], direction: [along, along, across, along, across],
            L_along: 40 m, L_joint: 6 m, L_member: 25 m, L_short: 2 m}
    expect: {L: [6.000 m, 40.00 m, 25.00 m, 25.00 m, 2.000 m]}
    basis: recomputed
