id: requirements/ground-bearing-rise
revision: 1
title: Stated rise in bearing pressure for wind or earthquake
topic: stated-value
citation: {code: General practice, edition: "1", clause: bearing, evidence: recalled}
explanation: >-
  This comes from no code. Ground reports commonly allow up to a third more under these short loads. Under an earthquake
  to IS 1893 the ordinary rise is that of Table 1 of its Part 1:2016, on the net pressure. We take the type of soil from
  the design's spectrum.
applies: {subject: tank}
when: given(q_raised)
not_applicable: The design states no rise for wind or earthquake.
inputs:
  q_raised: design.ground.allowable_bearing.with_wind_or_earthquake
  q_gross: design.ground.allowable_bearing.gross
  q_net: design.ground.allowable_bearing.net
  overburden: tank.overburden
  code: design.earthquake.code
  soil: design.earthquake.soil
parameters:
  rise_usual: 1 / 3
  rise_by_soil: {values: {hard: 0.5, medium: 0.25, soft: 0}, means: "IS 1893 Part 1:2016, Table 1.", evidence: text}
steps:
  q_stated: {is: q_net if given(q_net) else q_gross, unit: kPa, means: Without wind or earthquake.}
  q_as_net:
    is: max(q_gross - overburden, 0) if given(q_gross) and given(overburden) else q_stated
    unit: kPa
    means: The same as a net pressure.
  is_by_soil: given(code) and given(soil) and code == 'IS 1893-2'
  q_most:
    is: q_stated + (rise_by_soil[soil] * q_as_net if is_by_soil else rise_usual * q_stated)
    unit: kPa
    means: With the ordinary rise.
require: q_raised <= q_most
ordinary: {q_raised: q_most}
note: >-
  A larger rise needs the ground report to allow it for this soil and this foundation.
examples:
  - {given: {q_raised: 4000 psf, q_gross: 3000 psf}, expect: {status: pass}, basis: recomputed}
  - given: {q_raised: 201 kPa, q_net: 150 kPa, code: ACI 350.3, soil: soft}
    expect: {q_most: 200.0 kPa, status: undetermined}
    basis: recomputed
  - given: {q_raised: 180 kPa, q_gross: [150 kPa, 150 kPa, 150 kPa, 30 kPa], overburden: 40 kPa, code: IS 1893-2,
            soil: [hard, medium, soft, hard]}
    expect: {q_most: [205.0 kPa, 177.5 kPa, 150.0 kPa, 30.00 kPa], status: undetermined}
    basis: recomputed
  - given: {q_raised: 225 kPa, q_net: 180 kPa, overburden: 40 kPa, code: IS 1893-2, soil: medium}
    expect: {q_most: 225.0 kPa, status: pass}
    basis: recomputed
  - {given: {}, expect: {status: not_applicable}, basis: recomputed}
