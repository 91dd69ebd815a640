# A generated tank, sized to suit aci350-06@1.0.0. It is no real structure.
format: 1
name: Pool wall, 3.3 m high, on loose sand
tank: {shape: wall, length: 25.7 m, height: 3.3 m}
liquid: {depth: 3 m, overflow: 3.15 m, unit_weight: 10 kN/m3}
materials: {concrete: C35/45, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC4, aci: normal, is: severe}
members:
  walls:
    thickness: 325 mm
    cover: 55 mm
    bars: {vertical: 20@125, horizontal: 20@100, first_layer: horizontal}
  base:
    thickness: 375 mm
    cover: 55 mm
    heel: 2 m
    toe: 3.3 m
    cast_on: blinding
    bars: {across: 20@125, along: 12@100, first_layer: across}
ground: {level: 2.4 m, water_level: none, unit_weight: 17 kN/m3, friction_angle: 29 deg, base_friction_angle: 27 deg, surcharge: 5 kN/m2, earth_pressure: active, allowable_bearing: 130 kPa, saturated_unit_weight: 19 kN/m3, subgrade_modulus: 15 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 28 K, seasonal_temperature_fall: 15 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: none
