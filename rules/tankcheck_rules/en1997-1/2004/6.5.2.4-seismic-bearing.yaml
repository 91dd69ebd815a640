id: en1997-1/seismic-bearing
revision: 2
title: Allowable bearing pressure in an earthquake
topic: bearing
citation: {code: EN 1997-1, edition: "2004", clause: "6.5.2.4", evidence: recalled}
explanation: >-
  On our reading a presumed bearing resistance also limits the greatest pressure under the earthquake at service level.
  The Eurocodes give no increase for it, so one counts only where the design states it from its ground report.
applies: {subject: foundation, state: seismic-service}
when: given(q_allow)
not_applicable: The design states no allowable bearing pressure.
inputs:
  q_max: foundation.peak_pressure
  q_allow: design.ground.allowable_bearing
  q_case: foundation.allowable_pressure
  support: tank.support
  level: design.ground.level
parameters:
  q_cover: {is: 50 kPa, means: "The most soil that ordinarily lies on a foundation, for a design that does not say."}
valid:
  - if: support == 'ground' or given(level) or q_max > q_case or q_max + q_cover <= q_case
    else: Soil on top of the foundation could take the pressure past its limit. State `ground.level`.
require: q_max <= q_case
note: If no pressure is shown, the base tips or floats.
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
  - {given: {q_max: 150 kPa}, expect: {status: not_applicable}, basis: recomputed}
