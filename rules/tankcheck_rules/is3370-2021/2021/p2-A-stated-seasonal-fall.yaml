id: is3370-2021/stated-seasonal-fall
revision: 1
title: Seasonal fall of temperature as stated
topic: stated-value
citation: {code: Ordinary practice, edition: "2021", clause: "with A-2.3 of IS 3370 Part 2", evidence: recalled}
explanation: >-
  The code gives no figure for the seasonal fall. One below the least of ordinary practice narrows the cracks, so it is
  tried at that.
applies: {subject: member, kind: [wall, slab], duty: container}
when: given(T_2)
not_applicable: The design states no seasonal fall of temperature for this member.
inputs:
  T_2: member.restraint.seasonal_temperature_fall
  T_2_usual: is3370-2021/temperature-falls
require: T_2_usual <= T_2
ordinary: {T_2: T_2_usual}
note: A smaller fall needs the climate records of the site, and the season in which the concrete will be cast.
examples:
  - title: The least that is ordinary
    given: {T_2: 10 K}
    expect: {status: pass}
    basis: recomputed
  - title: Less
    given: {T_2: 9 K}
    expect: {status: undetermined}
    basis: recomputed
  - title: Left out
    expect: {status: not_applicable}
    basis: recomputed
