# A sound small tank whose lid rests on the walls and has no top steel.
format: 1
tank: {shape: rectangular, length: 3 m, width: 2.5 m, height: 2 m}
liquid: {depth: 1.7 m}
materials: {concrete: C30/37, steel: B500B, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC4}
members:
  walls:
    thickness: 300 mm
    cover: 40 mm
    top: free
    base: fixed
    bars: {vertical: 16@125, horizontal: 16@100, first_layer: horizontal}
  base:
    thickness: 400 mm
    cover: 50 mm
    heel: 300 mm
    cast_on: blinding
    bars: {along: 16@125, across: 16@125, first_layer: across}
  roof:
    thickness: 200 mm
    cover: 40 mm
    imposed: 1.5 kPa
    bars:
      along: {inside: 12@150}
      across: {inside: 12@150}
      first_layer: across
ground: {level: 0 m, water_level: none, unit_weight: 19 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg, surcharge: 10
    kPa, subgrade_modulus: 30 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 28 K, seasonal_temperature_fall: 20 K, thermal_expansion: 12e-6
    /K, drying_shrinkage: 150e-6}
name: resting-lid
