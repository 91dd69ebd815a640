id: is456/bearing
revision: 2
title: Bearing pressure
topic: bearing
citation: {code: IS 456, edition: "2000", clause: "34.1", evidence: recalled}
explanation: >-
  The soil must carry the service loads within its safe bearing capacity. On our reading that limits the greatest
  pressure between base and soil. The soil dug out counts only where the design states a net pressure, and a rise for
  wind or earthquake only where it states one. The code has no formula for the capacity, so the design must state it.
applies: {subject: foundation, state: service}
inputs:
  q_max: foundation.peak_pressure
  q_allow: design.ground.allowable_bearing
  q_case: foundation.allowable_pressure
  support: tank.support
  level: design.ground.level
  phi: design.ground.friction_angle
  c_u: design.ground.undrained_strength
parameters:
  q_cover: {is: 50 kPa, means: "The most soil that ordinarily lies on a foundation, for a design that does not say."}
valid:
  - if: given(q_allow)
    else: >-
      The code has no formula that turns the strength of a soil into an allowable pressure. State
      `ground.allowable_bearing` from the ground report.
  - if: given(q_max)
    else: >-
      The pressure under the base could not be worked out from the data given. An elevated tank needs its `foundation`.
  - if: support == 'ground' or given(level) or q_max > q_case or q_max + q_cover <= q_case
    else: Soil on top of the foundation could take the pressure past its limit. State `ground.level`.
require: q_max <= q_case
note: >-
  The greatest pressure is usually beneath the walls or at an edge. A heel, a thicker base or a larger footing spreads
  it. Where the ground report gives a net pressure, or a higher one with wind or earthquake, state it as such. If no
  pressure is shown, the base tips or floats.
fixes: [heel, thickness]
examples:
  - title: On the limit
    given: {q_allow: 150 kPa, support: ground, q_max: 150 kPa, q_case: 150 kPa}
    expect: {status: pass}
    basis: recomputed
  - title: Over it, however little soil lies on the foundation
    given: {q_allow: 150 kPa, support: frame, q_max: 277.8 kPa, q_case: 150 kPa}
    expect: {demand: 277.8 kPa, capacity: 150.0 kPa, status: fail}
    basis: recomputed
  - title: Staging with its ground level stated, or with room for any soil
    given: {q_allow: 150 kPa, support: frame, level: [1 m, unknown], q_max: [150 kPa, 100 kPa], q_case: 150 kPa}
    expect: {status: pass}
    basis: recomputed
  - title: Staging whose ground level could decide
    given: {q_allow: 150 kPa, support: shaft, q_max: [101 kPa, 150 kPa], q_case: 150 kPa}
    expect: {in_range: [false, false], status: undetermined}
    basis: recomputed
  - title: Only the strength of the soil
    given: {support: ground, q_max: 150 kPa, phi: 30 deg, c_u: 60 kPa}
    expect: {status: undetermined}
    basis: recomputed
  - title: No foundation
    given: {q_allow: 150 kPa}
    expect: {status: undetermined}
    basis: recomputed
