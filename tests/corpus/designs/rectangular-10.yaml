# A generated tank, sized to suit eurocode-uk@1.0.0. It is no real structure.
format: 1
name: Half-buried roofed tank, 5 x 5 x 4.3 m, on loose sand
tank: {shape: rectangular, length: 5 m, width: 5 m, height: 4.3 m}
liquid: {depth: 4 m, overflow: 4.15 m, unit_weight: 10 kN/m3}
materials: {concrete: C30/37, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC2, aci: normal, is: severe}
members:
  roof:
    thickness: 250 mm
    cover: 40 mm
    finishes: 1 kN/m2
    imposed: 2.5 kN/m2
    bars: {along: 12@150, across: 12@150, first_layer: across}
  walls:
    thickness: 325 mm
    cover: 40 mm
    top: pinned
    base: pinned
    bars: {vertical: 20@125, horizontal: 20@100, first_layer: horizontal}
  base:
    thickness: 375 mm
    cover: 50 mm
    heel: 300 mm
    cast_on: blinding
    bars: {along: 16@100, across: 16@100, first_layer: across}
ground: {level: 2.2 m, water_level: none, unit_weight: 17 kN/m3, saturated_unit_weight: 19 kN/m3, friction_angle: 29 deg, surcharge: 5 kN/m2, base_friction_angle: 27 deg, allowable_bearing: 130 kPa, subgrade_modulus: 15 MN/m3, design_approach: '1'}
restraint: {kind: edge, method: ciria-c660, early_temperature_fall: 20 K, seasonal_temperature_fall: 15 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: {coefficient: '0.08', earth_pressure: 4 kPa}
