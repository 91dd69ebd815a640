id: is3370-2021/stated-early-fall
revision: 1
title: Early fall of temperature as stated
topic: stated-value
citation: {code: IS 3370 Part 2, edition: "2021", clause: "A-2.2", evidence: text}
explanation: >-
  The code recommends 30 K in summer and 20 K in winter with steel forms, and more in other conditions. A smaller fall
  narrows the cracks, so it is tried at the figure for winter.
applies: {subject: member, kind: [wall, slab], duty: container}
when: given(T_1)
not_applicable: The design states no early fall of temperature for this member.
inputs:
  T_1: member.restraint.early_temperature_fall
  T_1_usual: is3370-2021/temperature-falls
require: T_1_usual <= T_1
ordinary: {T_1: T_1_usual}
note: A smaller fall needs temperatures measured in a trial pour, or a calculation for this mix and these forms.
examples:
  - title: The figure for winter
    given: {T_1: 20 K}
    expect: {status: pass}
    basis: recomputed
  - title: Less
    given: {T_1: 19 K}
    expect: {status: undetermined}
    basis: recomputed
  - title: Left out
    expect: {status: not_applicable}
    basis: recomputed
