id: aci350.4r/sliding
revision: 2
title: Sliding
topic: sliding
citation: {code: ACI 350.4R, edition: "2004", clause: "3.2", evidence: recalled}
explanation: >-
  Friction on the net permanent weight and the liquid must exceed the unfactored horizontal load by a factor of safety.
  On our reading imposed loads, surcharge and any thrust the other way do not help, and clay holds no more than its
  undrained strength. The share of passive resistance that the design claims is added where backfill is in place, as it
  is taken to be in the design earthquake. The factors are recalled with low confidence, so a project may replace them.
  This is guidance and not code, but a structure that misses it fails the audit.
applies: {subject: stability, state: service}
when: H > 0
not_applicable: Nothing pushes the structure sideways.
inputs:
  H_permanent: stability.permanent_thrust
  H_liquid: stability.liquid_thrust
  H_variable: stability.variable_thrust
  W_permanent: stability.permanent_weight
  W_liquid: stability.liquid_weight
  has_wind: load.has_wind
  has_earthquake: load.has_earthquake
  delta_stated: design.ground.base_friction_angle
  phi: design.ground.friction_angle
  c_u: design.ground.undrained_strength
  A: tank.base_area
  share: design.ground.passive_share
  K_net: aci350-06/earth-pressure
  F_v: stability.backfill_force
  has_backfill: stability.has_backfill
parameters:
  FS_normal: {is: 1.5, means: Least factor of safety.}
  FS_wind: {is: 1.3, means: With wind.}
  FS_earthquake: {is: 1.1, means: With earthquake.}
steps:
  H: {is: H_permanent + H_liquid + H_variable, unit: kN, means: Horizontal load.}
  delta:
    is: 2 / 3 * phi if given(phi) and not given(delta_stated) else delta_stated
    unit: deg
    means: Angle of friction under the base.
    assumed:
      if: given(phi) and not given(delta_stated)
      about: delta_stated
      because: Two thirds of the soil's own angle, which is at the low end for concrete.
  friction: {is: "max(W_permanent + W_liquid, 0) * tan(delta)", unit: kN}
  R_p:
    is: share * K_net * F_v if given(share) and share > 0 and F_v > 0 and (has_backfill or has_earthquake) else 0
    unit: kN
    means: Passive resistance that the design claims.
  R: {is: "(min(friction, c_u * A) if given(c_u) else friction) + R_p", unit: kN, means: Resistance to sliding.}
  FS_min: FS_earthquake if has_earthquake else FS_wind if has_wind else FS_normal
  FS: {is: R / H, means: Factor of safety. Below 1 it slides.}
  R_required: {is: FS_min * H, unit: kN, means: Horizontal load times the least factor of safety.}
require: R_required <= R
report: FS
note: >-
  A key takes no credit, and passive resistance counts only as far as `ground.passive_share` claims it. If no friction
  is left, the uplift has cancelled the weight.
fixes: [heel, thickness]
examples:
  - title: A metre of a pool wall 3 m high, against the liquid
    given:
      {H_permanent: 0 kN, H_liquid: 45 kN, H_variable: 0 kN, W_permanent: 40 kN, W_liquid: 36 kN, delta_stated: 30 deg,
       phi: 32 deg, has_wind: false, has_earthquake: false}
    expect: {FS: 0.9751, demand: 67.50 kN, status: fail}
    basis: recomputed
  - given:
      {H_permanent: 10 kN, H_liquid: 20 kN, H_variable: 70 kN, W_permanent: 400 kN, W_liquid: 0 kN, phi: 30 deg,
       c_u: [unknown, 55 kPa], A: 2 m2, has_wind: [true, false], has_earthquake: [false, true]}
    expect: {demand: [130.0 kN, 110.0 kN], capacity: [145.6 kN, 110.0 kN], status: pass}
    basis: recomputed
  - title: It floats
    given: {H: 0.0001 kN, W_permanent: -5 kN, W_liquid: 0 kN, delta_stated: 30 deg, FS_min: 1.5}
    expect: {capacity: 0 kN, status: fail}
    basis: recomputed
  - title: No friction data
    given: {H: 10 kN, W_permanent: 400 kN, W_liquid: 0 kN, FS_min: 1.5}
    expect: {status: undetermined}
    basis: recomputed
  - {given: {H: 0 kN}, expect: {status: not_applicable}, basis: recomputed}
  - title: Half the passive resistance, with backfill, in an earthquake, before backfilling, and on a side with none
    given:
      {friction: 60 kN, share: 50 %, K_net: 2.5, F_v: [80 kN, 80 kN, 80 kN, 0 kN],
       has_backfill: [true, false, false, true], has_earthquake: [false, true, false, false]}
    expect: {R: [160.0 kN, 160.0 kN, 60.00 kN, 60.00 kN]}
    basis: recomputed
