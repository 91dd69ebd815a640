id: en1997-1/settlement
revision: 2
title: Settlement
topic: settlement
citation: {code: EN 1997-1, edition: "2004", clause: "2.4.8, 6.6", evidence: secondary}
explanation: >-
  The settlement that the ground report predicts, with no partial factors, against the limit that the project sets.
  The audit does not calculate settlement. Where the design states neither, an allowable bearing pressure is taken to
  limit it, and with none a person must judge.
applies: {subject: foundation}
when: given(E_d) or given(C_d) or not given(q_allow)
not_applicable: The design states no settlement. Its allowable bearing pressure is taken to limit that.
valid:
  - if: (given(E_d) and given(C_d)) or not (given(E_d) or given(C_d))
    else: State both `ground.settlement` and `ground.settlement_limit`.
inputs:
  q_allow: design.ground.allowable_bearing
  E_d: design.ground.settlement
  C_d: design.ground.settlement_limit
require: E_d <= C_d
if_missing: review
note: >-
  The predicted settlement must be within the project's limit, which should suit the pipe connections and the
  overflow. Consider uneven settlement too.
supersedes: [requirements/ground-settlement]
examples:
  - {given: {E_d: 25 mm, C_d: 25 mm}, expect: {status: pass}, basis: recomputed}
  - {given: {E_d: 26 mm, C_d: 25 mm}, expect: {status: fail}, basis: recomputed}
  - {given: {E_d: 15 mm}, expect: {status: undetermined}, basis: recomputed}
  - {given: {C_d: 25 mm}, expect: {status: undetermined}, basis: recomputed}
  - {given: {}, expect: {status: review}, basis: recomputed}
  - {given: {q_allow: 150 kPa}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {E_d: 26 mm, C_d: 25 mm, q_allow: 150 kPa}, expect: {status: fail}, basis: recomputed}
