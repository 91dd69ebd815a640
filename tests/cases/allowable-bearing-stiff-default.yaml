# A tank on weak ground, with no subgrade modulus stated.
format: 1
tank: {shape: rectangular, length: 12 m, width: 8 m, height: 5 m}
liquid: {depth: 4.7 m, overflow: 4.85 m}
materials: {concrete: C30/37, steel: B500B, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC4}
members:
  walls:
    thickness: 450 mm
    cover: 40 mm
    top: free
    base: fixed
    bars: {vertical: 20@100, horizontal: 20@100, first_layer: horizontal}
  base:
    thickness: 500 mm
    cover: 50 mm
    cast_on: blinding
    bars: {along: 20@100, across: 20@100}
ground: {level: 0 m, water_level: none, unit_weight: 19 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg, surcharge: 10
    kPa, allowable_bearing: 100 kPa}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 28 K, seasonal_temperature_fall: 20 K, thermal_expansion: 12e-6
    /K, drying_shrinkage: 150e-6}
name: allowable-bearing-stiff-default
