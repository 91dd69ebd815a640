# A generated tank, sized to suit aci350-06@1.0.0. It is no real structure.
format: 1
name: Buried roofed round tank, 5.4 m by 2.5 m high, on medium dense sand
tank: {shape: circular, diameter: 5.4 m, height: 2.5 m, roof_rise: 0.9 m}
liquid: {depth: 2.2 m, overflow: 2.35 m, unit_weight: 10 kN/m3}
materials: {concrete: C35/45, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XD2, aci: severe, is: very-severe}
members:
  roof:
    thickness: 150 mm
    cover: 45 mm
    finishes: 0.5 kN/m2
    imposed: 1 kN/m2
    bars: {meridional: 12@175, hoop: 12@175, first_layer: hoop}
  top_ring: {width: 300 mm, depth: 300 mm, cover: 55 mm, bars: 6x16, links: 10@200}
  walls:
    thickness: 250 mm
    cover: 55 mm
    top: fixed
    base: fixed
    bars: {vertical: 12@150, horizontal: 20@125, first_layer: horizontal}
  base:
    thickness: 300 mm
    cover: 55 mm
    heel: 300 mm
    cast_on: blinding
    bars: {along: 12@125, across: 12@125, first_layer: across}
ground: {level: 2.5 m, water_level: 1.3 m, unit_weight: 18 kN/m3, saturated_unit_weight: 20 kN/m3, friction_angle: 32 deg, surcharge: 10 kN/m2, allowable_bearing: 200 kPa, base_friction_angle: 30 deg, subgrade_modulus: 35 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 28 K, seasonal_temperature_fall: 15 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: {code: ACI 350.3, short_period_acceleration: '0.3', one_second_acceleration: '0.15', importance: '1.25', reduction: '2', earth_pressure: 4 kPa}
