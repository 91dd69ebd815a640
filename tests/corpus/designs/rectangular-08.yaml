# A generated tank, sized to suit aci350-06@1.0.0. It is no real structure.
format: 1
name: Half-buried open tank, 4.4 x 3.5 x 3.1 m, on firm sandy clay
tank:
  shape: rectangular
  length: 4.425 m
  width: 3.5 m
  height: 3.1 m
  cells: [2.05 m, 2.05 m]
liquid: {depth: 2.8 m, overflow: 2.95 m, unit_weight: 10 kN/m3}
materials: {concrete: C35/45, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XD2, aci: severe, is: very-severe}
members:
  walls:
    thickness: 325 mm
    cover: 55 mm
    top: free
    base: fixed
    bars: {vertical: 12@100, horizontal: 20@100, first_layer: horizontal}
  base:
    thickness: 350 mm
    cover: 55 mm
    heel: 300 mm
    cast_on: blinding
    bars: {along: 12@100, across: 12@100, first_layer: across}
ground: {level: 1.6 m, water_level: none, unit_weight: 19 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 27 deg, surcharge: 5 kN/m2, base_friction_angle: 25 deg, allowable_bearing: 160 kPa, subgrade_modulus: 20 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 20 K, seasonal_temperature_fall: 20 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: none
