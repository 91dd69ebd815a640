id: requirements/ground-settlement-limit
revision: 1
title: Stated limit on settlement
topic: stated-value
citation: {code: General practice, edition: "1", clause: settlement, evidence: recalled}
explanation: >-
  This comes from no code. Ordinary structures and their pipes accept about 50 mm of settlement.
applies: {subject: tank}
when: given(s_limit)
not_applicable: The design states no limit on settlement.
inputs:
  s_limit: design.ground.settlement_limit
parameters:
  s_most: {is: 50 mm, means: The highest limit that needs no special evidence.}
require: s_limit <= s_most
ordinary: {s_limit: s_most}
note: >-
  A higher limit needs pipe connections and levels that are designed for it.
examples:
  - {given: {s_limit: 50 mm}, expect: {status: pass}, basis: recomputed}
  - {given: {s_limit: 51 mm}, expect: {status: undetermined}, basis: recomputed}
  - {given: {}, expect: {status: not_applicable}, basis: recomputed}
