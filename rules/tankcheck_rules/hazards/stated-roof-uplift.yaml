id: hazards/stated-roof-uplift
revision: 1
title: The upward pressure that the roof is said to resist
topic: stated-value
citation: {code: Practice, edition: ours, clause: earthquake.roof_uplift, evidence: recalled}
explanation: The audit cannot confirm it, so it also tries the roof with its weight alone.
applies: {subject: earthquake}
per: []
when: given(p)
not_applicable: The design claims no resistance to the wave.
inputs:
  p: {from: design.earthquake.roof_uplift, unit: kPa}
require: p <= 0
ordinary: {p: 0 kPa}
note: A calculation of the roof and its joint under the upward pressure would justify it.
examples:
  - {given: {p: 0 kPa}, expect: {status: pass}, basis: recomputed}
  - {given: {p: 0.1 kPa}, expect: {status: undetermined}, basis: recomputed}
  - {expect: {status: not_applicable}, basis: recomputed}
