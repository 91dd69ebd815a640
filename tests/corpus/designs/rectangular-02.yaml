# A generated tank, sized to suit is3370-2021@1.0.0. It is no real structure.
format: 1
name: Surface open tank, 8.8 x 4.4 x 3.8 m, on loose sand
tank: {shape: rectangular, length: 8.8 m, width: 4.4 m, height: 3.8 m}
liquid: {depth: 3.5 m, overflow: 3.65 m, unit_weight: 10 kN/m3}
materials: {concrete: C30/37, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC2, aci: normal, is: severe}
members:
  walls:
    thickness: 300 mm
    cover: 40 mm
    top: free
    base: fixed
    bars: {vertical: 16@100, horizontal: 20@100, first_layer: horizontal}
  base:
    thickness: 350 mm
    cover: 50 mm
    heel: 300 mm
    cast_on: blinding
    bars: {along: 16@125, across: 16@125, first_layer: across}
ground: {level: 0 m, water_level: none, unit_weight: 17 kN/m3, saturated_unit_weight: 19 kN/m3, friction_angle: 29 deg, surcharge: 10 kN/m2, base_friction_angle: 27 deg, allowable_bearing: 130 kPa, subgrade_modulus: 15 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 20 K, seasonal_temperature_fall: 15 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: none
