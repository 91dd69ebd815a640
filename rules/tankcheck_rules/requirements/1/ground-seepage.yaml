id: requirements/ground-seepage
revision: 1
title: Upward seepage that lifts the soil
topic: heave
citation: {code: General practice, edition: "1", clause: seepage, evidence: recalled}
explanation: >-
  This comes from no code. At the critical gradient the seepage force equals the submerged weight of the soil, which
  then carries nothing. The factor of safety is the least in general use.
applies: {subject: foundation}
when: given(i) and i > 0
not_applicable: The design states no seepage.
inputs:
  i: design.ground.seepage_gradient
  gamma_sat: design.ground.saturated_unit_weight
  gamma_w: design.ground.water_unit_weight
parameters:
  F: {is: 1.5, means: Factor of safety against heave.}
steps:
  i_critical: (gamma_sat - gamma_w) / gamma_w
require: i <= i_critical / F
note: >-
  Lower the gradient by a deeper cut-off or by relief wells. Internal erosion and piping need a separate judgement.
examples:
  - given: {i: 0.6, gamma_sat: 19 kN/m3, gamma_w: 10 kN/m3}
    expect: {i_critical: 0.9000, status: pass}
    basis: recomputed
  - {given: {i: 0.61, gamma_sat: 19 kN/m3, gamma_w: 10 kN/m3}, expect: {status: fail}, basis: recomputed}
  - {given: {i: 0.0001}, expect: {status: undetermined}, basis: recomputed}
  - {given: {i: [0, unknown]}, expect: {status: not_applicable}, basis: recomputed}
