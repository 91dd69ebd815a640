id: is3370-2021/stated-freedom
revision: 1
title: A floor stated to be free to move
topic: stated-value
citation: {code: IS 3370 Part 1, edition: "2021", clause: "11.4, Table 2 option 3", evidence: text}
explanation: >-
  A member is free to move only between the close joints of option 3. On our reading that is ordinary for a floor on the
  ground with no more than 4.8 m between its ends or full joints. Any other slab that holds liquid is tried as
  restrained.
applies: {subject: strip, kind: slab, duty: container}
per: [member]
when: given(stated) and stated == 'none' and retains
not_applicable: The design does not say that this slab is free to move, or nothing can leak through it.
inputs:
  stated: member.restraint.kind
  retains: strip.retains
  role: member.role
  L: member.length
  L_joint: member.restraint.joint_spacing
  joints: member.restraint.joint_kind
steps:
  L_bay: {is: "min(L, L_joint) if given(L_joint) and given(joints) and joints == 'full' else L", unit: m}
require: L_bay <= 4.8 m and role == 'base'
ordinary: {stated: "'edge'"}
note: >-
  A longer floor is free only if it is cast in one pour on a sliding layer, with no sump, pile, key or earlier pour to
  hold it.
examples:
  - title: A short floor, and one with close joints
    given: {stated: none, retains: true, role: base, L: [4.8 m, 20 m], L_joint: [10 m, 4.8 m], joints: full}
    expect: {status: pass}
    basis: recomputed
  - title: A long floor with partial joints
    given: {stated: none, retains: true, role: base, L: 4.9 m, L_joint: 2 m, joints: partial}
    expect: {status: undetermined}
    basis: recomputed
  - title: A suspended floor
    given: {stated: none, retains: true, role: floor, L: 4 m}
    expect: {status: undetermined}
    basis: recomputed
  - title: Restrained, or a dry roof
    given: {stated: [edge, none], retains: [true, false]}
    expect: {status: not_applicable}
    basis: recomputed
  - title: Left out
    given: {retains: true}
    expect: {status: not_applicable}
    basis: recomputed
