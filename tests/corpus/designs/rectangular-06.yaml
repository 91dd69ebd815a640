# A generated tank, sized to suit is3370-2009-wsm@1.0.0. It is no real structure.
format: 1
name: Surface roofed tank, 4.4 x 2.9 x 2.7 m, on dense gravel
tank: {shape: rectangular, length: 4.4 m, width: 2.9 m, height: 2.7 m}
liquid: {depth: 2.4 m, overflow: 2.55 m, unit_weight: 10 kN/m3}
materials: {concrete: C30/37, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC2, aci: normal, is: severe}
members:
  roof:
    thickness: 200 mm
    cover: 40 mm
    finishes: 1 kN/m2
    imposed: 2.5 kN/m2
    bars: {along: 12@175, across: 12@175, first_layer: across}
  walls:
    thickness: 250 mm
    cover: 40 mm
    top: pinned
    base: fixed
    bars: {vertical: 12@125, horizontal: 20@125, first_layer: horizontal}
  base:
    thickness: 300 mm
    cover: 50 mm
    heel: 0 mm
    cast_on: blinding
    bars: {along: 12@125, across: 12@125, first_layer: across}
ground: {level: 0 m, water_level: none, unit_weight: 20 kN/m3, saturated_unit_weight: 22 kN/m3, friction_angle: 37 deg, surcharge: 5 kN/m2, base_friction_angle: 35 deg, allowable_bearing: 300 kPa, subgrade_modulus: 80 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 28 K, seasonal_temperature_fall: 15 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: none
