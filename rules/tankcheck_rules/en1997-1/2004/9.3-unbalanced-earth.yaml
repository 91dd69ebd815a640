id: en1997-1/unbalanced-earth
revision: 2
title: Earth pressure that is not balanced
citation: {code: EN 1997-1, edition: "2004", clause: "9.3, 9.5.3, 9.7.3, Table A.13", evidence: recalled}
explanation: >-
  Level backfill presses equally on all sides of a tank, so it only weighs on the base. It pushes a free-standing wall.
  It resists a structure that is pushed into it, by the share of its passive resistance that the design claims. That is
  for a smooth face and level ground, with no cohesion, after the unplanned digging of 9.3.2.2.
inputs:
  shape: tank.shape
  has_wind: tank.has_wind
  is_backfilled: tank.is_backfilled
  h_w: tank.groundwater_head
  share: design.ground.passive_share
  H: design.tank.height
  level: design.ground.level
  water_level: design.ground.water_level
  gamma_dry: design.ground.unit_weight
  gamma_sat: design.ground.saturated_unit_weight
  gamma_w: design.ground.water_unit_weight
  approach: en1997-1/design-approach
  F_v: {unit: kN, means: Effective vertical stress of the backfill summed over the face that bears on it.}
  A_face: {unit: m2, means: Area of that face.}
parameters:
  gamma_Re: {keys: text, values: {1 3: 1.0, 2: 1.4}, means: On passive resistance.}
  gamma_phi: {is: 1.0, means: "On the tangent of the friction angle. A combination may supply its own."}
steps:
  is_wall: shape == 'wall'
  is_pushed: {is: is_wall or has_wind, means: Whether anything but an earthquake can push the structure sideways.}
  is_in_ground: {is: is_backfilled or h_w > 0, means: Whether soil or groundwater acts on it.}
  dig: {is: "min(0.1 * H, 0.5 m)", unit: m, means: Depth of unplanned digging.}
  gamma_top: {is: gamma_sat - gamma_w if water_level >= level else gamma_dry, unit: kN/m3, means: Of the soil dug away.}
  K_net: {use: en1997-1/earth-pressure.K_net, with: {gamma_phi: gamma_phi}}
  R_p_d:
    is: share * K_net * max(F_v - gamma_top * dig * A_face, 0) / gamma_Re[approach]
    unit: kN
    means: Design passive resistance that the design claims.
  K_d: {use: en1997-1/earth-pressure.K, with: {gamma_phi: gamma_phi}}
  K: {is: K_d if is_wall else 0, means: Coefficient of the earth pressure that is not balanced.}
examples:
  - given: {tank.shape: [wall, circular, circular], has_wind: [false, true, false], is_backfilled: [true, false, false],
            h_w: [0 m, 0.1 m, 0 m], design.ground.friction_angle: 30 deg, design.ground.earth_pressure: active,
            design.ground.overconsolidation_ratio: 1, tank.analysis_method: shell}
    expect: {K: [0.3333, 0, 0], is_pushed: [true, true, false], is_in_ground: [true, true, false]}
    basis: recomputed
  - title: Passive resistance in dry and in flooded ground, and of soil that the digging removes
    given: {share: 50 %, design.ground.friction_angle: 30 deg, design.ground.overconsolidation_ratio: 1,
            H: [3 m, 6 m, 6 m, 6 m], level: 2 m, water_level: [1.9 m, 2 m, 2 m, 0 m], gamma_dry: 18 kN/m3,
            gamma_sat: 20 kN/m3, gamma_w: 10 kN/m3, F_v: [400 kN, 400 kN, 400 kN, 100 kN], A_face: 20 m2,
            approach: ["1", "2", "3", "1"]}
    expect: {R_p_d: [365.0 kN, 267.9 kN, 375.0 kN, 0 kN]}
    basis: recomputed
