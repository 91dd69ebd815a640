id: is3370-1965/cement-ceiling
revision: 2
title: Greatest cement content
topic: mix
citation: {code: IS 3370 Part I, edition: "1965", clause: "3", evidence: recalled}
explanation: Rich mixes heat up and shrink more, and so crack more readily.
applies: {subject: member, duty: container}
per: []
when: given(cement)
not_applicable: The design states no cement content.
inputs:
  cement: member.materials.cement_content
parameters:
  cement_max: 530 kg/m3
require: cement <= cement_max
otherwise: advisory
note: The mix should have no more cement than this.
examples:
  - {given: {cement: 530 kg/m3}, expect: {status: pass}, basis: recomputed}
  - {given: {cement: 531 kg/m3}, expect: {status: advisory}, basis: recomputed}
  - {expect: {status: not_applicable}, basis: recomputed}
