id: hazards/shear-path
revision: 2
title: The path of the earthquake's shear into the floor
topic: earthquake
citation: {code: ACI 350.3, edition: "2006", clause: "3.3", evidence: recalled}
explanation: >-
  The walls that run with the motion carry the shear in their own plane, which the analysis leaves out. The value is
  the peak for each unit of their length, from the whole base shear: V over pi R in a cylinder, and one and a half
  times the mean in two straight walls.
applies: {subject: earthquake, shape: [rectangular, circular, intze]}
per: []
inputs:
  V_E: hazards/earthquake.V_E
  plan: shaking.plan
  L: shaking.length
steps:
  q: {is: V_E / (pi * L / 2) if plan == 'circular' else 1.5 * V_E / (2 * L), unit: kN/m}
report: q
review: >-
  Check that the walls, and their joint with the floor, carry this unfactored shear in their plane. A sliding joint
  may have far less friction than the audit allows it, and a roof that only rests on the walls needs restraint too.
examples:
  - {given: {V_E: 628.3 kN, plan: circular, L: 10 m}, expect: {q: 40.0 kN/m, status: review}, basis: recomputed}
  - {given: {V_E: 400 kN, plan: rectangular, L: 6 m}, expect: {q: 50.0 kN/m}, basis: recomputed}
