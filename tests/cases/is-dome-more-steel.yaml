# An Intze tank whose thin roof dome has a heavy central layer.
format: 1
name: Dome 125 mm, 12@125 central
tank: {shape: intze, diameter: 8.6 m, height: 4.3 m, roof_rise: 1.5 m, cone_rise: 1.3 m, floor_diameter: 6 m, floor_rise: 1.2 m}
liquid: {depth: 4.0 m, overflow: 4.0 m, unit_weight: 10 kN/m3}
materials: {concrete: M30, steel: Fe500, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, aci: normal, is: severe}
members:
  roof:
    thickness: 125 mm
    cover: 45 mm
    imposed: 0.75 kN/m2
    bars:
      meridional: {centre: 12@125}
      hoop: {centre: 12@125}
  top_ring: {width: 300 mm, depth: 300 mm, cover: 45 mm, bars: 8x12, links: 8@200}
  walls:
    thickness: 200 mm
    cover: 45 mm
    bars: {vertical: 10@150, horizontal: 12@125, first_layer: horizontal}
  middle_ring: {width: 500 mm, depth: 400 mm, cover: 45 mm, bars: 10x16, links: 8@150}
  cone:
    thickness: 275 mm
    cover: 45 mm
    bars: {meridional: 12@125, hoop: 16@150, first_layer: hoop}
  floor:
    thickness: 200 mm
    cover: 45 mm
    bars: {meridional: 10@125, hoop: 10@125, first_layer: hoop}
  bottom_ring: {width: 500 mm, depth: 750 mm, cover: 45 mm, bars: 12x20, links: 12@100}
staging:
  kind: frame
  levels: [4 m, 8 m, 12 m, 16 m]
  columns: {count: 6, circle: 6 m, diameter: 500 mm, cover: 45 mm, bars: 8x16, links: 8@200}
  braces:
    width: 300 mm
    depth: 450 mm
    cover: 45 mm
    bars: {top: 3x20, bottom: 3x20}
    links: 8@200
  stair_weight: 30 kN
foundation:
  kind: raft
  diameter: 9 m
  thickness: 650 mm
  cover: 50 mm
  cast_on: blinding
  bars: {along: 16@125, across: 16@125, first_layer: across}
ground: {level: 1.5 m, water_level: none, unit_weight: 18 kN/m3, friction_angle: 30 deg, base_friction_angle: 25 deg, surcharge: 0 kPa,
  allowable_bearing: 180 kPa}
wind: {code: IS 875-3, speed: 39 m/s, terrain: 2}
earthquake: {code: IS 1893-2, zone: III, reduction: 4, soil: medium}
restraint: {kind: edge, early_temperature_fall: 20 K, seasonal_temperature_fall: 10 K}
