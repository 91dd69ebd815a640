id: requirements/ground-allowable-bearing
revision: 1
title: Stated allowable bearing pressure
topic: stated-value
citation: {code: General practice, edition: "1", clause: bearing, evidence: recalled}
explanation: >-
  This comes from no code. Only rock is ordinarily allowed more than 500 kPa. Where the design also states the strength
  of the soil, the allowable pressure should leave a margin on the classical bearing capacity of a square base of this
  width. That is worked from the undrained strength if there is one, and otherwise from the friction angle.
applies: {subject: foundation}
when: given(q_allow)
not_applicable: The design states no allowable bearing pressure.
inputs:
  q_allow: design.ground.allowable_bearing
  q_gross: design.ground.allowable_bearing.gross
  q_net: design.ground.allowable_bearing.net
  q_raised: design.ground.allowable_bearing.with_wind_or_earthquake
  phi_stated: design.ground.friction_angle
  c_stated: design.ground.cohesion
  c_u: design.ground.undrained_strength
  gamma_stated: design.ground.unit_weight
  overburden: tank.overburden
  L: foundation.length
  W: foundation.width
  d_w: foundation.water_depth
parameters:
  q_soil_most: {is: 500 kPa, means: The highest net pressure that soil is ordinarily allowed.}
  q_soil_usual: {is: 250 kPa, means: Tried in place of more.}
  F_least: {is: 1.5, means: A smaller factor of safety on the net capacity is far from ordinary.}
  F_usual: {is: 2.5, means: Gives the pressure that is tried.}
  q_floor: {is: 10 kPa, means: The least that a design can state.}
  c_most: {is: 30 kPa, means: No more cohesion than this counts here.}
  gamma_usual: {is: 19 kN/m3, means: Where the design states no unit weight.}
  gamma_buoyant: {is: 10 kN/m3, means: With groundwater within one width of the underside.}
steps:
  q: {is: overburden if given(overburden) else 0 kPa, unit: kPa, means: Effective overburden.}
  B: {is: "min(L, W)", unit: m}
  gamma:
    is: gamma_buoyant if given(d_w) and d_w < B else gamma_stated if given(gamma_stated) else gamma_usual
    unit: kN/m3
  c: {is: "min(c_stated, c_most) if given(c_stated) else 0 kPa", unit: kPa}
  phi: {is: "max(phi_stated, 0.0001 deg)", unit: deg}
  N_q: exp(pi * tan(phi)) * tan(45 deg + phi / 2)**2
  q_ult:
    is: >-
      1.2 * (pi + 2) * c_u if given(c_u)
      else (N_q * (1 + sin(phi)) - 1) * (q + c / tan(phi)) + 0.7 * gamma * B * (N_q - 1) * tan(phi)
    unit: kPa
    means: Net bearing capacity.
  q_most: {is: "q + (min(q_ult / F_least, q_soil_most) if given(q_ult) else q_soil_most)", unit: kPa, means: Gross.}
  q_tried:
    is: max(min(q_ult / F_usual, q_soil_usual) if given(q_ult) else q_soil_usual, q_floor)
    unit: kPa
    means: Ordinary net pressure.
  q_stated_tried: {is: q_tried if given(q_net) else q + q_tried, unit: kPa, means: The same on the design's basis.}
  q_stated: {is: q_net if given(q_net) else q_allow, unit: kPa}
require: q_allow <= max(q_most, q + q_floor)
ordinary:
  q_allow: q_allow if given(q_gross) or given(q_net) else q_stated_tried
  q_gross: q_stated_tried
  q_net: q_stated_tried
  q_raised: q_stated_tried * min(q_raised / q_stated, 4 / 3)
note: >-
  Such a pressure needs the ground report to show rock, or a founding soil that is stronger than the one stated.
examples:
  - {given: {q_allow: 540 kPa, overburden: 40 kPa}, expect: {status: pass}, basis: recomputed}
  - {given: {q_allow: 501 kPa}, expect: {q_stated_tried: 250.0 kPa, status: undetermined}, basis: recomputed}
  - given: {q_allow: 300 kPa, q_net: 280 kPa, overburden: 20 kPa, c_u: 50 kPa}
    expect: {q_ult: 308.5 kPa, q_most: 225.7 kPa, q_stated_tried: 123.4 kPa, status: undetermined}
    basis: recomputed
  - given: {q_allow: 200 kPa, overburden: 10 kPa, phi_stated: 30 deg, L: 4 m, W: 2 m, d_w: [1.9 m, 2 m, unknown],
            gamma_stated: [18 kN/m3, 18 kN/m3, unknown]}
    expect: {q_ult: [406.7 kPa, 519.2 kPa, 533.3 kPa], status: pass}
    basis: recomputed
  - given: {q_allow: 200 kPa, phi_stated: 0 deg, c_stated: [40 kPa, 0 kPa], L: 2 m, W: 2 m}
    expect: {q_tried: [73.70 kPa, 10.00 kPa], status: undetermined}
    basis: recomputed
  - {given: {}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {q_allow: 10 kPa, c_u: 1 kPa}, expect: {status: pass}, basis: recomputed}
