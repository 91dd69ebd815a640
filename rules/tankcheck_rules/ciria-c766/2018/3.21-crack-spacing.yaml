id: ciria-c766/crack-spacing
revision: 2
title: Spacing of restraint cracks
citation:
  code: CIRIA C766
  edition: "2018"
  clause: "3.5.2, Eq 3.21"
  evidence: secondary
  source: The crack width calculator of lukegardner43/EngineeringTools
explanation: >-
  Expression (7.11) of EN 1992-1-1 in pure tension. Unless the design states the bond, it is poor in a member over
  300 mm thick with 50 mm of cover or less. We read that as the cover to the outermost steel, and keep the same
  spacing in the long term.
inputs:
  h: strip.thickness
  c_nom: strip.surface_cover
  surface: member.bar_surface
  bond: member.restraint.bond
  c: strip.bar_cover
  phi: strip.bar_diameter
  rho_p_eff: en1992-3/restrained-section
steps:
  is_poor: {is: h > 300 mm and c_nom <= 50 mm, means: Whether the guide takes the bond as poor.}
  bond_taken:
    is: bond if given(bond) else 'poor' if is_poor else 'good'
    assumed:
      if: not given(bond)
      about: bond
      because: "Bond is poor in a member over 300 mm thick with 50 mm of cover or less, and otherwise good."
  k_1: {is: 1.6 if surface == 'plain' else 1.14 if bond_taken == 'poor' else 0.8, means: Bond factor.}
  s_r_max: {is: 3.4 * c + 0.425 * k_1 * phi / rho_p_eff, means: Greatest crack spacing.}
examples:
  - title: 16 mm and 12 mm bars at 200
    given:
      member.thickness: 500 mm
      strip.thickness: 500 mm
      strip.width: 1000 mm/m
      strip.layer: face
      strip.surface_cover: 40 mm
      strip.bar_cover: 40 mm
      strip.bar_diameter: [16 mm, 12 mm]
      strip.face_steel_area: [1005.31 mm2/m, 565.49 mm2/m]
      surface: ribbed
    expect: {k_1: 1.14, s_r_max: [1061 mm, 1318 mm]}
    basis: published
    source: CIRIA C766 Example 1, as transcribed in the tests of lukegardner43/EngineeringTools
  - title: Each side of both limits
    given: {h: [300 mm, 301 mm, 301 mm], c_nom: [50 mm, 50 mm, 50.1 mm], surface: ribbed}
    expect: {k_1: [0.8000, 1.140, 0.8000]}
    basis: recomputed
  - title: Stated bond, and plain bars
    given: {h: [400 mm, 200 mm, 200 mm], c_nom: 40 mm, bond: [good, poor, good], surface: [ribbed, ribbed, plain]}
    expect: {k_1: [0.8000, 1.140, 1.600]}
    basis: recomputed
