# A generated tank, sized to suit aci350-01@1.0.0. It is no real structure.
format: 1
name: Buried open tank, 16.4 x 8.2 x 4.8 m, on medium dense sand
tank: {shape: rectangular, length: 16.4 m, width: 8.2 m, height: 4.8 m}
liquid: {depth: 4.5 m, overflow: 4.65 m, unit_weight: 10 kN/m3}
materials: {concrete: C35/45, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC4, aci: normal, is: severe}
members:
  walls:
    thickness: 525 mm
    cover: 55 mm
    top: free
    base: pinned
    bars: {vertical: 25@100, horizontal: 25@100, first_layer: horizontal}
  base:
    thickness: 750 mm
    cover: 55 mm
    heel: 800 mm
    cast_on: blinding
    bars: {along: 20@100, across: 20@100, first_layer: across}
ground: {level: 4.8 m, water_level: 1.2 m, unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 32 deg, surcharge: 5 kN/m2, base_friction_angle: 30 deg, allowable_bearing: 200 kPa, subgrade_modulus: 35 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 28 K, seasonal_temperature_fall: 20 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: none
