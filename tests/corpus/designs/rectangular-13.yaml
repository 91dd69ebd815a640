# A generated tank, sized to suit is3370-2009-wsm@1.0.0. It is no real structure.
format: 1
name: Half-buried open tank, 7.5 x 5 x 4.3 m, on dense gravel
tank: {shape: rectangular, length: 7.5 m, width: 5 m, height: 4.3 m}
liquid: {depth: 4 m, overflow: 4.15 m, unit_weight: 10 kN/m3}
materials: {concrete: C35/45, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC4, aci: normal, is: severe}
members:
  walls:
    thickness: 325 mm
    cover: 40 mm
    top: free
    base: fixed
    bars: {vertical: 20@125, horizontal: 20@100, first_layer: horizontal}
  base:
    thickness: 375 mm
    cover: 50 mm
    heel: 300 mm
    cast_on: blinding
    bars: {along: 16@100, across: 16@100, first_layer: across}
ground: {level: 2.2 m, water_level: none, unit_weight: 20 kN/m3, saturated_unit_weight: 22 kN/m3, friction_angle: 37 deg, surcharge: 10 kN/m2, base_friction_angle: 35 deg, allowable_bearing: 300 kPa, subgrade_modulus: 80 MN/m3}
restraint: {kind: edge, method: ciria-c766, early_temperature_fall: 28 K, seasonal_temperature_fall: 15 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: {code: IS 1893-2, zone: II, soil: hard, importance: '1.5', reduction: '1.8', earth_pressure: 4 kPa}
