# A generated tank, sized to suit eurocode-uk@1.0.0. It is no real structure.
format: 1
name: Square tank, 3.5 m across, with a frame 10.5 m high, on medium dense sand
tank: {shape: rectangular, length: 3.5 m, width: 3.5 m, height: 2.4 m}
liquid: {depth: 2.1 m, overflow: 2.25 m, unit_weight: 10 kN/m3}
materials: {concrete: C30/37, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC2, aci: normal, is: severe}
members:
  roof:
    thickness: 200 mm
    cover: 55 mm
    imposed: 1.5 kN/m2
    bars: {along: 12@175, across: 12@175, first_layer: across}
  walls:
    thickness: 250 mm
    cover: 55 mm
    top: pinned
    base: fixed
    bars: {vertical: 12@150, horizontal: 20@125, first_layer: horizontal}
  base:
    thickness: 300 mm
    cover: 55 mm
    bars: {along: 12@100, across: 12@100, first_layer: across}
staging:
  kind: frame
  levels: [3.5 m, 7 m, 10.5 m]
  columns:
    at:
    - [-1875 mm, -1875 mm]
    - [1875 mm, -1875 mm]
    - [-1875 mm, 1875 mm]
    - [1875 mm, 1875 mm]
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
    depth: 625 mm
    cover: 55 mm
    bars: {top: 6x16, bottom: 6x16}
    links: 10@150
  stair_weight: 20 kN
foundation:
  kind: raft
  length: 6.3 m
  width: 6.3 m
  thickness: 500 mm
  cover: {top: 55 mm, bottom: 80 mm}
  cast_on: blinding
  bars: {along: 16@125, across: 16@125, first_layer: across}
ground: {level: 1 m, water_level: none, unit_weight: 18 kN/m3, friction_angle: 32 deg, base_friction_angle: 30 deg, surcharge: 5 kN/m2, allowable_bearing: 200 kPa, saturated_unit_weight: 20 kN/m3, subgrade_modulus: 35 MN/m3, design_approach: '1'}
wind: {pressure: 1 kPa}
restraint: {kind: edge, method: ciria-c660, early_temperature_fall: 20 K, seasonal_temperature_fall: 15 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: {coefficient: '0.08'}
