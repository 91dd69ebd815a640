# A generated tank, sized to suit aci350-06@1.0.0. It is no real structure.
format: 1
name: Intze tank, 10.4 m across, with a shaft 18 m high, on dense gravel
tank: {shape: intze, diameter: 10.4 m, height: 4.4 m, roof_rise: 1.6 m, cone_rise: 1.7 m, floor_diameter: 7.1 m, floor_rise: 1.4 m}
liquid: {depth: 4.1 m, overflow: 4.25 m, unit_weight: 10 kN/m3}
materials: {concrete: C35/45, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC4, aci: normal, is: severe}
members:
  roof:
    thickness: 150 mm
    cover: 45 mm
    finishes: 0.5 kN/m2
    imposed: 1 kN/m2
    bars: {meridional: 12@175, hoop: 12@175, first_layer: hoop}
  top_ring: {width: 375 mm, depth: 375 mm, cover: 55 mm, bars: 10x16, links: 10@200}
  walls:
    thickness: 325 mm
    cover: 55 mm
    top: fixed
    base: fixed
    bars: {vertical: 12@100, horizontal: 20@100, first_layer: horizontal}
  gallery:
    projection: 750 mm
    thickness: 175 mm
    cover: 55 mm
    imposed: 1.5 kN/m2
    railing: 0.8 kN/m
    bars: {radial: 16@300, hoop: 12@150, first_layer: radial}
  middle_ring: {width: 525 mm, depth: 475 mm, cover: 55 mm, bars: 16x20, links: 10@200}
  cone:
    thickness: 275 mm
    cover: 45 mm
    bars: {meridional: 16@150, hoop: 20@125, first_layer: hoop}
  floor:
    thickness: 225 mm
    cover: 45 mm
    bars: {meridional: 12@125, hoop: 12@125, first_layer: hoop}
  bottom_ring: {width: 400 mm, depth: 400 mm, cover: 55 mm, bars: 10x16, links: 10@200}
staging:
  kind: shaft
  height: 18 m
  diameter: 7.1 m
  thickness: 225 mm
  cover: 55 mm
  stair_weight: 100 kN
  bars: {vertical: 12@150, horizontal: 12@150, first_layer: horizontal}
foundation:
  kind: raft
  diameter: 11 m
  thickness: 900 mm
  cover: 60 mm
  cast_on: blinding
  bars: {along: 20@100, across: 20@100, first_layer: across}
ground: {level: 1 m, water_level: none, unit_weight: 20 kN/m3, friction_angle: 37 deg, base_friction_angle: 35 deg, surcharge: 10 kN/m2, allowable_bearing: 300 kPa, saturated_unit_weight: 22 kN/m3, subgrade_modulus: 80 MN/m3}
wind: {code: ASCE 7-05, speed: 90 mph, exposure: C}
restraint: {kind: edge, method: ciria-c766, early_factor: 0.6, long_term_factor: 0.5, early_temperature_fall: 28 K, seasonal_temperature_fall: 20 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: {code: ACI 350.3, short_period_acceleration: '0.3', one_second_acceleration: '0.15', importance: '1.25', reduction: '2'}
