id: requirements/ground-friction
revision: 1
title: Stated friction angles
topic: stated-value
citation: {code: General practice, edition: "1", clause: friction, evidence: recalled}
explanation: >-
  This comes from no code. A high friction angle lowers the earth pressure and raises bearing and sliding resistance.
  Few soils exceed 36 degrees without tests to show it. A base grips no better than the soil under it, and where that
  soil's angle is not stated, 30 degrees is the most that is usual.
applies: {subject: tank}
when: given(phi) or given(delta)
not_applicable: The design states no friction angle.
inputs:
  phi: design.ground.friction_angle
  delta: design.ground.base_friction_angle
parameters:
  phi_most: {is: 36 deg, means: The highest that needs no special evidence.}
  phi_usual: {is: 32 deg, means: "Of a compacted granular fill, tried in place of a higher one."}
  delta_most: {is: 30 deg, means: "Under a base, where the soil's own angle is not stated."}
steps:
  phi_tried: {is: phi if phi <= phi_most else phi_usual, unit: deg, means: Ordinary friction angle of the soil.}
  delta_limit: {is: phi_tried if given(phi) else delta_most, unit: deg, means: Highest ordinary angle under the base.}
require: (not given(phi) or phi <= phi_most) and (not given(delta) or delta <= delta_limit)
ordinary: {phi: phi_tried, delta: "min(delta, delta_limit)"}
note: >-
  A higher angle needs shear tests on the soil or fill itself, or a base cast on rock.
examples:
  - {given: {phi: 36 deg, delta: 36 deg}, expect: {status: pass}, basis: recomputed}
  - {given: {phi: 36.1 deg}, expect: {phi_tried: 32.00 deg, status: undetermined}, basis: recomputed}
  - {given: {phi: 28 deg, delta: 28.1 deg}, expect: {delta_limit: 28.00 deg, status: undetermined}, basis: recomputed}
  - {given: {delta: 30 deg}, expect: {status: pass}, basis: recomputed}
  - {given: {delta: 30.1 deg}, expect: {status: undetermined}, basis: recomputed}
  - {given: {}, expect: {status: not_applicable}, basis: recomputed}
