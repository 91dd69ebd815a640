id: requirements/ground-subgrade
revision: 1
title: Stated subgrade modulus
topic: stated-value
citation: {code: General practice, edition: "1", clause: subgrade, evidence: recalled}
explanation: >-
  This comes from no code. Stiff ground lowers the moments in a base, and soft ground lowers the peak pressure under its
  walls. Where the design states an allowable pressure, the modulus should give a likely settlement under it.
applies: {subject: tank, support: ground, method: shell}
when: given(k)
not_applicable: The design states no subgrade modulus.
inputs:
  k: design.ground.subgrade_modulus
  q_allow: design.ground.allowable_bearing
parameters:
  k_soft: {is: 5 MN/m3, means: The least that is usual.}
  k_stiff: {is: 150 MN/m3, means: The most that is usual for soil.}
  k_usual: {is: 30 MN/m3, means: Tried where no allowable pressure is stated.}
  s_most: {is: 50 mm, means: The most that ground settles under its allowable pressure.}
  s_least: {is: 2.5 mm, means: The least.}
  s_usual: {is: 8 mm, means: Gives the modulus that is tried.}
steps:
  k_least: {is: "min(k_soft, q_allow / s_most) if given(q_allow) else k_soft", unit: MN/m3}
  k_most: {is: "max(k_usual, q_allow / s_least) if given(q_allow) else k_stiff", unit: MN/m3}
  k_tried: {is: "min(q_allow / s_usual, k_stiff) if given(q_allow) else k_usual", unit: MN/m3, means: Ordinary modulus.}
require: k <= k_most and k >= k_least
ordinary: {k: k_tried}
note: >-
  Such a modulus needs a settlement calculation for a base of this size. A plate test alone overstates it.
examples:
  - {given: {k: [5 MN/m3, 150 MN/m3]}, expect: {status: pass}, basis: recomputed}
  - {given: {k: 151 MN/m3}, expect: {k_tried: 30.00 MN/m3, status: undetermined}, basis: recomputed}
  - {given: {k: 4.9 MN/m3}, expect: {status: undetermined}, basis: recomputed}
  - given: {k: 61 MN/m3, q_allow: [50 kPa, 150 kPa, 2000 kPa]}
    expect: {k_least: [1.000 MN/m3, 3.000 MN/m3, 5.000 MN/m3], k_most: [30.00 MN/m3, 60.00 MN/m3, 800.0 MN/m3],
             k_tried: [6.250 MN/m3, 18.75 MN/m3, 150.0 MN/m3], status: undetermined}
    basis: recomputed
  - {given: {}, expect: {status: not_applicable}, basis: recomputed}
