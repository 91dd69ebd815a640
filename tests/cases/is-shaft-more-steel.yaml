# An Intze tank on a shaft with heavy vertical bars, whose neutral axis is deeper than a beam's may be.
format: 1
name: Shaft 200 mm, 16@125 each face
tank: {shape: intze, diameter: 11.2 m, height: 4.7 m, roof_rise: 1.7 m, cone_rise: 1.8 m, floor_diameter: 7.7 m, floor_rise: 1.5 m}
capacity: {volume: 500 m3, freeboard: 300 mm}
liquid: {depth: 4.4 m, overflow: 4.55 m, unit_weight: 10 kN/m3}
materials: {concrete: M30, steel: Fe500, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, is: severe}
members:
  roof:
    thickness: 150 mm
    cover: 45 mm
    finishes: 0.5 kN/m2
    imposed: 1 kN/m2
    bars:
      meridional: {centre: 10@150}
      hoop: {centre: 10@150}
  top_ring: {width: 400 mm, depth: 400 mm, cover: 45 mm, bars: 10x16, links: 10@200}
  walls:
    thickness: 350 mm
    cover: 45 mm
    top: fixed
    base: fixed
    bars: {vertical: 12@100, horizontal: 25@150, first_layer: horizontal}
  gallery:
    projection: 750 mm
    thickness: 175 mm
    cover: 45 mm
    imposed: 1.5 kN/m2
    railing: 0.8 kN/m
    bars: {radial: 10@150, hoop: 12@150, first_layer: radial}
  middle_ring: {width: 575 mm, depth: 525 mm, cover: 45 mm, bars: 12x25, links: 10@200}
  cone:
    thickness: 300 mm
    cover: 45 mm
    bars: {meridional: 16@125, hoop: 20@100, first_layer: hoop}
  floor:
    thickness: 250 mm
    cover: 45 mm
    bars: {meridional: 12@100, hoop: 12@100, first_layer: hoop}
  bottom_ring: {width: 425 mm, depth: 425 mm, cover: 45 mm, bars: 12x16, links: 10@200}
staging:
  kind: shaft
  height: 18 m
  diameter: 7.7 m
  thickness: 200 mm
  cover: 45 mm
  stair_weight: 100 kN
  bars: {vertical: 16@125, horizontal: 12@150, first_layer: horizontal}
foundation:
  kind: raft
  diameter: 13.5 m
  thickness: 1200 mm
  cover: 60 mm
  cast_on: blinding
  bars: {along: 25@125, across: 25@125, first_layer: across}
ground: {level: 2 m, water_level: none, unit_weight: 19 kN/m3, friction_angle: 30 deg, base_friction_angle: 28 deg, surcharge: 5 kN/m2,
  allowable_bearing: 250 kPa}
wind: {code: IS 875-3, speed: 47 m/s, terrain: 2}
restraint: {kind: edge, early_temperature_fall: 24 K, seasonal_temperature_fall: 20 K}
earthquake: {code: IS 1893-2, zone: IV, reduction: 3.5, soil: medium}
