# A generated tank, sized to suit is3370-2021@1.0.0. It is no real structure.
format: 1
name: Surface open round tank, 4.5 m by 2.2 m high, on medium dense sand
tank: {shape: circular, diameter: 4.5 m, height: 2.2 m}
liquid: {depth: 1.9 m, overflow: 2.05 m, unit_weight: 10 kN/m3}
materials: {concrete: C30/37, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC2, aci: normal, is: severe}
members:
  walls:
    thickness: 250 mm
    cover: 45 mm
    top: free
    base: fixed
    bars: {vertical: 12@150, horizontal: 20@125, first_layer: horizontal}
  base:
    thickness: 300 mm
    cover: 50 mm
    heel: 300 mm
    cast_on: blinding
    bars: {along: 12@125, across: 12@125, first_layer: across}
ground: {level: 0 m, water_level: none, unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 32 deg, surcharge: 10 kN/m2, allowable_bearing: 200 kPa, base_friction_angle: 30 deg, subgrade_modulus: 35 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 28 K, seasonal_temperature_fall: 15 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: none
