# A roof over two cells, which is strong enough with both spans loaded and not with one.
format: 1
tank:
  shape: rectangular
  length: 10.3 m
  width: 18 m
  height: 3 m
  cells: [5 m, 5 m]
liquid: {depth: 2.7 m, overflow: 2.85 m}
materials: {concrete: C30/37, steel: B500B, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC4}
members:
  walls:
    thickness: 300 mm
    cover: 40 mm
    top: pinned
    base: fixed
    bars: {vertical: 16@125, horizontal: 16@100, first_layer: horizontal}
  base:
    thickness: 400 mm
    cover: 50 mm
    heel: 300 mm
    cast_on: blinding
    bars: {along: 16@125, across: 16@125, first_layer: across}
  roof:
    thickness: 250 mm
    cover: 35 mm
    finishes: 0 kPa
    imposed: 20 kPa
    imposed_category: heavy-vehicles
    bars:
      along: {inside: 12@125, outside: 20@100}
      across: 12@150
      first_layer: along
  dividing_walls: {thickness: 300 mm}
ground: {level: 0 m, water_level: none, unit_weight: 19 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 30 deg, surcharge: 10
    kPa, subgrade_modulus: 30 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 28 K, seasonal_temperature_fall: 20 K, thermal_expansion: 12e-6
    /K, drying_shrinkage: 150e-6}
name: roof-pattern-load
