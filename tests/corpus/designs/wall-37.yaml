# A generated tank, sized to suit is3370-2021@1.0.0. It is no real structure.
format: 1
name: Pool wall, 2.5 m high, on dense gravel
tank: {shape: wall, length: 17.7 m, height: 2.5 m, pool_width: 12 m}
liquid: {depth: 2.2 m, overflow: 2.35 m, unit_weight: 10 kN/m3}
materials: {concrete: C30/37, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC2, aci: normal, is: severe}
members:
  walls:
    thickness: 250 mm
    cover: 55 mm
    bars: {vertical: 16@125, horizontal: 20@125, first_layer: horizontal}
  base:
    thickness: 300 mm
    cover: 55 mm
    heel: 2.4 m
    toe: 2.5 m
    cast_on: blinding
    bars: {across: 16@125, along: 12@125, first_layer: across}
ground: {level: 2.2 m, water_level: none, unit_weight: 20 kN/m3, friction_angle: 37 deg, base_friction_angle: 35 deg, surcharge: 5 kN/m2, earth_pressure: active, allowable_bearing: 300 kPa, saturated_unit_weight: 22 kN/m3, subgrade_modulus: 80 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 24 K, seasonal_temperature_fall: 15 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: {code: IS 1893-2, zone: III, soil: medium, importance: '1.5', reduction: '2', earth_pressure: 4 kPa}
