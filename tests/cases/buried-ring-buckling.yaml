# A sound buried round tank whose wall slides on its base.
format: 1
tank: {shape: circular, diameter: 20 m, height: 4 m}
liquid: {depth: 3.7 m, overflow: 3.85 m}
materials: {concrete: C30/37, steel: B500B, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC4}
members:
  walls:
    thickness: 300 mm
    cover: 40 mm
    top: free
    base: sliding
    bars: {vertical: 12@150, horizontal: 20@125, first_layer: horizontal}
  base:
    thickness: 400 mm
    cover: 50 mm
    heel: 300 mm
    cast_on: blinding
    bars: {along: 16@125, across: 16@125, first_layer: across}
ground: {level: 3.5 m, water_level: none, unit_weight: 19 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg,
  surcharge: 10 kPa, subgrade_modulus: 30 MN/m3}
restraint: {kind: none}
name: buried-ring-buckling
