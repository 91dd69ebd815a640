id: hazards/low-coefficient
revision: 1
title: A stated seismic coefficient below that of the mildest zone
topic: stated-value
citation: {code: Practice, edition: ours, clause: earthquake.coefficient, evidence: recalled}
explanation: >-
  A coefficient next to nil would have the tank pass as if it had been designed for earthquake. About what the mildest
  zone of IS 1893 Part 2 gives an elevated tank is tried in its place.
applies: {subject: earthquake}
per: []
when: given(k)
not_applicable: The design states no seismic coefficient.
inputs:
  k: design.earthquake.coefficient
parameters:
  k_least: 0.02
  k_mild: 0.05
require: k_least <= k
ordinary: {k: k_mild}
note: "A study of the site's hazard would justify it. A site with no earthquake states `earthquake: none`."
examples:
  - {given: {k: 0.02}, expect: {status: pass}, basis: recomputed}
  - {given: {k: 0.019}, expect: {k_mild: 0.0500, status: undetermined}, basis: recomputed}
  - {expect: {status: not_applicable}, basis: recomputed}
