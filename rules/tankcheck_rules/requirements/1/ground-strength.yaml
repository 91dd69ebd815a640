id: requirements/ground-strength
revision: 1
title: Stated cohesion and undrained strength
topic: stated-value
citation: {code: General practice, edition: "1", clause: strength, evidence: recalled}
explanation: >-
  This comes from no code. Effective cohesion is small and easily lost, so designers seldom count more than a little. An
  undrained strength beyond that of stiff clay is seldom found at the depth of a base.
applies: {subject: tank}
when: given(c) or given(c_u)
not_applicable: The design states neither.
inputs:
  c: design.ground.cohesion
  c_u: design.ground.undrained_strength
parameters:
  c_most: {is: 5 kPa, means: The highest cohesion that needs no special evidence. None is tried in place of more.}
  c_u_most: {is: 150 kPa, means: The top of the range of stiff clay.}
  c_u_usual: {is: 75 kPa, means: "The bottom of that range, tried in place of a higher strength."}
steps:
  c_tried: {is: c if c <= c_most else 0 kPa, unit: kPa, means: Ordinary cohesion.}
  c_u_tried: {is: c_u if c_u <= c_u_most else c_u_usual, unit: kPa, means: Ordinary undrained strength.}
require: (not given(c) or c <= c_most) and (not given(c_u) or c_u <= c_u_most)
ordinary: {c: c_tried, c_u: c_u_tried}
note: >-
  A higher strength needs tests on the soil at the founding level, allowing for softening and fissures.
examples:
  - given: {c: 5 kPa, c_u: 150 kPa}
    expect: {c_tried: 5.000 kPa, c_u_tried: 150.0 kPa, status: pass}
    basis: recomputed
  - {given: {c: 5.1 kPa}, expect: {c_tried: 0 kPa, status: undetermined}, basis: recomputed}
  - {given: {c_u: 151 kPa}, expect: {c_u_tried: 75.00 kPa, status: undetermined}, basis: recomputed}
  - {given: {}, expect: {status: not_applicable}, basis: recomputed}
