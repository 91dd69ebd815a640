# A generated tank, sized to suit eurocode-uk@1.0.0. It is no real structure.
format: 1
name: Buried open tank, 5.6 x 5.6 x 4.7 m, on loose sand
tank: {shape: rectangular, length: 5.6 m, width: 5.6 m, height: 4.7 m}
liquid: {depth: 4.4 m, overflow: 4.55 m, unit_weight: 10 kN/m3}
materials: {concrete: C35/45, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XD2, aci: severe, is: very-severe}
members:
  walls:
    thickness: 350 mm
    cover: 50 mm
    top: free
    base: fixed
    bars: {vertical: 20@100, horizontal: 25@110, first_layer: horizontal}
  base:
    thickness: 400 mm
    cover: 50 mm
    heel: 0 mm
    cast_on: blinding
    bars: {along: 20@125, across: 20@125, first_layer: across}
ground: {level: 4.7 m, water_level: none, unit_weight: 17 kN/m3, saturated_unit_weight: 19 kN/m3, friction_angle: 29 deg, surcharge: 10 kN/m2, base_friction_angle: 27 deg, allowable_bearing: 130 kPa, subgrade_modulus: 15 MN/m3, design_approach: '1'}
restraint: {kind: edge, method: annex-m, early_temperature_fall: 20 K, seasonal_temperature_fall: 20 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: none
