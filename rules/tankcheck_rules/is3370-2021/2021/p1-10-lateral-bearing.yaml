id: is3370-2021/lateral-bearing
revision: 2
title: Bearing pressure under the whole wind or earthquake
topic: bearing
citation: {code: IS 3370 Part 1, edition: "2021", clause: "10; IS 456 34.1", evidence: recalled}
explanation: >-
  The service row of Table 1 has only 0.3 of the wind or earthquake, which serves for cracking. On our reading the soil
  must carry all of it within the safe bearing capacity, with only the rise that the design states.
applies: {subject: foundation, state: characteristic}
when: has_wind or has_earthquake
not_applicable: No wind or earthquake acts.
inputs:
  q_max: foundation.peak_pressure
  q_allow: design.ground.allowable_bearing
  has_wind: load.has_wind
  has_earthquake: load.has_earthquake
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
  Where the ground report gives a net pressure, or a higher one with wind or earthquake, state it as such. If no
  pressure is shown, the base tips or floats.
fixes: [heel, thickness]
examples:
  - title: On the limit
    given: {has_wind: false, has_earthquake: true, q_allow: 150 kPa, support: ground, q_max: 150 kPa, q_case: 150 kPa}
    expect: {status: pass}
    basis: recomputed
  - title: Over it, however little soil lies on the foundation
    given: {has_wind: true, has_earthquake: false, q_allow: 150 kPa, support: frame, q_max: 277.8 kPa, q_case: 150 kPa}
    expect: {demand: 277.8 kPa, capacity: 150.0 kPa, status: fail}
    basis: recomputed
  - title: Staging with its ground level stated, or with room for any soil
    given: {has_wind: true, has_earthquake: false, q_allow: 150 kPa, support: frame, level: [1 m, unknown], q_max: [150 kPa, 100 kPa], q_case: 150 kPa}
    expect: {status: pass}
    basis: recomputed
  - title: Staging whose ground level could decide
    given: {has_wind: true, has_earthquake: false, q_allow: 150 kPa, support: shaft, q_max: [101 kPa, 150 kPa], q_case: 150 kPa}
    expect: {in_range: [false, false], status: undetermined}
    basis: recomputed
  - title: Only the strength of the soil
    given: {has_wind: true, support: ground, q_max: 150 kPa, phi: 30 deg, c_u: 60 kPa}
    expect: {status: undetermined}
    basis: recomputed
  - title: No foundation
    given: {has_wind: true, q_allow: 150 kPa}
    expect: {status: undetermined}
    basis: recomputed
  - title: Gravity alone
    given: {has_wind: false, has_earthquake: false}
    expect: {status: not_applicable}
    basis: recomputed
