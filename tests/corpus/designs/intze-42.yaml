# A generated tank, sized to suit eurocode@1.0.0. It is no real structure.
format: 1
name: Intze tank, 11.9 m across, with a shaft 12 m high, on medium dense sand
tank: {shape: intze, diameter: 11.9 m, height: 5 m, roof_rise: 1.8 m, cone_rise: 1.9 m, floor_diameter: 8.1 m, floor_rise: 1.6 m}
liquid: {depth: 4.7 m, overflow: 4.85 m, unit_weight: 10 kN/m3}
materials: {concrete: C30/37, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC2, aci: normal, is: severe}
members:
  roof:
    thickness: 150 mm
    cover: 45 mm
    finishes: 0.5 kN/m2
    imposed: 1 kN/m2
    bars: {meridional: 12@175, hoop: 12@175, first_layer: hoop}
  top_ring: {width: 425 mm, depth: 425 mm, cover: 45 mm, bars: 12x16, links: 10@200}
  walls:
    thickness: 375 mm
    cover: 45 mm
    top: fixed
    base: fixed
    bars: {vertical: 12@100, horizontal: 25@125, first_layer: horizontal}
  gallery:
    projection: 750 mm
    thickness: 175 mm
    cover: 45 mm
    imposed: 1.5 kN/m2
    railing: 0.8 kN/m
    bars: {radial: 10@150, hoop: 12@150, first_layer: radial}
  middle_ring: {width: 600 mm, depth: 550 mm, cover: 45 mm, bars: 14x25, links: 10@200}
  cone:
    thickness: 350 mm
    cover: 45 mm
    bars: {meridional: 16@125, hoop: 25@150, first_layer: hoop}
  floor:
    thickness: 275 mm
    cover: 45 mm
    bars: {meridional: 12@100, hoop: 12@100, first_layer: hoop}
  bottom_ring: {width: 500 mm, depth: 500 mm, cover: 45 mm, bars: 16x16, links: 10@200}
staging:
  kind: shaft
  height: 12 m
  diameter: 8.1 m
  thickness: 225 mm
  cover: 45 mm
  stair_weight: 100 kN
  bars: {vertical: 12@150, horizontal: 12@150, first_layer: horizontal}
foundation:
  kind: raft
  diameter: 11.9 m
  thickness: 1025 mm
  cover: 60 mm
  cast_on: blinding
  bars: {along: 25@150, across: 25@150, first_layer: across}
ground: {level: 1 m, water_level: none, unit_weight: 18 kN/m3, friction_angle: 32 deg, base_friction_angle: 30 deg, surcharge: 5 kN/m2, allowable_bearing: 200 kPa, saturated_unit_weight: 20 kN/m3, subgrade_modulus: 35 MN/m3, design_approach: '1'}
wind: {pressure: 1.4 kPa}
restraint: {kind: edge, method: ciria-c766, early_factor: 0.6, long_term_factor: 0.5, early_temperature_fall: 28 K, seasonal_temperature_fall: 20 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: none
