id: requirements/concrete-weight
revision: 1
title: Stated unit weight of the concrete
topic: stated-value
citation: {code: Stated values, edition: "1", clause: concrete weight, evidence: recalled}
explanation: >-
  This is ordinary practice, and comes from no code. Reinforced concrete of normal aggregate weighs from 2400 kg/m3 to
  25 kN/m3. Less lightens roofs, floors and staging. More holds the tank down against flotation, sliding and overturning.
applies: {subject: member, support: [ground, frame, shaft]}
per: []
when: given(gamma)
not_applicable: The concrete has no unit weight to judge.
inputs:
  gamma: member.materials.concrete_weight
parameters:
  gamma_least: 23.5 kN/m3
  gamma_most: 25 kN/m3
  gamma_usual: {is: 25 kN/m3, means: The value that is tried.}
steps:
  is_ordinary: gamma >= gamma_least and gamma <= gamma_most
require: is_ordinary
ordinary: {gamma: gamma_usual}
note: It needs density tests of the mix, with the weight of the bars added.
examples:
  - {given: {gamma: 23.5 kN/m3}, expect: {gamma_usual: 25.00 kN/m3, status: pass}, basis: recomputed}
  - {given: {gamma: 25 kN/m3}, expect: {status: pass}, basis: recomputed}
  - {given: {gamma: 23.4 kN/m3}, expect: {status: undetermined}, basis: recomputed}
  - {given: {gamma: 25.1 kN/m3}, expect: {status: undetermined}, basis: recomputed}
  - {given: {}, expect: {status: not_applicable}, basis: recomputed}
