# A generated tank, sized to suit aci350-06@1.0.0. It is no real structure.
format: 1
name: Surface open tank, 5.6 x 5.6 x 4.7 m, on medium dense sand
tank: {shape: rectangular, length: 5.6 m, width: 5.6 m, height: 4.7 m}
liquid: {depth: 4.4 m, overflow: 4.55 m, unit_weight: 10 kN/m3}
materials: {concrete: C30/37, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC2, aci: normal, is: severe}
members:
  walls:
    thickness: 350 mm
    cover: 55 mm
    top: free
    base: fixed
    bars: {vertical: 20@100, horizontal: 25@150, first_layer: horizontal}
  base:
    thickness: 400 mm
    cover: 55 mm
    heel: 300 mm
    cast_on: blinding
    bars: {along: 20@125, across: 20@125, first_layer: across}
ground: {level: 0 m, water_level: none, unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 32 deg, surcharge: 10 kN/m2, base_friction_angle: 30 deg, allowable_bearing: 200 kPa, subgrade_modulus: 35 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 24 K, seasonal_temperature_fall: 20 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: {code: ACI 350.3, short_period_acceleration: '0.3', one_second_acceleration: '0.15', importance: '1.25', reduction: '2'}
