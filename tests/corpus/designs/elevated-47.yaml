# A generated tank, sized to suit aci350-01@1.0.0. It is no real structure.
format: 1
name: Square tank, 4.7 m across, with a frame 7 m high, on loose sand
tank: {shape: rectangular, length: 4.7 m, width: 4.7 m, height: 3.1 m}
liquid: {depth: 2.8 m, overflow: 2.95 m, unit_weight: 10 kN/m3}
materials: {concrete: C30/37, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC2, aci: normal, is: severe}
members:
  roof:
    thickness: 250 mm
    cover: 55 mm
    imposed: 1.5 kN/m2
    bars: {along: 12@150, across: 12@150, first_layer: across}
  walls:
    thickness: 325 mm
    cover: 55 mm
    top: pinned
    base: fixed
    bars: {vertical: 12@100, horizontal: 20@100, first_layer: horizontal}
  base:
    thickness: 300 mm
    cover: 55 mm
    bars: {along: 12@100, across: 12@100, first_layer: across}
staging:
  kind: frame
  levels: [3.5 m, 7 m]
  columns:
    at:
    - [-2500 mm, -2500 mm]
    - [0 mm, -2500 mm]
    - [2500 mm, -2500 mm]
    - [-2500 mm, 0 mm]
    - [0 mm, 0 mm]
    - [2500 mm, 0 mm]
    - [-2500 mm, 2500 mm]
    - [0 mm, 2500 mm]
    - [2500 mm, 2500 mm]
    width: 450 mm
    depth: 450 mm
    cover: 55 mm
    bars: 16x16
    links: 10@200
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
  length: 7.5 m
  width: 7.5 m
  thickness: 500 mm
  cover: {top: 55 mm, bottom: 80 mm}
  cast_on: blinding
  bars: {along: 16@125, across: 16@125, first_layer: across}
ground: {level: 1 m, water_level: none, unit_weight: 17 kN/m3, friction_angle: 29 deg, base_friction_angle: 27 deg, surcharge: 5 kN/m2, allowable_bearing: 130 kPa, saturated_unit_weight: 19 kN/m3, subgrade_modulus: 15 MN/m3}
wind: {code: ASCE 7-05, speed: 90 mph, exposure: C}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 24 K, seasonal_temperature_fall: 20 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: {code: ACI 350.3, short_period_acceleration: '0.3', one_second_acceleration: '0.15', importance: '1.25', reduction: '2'}
