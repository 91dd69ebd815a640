id: en1997-1/long-term-bearing
revision: 2
title: Clay in the long term
topic: bearing
citation: {code: EN 1997-1, edition: "2004", clause: "6.5.2, 6.6.2", evidence: recalled}
explanation: >-
  A fine soil must carry the load both before and after it has drained, and it settles as it drains. The audit does not
  calculate that settlement.
applies: {subject: foundation}
when: given(c_u) and not (given(q_allow) or given(s))
not_applicable: "The design states no undrained strength, or an allowable pressure or a settlement covers the long term."
inputs:
  c_u: design.ground.undrained_strength
  q_allow: design.ground.allowable_bearing
  s: design.ground.settlement
  has_drained_data: en1997-1/founding-soil
review: Confirm that the ground report allows for the consolidation of the clay under the full tank.
examples:
  - {given: {c_u: 60 kPa}, expect: {status: review}, basis: recomputed}
  - {given: {c_u: 60 kPa, s: 20 mm}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {c_u: 60 kPa, q_allow: 150 kPa}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {q_allow: 150 kPa}, expect: {status: not_applicable}, basis: recomputed}
