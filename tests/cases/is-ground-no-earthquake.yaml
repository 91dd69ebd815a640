# A domed reservoir on the ground that is silent on earthquake.
format: 1
name: Ground reservoir, 500 m3
tank: {shape: circular, diameter: 13 m, height: 4.2 m, roof_rise: 2 m}
liquid: {depth: 3.9 m, overflow: 3.9 m}
materials: {concrete: M30, steel: Fe500, aggregate_size: 20 mm}
exposure: {is: severe, tightness_class: 1}
members:
  roof:
    thickness: 125 mm
    cover: 45 mm
    imposed: 0.75 kPa
    bars:
      meridional: {centre: 10@125}
      hoop: {centre: 10@125}
  top_ring: {width: 350 mm, depth: 350 mm, cover: 45 mm, bars: 8x16, links: 8@200}
  walls:
    thickness: 225 mm
    cover: 45 mm
    base: fixed
    bars: {vertical: 12@150, horizontal: 12@125, first_layer: horizontal}
  base:
    thickness: 250 mm
    cover: 50 mm
    heel: 300 mm
    cast_on: blinding
    bars: {along: 12@150, across: 12@150}
ground: {level: 0 m, water_level: none, friction_angle: 30 deg, base_friction_angle: 25 deg, allowable_bearing: 100 kPa, unit_weight: 18
    kN/m3, surcharge: 0 kPa}
restraint: {kind: edge, early_temperature_fall: 20 K, seasonal_temperature_fall: 10 K}
