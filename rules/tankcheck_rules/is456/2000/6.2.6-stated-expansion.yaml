id: is456/stated-expansion
revision: 1
title: Coefficient of thermal expansion as stated
topic: stated-value
citation: {code: IS 456, edition: "2000", clause: "6.2.6", evidence: text}
explanation: >-
  The code gives a range for each rock. On our reading a coefficient is ordinary from 10e-6 /K, or from the middle of
  the range of a stated `aggregate` that expands less.
applies: {subject: member, kind: [wall, slab], duty: container}
when: given(alpha)
not_applicable: The design states no coefficient of thermal expansion for this member.
inputs:
  alpha: {from: member.restraint.thermal_expansion, unit: /K}
  rock: member.materials.aggregate
parameters:
  alpha_any: 10e-6 /K
  middles: {unit: /K, values: {limestone: 7.5e-6, granite: 8.25e-6, basalt: 8.75e-6}}
steps:
  alpha_usual:
    is: middles[rock] if given(rock) and rock in ['limestone', 'granite', 'basalt'] else alpha_any
    unit: /K
    means: Least coefficient that needs no test.
require: alpha_usual <= alpha
ordinary: {alpha: alpha_usual}
note: A lower coefficient needs the rock to be stated as `materials.aggregate`, or a test of this concrete.
examples:
  - title: On each limit
    given: {rock: [limestone, granite, basalt, quartzite], alpha: [7.5e-6 /K, 8.25e-6 /K, 8.75e-6 /K, 10e-6 /K]}
    expect: {alpha_usual: [7.500e-6 /K, 8.250e-6 /K, 8.750e-6 /K, 10.00e-6 /K], status: pass}
    basis: recomputed
  - title: Low, with no rock stated
    given: {alpha: 9.9e-6 /K}
    expect: {status: undetermined}
    basis: recomputed
  - title: Left out
    expect: {status: not_applicable}
    basis: recomputed
