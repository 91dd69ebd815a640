id: requirements/heavy-railing
revision: 1
title: A railing that is heavy enough to hold the tank down
topic: stated-value
citation: {code: Stated values, edition: "1", clause: heavy railing, evidence: recalled}
explanation: >-
  This is ordinary practice, and comes from no code. The weight of a railing resists overturning, and balances the
  floor's moment at the wall. One that weighs more than a solid parapet is also tried at that weight.
applies: {subject: member, role: gallery}
when: given(g)
not_applicable: The design states no railing.
inputs:
  g: member.railing
parameters:
  g_most: {is: 5 kN/m, means: A concrete parapet about 1.3 m high and 150 mm thick.}
steps:
  is_ordinary: g <= g_most
require: is_ordinary
ordinary: {g: g_most}
note: The drawings must show a parapet of this weight all round the gallery.
examples:
  - {given: {g: 5 kN/m}, expect: {status: pass}, basis: recomputed}
  - {given: {g: 5.1 kN/m}, expect: {status: undetermined}, basis: recomputed}
  - {given: {}, expect: {status: not_applicable}, basis: recomputed}
