id: requirements/heavy-finishes
revision: 1
title: Finishes that are heavy enough to hold the tank down
topic: stated-value
citation: {code: Stated values, edition: "1", clause: heavy finishes, evidence: recalled}
explanation: >-
  This is ordinary practice, and comes from no code. Finishes are a permanent load, so they press the walls on the base
  and the base on the ground. Those that weigh more than a screed with paving are also tried at that weight, since
  they are laid late and may be taken up.
applies: {subject: member, role: roof}
when: given(g)
not_applicable: The design states no finishes.
inputs:
  g: member.finishes
parameters:
  g_most: {is: 5 kPa, means: A thick screed with paving.}
steps:
  is_ordinary: g <= g_most
require: is_ordinary
ordinary: {g: g_most}
note: The specification must keep this weight on the roof whenever the tank relies on it. State soil by ground.level.
examples:
  - {given: {g: 5 kPa}, expect: {status: pass}, basis: recomputed}
  - {given: {g: 5.1 kPa}, expect: {status: undetermined}, basis: recomputed}
  - {given: {}, expect: {status: not_applicable}, basis: recomputed}
