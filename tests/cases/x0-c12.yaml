# A tank of C12/15 in exposure class X0, with chlorides, frost and a lean, wet mix.
format: 1
tank: {shape: rectangular, length: 12 m, width: 8 m, height: 3 m}
liquid: {depth: 2.7 m, overflow: 2.85 m}
materials: {concrete: C12/15, steel: B500B, aggregate_size: 20 mm, water_cement_ratio: 0.85, cement_content: 150 kg/m3}
exposure: {tightness_class: 1, en: X0, chlorides: true, frost: severe, corrosive: true}
members:
  walls:
    thickness: 300 mm
    cover: 26 mm
    top: free
    base: fixed
    bars: {vertical: 16@125, horizontal: 16@100, first_layer: horizontal}
  base:
    thickness: 400 mm
    cover: 50 mm
    heel: 300 mm
    cast_on: blinding
    bars: {along: 16@125, across: 16@125, first_layer: across}
ground: {level: 0 m, water_level: none, unit_weight: 19 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg, surcharge: 10
    kPa, subgrade_modulus: 30 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 28 K, seasonal_temperature_fall: 20 K, thermal_expansion: 12e-6
    /K, drying_shrinkage: 150e-6}
name: x0-c12
