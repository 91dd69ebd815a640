id: en1997-1/sliding
revision: 2
title: Sliding on the base
topic: sliding
citation: {code: EN 1997-1, edition: "2004", clause: "6.5.3(8), 6.5.3(10)", evidence: recalled}
explanation: >-
  Friction on the base, with any passive resistance that the design claims, must resist the design thrust. Clay drains
  in time, so this is needed as well as the check on its undrained strength.
applies: {subject: stability, state: sliding}
when: H_d > 0
not_applicable: Nothing pushes the structure sideways.
inputs:
  c_u: design.ground.undrained_strength
  H_d: en1997-1/sliding-forces
  delta_k: en1997-1/sliding-forces
  R_d: en1997-1/sliding-forces
require: H_d <= R_d
note: >-
  A membrane beneath the base needs its own friction angle. Passive resistance counts only as far as
  `ground.passive_share` claims it. If no friction is left, the uplift has cancelled the weight.
fixes: [heel, thickness]
examples:
  - {given: {H_d: 200 kN, R_d: 200 kN, delta_k: 30 deg, c_u: 28 kPa}, expect: {status: pass}, basis: recomputed}
  - {given: {H_d: 270 kN, R_d: 238.2 kN, delta_k: 20 deg}, expect: {status: fail}, basis: recomputed}
  - {given: {H_d: 0.1 kN}, expect: {status: undetermined}, basis: recomputed}
  - {given: {H_d: 0.1 kN, c_u: 28 kPa}, expect: {status: undetermined}, basis: recomputed}
  - {given: {H_d: 0 kN}, expect: {status: not_applicable}, basis: recomputed}
