# A generated tank, sized to suit eurocode-uk@1.0.0. It is no real structure.
format: 1
name: Pool wall, 3.1 m high, on medium dense sand
tank: {shape: wall, length: 23.1 m, height: 3.1 m}
liquid: {depth: 2.8 m, overflow: 2.95 m, unit_weight: 10 kN/m3}
materials: {concrete: C30/37, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC4, aci: normal, is: severe}
members:
  walls:
    thickness: 300 mm
    cover: 55 mm
    bars: {vertical: 20@125, horizontal: 20@100, first_layer: horizontal}
  base:
    thickness: 350 mm
    cover: 55 mm
    heel: 1.9 m
    toe: 3.1 m
    cast_on: blinding
    bars: {across: 20@125, along: 12@100, first_layer: across}
ground: {level: 2.3 m, water_level: none, unit_weight: 18 kN/m3, friction_angle: 32 deg, base_friction_angle: 30 deg, surcharge: 5 kN/m2, earth_pressure: active, allowable_bearing: 200 kPa, saturated_unit_weight: 20 kN/m3, subgrade_modulus: 35 MN/m3, design_approach: '1'}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 28 K, seasonal_temperature_fall: 20 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: none
