id: hazards/stated-joint
revision: 1
title: The kerb or anchors that are said to hold a sliding wall
topic: stated-value
citation: {code: Practice, edition: ours, clause: earthquake.sliding_joint, evidence: recalled}
explanation: The audit cannot check their strength, so it also tries the wall without them.
applies: {subject: earthquake}
per: []
when: slides and given(joint)
not_applicable: No wall has a sliding joint.
inputs:
  slides: shaking.wall_slides
  joint: design.earthquake.sliding_joint
require: joint == 'unanchored'
ordinary: {joint: "'unanchored'"}
note: "Drawings of the kerb, dowels or cables would justify it, with a calculation of them for the earthquake's shear."
examples:
  - {given: {slides: true, joint: unanchored}, expect: {status: pass}, basis: recomputed}
  - {given: {slides: true, joint: anchored}, expect: {status: undetermined}, basis: recomputed}
  - {given: {slides: false, joint: anchored}, expect: {status: not_applicable}, basis: recomputed}
