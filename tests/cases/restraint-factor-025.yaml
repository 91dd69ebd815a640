# Long walls with light horizontal steel, which pass only on restraint factors of 0.25.
format: 1
tank: {shape: rectangular, length: 30 m, width: 8 m, height: 2.5 m}
liquid: {depth: 2.2 m, overflow: 2.35 m}
materials: {concrete: C30/37, steel: B500B, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC4}
members:
  walls:
    thickness: 300 mm
    cover: 40 mm
    top: free
    base: fixed
    bars: {vertical: 16@125, horizontal: 12@200, first_layer: horizontal}
  base:
    thickness: 400 mm
    cover: 50 mm
    heel: 300 mm
    cast_on: blinding
    bars: {along: 16@125, across: 16@125, first_layer: across}
ground: {level: 0 m, water_level: none, unit_weight: 19 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg, surcharge: 10
    kPa, subgrade_modulus: 30 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 28 K, seasonal_temperature_fall: 20 K, thermal_expansion: 12e-6
    /K, drying_shrinkage: 150e-6, early_factor: 0.25, long_term_factor: 0.25}
name: restraint-factor-025
