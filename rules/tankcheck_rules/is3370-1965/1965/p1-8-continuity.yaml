id: is3370-1965/continuity
revision: 2
title: No movement joint within a panel
topic: analysis-method
citation: {code: IS 3370 Part I, edition: "1965", clause: "8", evidence: recalled}
explanation: >-
  The analysis takes each wall and slab as continuous. A movement joint carries no moment or tension, so a wall that has
  one spans less between its corners and bends more at its foot than the audit finds. Treating such an audit as
  incomplete is our reading.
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
  - {given: {L: 6.8 m, L_joint: [6.8 m, 20 m]}, expect: {status: pass}, basis: recomputed}
  - {given: {L: 6.8 m, L_joint: 6.7 m}, expect: {in_range: false, status: undetermined}, basis: recomputed}
  - {given: {L: 6.8 m}, expect: {status: not_applicable}, basis: recomputed}
