# An Intze tank on a frame with R = 4, whose ordinary ties do not earn it.
format: 1
name: Zone IV, R = 4, ordinary links
tank: {shape: intze, diameter: 12 m, height: 4.0 m, roof_rise: 1.8 m, cone_rise: 2 m, floor_diameter: 8 m, floor_rise: 1.5 m}
capacity: {volume: 500 m3, freeboard: 300 mm}
liquid: {depth: 3.7 m, overflow: 3.85 m, unit_weight: 10 kN/m3}
materials: {concrete: M30, steel: Fe500D, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, is: severe}
members:
  roof: {thickness: 125 mm, cover: 45 mm, finishes: 0.5 kN/m2, imposed: 0.75 kN/m2, bars: {meridional: {centre: 10@125}, hoop: {centre: 10@125}}}
  top_ring: {width: 350 mm, depth: 350 mm, cover: 45 mm, bars: 8x16, links: 8@200}
  walls:
    thickness: {bottom: 250 mm, top: 200 mm}
    cover: 45 mm
    bars:
      vertical: 12@150
      horizontal: [{up_to: 2 m, inside: 12@100, outside: 12@100}, {up_to: 4 m, inside: 12@150, outside: 12@150}]
      first_layer: horizontal
  gallery: {projection: 1 m, thickness: 150 mm, cover: 45 mm, imposed: 1.5 kN/m2, railing: 0.8 kN/m, bars: {radial: {top: 10@150}, hoop: {top: 8@150, bottom: 8@300}}}
  middle_ring: {width: 800 mm, depth: 500 mm, cover: 45 mm, bars: 14x20, links: 10@150}
  cone: {thickness: 400 mm, cover: 45 mm, bars: {meridional: 16@150, hoop: 20@125}}
  floor: {thickness: 250 mm, cover: 45 mm, bars: {meridional: 12@125, hoop: 12@125}}
  bottom_ring: {width: 600 mm, depth: 1100 mm, cover: 45 mm, bars: {top: 8x25, bottom: 6x25}, links: 12@100, link_legs: 4}
staging:
  kind: frame
  levels: [4 m, 8 m, 12 m, 16 m]
  stair_weight: 120 kN
  columns: {count: 6, circle: 8 m, diameter: 700 mm, cover: 45 mm, bars: 14x25, links: 8@300}
  braces: {width: 350 mm, depth: 650 mm, cover: 45 mm, bars: {top: 5x25, bottom: 5x25}, links: 10@250}
foundation: {kind: raft, diameter: 13.1 m, thickness: 1000 mm, cover: 60 mm, cast_on: blinding, bars: {radial: 25@125, hoop: 20@125}}
ground: {level: 2 m, water_level: none, unit_weight: 18 kN/m3, friction_angle: 30 deg, base_friction_angle: 26 deg, surcharge: 0 kPa, allowable_bearing: 180 kPa}
wind: {code: IS 875-3, speed: 47 m/s, terrain: 2}
earthquake: {code: IS 1893-2, zone: IV, reduction: 4, importance: 1.5, soil: medium}
restraint: {kind: edge, early_temperature_fall: 30 K, seasonal_temperature_fall: 20 K}
