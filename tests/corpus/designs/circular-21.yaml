# A generated tank, sized to suit eurocode@1.0.0. It is no real structure.
format: 1
name: Surface open round tank, 7.9 m by 3.4 m high, on dense gravel
tank: {shape: circular, diameter: 7.9 m, height: 3.4 m}
liquid: {depth: 3.1 m, overflow: 3.25 m, unit_weight: 10 kN/m3}
materials: {concrete: C30/37, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC4, aci: normal, is: severe}
members:
  walls:
    thickness: 300 mm
    cover: 45 mm
    top: free
    base: fixed
    bars: {vertical: 12@125, horizontal: 20@100, first_layer: horizontal}
  base:
    thickness: 375 mm
    cover: 50 mm
    heel: 300 mm
    cast_on: blinding
    bars: {along: 12@100, across: 12@100, first_layer: across}
ground: {level: 0 m, water_level: none, unit_weight: 20 kN/m3, saturated_unit_weight: 22 kN/m3, friction_angle: 37 deg, surcharge: 5 kN/m2, allowable_bearing: 300 kPa, base_friction_angle: 35 deg, subgrade_modulus: 80 MN/m3, design_approach: '3'}
restraint: {kind: edge, method: annex-m, early_temperature_fall: 20 K, seasonal_temperature_fall: 15 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: none
