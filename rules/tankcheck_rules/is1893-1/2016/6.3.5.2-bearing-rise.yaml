id: is1893-1/bearing-rise
revision: 1
title: Greatest rise in bearing pressure for earthquake
topic: stated-value
citation: {code: IS 1893 Part 1, edition: "2016", clause: "6.3.5.2, Table 1", evidence: text}
explanation: >-
  The net bearing pressure may be raised in an earthquake by a half on rock or hard soil, by a quarter on medium soil
  and not at all on soft. No soil gets more than a half, so a larger rise fails. Within that, the type of soil is a
  judgement, and the rise is tried as a stated value.
applies: {subject: tank}
when: given(q_raised) and given(code) and code == 'IS 1893-2'
not_applicable: The design states no rise for an earthquake to IS 1893.
inputs:
  q_raised: design.ground.allowable_bearing.with_wind_or_earthquake
  q_gross: design.ground.allowable_bearing.gross
  q_net: design.ground.allowable_bearing.net
  code: design.earthquake.code
parameters:
  rise_most: {is: 0.5, means: On rock or hard soil.}
steps:
  q_most: {is: (1 + rise_most) * (q_net if given(q_net) else q_gross), unit: kPa}
require: q_raised <= q_most
judges: [q_raised]
note: >-
  State a lower `ground.allowable_bearing.with_wind_or_earthquake`.
examples:
  - {given: {code: IS 1893-2, q_raised: 150 kPa, q_net: 100 kPa}, expect: {status: pass}, basis: recomputed}
  - given: {code: IS 1893-2, q_raised: 151 kPa, q_gross: 100 kPa}
    expect: {q_most: 150.0 kPa, status: fail}
    basis: recomputed
  - {given: {code: [ACI 350.3, unknown], q_raised: 151 kPa}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {code: IS 1893-2}, expect: {status: not_applicable}, basis: recomputed}
