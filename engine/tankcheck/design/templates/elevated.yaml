# A rectangular tank on a braced frame. Every value here is an example: replace each with your own.
# Then audit it:  tankcheck check THIS_FILE --rules eurocode
#
# Every quantity needs its unit, SI or US: 300 mm, 12 in, 10'-6", 25 kN/m3, 150 pcf.
# In the tank, levels are heights above the top of its floor. Under it, they are above the top of the foundation.
# Keys that are commented out are optional. The audit lists whatever it has to assume.
format: 1
name: Elevated water tank

tank:
  shape: rectangular
  length: 4 m                  # inside dimensions
  width: 4 m
  height: 3 m

liquid:
  depth: 2.7 m                 # working depth
  overflow: 2.85 m             # the highest that it can reach; the top of the wall if left out
  unit_weight: 10 kN/m3

materials:                     # a member may override these, key by key
  concrete: C30/37             # or M30, "4000 psi", "28 MPa cylinder"
  steel: B500B                 # or Fe500, Grade 60, "420 MPa"
  concrete_weight: 25 kN/m3
  aggregate_size: 20 mm

exposure:                      # a member may override these, key by key
  tightness_class: 1           # 0 some leakage, 1 damp patches, 2 no staining, 3 none
  en: XC4
  aci: normal                  # or severe
  is: severe                   # mild, moderate, severe, very-severe or extreme

members:
  roof:                        # leave it out for an open tank, and make the walls' top free
    thickness: 200 mm
    cover: 55 mm
    finishes: 1 kN/m2
    imposed: 1.5 kN/m2
    bars: {along: 12@150, across: 12@150, first_layer: across}
  walls:
    thickness: 250 mm
    cover: 55 mm
    top: pinned                # free, pinned or fixed
    base: fixed
    bars: {vertical: 12@100, horizontal: 16@100, first_layer: horizontal}
  base:                        # the suspended floor
    thickness: 300 mm
    cover: 55 mm
    bars: {along: 16@125, across: 16@125, first_layer: across}

staging:
  kind: frame                  # or shaft, with height, diameter (or length and width), thickness, cover and bars
  levels: [3.5 m, 7 m, 10.5 m] # centre lines of the braces, and last of the girders
  columns:                     # along and across from the middle; or `count: 6` and `circle: 5 m`
    at: [[-2.125 m, -2.125 m], [2.125 m, -2.125 m], [2.125 m, 2.125 m], [-2.125 m, 2.125 m]]
    width: 500 mm              # or diameter
    depth: 500 mm
    cover: 55 mm               # to the links
    bars: 12x20
    links: 10@200
  braces:                      # they join neighbouring columns, unless `between: [[1, 2], ...]` says otherwise
    width: 350 mm
    depth: 550 mm
    cover: 55 mm
    bars: {top: 4x20, bottom: 4x20}
    links: 10@150
  girders:
    width: 400 mm
    depth: 700 mm
    cover: 55 mm
    bars: {top: 4x20, bottom: 4x25}
    links: 10@150
  stair_weight: 20 kN

foundation:
  kind: raft                   # pads, raft or ring
  length: 7 m                  # or diameter, for a round raft
  width: 7 m
  thickness: 600 mm
  cover: {top: 55 mm, bottom: 80 mm}
  cast_on: blinding            # or soil
  bars: {along: 16@150, across: 16@150, first_layer: across}

ground:
  level: 1 m                   # above the top of the foundation
  water_level: none            # the highest possible, or none
  unit_weight: 19 kN/m3
  friction_angle: 30 deg
  base_friction_angle: 28 deg
  surcharge: 5 kN/m2
  allowable_bearing: 150 kPa

wind:
  pressure: 1.2 kPa            # on projected area; or {code: ASCE 7-05, speed: 44 m/s, exposure: C}
earthquake: none               # a statement about the site; or {coefficient: 0.1}, or a loading code

restraint:                     # of the tank's walls
  kind: edge                   # edge, end or none
  method: ciria-c766           # annex-m, ciria-c660 or ciria-c766
  early_temperature_fall: 24 K
  seasonal_temperature_fall: 20 K
  thermal_expansion: 12e-6 /K
  drying_shrinkage: 150e-6
