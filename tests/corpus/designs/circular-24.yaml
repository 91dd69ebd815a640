# A generated tank, sized to suit eurocode-uk@1.0.0. It is no real structure.
format: 1
name: Surface open round tank, 14.9 m by 6.1 m high, on firm sandy clay
tank: {shape: circular, diameter: 14.9 m, height: 6.1 m}
liquid: {depth: 5.8 m, overflow: 5.95 m, unit_weight: 10 kN/m3}
materials: {concrete: C35/45, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XD2, aci: severe, is: very-severe}
members:
  walls:
    thickness: 450 mm
    cover: 50 mm
    top: free
    base: sliding
    bars: {vertical: 16@125, horizontal: 25@100, first_layer: horizontal}
  base:
    thickness: 550 mm
    cover: 50 mm
    heel: 375 mm
    cast_on: blinding
    bars: {along: 16@100, across: 16@100, first_layer: across}
ground: {level: 0 m, water_level: none, unit_weight: 19 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 27 deg, surcharge: 10 kN/m2, allowable_bearing: 160 kPa, base_friction_angle: 25 deg, subgrade_modulus: 20 MN/m3, design_approach: '1'}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 20 K, seasonal_temperature_fall: 15 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: none
