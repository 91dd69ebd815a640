# An open cylinder whose wall slides on its base. It passes both editions of ACI 350, and tests vary it.
format: 1
name: Cylinder with a sliding wall
tank: {shape: circular, diameter: 16 m, height: 4 m}
liquid: {depth: 3.7 m, overflow: 4 m, unit_weight: 10 kN/m3}
materials: {concrete: C35/45, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {aci: normal}
members:
  walls:
    thickness: 310 mm
    cover: 55 mm
    top: free
    base: sliding
    bars: {vertical: 12@150, horizontal: 16@160, first_layer: horizontal}
  base:
    thickness: 400 mm
    cover: 55 mm
    heel: 300 mm
    cast_on: blinding
    bars: {along: 16@125, across: 16@125, first_layer: across}
ground:
  level: 0 m
  water_level: none
  unit_weight: 19 kN/m3
  friction_angle: 30 deg
  base_friction_angle: 28 deg
  surcharge: 0 kPa
  subgrade_modulus: 30 MN/m3
  allowable_bearing: 200 kPa
wind: none
earthquake: none
