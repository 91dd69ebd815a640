# A generated tank, sized to suit aci350-01@1.0.0. It is no real structure.
format: 1
name: Buried open tank, 7.5 x 5 x 4.3 m, on firm sandy clay
tank:
  shape: rectangular
  length: 7.5 m
  width: 5 m
  height: 4.3 m
  cells: [3.587 m, 3.587 m]
liquid: {depth: 4 m, overflow: 4.15 m, unit_weight: 10 kN/m3}
materials: {concrete: C35/45, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XD2, aci: severe, is: very-severe}
members:
  walls:
    thickness: 325 mm
    cover: 55 mm
    top: free
    base: fixed
    bars: {vertical: 20@125, horizontal: 20@100, first_layer: horizontal}
  base:
    thickness: 375 mm
    cover: 55 mm
    heel: 0 mm
    cast_on: blinding
    bars: {along: 16@100, across: 16@100, first_layer: across}
ground: {level: 4.3 m, water_level: 1.1 m, unit_weight: 19 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 27 deg, surcharge: 10 kN/m2, base_friction_angle: 25 deg, allowable_bearing: 160 kPa, subgrade_modulus: 20 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 20 K, seasonal_temperature_fall: 20 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: none
