id: hazards/low-earth-pressure
revision: 1
title: A stated dynamic earth pressure below the classical estimates
topic: stated-value
citation: {code: Practice, edition: ours, clause: earthquake.earth_pressure, evidence: recalled}
explanation: >-
  Seed and Whitman's pressure on a wall that yields is the lowest of the usual estimates. A design that states less is
  also tried with the estimate that suits it: Wood's for the rigid wall of a tank, or theirs for a wall that stands alone.
applies: {subject: earthquake}
per: []
when: given(p_stated) and given(p_rigid) and H_e > 0
not_applicable: The design states no dynamic earth pressure, or has no backfill to compare it with.
inputs:
  p_stated: {from: design.earthquake.earth_pressure, unit: kPa}
  code: design.earthquake.code
  k: design.earthquake.coefficient
  S_DS: design.earthquake.short_period_acceleration
  I: design.earthquake.importance
  Z: is1893-2/coefficients.Z
  alpha_h: is1893-1984/coefficient.alpha_h
  gamma: design.ground.unit_weight
  H_e: shaking.backfill_height
  shape: tank.shape
steps:
  k_h:
    is: k if given(k) else 0.4 * S_DS if code == 'ACI 350.3' else Z / 2 * I if code == 'IS 1893-2' else alpha_h
    means: "Peak acceleration of the ground, over that of gravity"
  p_rigid: {is: k_h * gamma * H_e, unit: kPa}
  p_yielding: {is: 3 / 8 * p_rigid, unit: kPa}
  p_ordinary: {is: p_yielding if shape == 'wall' else p_rigid, unit: kPa}
require: p_yielding <= p_stated
ordinary: {p_stated: p_ordinary}
note: The geotechnical report must give the lower pressure.
examples:
  - given: {k: 0.1, gamma: 20 kN/m3, H_e: 4 m, shape: rectangular, p_stated: 3 kPa}
    expect: {p_yielding: 3.00 kPa, p_ordinary: 8.00 kPa, status: pass}
    basis: recomputed
  - given: {code: ACI 350.3, S_DS: 0.5, gamma: 18 kN/m3, H_e: 3 m, shape: wall, p_stated: 0 kPa}
    expect: {p_ordinary: 4.05 kPa, status: undetermined}
    basis: recomputed
  - {given: {code: IS 1893-2, Z: 0.24, I: 1.5}, expect: {k_h: 0.180, status: not_applicable}, basis: recomputed}
  - {given: {code: "IS 1893:1984", alpha_h: 0.06}, expect: {k_h: 0.06}, basis: recomputed}
  - {given: {k: 0.1, gamma: 20 kN/m3, H_e: 0 m, p_stated: 0 kPa}, expect: {status: not_applicable}, basis: recomputed}
