id: en1997-1/heave
revision: 2
title: Heave by upward seepage
topic: heave
citation: {code: EN 1997-1, edition: "2004", clause: "2.4.7.5, 10.3", evidence: secondary}
explanation: >-
  Expression (2.9b), with the factors of Table A.17: the seepage force on a column of soil at formation level may not
  exceed its submerged weight. The size of the column does not affect the result.
applies: {subject: foundation}
when: given(i) or h_w > 0
not_applicable: "The design states no seepage, and the groundwater lies below the formation."
valid:
  - {if: given(gamma_sat) or not given(i), else: Seepage needs `ground.saturated_unit_weight`.}
inputs:
  h_w: tank.groundwater_head
  i: design.ground.seepage_gradient
  gamma_sat: design.ground.saturated_unit_weight
  gamma_w: design.ground.water_unit_weight
parameters:
  gamma_G_dst: {is: 1.35, means: On the seepage force.}
  gamma_G_stb: {is: 0.9, means: On the submerged weight.}
  V: {is: 1 m3, means: Volume of the column.}
steps:
  S_k: {is: gamma_w * i * V, unit: kN, means: Seepage force.}
  G_k: {is: (gamma_sat - gamma_w) * V, unit: kN, means: Submerged weight.}
  S_dst_d: {is: gamma_G_dst * S_k, unit: kN, means: Design seepage force.}
  G_stb_d: {is: gamma_G_stb * G_k, unit: kN, means: Design submerged weight.}
require: S_dst_d <= G_stb_d
if_missing: review
note: >-
  This matters where water flows up into the excavation, as it does during dewatering. Internal erosion and piping
  need a separate judgement.
supersedes: [requirements/ground-seepage]
examples:
  - given: {h_w: 1 m, S_k: 9.2 kN, G_k: 31 kN}
    expect: {demand: 12.4 kN, capacity: 27.9 kN, status: pass}
    basis: published
    source: Bond and Harris, Decoding Eurocode 7
  - title: On the limit
    given: {i: 0.6, gamma_sat: 19 kN/m3, gamma_w: 10 kN/m3}
    expect: {demand: 8.100 kN, capacity: 8.100 kN, status: pass}
    basis: recomputed
  - given: {i: 0.7, gamma_sat: 19 kN/m3, gamma_w: 10 kN/m3, V: 2 m3}
    expect: {demand: 18.90 kN, capacity: 16.20 kN, status: fail}
    basis: recomputed
  - {given: {h_w: 0.1 mm, gamma_sat: 19 kN/m3, gamma_w: 10 kN/m3}, expect: {status: review}, basis: recomputed}
  - {given: {i: 0.7, gamma_w: 10 kN/m3}, expect: {status: undetermined}, basis: recomputed}
  - {given: {h_w: 0 m}, expect: {status: not_applicable}, basis: recomputed}
