id: en206/water-cement-ratio
revision: 1
title: Water/cement ratio for the exposure
topic: concrete-grade
citation: {code: EN 206, edition: "2013", clause: "Annex F, Table F.1", evidence: recalled}
explanation: The covers suppose concrete that is dense enough for its exposure. A country may set other limits.
applies: {subject: [strip, beam, column]}
per: [member]
inputs:
  ratio: member.materials.water_cement_ratio
  ratio_max: en206/mix-limits
judges: [ratio]
when: given(ratio)
not_applicable: The design states no water/cement ratio, so the mix is for review.
require: ratio <= ratio_max
examples:
  - {given: {ratio: 0.5, ratio_max: 0.5}, expect: {status: pass}, basis: recomputed}
  - {given: {ratio: 0.51, ratio_max: 0.5}, expect: {status: fail}, basis: recomputed}
  - {expect: {status: not_applicable}, basis: recomputed}
