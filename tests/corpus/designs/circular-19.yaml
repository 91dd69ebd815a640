# A generated tank, sized to suit aci350-01@1.0.0. It is no real structure.
format: 1
name: Surface roofed round tank, 6.9 m by 3 m high, on firm sandy clay
tank: {shape: circular, diameter: 6.9 m, height: 3 m, roof_rise: 1.1 m}
liquid: {depth: 2.7 m, overflow: 2.85 m, unit_weight: 10 kN/m3}
materials: {concrete: C35/45, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XD2, aci: severe, is: very-severe}
members:
  roof:
    thickness: 150 mm
    cover: 45 mm
    finishes: 0.5 kN/m2
    imposed: 1 kN/m2
    bars: {meridional: 12@175, hoop: 12@175, first_layer: hoop}
  top_ring: {width: 350 mm, depth: 350 mm, cover: 55 mm, bars: 8x16, links: 10@200}
  walls:
    thickness: 300 mm
    cover: 55 mm
    top: fixed
    base: fixed
    bars: {vertical: 12@125, horizontal: 20@100, first_layer: horizontal}
  base:
    thickness: 375 mm
    cover: 55 mm
    heel: 300 mm
    cast_on: blinding
    bars: {along: 12@100, across: 12@100, first_layer: across}
ground: {level: 0 m, water_level: none, unit_weight: 19 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 27 deg, surcharge: 10 kN/m2, allowable_bearing: 160 kPa, base_friction_angle: 25 deg, subgrade_modulus: 20 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 24 K, seasonal_temperature_fall: 20 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: {code: ACI 350.3, short_period_acceleration: '0.3', one_second_acceleration: '0.15', importance: '1.25', reduction: '2'}
