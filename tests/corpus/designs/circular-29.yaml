# A generated tank, sized to suit aci350-06@1.0.0. It is no real structure.
format: 1
name: Buried open round tank, 10.9 m by 4.6 m high, on firm sandy clay
tank: {shape: circular, diameter: 10.9 m, height: 4.6 m}
liquid: {depth: 4.3 m, overflow: 4.45 m, unit_weight: 10 kN/m3}
materials: {concrete: C30/37, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC4, aci: normal, is: severe}
members:
  walls:
    thickness: 350 mm
    cover: 55 mm
    top: free
    base: fixed
    bars: {vertical: 12@100, horizontal: 25@150, first_layer: horizontal}
  base:
    thickness: 425 mm
    cover: 55 mm
    heel: 400 mm
    cast_on: blinding
    bars: {along: 16@150, across: 16@150, first_layer: across}
ground: {level: 4.6 m, water_level: 2.3 m, unit_weight: 19 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 27 deg, surcharge: 5 kN/m2, allowable_bearing: 160 kPa, base_friction_angle: 25 deg, subgrade_modulus: 20 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 28 K, seasonal_temperature_fall: 15 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: none
