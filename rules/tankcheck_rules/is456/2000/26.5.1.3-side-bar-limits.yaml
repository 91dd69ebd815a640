id: is456/side-bar-limits
revision: 1
title: Side bars that a beam needs
citation: {code: IS 456, edition: "2000", clause: "26.5.1.3, 26.5.1.7(b)", evidence: text}
explanation: >-
  Side bars are needed in a web more than 750 mm deep, and in one more than 450 mm deep that is designed for torsion. On
  our reading that is a ring girder, whose torsion is needed for equilibrium.
inputs:
  b: beam.width
  D: beam.depth
  role: member.role
  form: member.form
steps:
  is_needed: D > (450 mm if role == 'girder' and form == 'ring' else 750 mm)
  A_min: {is: 0.001 * b * D, unit: mm2, means: Least area on the two sides together.}
  s_max: {is: "min(300 mm, b)", means: Greatest spacing.}
examples:
  - title: A ring girder, a straight one and a ring that is carried all round
    given:
      {role: [girder, girder, girder, girder, ring], form: [ring, ring, straight, straight, ring],
       D: [450 mm, 451 mm, 750 mm, 751 mm, 750 mm]}
    expect: {is_needed: [false, true, false, true, false]}
    basis: recomputed
  - title: A narrow web and a wide one
    given: {b: [250 mm, 400 mm], D: 800 mm}
    expect: {A_min: [200.0 mm2, 320.0 mm2], s_max: [250.0 mm, 300.0 mm]}
    basis: recomputed
