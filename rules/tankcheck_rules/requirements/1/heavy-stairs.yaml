id: requirements/heavy-stairs
revision: 1
title: Stairs that are heavy enough to hold the staging down
topic: stated-value
citation: {code: Stated values, edition: "1", clause: heavy stairs, evidence: recalled}
explanation: >-
  This is ordinary practice, and comes from no code. The weight of the stairs resists overturning, sliding and tension in
  the staging. Stairs weigh far less than the structure that they serve, so heavier ones are also tried at that limit.
applies: {subject: tank, support: [frame, shaft]}
when: given(W)
not_applicable: The design states no stairs.
inputs:
  W: design.staging.stair_weight
  W_all: {from: tank.wall_weight, means: "Of all between the roof and the foundation, with the stairs."}
parameters:
  k_stairs: {is: 0.15, means: Greatest ordinary weight of the stairs over that of the rest.}
steps:
  W_most: {is: k_stairs * (W_all - W), unit: kN, means: Heaviest ordinary stairs.}
  is_ordinary: W <= W_most
require: is_ordinary
ordinary: {W: W_most}
note: The drawings must show stairs of this weight that hang on the staging, and do not stand on their own footing.
examples:
  - {given: {W: 150 kN, W_all: 1150 kN}, expect: {W_most: 150.0 kN, status: pass}, basis: recomputed}
  - {given: {W: 800 kN, W_all: 2000 kN}, expect: {W_most: 180.0 kN, status: undetermined}, basis: recomputed}
  - {given: {}, expect: {status: not_applicable}, basis: recomputed}
