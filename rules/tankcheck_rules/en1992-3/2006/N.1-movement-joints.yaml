id: en1992-3/movement-joints
revision: 2
title: Spacing of movement joints in a wall designed as unrestrained
topic: joints
citation: {code: EN 1992-3, edition: "2006", clause: "Annex N, Table N.1", evidence: secondary}
explanation: >-
  A wall is either reinforced for full restraint, or divided by close movement joints. This checks the second choice,
  which the design makes by stating no restraint, and the spacing of its joints, for a wall that is tied to its base.
  Such a wall with no joints, or with joints that its bars cross, is checked for edge restraint instead. The annex is
  informative, so a miss is not a failure. On our reading it leaves the wall restrained and its cracks unchecked, so the
  audit is incomplete.
applies: {subject: member, role: wall, member.restraint_as_built: none}
per: [member]
when: base != 'sliding'
not_applicable: The wall slides on its base.
inputs:
  base: member.base
  H: design.tank.height
  L: member.length
  L_stated: member.restraint.joint_spacing
  joint_kind: member.restraint.joint_kind
  shape: tank.shape
steps:
  L_joint:
    is: min(L_stated, L) if given(L_stated) else L
    unit: m
    means: "Length between full movement joints, or of the whole wall where it has none."
  L_max: {is: "max(5 m, 1.5 * H)", unit: m, means: Greatest spacing of close joints.}
valid:
  - if: L_joint <= L_max
    else: >-
      The wall is tied to its base over too great a length to count as free to shorten. State `edge` restraint, so
      that its cracks are checked.
  - if: shape == 'wall' or L_stated < L
    else: >-
      The joints are further apart than the wall is long, so its base and its corners hold it. State `edge` restraint, so
      that its cracks are checked.
require: L_joint <= L_max and joint_kind == 'full'
examples:
  - title: On the limit, for a low wall and a high one
    given: {base: [fixed, pinned], H: [3 m, 4 m], L: 20 m, L_stated: [5 m, 6 m], joint_kind: full, shape: rectangular}
    expect: {L_max: [5.000 m, 6.000 m], status: pass}
    basis: recomputed
  - title: The wall of a box has no room for a joint
    given: {base: fixed, H: 4 m, L: 5 m, L_stated: 5 m, joint_kind: full, shape: rectangular}
    expect: {in_range: false, status: undetermined}
    basis: recomputed
  - title: A free-standing wall that is one bay long
    given: {base: fixed, H: 3 m, L: 4 m, L_stated: 10 m, joint_kind: full, shape: wall}
    expect: {demand: 4.000 m, status: pass}
    basis: recomputed
  - given: {base: sliding}
    expect: {status: not_applicable}
    basis: recomputed
  - title: Just beyond the limit
    given: {base: pinned, H: 3 m, L: 20 m, L_stated: 5.01 m, joint_kind: full, shape: wall}
    expect: {status: undetermined}
    basis: recomputed
  - title: The design does not say whether the bars stop at the joints
    given: {base: fixed, H: 3 m, L: 20 m, L_stated: 5 m, shape: wall}
    expect: {in_range: true, status: undetermined}
    basis: recomputed
