# A box on a frame with Ri = 8, where 3 is the most.
format: 1
name: Frame with Ri = 8
tank: {shape: rectangular, length: 5.6 m, width: 5.6 m, height: 3.6 m}
capacity: {volume: 100 m3, freeboard: 300 mm}
liquid: {depth: 3.3 m, overflow: 3.45 m, unit_weight: 10 kN/m3}
materials: {concrete: C30/37, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC4, aci: normal, is: severe}
members:
  roof:
    thickness: 300 mm
    cover: 55 mm
    imposed: 1.5 kN/m2
    bars: {along: 12@125, across: 12@125, first_layer: across}
  walls:
    thickness: 310 mm
    cover: 55 mm
    top: pinned
    base: fixed
    bars: {vertical: 16@125, horizontal: 20@100, first_layer: horizontal}
  base:
    thickness: 300 mm
    cover: 55 mm
    bars: {along: 16@125, across: 16@125, first_layer: across}
staging:
  kind: frame
  levels: [3.5 m, 7 m, 10.5 m]
  columns:
    at:
    - [-2950 mm, -2950 mm]
    - [0 mm, -2950 mm]
    - [2950 mm, -2950 mm]
    - [-2950 mm, 0 mm]
    - [0 mm, 0 mm]
    - [2950 mm, 0 mm]
    - [-2950 mm, 2950 mm]
    - [0 mm, 2950 mm]
    - [2950 mm, 2950 mm]
    width: 450 mm
    depth: 450 mm
    cover: 55 mm
    bars: 16x16
    links: 10@175
  braces:
    width: 350 mm
    depth: 550 mm
    cover: 55 mm
    bars: {top: 4x20, bottom: 4x20}
    links: 10@150
  girders:
    width: 400 mm
    depth: 600 mm
    cover: 55 mm
    bars: {top: 6x16, bottom: 6x16}
    links: 10@150
  stair_weight: 20 kN
foundation:
  kind: raft
  length: 8.4 m
  width: 8.4 m
  thickness: 550 mm
  cover: {top: 55 mm, bottom: 80 mm}
  cast_on: blinding
  bars: {along: 16@100, across: 16@100, first_layer: across}
ground: {level: 1 m, water_level: none, unit_weight: 19 kN/m3, friction_angle: 30 deg, base_friction_angle: 28 deg, surcharge: 5 kN/m2,
  allowable_bearing: 250 kPa}
wind: {pressure: 1.2 kPa}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 24 K, seasonal_temperature_fall: 20 K, thermal_expansion: 12e-6
    /K, drying_shrinkage: 150e-6}
earthquake: {code: ACI 350.3, short_period_acceleration: 1.0, one_second_acceleration: 0.6, importance: 1.25, reduction: 8}
