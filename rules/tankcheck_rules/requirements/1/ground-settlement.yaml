id: requirements/ground-settlement
revision: 1
title: Settlement against the limit of the project
topic: settlement
citation: {code: General practice, edition: "1", clause: settlement, evidence: recalled}
explanation: >-
  This comes from no code. It compares two values that the design states: the settlement that its ground report
  predicts, and the limit that its project sets.
applies: {subject: foundation}
when: given(s) or given(s_limit)
not_applicable: The design states no settlement.
inputs:
  s: design.ground.settlement
  s_limit: design.ground.settlement_limit
require: s <= s_limit
note: >-
  The limit should suit the pipe connections and the overflow. Consider uneven settlement too.
examples:
  - {given: {s: 25 mm, s_limit: 25 mm}, expect: {status: pass}, basis: recomputed}
  - {given: {s: 26 mm, s_limit: 25 mm}, expect: {status: fail}, basis: recomputed}
  - {given: {s: 26 mm}, expect: {status: undetermined}, basis: recomputed}
  - {given: {s_limit: 25 mm}, expect: {status: undetermined}, basis: recomputed}
  - {given: {}, expect: {status: not_applicable}, basis: recomputed}
