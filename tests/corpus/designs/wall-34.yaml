# A generated tank, sized to suit is3370-2009-wsm@1.0.0. It is no real structure.
format: 1
name: Pool wall, 1.7 m high, on firm sandy clay
tank: {shape: wall, length: 12 m, height: 1.7 m, pool_width: 12 m}
liquid: {depth: 1.4 m, overflow: 1.55 m, unit_weight: 10 kN/m3}
materials: {concrete: C35/45, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XD2, aci: severe, is: very-severe}
members:
  walls:
    thickness: 250 mm
    cover: 55 mm
    bars: {vertical: 12@150, horizontal: 20@125, first_layer: horizontal}
  base:
    thickness: 300 mm
    cover: 55 mm
    heel: 1.2 m
    toe: 1.95 m
    cast_on: blinding
    bars: {across: 12@125, along: 12@125, first_layer: across}
ground: {level: 0.9 m, water_level: none, unit_weight: 19 kN/m3, friction_angle: 27 deg, base_friction_angle: 25 deg, surcharge: 5 kN/m2, earth_pressure: active, allowable_bearing: 160 kPa, saturated_unit_weight: 20 kN/m3, subgrade_modulus: 20 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 28 K, seasonal_temperature_fall: 15 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: {code: IS 1893-2, zone: II, soil: hard, importance: '1.5', reduction: '1.8', earth_pressure: 4 kPa}
