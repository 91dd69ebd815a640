# A generated tank, sized to suit is3370-2021@1.0.0. It is no real structure.
format: 1
name: Intze tank, 8.9 m across, with a shaft 15 m high, on medium dense sand
tank: {shape: intze, diameter: 8.9 m, height: 3.8 m, roof_rise: 1.4 m, cone_rise: 1.4 m, floor_diameter: 6.1 m, floor_rise: 1.2 m}
liquid: {depth: 3.5 m, overflow: 3.65 m, unit_weight: 10 kN/m3}
materials: {concrete: C35/45, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XD2, aci: severe, is: very-severe}
members:
  roof:
    thickness: 150 mm
    cover: 45 mm
    finishes: 0.5 kN/m2
    imposed: 1 kN/m2
    bars: {meridional: 12@150, hoop: 12@150, first_layer: hoop}
  top_ring: {width: 350 mm, depth: 350 mm, cover: 45 mm, bars: 8x16, links: 10@200}
  walls:
    thickness: 300 mm
    cover: 45 mm
    top: fixed
    base: fixed
    bars: {vertical: 12@125, horizontal: 20@100, first_layer: horizontal}
  gallery:
    projection: 750 mm
    thickness: 175 mm
    cover: 45 mm
    imposed: 1.5 kN/m2
    railing: 0.8 kN/m
    bars: {radial: 10@150, hoop: 12@150, first_layer: radial}
  middle_ring: {width: 450 mm, depth: 400 mm, cover: 45 mm, bars: 16x16, links: 10@200}
  cone:
    thickness: 275 mm
    cover: 45 mm
    bars: {meridional: 16@150, hoop: 20@125, first_layer: hoop}
  floor:
    thickness: 225 mm
    cover: 45 mm
    bars: {meridional: 12@125, hoop: 12@125, first_layer: hoop}
  bottom_ring: {width: 400 mm, depth: 400 mm, cover: 45 mm, bars: 10x16, links: 10@200}
staging:
  kind: shaft
  height: 15 m
  diameter: 6.1 m
  thickness: 225 mm
  cover: 45 mm
  stair_weight: 100 kN
  bars: {vertical: 12@150, horizontal: 12@150, first_layer: horizontal}
foundation:
  kind: raft
  diameter: 9.1 m
  thickness: 775 mm
  cover: 60 mm
  cast_on: blinding
  bars: {along: 20@125, across: 20@125, first_layer: across}
ground: {level: 1 m, water_level: none, unit_weight: 18 kN/m3, friction_angle: 32 deg, base_friction_angle: 30 deg, surcharge: 10 kN/m2, allowable_bearing: 200 kPa, saturated_unit_weight: 20 kN/m3, subgrade_modulus: 35 MN/m3}
wind: {code: IS 875-3, speed: 44 m/s, terrain: '2'}
restraint: {kind: edge, method: ciria-c766, early_factor: 0.6, long_term_factor: 0.5, early_temperature_fall: 24 K, seasonal_temperature_fall: 20 K, thermal_expansion: 12e-6 /K, drying_shrinkage: 150e-6}
earthquake: none
