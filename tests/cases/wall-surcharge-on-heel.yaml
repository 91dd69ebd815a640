# A free-standing wall whose bearing fails when the surcharge stands behind its heel.
format: 1
tank: {shape: wall, height: 3 m, length: 12 m}
liquid: {depth: 1.8 m, overflow: 1.9 m}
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
    heel: 3000 mm
    cast_on: blinding
    bars: {along: 16@125, across: 16@125, first_layer: across}
    toe: 500 mm
ground: {level: 2.8 m, water_level: 0 m, unit_weight: 19 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 32 deg, surcharge: 20
    kPa, subgrade_modulus: 30 MN/m3, base_friction_angle: 32 deg, earth_pressure: active}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 28 K, seasonal_temperature_fall: 20 K, thermal_expansion: 12e-6
    /K, drying_shrinkage: 150e-6}
name: wall-surcharge-on-heel
