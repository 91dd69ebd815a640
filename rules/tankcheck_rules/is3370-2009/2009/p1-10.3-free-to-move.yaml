id: is3370-2009/free-to-move
revision: 2
title: Spacing of joints in a wall designed as free to move
topic: joints
citation: {code: IS 3370 Part 1, edition: "2009", clause: "10.3, Table 2", evidence: recalled}
explanation: >-
  A wall tied to its base is free to move only between the close joints of option 3. On our reading a longer one is
  restrained and its cracks are unchecked, so the audit is incomplete.
applies: {subject: strip, kind: wall, direction: horizontal, restraint: none, duty: container}
per: [member]
when: base != 'sliding' and not is_tied
not_applicable: The wall slides on its base, or has no joints and is checked as restrained.
inputs:
  is_tied: is3370-2009/joint-option
  base: member.base
  L_joint: is3370-2009/joint-option
  L_max: is3370-2009/joint-option
valid:
  - if: L_joint <= L_max
    else: >-
      The wall is tied to its base over too great a length to count as free to move. State `edge` restraint, so that
      its cracks are checked.
require: L_joint <= L_max
examples:
  - {given: {base: fixed, member.length: 4.8 m}, expect: {status: pass}, basis: recomputed}
  - {given: {base: pinned, member.length: 4.9 m}, expect: {status: undetermined}, basis: recomputed}
  - {given: {base: sliding}, expect: {status: not_applicable}, basis: recomputed}
