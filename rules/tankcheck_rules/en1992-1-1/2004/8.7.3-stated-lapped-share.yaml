id: en1992-1-1/stated-lapped-share
revision: 1
title: Stated share of the bars that is lapped at one section
topic: stated-value
citation: {code: Practice, edition: "1", clause: laps, evidence: recalled}
explanation: >-
  This is our reading of practice, and no clause. Staggered laps may be shorter. Ordinarily every other bar is lapped at
  one section, so a smaller share is also tried as that.
applies: {subject: member, role: [wall, roof, base, floor, gallery, ring, girder, brace, column, shaft, footing]}
inputs:
  share: member.lapped_share
parameters:
  share_usual: 50 %
when: share < 1
not_applicable: No credit is taken for staggering the laps.
require: share_usual <= share
ordinary: {share: share_usual}
note: The drawings must show the laps staggered over three sections or more.
examples:
  - {given: {share: 50 %}, expect: {status: pass}, basis: recomputed}
  - {given: {share: 49 %}, expect: {status: undetermined}, basis: recomputed}
  - {given: {share: 100 %}, expect: {status: not_applicable}, basis: recomputed}
