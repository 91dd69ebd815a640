id: requirements/ground-passive-share
revision: 1
title: Stated share of passive resistance
topic: stated-value
citation: {code: General practice, edition: "1", clause: passive resistance, evidence: recalled}
explanation: >-
  This comes from no code. Half the passive resistance comes with a small movement. The whole of it needs several per
  cent of the buried height, which a tank and its pipes can seldom accept.
applies: {subject: tank}
when: given(share)
not_applicable: The design claims no passive resistance.
inputs:
  share: design.ground.passive_share
parameters:
  share_most: {is: 50 %, means: The most that needs no special evidence.}
require: share <= share_most
ordinary: {share: share_most}
note: >-
  A larger share needs the movement that mobilises it to be worked out, and accepted for the pipes and joints.
examples:
  - {given: {share: 50 %}, expect: {status: pass}, basis: recomputed}
  - {given: {share: 51 %}, expect: {status: undetermined}, basis: recomputed}
  - {given: {}, expect: {status: not_applicable}, basis: recomputed}
