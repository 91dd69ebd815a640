id: ciria-c660/restraint-factor
revision: 2
title: Restraint factors before creep
citation: {code: CIRIA C660, edition: "2007", clause: "restraint at a joint", evidence: recalled}
explanation: >-
  Factors that the design states are used as they stand. Otherwise a wall on a base takes the restraint at the joint
  over its whole height, from the relative stiffness of wall and base. A dividing wall, a wall with any heel and one
  of an elevated tank are taken as clear of the slab's edge, which holds them more firmly. A slab, the wall of an Intze
  tank, or a member held at its ends, must state its factors. The C766 checks use this formula too.
inputs:
  kind: member.kind
  restraint: member.restraint_as_built
  R_1_stated: member.restraint.early_factor
  R_2_stated: member.restraint.long_term_factor
  h_n: {from: member.thickness, means: Thickness of the wall.}
  shape: tank.shape
  support: tank.support
  role: member.role
  divides: member.divides
  h_base: tank.base_thickness
  h_floor: design.members.base.thickness
  heel: tank.heel
parameters:
  E_ratio_early: {is: 0.7, means: "Modulus of the young wall over that of the base, at the low end of its range."}
  E_ratio_long: {is: 1.0, means: The same once both are mature.}
steps:
  is_aloft: support != 'ground' and role == 'wall'
  is_on_base:
    is: kind == 'wall' and restraint == 'edge' and not (is_aloft and shape == 'intze')
    means: Whether it is a wall held by a slab.
  h_o: {is: h_floor if is_aloft else h_base, means: Thickness of that slab.}
  is_clear: {is: heel > 0 or divides or support != 'ground', means: Whether it is clear of the slab's edge.}
  A_ratio: {is: h_n / (2 * h_o) if is_clear else h_n / h_o, means: Area of the wall over that of the slab.}
  R_1_joint: {is: 1 / (1 + A_ratio * E_ratio_early), means: Restraint at the joint at early age.}
  R_2_joint: {is: 1 / (1 + A_ratio * E_ratio_long), means: The same in the long term.}
  R_1:
    is: R_1_stated if given(R_1_stated) or not is_on_base else R_1_joint
    means: Restraint at early age.
    assumed:
      if: is_on_base and not given(R_1_stated)
      about: R_1_stated
      because: "Worked from the thicknesses of wall and base, with the young wall at its least stiff."
  R_2:
    is: R_2_stated if given(R_2_stated) or not is_on_base else R_2_joint
    means: Restraint in the long term.
    assumed:
      if: is_on_base and not given(R_2_stated)
      about: R_2_stated
      because: "Worked from the thicknesses of wall and base, with both of one modulus."
examples:
  - title: At the edge of the base, and clear of it
    given: {support: ground, divides: false, kind: wall, restraint: edge, h_n: 300 mm, h_o: 400 mm, heel: [0 mm, 0.5 mm, 400 mm]}
    expect: {R_1: [0.6557, 0.7921, 0.7921], R_2: [0.5714, 0.7273, 0.7273]}
    basis: recomputed
  - title: Stated factors
    given:
      support: ground
      divides: false
      kind: [wall, slab]
      restraint: edge
      R_1_stated: 0.47
      R_2_stated: 0.4
      h_n: 300 mm
      h_o: 400 mm
      heel: 0 mm
    expect: {R_1: 0.4700, R_2: 0.4000}
    basis: recomputed
  - title: No formula covers a slab, or a wall held at its ends
    given: {support: ground, divides: false, kind: [slab, wall], restraint: [edge, end], h_n: 300 mm, h_o: 400 mm, heel: 0 mm}
    expect: {R_1: unknown, R_2: unknown}
    basis: recomputed
  - title: A dividing wall, the wall of an elevated tank, a shaft, and the wall of an Intze tank
    given: {kind: wall, restraint: edge, h_n: 300 mm, h_base: 600 mm, h_floor: 400 mm, heel: 0 mm,
            divides: [true, false, false, false], support: [ground, frame, shaft, shaft], role: [wall, wall, shaft, wall],
            shape: [rectangular, circular, intze, intze]}
    expect: {R_2: [0.8000, 0.7273, 0.8000, unknown]}
    basis: recomputed
