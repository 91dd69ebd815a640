id: requirements/stairs
revision: 1
title: Stairs that the design does not state
topic: stated-value
citation: {code: Stated values, edition: "1", clause: stairs, evidence: recalled}
explanation: >-
  This is ordinary practice, and comes from no code. Something leads up to every elevated tank. A design that is silent
  is analysed with no stairs, and is also tried with them.
applies: {subject: tank, support: [frame, shaft]}
inputs:
  W: design.staging.stair_weight
  support: tank.support
parameters:
  W_frame: {is: 30 kN, means: Steel stairs with their landings.}
  W_shaft: {is: 100 kN, means: A concrete spiral inside a shaft.}
steps:
  W_usual: {is: W_shaft if support == 'shaft' else W_frame, unit: kN, means: Ordinary stairs.}
  is_stated: given(W)
require: is_stated
ordinary: {W: W_usual}
note: State staging.stair_weight. If the stairs stand on their own, write 0 kN.
examples:
  - {given: {W: 0 kN, support: frame}, expect: {status: pass}, basis: recomputed}
  - {given: {support: frame}, expect: {W_usual: 30.00 kN, status: undetermined}, basis: recomputed}
  - {given: {support: shaft}, expect: {W_usual: 100.0 kN, status: undetermined}, basis: recomputed}
