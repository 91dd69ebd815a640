id: ciria-c660/minimum-steel
revision: 2
title: Minimum steel in a restrained member
topic: minimum-steel
citation: {code: CIRIA C660, edition: "2007", clause: "minimum reinforcement", evidence: recalled}
explanation: >-
  The bars of each face must carry the force that cracks its half of the section without yielding, at early age and in
  the long term. We ask for them even where no crack is predicted, except in a slab that is held along an edge.
applies: {subject: strip, direction: [horizontal, along, across], member.restraint_as_built: [edge, end], restraint_method: ciria-c660}
inputs:
  kind: member.kind
  cracks: ciria-c660/restrained-strain
  restraint: member.restraint_as_built
  h: strip.thickness
  b: strip.width
  layer: strip.layer
  A_s: strip.face_steel_area
  f_yk: en1992-1-1/steel
  k: ciria-c660/concrete
  f_ctm_early: ciria-c660/concrete
  f_ctm_long: ciria-c660/concrete
steps:
  is_spared:
    is: given(cracks) and not cracks and kind == 'slab' and restraint == 'edge'
    means: Whether it is a slab that its edge restraint does not crack.
  k_c: {is: "1.0", means: The section is in pure tension.}
  A_ct: {is: b * h / 2, unit: mm2/m, means: This face's half of the section.}
  A_s_early: {is: k_c * k * A_ct * f_ctm_early / f_yk, unit: mm2/m, means: For cracking at early age.}
  A_s_long: {is: k_c * k * A_ct * f_ctm_long / f_yk, unit: mm2/m, means: For cracking in the long term.}
  A_s_min: {is: "max(A_s_early, A_s_long)", unit: mm2/m, means: Least steel on this face.}
when: not is_spared
not_applicable: The restraint of this slab is too slight to crack it.
require: A_s_min <= A_s and layer != 'bare'
note: With less steel the bars yield at the first crack, which then takes all the movement.
fixes: [bar-spacing, bar-size, add-bars]
examples:
  - given:
      member.thickness: 400 mm
      strip.thickness: 400 mm
      strip.width: 1000 mm/m
      member.yield_strength: 500 MPa
      member.cylinder_strength: 30 MPa
      member.materials.cement_class: N
      layer: face
      A_s: 1005 mm2/m
    expect: {A_s_early: 658.5 mm2/m, demand: 1101 mm2/m, status: fail}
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
