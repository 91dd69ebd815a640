id: en1992-1-1/stated-joint-surface
revision: 1
title: Stated surface of the joint at the foot of a wall
topic: stated-value
citation: {code: Practice, edition: "1", clause: construction joints, evidence: recalled}
explanation: >-
  This is our reading of practice, and no clause. The joint of a tank is ordinarily roughened. An indented one is stronger
  still, but needs formed keys, so it is also tried as rough.
applies: {subject: member, role: wall}
inputs:
  surface: member.joint_surface
when: surface in ['rough', 'indented']
not_applicable: No credit is taken for preparing the joint.
require: surface == 'rough'
ordinary: {surface: "'rough'"}
note: The drawings must show keys of the proportions of Figure 6.9 of EN 1992-1-1.
examples:
  - {given: {surface: rough}, expect: {status: pass}, basis: recomputed}
  - {given: {surface: indented}, expect: {status: undetermined}, basis: recomputed}
  - {given: {surface: smooth}, expect: {status: not_applicable}, basis: recomputed}
