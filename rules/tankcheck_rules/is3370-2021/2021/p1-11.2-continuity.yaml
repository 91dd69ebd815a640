id: is3370-2021/continuity
revision: 2
title: No movement joint within a panel
topic: analysis-method
citation: {code: IS 3370 Part 1, edition: "2021", clause: "11.2, 11.4", evidence: text}
explanation: >-
  The analysis takes each wall and slab as continuous. A member with a movement joint in it spans differently, and bends
  more than the audit finds. Treating such an audit as incomplete is our reading.
applies: {subject: member, kind: [wall, slab], duty: container, shape: [rectangular, circular, intze]}
when: given(L_joint)
not_applicable: The design states no movement joints in this member.
inputs:
  L_joint: member.restraint.joint_spacing
  L: member.length
valid:
  - if: L <= L_joint
    else: >-
      A movement joint divides this member, but the analysis takes it as continuous, so its forces may be too low. A
      partial joint keeps its bars, but its concrete is cut, so it may not carry the moment and shear. No signature
      clears this. Analyse the member with its joints, and audit those forces as a section table; or do without the
      joints, and give it the steel for full restraint.
require: L <= L_joint
examples:
  - title: No joint falls within it
    given: {L: 6.8 m, L_joint: [6.8 m, 20 m]}
    expect: {status: pass}
    basis: recomputed
  - title: One does
    given: {L: 6.8 m, L_joint: 6.7 m}
    expect: {in_range: false, status: undetermined}
    basis: recomputed
  - title: No joints
    given: {L: 6.8 m}
    expect: {status: not_applicable}
    basis: recomputed
