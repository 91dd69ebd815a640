id: en1992-3/restraint-crack-spacing
revision: 2
title: Spacing of restraint cracks
citation: {code: EN 1992-1-1, edition: "2004", clause: "7.3.4(3), 7.3.4(5)", evidence: secondary}
explanation: >-
  Expression (7.11) in pure tension. Widely spaced bars bring in (7.14), and a wall on a base with less than the
  minimum steel cracks at 1.3 times its height. We take the largest that applies, so that less steel never gives a
  narrower crack. The code has no factor for poor bond here: where the design states it, we divide by the 0.7 of 8.4.2.
inputs:
  h: strip.thickness
  H: design.tank.height
  kind: member.kind
  restraint: member.restraint_as_built
  surface: member.bar_surface
  bond: member.restraint.bond
  c: strip.bar_cover
  phi: strip.bar_diameter
  s: strip.bar_spacing
  A_s: strip.face_steel_area
  A_s_min: en1992-3/restraint-steel-area
  rho_p_eff: en1992-3/restrained-section
parameters:
  k_3: 3.4
  k_4: 0.425
steps:
  k_1:
    is: 1.6 if surface == 'plain' else 1.14 if given(bond) and bond == 'poor' else 0.8
    means: Bond factor.
  k_2: {is: "1.0", means: The section is in pure tension.}
  s_r_bars: {is: k_3 * c + k_1 * k_2 * k_4 * phi / rho_p_eff, means: Expression (7.11).}
  s_r_wide: {is: 1.3 * h if s > 5 * (c + phi / 2) else 0 mm, means: "Expression (7.14), where the bars are far apart."}
  s_r_wall:
    is: 1.3 * H if kind == 'wall' and restraint == 'edge' and A_s < A_s_min else 0 mm
    means: For a wall on a base that lacks the minimum steel.
  s_r_max: {is: "max(s_r_bars, s_r_wide, s_r_wall)", means: Greatest crack spacing.}
examples:
  - title: Each bond factor
    given:
      surface: [ribbed, ribbed, ribbed, plain]
      bond: [unknown, good, poor, good]
      c: 50 mm
      phi: 16 mm
      rho_p_eff: 0.0125
      s: 100 mm
      kind: slab
    expect: {k_1: [0.8000, 0.8000, 1.140, 1.600], s_r_max: [605.2 mm, 605.2 mm, 790.2 mm, 1040 mm]}
    basis: recomputed
  - title: Bars at 250 mm are just close enough
    given:
      h: 1000 mm
      c: 40 mm
      phi: 20 mm
      s: [250 mm, 251 mm, 251 mm]
      s_r_bars: [800 mm, 800 mm, 1400 mm]
      kind: slab
    expect: {s_r_max: [800.0 mm, 1300 mm, 1400 mm]}
    basis: recomputed
  - title: Only a wall on a base with less than the minimum steel cracks at 1.3 times its height
    given:
      H: 4 m
      kind: [wall, wall, wall, slab]
      restraint: [edge, edge, end, edge]
      A_s: [999 mm2/m, 1000 mm2/m, 999 mm2/m, 999 mm2/m]
      A_s_min: 1000 mm2/m
      s_r_bars: 900 mm
      s_r_wide: 0 mm
    expect: {s_r_max: [5200 mm, 900.0 mm, 900.0 mm, 900.0 mm]}
    basis: recomputed
  - given: {h: 300 mm, c: 40 mm, phi: 20 mm, s: 100 mm, kind: slab}
    expect: {s_r_wide: 0 mm, s_r_wall: 0 mm}
    basis: recomputed
