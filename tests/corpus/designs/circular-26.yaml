# A generated tank, sized to suit aci350-01@1.0.0. It is no real structure.
format: 1
name: Buried roofed round tank, 10.9 m by 4.6 m high, on dense gravel
tank: {shape: circular, diameter: 10.9 m, height: 4.6 m, roof_rise: 1.7 m}
liquid: {depth: 4.3 m, overflow: 4.45 m, unit_weight: 10 kN/m3}
materials: {concrete: C30/37, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC4, aci: normal, is: severe}
members:
  roof:
    thickness: 150 mm
    cover: 45 mm
    finishes: 0.5 kN/m2
    imposed: 1 kN/m2
    bars: {meridional: 12@175, hoop: 12@175, first_layer: hoop}
  top_ring: {width: 400 mm, depth: 400 mm, cover: 55 mm, bars: 10x16, links: 10@200}
  walls:
    thickness: 350 mm
    cover: 55 mm
    top: fixed
    base: fixed
    bars: {vertical: 12@100, horizontal: 25@150, first_layer: horizontal}
  base:
    thickness: 425 mm
    cover: 55 mm
    heel: 300 mm
    cast_on: blinding
    bars: {along: 16@150, across: 16@150, first_layer: across}
ground: {level: 4.6 m, water_level: 1.2 m, unit_weight: 20 kN/m3, saturated_unit_weight: 22 kN/m3, friction_angle: 37 deg, surcharge: 5 kN/m2, allowable_bearing: 300 kPa, base_friction_angle: 35 deg, subgrade_modulus: 80 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 20 K, seasonal_temperature_fall: 15 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: none
