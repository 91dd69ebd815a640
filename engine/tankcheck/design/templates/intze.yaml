# An Intze tank on a shaft. Every value here is an example: replace each with your own.
# Then audit it:  tankcheck check THIS_FILE --rules eurocode
#
# Every quantity needs its unit, SI or US: 300 mm, 12 in, 10'-6", 25 kN/m3, 150 pcf.
# The tank's levels are heights above the foot of its cylinder. `inside` is the face towards the liquid.
# Keys that are commented out are optional. The audit lists whatever it has to assume.
format: 1
name: Intze water tank

tank:
  shape: intze
  diameter: 9 m                # inside the cylinder; or {bottom: ..., top: ...}
  height: 4 m                  # of the cylinder
  roof_rise: 1.4 m
  cone_rise: 1.4 m
  floor_diameter: 6.2 m        # at the middle of the bottom ring
  floor_rise: 1.2 m

liquid:
  depth: 3.7 m                 # working depth in the cylinder
  overflow: 3.85 m             # the highest that it can reach; the top of the wall if left out
  unit_weight: 10 kN/m3

materials:                     # a member may override these, key by key
  concrete: C30/37             # or M30, "4000 psi", "28 MPa cylinder"
  steel: B500B                 # or Fe500, Grade 60, "420 MPa"
  concrete_weight: 25 kN/m3
  aggregate_size: 20 mm

exposure:                      # a member may override these, key by key
  tightness_class: 1           # 0 some leakage, 1 damp patches, 2 no staining, 3 none
  en: XC4                      # or by face: {inside: XC4, outside: XC2}
  aci: normal                  # or severe
  is: severe                   # mild, moderate, severe, very-severe or extreme

members:
  roof:
    thickness: 150 mm
    cover: 45 mm               # to the first layer; or by face: {inside: 40 mm, outside: 50 mm}
    finishes: 0.5 kN/m2
    imposed: 1 kN/m2
    bars:                      # 12@150 is in mm. Write a US bar in quotes: "#4@6in"
      meridional: 10@150       # on both faces; or {inside: ..., outside: ...}, or {centre: ...}
      hoop: 10@150
      first_layer: hoop        # the direction nearest the surface
  top_ring:
    width: 350 mm
    depth: 350 mm
    cover: 45 mm               # to the links
    bars: 8x16                 # evenly round the section; or {top: 4x16, bottom: 4x16}
    links: 10@200
  walls:
    thickness: 250 mm          # or tapered: {bottom: 300 mm, top: 250 mm}
    cover: 45 mm
    top: fixed                 # free, pinned or fixed
    base: fixed
    bars:
      vertical: 12@150
      horizontal: 16@100       # the hoops; or zones: [{up_to: 1.5 m, inside: ..., outside: ...}, ...]
      first_layer: horizontal
  gallery:                     # optional
    projection: 750 mm         # beyond the middle ring
    thickness: 175 mm
    cover: 45 mm
    imposed: 1.5 kN/m2
    railing: 0.8 kN/m
    bars: {radial: 10@150, hoop: 12@150, first_layer: radial}   # or {top: ...}
  middle_ring: {width: 550 mm, depth: 450 mm, cover: 45 mm, bars: 14x20, links: 10@200}
  cone:
    thickness: 325 mm          # or tapered
    cover: 45 mm
    bars: {meridional: 16@150, hoop: 16@100, first_layer: hoop}
  floor:
    thickness: 225 mm
    cover: 45 mm
    bars: {meridional: 12@150, hoop: 12@125, first_layer: hoop}
  bottom_ring: {width: 450 mm, depth: 500 mm, cover: 45 mm, bars: 10x20, links: 10@200}

staging:
  kind: shaft                  # or frame, with levels, braces, and columns by `count` and `circle`
  height: 12 m                 # above the top of the foundation
  diameter: 6.2 m              # to the middle of its wall
  thickness: 225 mm
  cover: 45 mm
  stair_weight: 100 kN
  bars: {vertical: 12@150, horizontal: 12@150, first_layer: horizontal}

foundation:
  kind: raft                   # or ring, with the width of its band
  diameter: 9.5 m
  thickness: 800 mm
  cover: 60 mm
  cast_on: blinding            # or soil
  bars: {along: 20@150, across: 20@150, first_layer: across}

ground:
  level: 1 m                   # above the top of the foundation
  water_level: none            # the highest possible, or none
  unit_weight: 19 kN/m3
  friction_angle: 30 deg
  base_friction_angle: 28 deg
  surcharge: 5 kN/m2
  allowable_bearing: 200 kPa

wind:
  pressure: 1 kPa              # on projected area; or {code: IS 875-3, speed: 44 m/s, terrain: 2}
earthquake: none               # a statement about the site; or {coefficient: 0.1}, or a loading code

restraint:                     # of the tank's walls
  kind: edge                   # edge, end or none
  method: ciria-c766           # annex-m, ciria-c660 or ciria-c766
  early_factor: 0.6            # restraint by the cone, before creep
  long_term_factor: 0.5
  early_temperature_fall: 24 K
  seasonal_temperature_fall: 20 K
  thermal_expansion: 12e-6 /K
  drying_shrinkage: 150e-6
