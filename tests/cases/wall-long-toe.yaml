# A pool wall whose long toe makes it lean back on its backfill when the pool is empty.
format: 1
name: wall-long-toe
tank: {shape: wall, length: 12 m, height: 3 m, pool_width: 12 m}
liquid: {depth: 2.6 m, overflow: 2.75 m, unit_weight: 10 kN/m3}
materials: {concrete: C35/45, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20
    mm}
exposure: {tightness_class: 1, en: XC4, aci: normal, is: severe}
members:
  walls:
    thickness: {bottom: 400 mm, top: 300 mm}
    cover: 52 mm
    bars: {vertical: 20@125, horizontal: 20@100, first_layer: horizontal}
  base:
    thickness: 400 mm
    cover: 52 mm
    heel: 2.5 m
    toe: 4.5 m
    cast_on: blinding
    bars: {across: 20@125, along: 20@125, first_layer: across}
ground: {level: 3 m, water_level: none, unit_weight: 18 kN/m3, friction_angle: 32
    deg, base_friction_angle: 30 deg, surcharge: 5 kPa, earth_pressure: active, allowable_bearing: 150
    kPa}
earthquake: none
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 28 K, seasonal_temperature_fall: 20
    K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
