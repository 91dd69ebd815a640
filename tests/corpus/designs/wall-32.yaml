# A generated tank, sized to suit is3370-2009@1.0.0. It is no real structure.
format: 1
name: Pool wall, 1.7 m high, on loose sand
tank: {shape: wall, length: 12 m, height: 1.7 m}
liquid: {depth: 1.4 m, overflow: 1.55 m, unit_weight: 10 kN/m3}
materials: {concrete: C30/37, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC4, aci: normal, is: severe}
members:
  walls:
    thickness: 250 mm
    cover: 55 mm
    bars: {vertical: 12@150, horizontal: 20@125, first_layer: horizontal}
  base:
    thickness: 300 mm
    cover: 55 mm
    heel: 1.2 m
    toe: 1.7 m
    cast_on: blinding
    bars: {across: 12@125, along: 12@125, first_layer: across}
ground: {level: 1.4 m, water_level: none, unit_weight: 17 kN/m3, friction_angle: 29 deg, base_friction_angle: 27 deg, surcharge: 10 kN/m2, earth_pressure: active, allowable_bearing: 130 kPa, saturated_unit_weight: 19 kN/m3, subgrade_modulus: 15 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 20 K, seasonal_temperature_fall: 20 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: none
