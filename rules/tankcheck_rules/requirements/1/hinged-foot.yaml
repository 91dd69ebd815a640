id: requirements/hinged-foot
revision: 1
title: A wall that is stated to hinge or slide on its base
topic: analysis-method
citation: {code: Analysis, edition: "1", clause: joints, evidence: text}
explanation: >-
  This comes from no code. A wall that is cast on its base, with bars through the joint, is fixed to it whatever the
  calculation says. Only the drawings show whether the joint can really turn or slide.
applies: {subject: member, role: wall}
per: []
when: base != 'fixed'
not_applicable: Every wall is fixed to its base.
inputs:
  base: member.base
review: >-
  The foot of a wall was analysed with no moment. Confirm that the drawings show a joint that can turn, or slide if that
  is stated, and that it is sealed. If they do not, write "base: fixed".
examples:
  - {given: {base: [pinned, sliding]}, expect: {status: review}, basis: recomputed}
  - {given: {base: fixed}, expect: {status: not_applicable}, basis: recomputed}
