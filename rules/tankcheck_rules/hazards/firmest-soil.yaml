id: hazards/firmest-soil
revision: 1
title: The firmest class of soil that the bearing pressure bears out
citation: {code: Practice, edition: ours, clause: ground.allowable_bearing, evidence: recalled}
explanation: >-
  IS 1893 classes soil by its penetration resistance, which the design does not state. The limits here are ours. They
  are about half of what such soil usually carries, so they catch only a class that the bearing pressure contradicts.
inputs:
  q_a: design.ground.allowable_bearing
parameters:
  q_hard: 150 kPa
  q_medium: 75 kPa
steps:
  firmest: "'soft' if not given(q_a) or q_a < q_medium else 'medium' if q_a < q_hard else 'hard'"
examples:
  - {given: {q_a: [74 kPa, 75 kPa, 149 kPa, 150 kPa]}, expect: {firmest: [soft, medium, medium, hard]}, basis: recomputed}
  - {expect: {firmest: soft}, basis: recomputed}
