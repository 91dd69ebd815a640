id: aci350-06/air-content
revision: 2
title: Entrained air against frost
topic: mix
citation: {code: ACI 350-06, edition: "2006", clause: "4.2.1, Table 4.2.1", evidence: recalled}
explanation: >-
  Concrete that freezes while wet needs entrained air, within 1.5 % of a target that rises as the aggregate gets
  smaller. The sizes are the sieves for 3/8, 1/2, 3/4, 1 and 1 1/2 in.
applies: {subject: member}
when: given(frost) and frost != 'none'
not_applicable: The design states no frost.
inputs:
  frost: member.exposure.frost
  size: member.materials.aggregate_size
  air: member.materials.air_content
parameters:
  sizes: {is: [0, 12.5, 19, 25, 37.5], unit: mm}
  severe: {is: [7.5, 7, 6, 6, 5.5], unit: "%"}
  moderate: {is: [6, 5.5, 5, 4.5, 4.5], unit: "%"}
  tolerance: 1.5 %
steps:
  target:
    is: step_down(size, sizes, severe) if frost == 'severe' else step_down(size, sizes, moderate)
    unit: "%"
  air_min: {is: target - tolerance, unit: "%", means: Least air.}
require: air_min <= air and air <= target + tolerance
judges: [air]
if_missing: review
note: The air content must lie between the value shown and 3 % more.
examples:
  - given: {frost: severe, size: [0.5 mm, 0.5 in, 0.75 in, 1 in, 1.5 in], air: [6 %, 8.5 %, 6 %, 6 %, 6 %]}
    expect: {air_min: [6.000 %, 5.500 %, 4.500 %, 4.500 %, 4.000 %], status: pass}
    basis: recomputed
  - given: {frost: moderate, size: [0.5 mm, 0.5 in, 0.75 in, 1 in, 1.5 in], air: 6.1 %}
    expect: {target: [6.000 %, 5.500 %, 5.000 %, 4.500 %, 4.500 %], status: fail}
    basis: recomputed
  - {given: {frost: severe, size: 1 in}, expect: {status: review}, basis: recomputed}
  - {given: {frost: [none, unknown]}, expect: {status: not_applicable}, basis: recomputed}
