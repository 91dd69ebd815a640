# A small sound tank whose floor states no restraint.
format: 1
name: box-on-ground
tank: {shape: rectangular, length: 6 m, width: 4 m, height: 3.2 m}
liquid: {depth: 2.9 m, overflow: 3 m, unit_weight: 10 kN/m3}
materials: {concrete: C35/45, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20
    mm}
exposure: {tightness_class: 1, en: XC4, aci: normal, is: severe}
members:
  roof:
    thickness: 250 mm
    cover: 52 mm
    finishes: 1 kPa
    imposed: 5 kPa
    bars: {along: 12@150, across: 12@125, first_layer: across}
  walls:
    thickness: 310 mm
    cover: 52 mm
    top: fixed
    base: fixed
    bars: {vertical: 16@150, horizontal: 16@100, first_layer: horizontal}
  base:
    thickness: 350 mm
    cover: 52 mm
    heel: 300 mm
    cast_on: blinding
    bars: {along: 16@150, across: 16@150, first_layer: across}
ground: {level: 3.45 m, water_level: 1 m, unit_weight: 19 kN/m3, saturated_unit_weight: 20
    kN/m3, friction_angle: 30 deg, surcharge: 10 kPa, allowable_bearing: 200 kPa,
  earth_pressure: at-rest, base_friction_angle: 25 deg}
earthquake: none
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 26 K, seasonal_temperature_fall: 20
    K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
