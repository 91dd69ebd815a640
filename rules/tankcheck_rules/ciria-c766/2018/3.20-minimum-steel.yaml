id: ciria-c766/minimum-steel
revision: 2
title: Minimum steel in a restrained member
topic: minimum-steel
citation:
  code: CIRIA C766
  edition: "2018"
  clause: "Eq 3.19, Eq 3.20"
  evidence: secondary
  source: The crack width calculator of lukegardner43/EngineeringTools
explanation: >-
  The bars of each face must carry the force that cracks its half of the section without yielding, at early age and in
  the long term. We ask for them even where no crack is predicted, except in a slab that is held along an edge. A
  restraining edge takes part of that force, so here less restraint is the less favourable: a wall that states no
  factors is taken as at the edge of its base.
applies: {subject: strip, direction: [horizontal, along, across], member.restraint_as_built: [edge, end], restraint_method: ciria-c766}
inputs:
  kind: member.kind
  cracks: ciria-c766/restrained-strain
  h: strip.thickness
  b: strip.width
  layer: strip.layer
  restraint: member.restraint_as_built
  A_s: strip.face_steel_area
  f_yk: en1992-1-1/steel
  k: en1992-1-1/size-factor
  f_ct_r_early: ciria-c766/concrete
  f_ct_r_long: ciria-c766/concrete
steps:
  is_spared:
    is: given(cracks) and not cracks and kind == 'slab' and restraint == 'edge'
    means: Whether it is a slab that its edge restraint does not crack.
  R_1: {use: ciria-c660/restraint-factor.R_1, with: {is_clear: "false"}}
  R_2: {use: ciria-c660/restraint-factor.R_2, with: {is_clear: "false"}}
  k_Redge_early: {is: 1 - 0.5 * R_1 if restraint == 'edge' else 1, means: Share of the force left to the bars.}
  k_Redge_long: {is: 1 - 0.5 * R_2 if restraint == 'edge' else 1, means: The same in the long term.}
  k_c: {is: "1.0", means: The section is in pure tension.}
  A_ct: {is: b * h / 2, unit: mm2/m, means: This face's half of the section.}
  A_s_early: {is: k_Redge_early * k_c * k * A_ct * f_ct_r_early / f_yk, unit: mm2/m, means: For cracking at early age.}
  A_s_long: {is: k_Redge_long * k_c * k * A_ct * f_ct_r_long / f_yk, unit: mm2/m, means: For later cracking.}
  A_s_min: {is: "max(A_s_early, A_s_long)", unit: mm2/m, means: Least steel on this face.}
when: not is_spared
not_applicable: The restraint of this slab is too slight to crack it.
require: A_s_min <= A_s and layer != 'bare'
note: With less steel the bars yield at the first crack, which then takes all the movement.
fixes: [bar-spacing, bar-size, add-bars]
examples:
  - title: A wall on a base, with 12 mm bars at 200
    given:
      member.thickness: 500 mm
      strip.thickness: 500 mm
      strip.width: 1000 mm/m
      member.yield_strength: 500 MPa
      member.cylinder_strength: 30 MPa
      member.materials.cement_class: N
      layer: face
      restraint: edge
      R_1: 0.47
      R_2: 0.40
      A_s: 565 mm2/m
    expect: {A_s_early: 399 mm2/m, demand: 698 mm2/m, status: fail}
    within: 0.1 %
    basis: published
    source: CIRIA C766 Example 1, as transcribed in the tests of lukegardner43/EngineeringTools
  - title: A slab between walls, with 12 mm bars at 250
    given:
      member.thickness: 200 mm
      strip.thickness: 200 mm
      strip.width: 1000 mm/m
      member.yield_strength: 500 MPa
      member.cylinder_strength: 32 MPa
      member.materials.cement_class: N
      layer: face
      restraint: end
      A_s: 452 mm2/m
    expect: {A_s_early: 253 mm2/m, demand: 423 mm2/m, status: pass}
    basis: published
    source: CIRIA C766 Example 2, as transcribed in the tests of lukegardner43/EngineeringTools
  - title: A heel earns no relief
    given:
      member.kind: wall
      member.restraint_as_built: edge
      member.thickness: 400 mm
      strip.thickness: 400 mm
      tank.support: ground
      tank.base_thickness: 400 mm
      tank.heel: 400 mm
    expect: {k_Redge_early: 0.7059, k_Redge_long: 0.7500}
    basis: recomputed
  - title: A slab held along an edge must state its factors
    given:
      member.thickness: 400 mm
      strip.thickness: 400 mm
      strip.width: 1000 mm/m
      member.yield_strength: 500 MPa
      member.cylinder_strength: 30 MPa
      member.materials.cement_class: N
      layer: face
      member.kind: slab
      member.restraint_as_built: edge
      A_s: 2000 mm2/m
    expect: {status: undetermined}
    basis: recomputed
  - title: On the limit
    given: {A_s_min: 800 mm2/m, A_s: 800 mm2/m, layer: [face, centre]}
    expect: {status: pass}
    basis: recomputed
  - title: A face with no bars fails, whatever else is missing
    given: {A_s: 0 mm2/m, layer: bare}
    expect: {status: fail}
    basis: recomputed
  - title: A slab that its restraint does not crack
    given: {kind: slab, restraint: edge, cracks: false, layer: bare}
    expect: {status: not_applicable}
    basis: recomputed
  - title: A wall, a slab held at its ends and a cracked slab are not spared
    given: {kind: [wall, slab, slab], restraint: [edge, end, edge], cracks: [false, false, true]}
    expect: {is_spared: [false, false, false]}
    basis: recomputed
