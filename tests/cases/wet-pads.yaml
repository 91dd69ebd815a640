format: 1
name: Tower on wet pads
tank:
  shape: rectangular
  length: 4 m
  width: 4 m
  height: 2.6 m
liquid:
  depth: 2.2 m
  overflow: 2.3 m
  unit_weight: 10 kN/m3
materials:
  concrete: M35
  steel: Fe500
  concrete_weight: 25 kN/m3
  aggregate_size: 20 mm
exposure:
  tightness_class: 1
  en: XC4
  aci: normal
  is: severe
members:
  roof:
    thickness: 175 mm
    cover: 45 mm
    finishes: 1 kPa
    imposed: 1.5 kPa
    bars:
      along: 12@125
      across: 12@125
  walls:
    thickness: 250 mm
    cover: 45 mm
    top: fixed
    base: fixed
    bars:
      vertical: 16@150
      horizontal: 16@100
      first_layer: horizontal
  base:
    thickness: 300 mm
    cover: 45 mm
    bars:
      along: 16@125
      across: 16@125
      first_layer: across
staging:
  kind: frame
  levels:
  - 3.5 m
  - 7 m
  - 10.5 m
  columns:
    at:
    - - -2.125 m
      - -2.125 m
    - - 2.125 m
      - -2.125 m
    - - 2.125 m
      - 2.125 m
    - - -2.125 m
      - 2.125 m
    width: 450 mm
    depth: 450 mm
    cover: 45 mm
    bars: 12x25
    links: 10@100
  braces:
    width: 300 mm
    depth: 500 mm
    cover: 45 mm
    bars:
      top: 4x20
      bottom: 4x20
    links: 10@100
  girders:
    width: 350 mm
    depth: 650 mm
    cover: 45 mm
    bars:
      top: 4x20
      bottom: 4x25
    links: 10@100
  stair_weight: 30 kN
foundation:
  kind: pads
  length: 1.3 m
  width: 1.3 m
  thickness: 600 mm
  cover: 60 mm
  cast_on: blinding
  bars:
    along: 16@125
    across: 16@125
ground:
  level: 0.3 m
  water_level: 0.3 m
  unit_weight: 19 kN/m3
  friction_angle: 45 deg
  base_friction_angle: 28 deg
  surcharge: 5 kN/m2
  allowable_bearing:
    net: 480 kPa
  saturated_unit_weight: 20 kN/m3
wind:
  code: IS 875-3
  speed: 33 m/s
  terrain: 3
earthquake: none
restraint:
  kind: edge
  method: ciria-c766
  early_temperature_fall: 24 K
  seasonal_temperature_fall: 20 K
  thermal_expansion: 12e-6 /K
  drying_shrinkage: 150e-6
