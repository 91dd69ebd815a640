# Thick, short walls that are cast on their base but are stated to be free.
format: 1
tank: {shape: rectangular, length: 7 m, width: 7 m, height: 6 m}
liquid: {depth: 5.7 m, overflow: 5.85 m}
materials: {concrete: C30/37, steel: B500B, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC4}
members:
  walls:
    thickness: 700 mm
    cover: 50 mm
    top: free
    base: fixed
    bars: {vertical: 20@150, horizontal: 20@150, first_layer: horizontal}
  base:
    thickness: 800 mm
    cover: 50 mm
    heel: 300 mm
    cast_on: blinding
    bars: {along: 25@150, across: 25@150}
ground: {level: 0 m, water_level: none, unit_weight: 19 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg, surcharge: 10
    kPa, subgrade_modulus: 30 MN/m3}
restraint: {kind: none}
name: box-restraint-none
