# A generated tank, sized to suit is3370-2021@1.0.0. It is no real structure.
format: 1
name: Surface roofed tank, 10.1 x 6.7 x 4.8 m, on dense gravel
tank: {shape: rectangular, length: 10.1 m, width: 6.7 m, height: 4.8 m}
liquid: {depth: 4.5 m, overflow: 4.65 m, unit_weight: 10 kN/m3}
materials: {concrete: C35/45, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC4, aci: normal, is: severe}
members:
  roof:
    thickness: 350 mm
    cover: 40 mm
    finishes: 1 kN/m2
    imposed: 2.5 kN/m2
    bars: {along: 12@100, across: 12@100, first_layer: across}
  walls:
    thickness: 375 mm
    cover: 40 mm
    top: free
    base: fixed
    bars: {vertical: 20@100, horizontal: 25@125, first_layer: horizontal}
  base:
    thickness: 425 mm
    cover: 50 mm
    heel: 0 mm
    cast_on: blinding
    bars: {along: 20@125, across: 20@125, first_layer: across}
ground: {level: 0 m, water_level: none, unit_weight: 20 kN/m3, saturated_unit_weight: 22 kN/m3, friction_angle: 37 deg, surcharge: 10 kN/m2, base_friction_angle: 35 deg, allowable_bearing: 300 kPa, subgrade_modulus: 80 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 20 K, seasonal_temperature_fall: 15 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: none
