# A generated tank, sized to suit is3370-2009@1.0.0. It is no real structure.
format: 1
name: Surface roofed round tank, 12.5 m by 5.2 m high, on firm sandy clay
tank: {shape: circular, diameter: 12.5 m, height: 5.2 m, roof_rise: 1.9 m}
liquid: {depth: 4.9 m, overflow: 5.05 m, unit_weight: 10 kN/m3}
materials: {concrete: C35/45, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC4, aci: normal, is: severe}
members:
  roof:
    thickness: 150 mm
    cover: 45 mm
    finishes: 0.5 kN/m2
    imposed: 1 kN/m2
    bars: {meridional: 12@150, hoop: 12@150, first_layer: hoop}
  top_ring: {width: 425 mm, depth: 425 mm, cover: 45 mm, bars: 12x16, links: 10@200}
  walls:
    thickness: 375 mm
    cover: 45 mm
    top: fixed
    base: fixed
    bars: {vertical: 12@100, horizontal: 25@125, first_layer: horizontal}
  base:
    thickness: 450 mm
    cover: 50 mm
    heel: 325 mm
    cast_on: blinding
    bars: {along: 16@125, across: 16@125, first_layer: across}
ground: {level: 0 m, water_level: none, unit_weight: 19 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 27 deg, surcharge: 10 kN/m2, allowable_bearing: 160 kPa, base_friction_angle: 25 deg, subgrade_modulus: 20 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 24 K, seasonal_temperature_fall: 20 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: {code: IS 1893-2, zone: II, soil: hard, importance: '1.5', reduction: '1.8'}
