id: practice/thermal-steel
revision: 2
title: Steel against the fall in temperature
topic: minimum-steel
citation: {code: Liquid retaining structures, edition: lecture notes, clause: Temperature changes, evidence: secondary}
explanation: >-
  The bars must be stronger than the young concrete, and must spread half its thermal contraction over cracks that are
  narrow enough. Complete joints that are close enough take up the seasonal part. The notes give no strength, width or
  depth of concrete, so those are recalled from the British practice that the formula comes from.
applies: {subject: strip, duty: container, role: [wall, base], direction: [horizontal, along, across]}
per: [member, direction]
when: restraint != 'none'
not_applicable: The design says that the member is free to shorten.
inputs:
  restraint: member.restraint_as_built
  T_h: member.restraint.early_temperature_fall
  T_s: member.restraint.seasonal_temperature_fall
  stated_alpha: member.restraint.thermal_expansion
  joints: member.restraint.joint_spacing
  joint_kind: member.restraint.joint_kind
  f_cube: en206/strength.f_ck_cube
  f_y: member.yield_strength
  A_s: strip.face_steel_area
  d_b: strip.bar_diameter
  h: strip.thickness
parameters:
  usual_alpha: 12e-6 /K
  bond_ratio: {is: 0.80, means: Tensile strength over bond strength}
  L_close: 50 ft
  w_max: {is: 0.2 mm, evidence: recalled}
  deepest_zone: {is: 250 mm, evidence: recalled}
  f_t: {is: 0.12 * f_cube ** 0.7, empirical: {f_cube: MPa}, unit: MPa, evidence: recalled, means: At three days}
steps:
  alpha: {is: stated_alpha if given(stated_alpha) else usual_alpha, unit: /K}
  is_relieved: given(joints) and given(joint_kind) and joint_kind == 'full' and joints <= L_close
  fall: {is: T_h if is_relieved else T_h + T_s, unit: K}
  rho: "max(alpha * fall * bond_ratio * d_b / (4 * w_max), f_t / f_y)"
  A_required: {is: "rho * min(h / 2, deepest_zone)", unit: mm2/m, means: In each face}
require: A_required <= A_s
otherwise: advisory
fixes: [bar-spacing]
examples:
  - given:
      {restraint: edge, T_h: 39 K, T_s: 20 K, stated_alpha: 10e-6 /K, bond_ratio: 0.3406, f_cube: 15.5 MPa, f_y: 300 MPa,
       h: 400 mm, d_b: [12 mm, 16 mm, 25 mm], A_s: 1300 mm2/m}
    expect: {f_t: 0.817 MPa, A_required: [603 mm2/m, 804 mm2/m, 1256 mm2/m], status: pass}
    basis: published
    source: A calculation of thermal cracking, scribd.com/document/325593807
  - given:
      {restraint: unstated, T_h: 30 K, T_s: 20 K, f_cube: 37 MPa, f_y: 500 MPa, h: 600 mm, d_b: 16 mm, A_s: 1340 mm2/m,
       joint_kind: full, joints: [15 m, 15.5 m]}
    expect: {A_required: [1440 mm2/m, 2400 mm2/m], status: advisory}
    basis: recomputed
  - given: {T_h: 5 K, T_s: 5 K, f_t: 1.6 MPa, f_y: 400 MPa, d_b: 10 mm, joint_kind: partial, joints: 7 m}
    expect: {fall: 10 K, rho: 0.0040}
    basis: recomputed
  - {given: {restraint: none}, expect: {status: not_applicable}, basis: recomputed}
