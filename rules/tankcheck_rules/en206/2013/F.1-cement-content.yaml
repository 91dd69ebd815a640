id: en206/cement-content
revision: 1
title: Cement content for the exposure
topic: concrete-grade
citation: {code: EN 206, edition: "2013", clause: "Annex F, Table F.1", evidence: recalled}
explanation: A lean mix cannot be compacted into dense cover. A country may set other limits.
applies: {subject: [strip, beam, column]}
per: [member]
inputs:
  cement: member.materials.cement_content
  cement_min: en206/mix-limits
judges: [cement]
when: given(cement)
not_applicable: The design states no cement content, so the mix is for review.
require: cement_min <= cement
examples:
  - {given: {cement: 300 kg/m3, cement_min: 300 kg/m3}, expect: {status: pass}, basis: recomputed}
  - {given: {cement: 299 kg/m3, cement_min: 300 kg/m3}, expect: {status: fail}, basis: recomputed}
  - {expect: {status: not_applicable}, basis: recomputed}
