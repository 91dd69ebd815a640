# An open buried tank with no surcharge, whose base cracks too widely under groundwater.
format: 1
tank: {shape: rectangular, length: 30 m, width: 12 m, height: 4 m}
liquid: {depth: 3.7 m, overflow: 3.85 m}
materials: {concrete: C30/37, steel: B500B, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC4}
members:
  walls:
    thickness: 600 mm
    cover: 40 mm
    top: free
    base: fixed
    bars: {vertical: 25@100, horizontal: 25@100, first_layer: horizontal}
  base:
    thickness: 600 mm
    cover: 50 mm
    heel: 1000 mm
    cast_on: blinding
    bars:
      along: 25@125
      across: {inside: 20@150, outside: 25@100}
      first_layer: across
    links: 12@300
ground: {level: 3.8 m, water_level: 2.8 m, unit_weight: 19 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg,
  surcharge: 0 kPa, subgrade_modulus: 30 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 39 K, seasonal_temperature_fall: 20 K, thermal_expansion: 12e-6
    /K, drying_shrinkage: 150e-6}
name: surcharge-0-fails
