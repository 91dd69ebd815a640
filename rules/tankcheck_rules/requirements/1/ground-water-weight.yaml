id: requirements/ground-water-weight
revision: 1
title: Stated unit weight of the groundwater
topic: stated-value
citation: {code: General practice, edition: "1", clause: unit weights, evidence: recalled}
explanation: >-
  This comes from no code. Lighter water lifts and presses less, and groundwater is no lighter than fresh water.
applies: {subject: tank}
when: given(gamma_w)
not_applicable: The design states no unit weight of groundwater.
inputs:
  gamma_w: design.ground.water_unit_weight
parameters:
  gamma_fresh: {is: 9.8 kN/m3, means: "Of fresh water, rounded down."}
require: gamma_fresh <= gamma_w
ordinary: {gamma_w: gamma_fresh}
note: >-
  Only hot groundwater is lighter.
examples:
  - {given: {gamma_w: 9.8 kN/m3}, expect: {status: pass}, basis: recomputed}
  - {given: {gamma_w: 9.79 kN/m3}, expect: {status: undetermined}, basis: recomputed}
  - {given: {}, expect: {status: not_applicable}, basis: recomputed}
