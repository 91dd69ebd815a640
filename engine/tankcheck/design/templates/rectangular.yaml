# A rectangular tank, buried or on the ground. Every value here is an example: replace each with your own.
# Then audit it:  tankcheck check THIS_FILE --rules eurocode
#
# Every quantity needs its unit, SI or US: 300 mm, 12 in, 10'-6", 25 kN/m3, 150 pcf.
# Levels are heights above the top of the base. `inside` is the face towards the liquid.
# Keys that are commented out are optional. The audit lists whatever it has to assume.
format: 1
name: Buried water tank

tank:
  shape: rectangular
  length: 6 m                  # inside dimensions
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
  # aggregate: limestone       # quartzite, flint, granite, basalt, limestone or sandstone
  # cement_class: N            # S, N or R

exposure:                      # a member may override these, key by key
  tightness_class: 1           # 0 some leakage, 1 damp patches, 2 no staining, 3 none
  en: XC4                      # or by face: {inside: XC4, outside: XC2}
  aci: normal                  # or severe
  is: severe                   # mild, moderate, severe, very-severe or extreme
  # design_life: 50 years
  # humidity: 80 %
  # lined: true                # a liner holds the liquid

members:
  roof:                        # leave it out for an open tank, and make the walls' top free
    thickness: 225 mm
    cover: 40 mm               # to the first layer; or by face: {inside: 40 mm, outside: 50 mm}
    finishes: 1 kN/m2
    imposed: 2.5 kN/m2
    bars:                      # 12@150 is in mm. Write a US bar in quotes: "#4@6in"
      along: 12@175            # runs with the length; on both faces unless written {inside: ..., outside: ...}
      across: 12@150
      first_layer: across      # the direction nearest the surface
  walls:                       # long_walls and short_walls may override any of this
    thickness: 300 mm
    cover: 40 mm
    top: pinned                # free, pinned or fixed
    base: fixed                # sliding, pinned or fixed
    bars:
      vertical: 12@125         # or {centre: ...}, or zones: [{up_to: 1.5 m, inside: ..., outside: ...}, ...]
      horizontal: 16@100
      first_layer: horizontal
    # links: 10@150            # shear links on a square grid
    # joint_surface: rough     # of the construction joint at the foot
    # laps: {vertical: 700 mm, horizontal: 1200 mm}
  base:
    thickness: 350 mm
    cover: 50 mm
    heel: 300 mm               # beyond the outside of the walls
    cast_on: blinding          # or soil
    bars: {along: 16@125, across: 16@125, first_layer: across}

ground:
  level: 3 m                   # 0 m for a tank that stands on the ground
  water_level: 1.5 m           # the highest possible, or none
  unit_weight: 19 kN/m3
  saturated_unit_weight: 20 kN/m3
  friction_angle: 30 deg
  surcharge: 10 kN/m2
  # subgrade_modulus: 30 MN/m3
  allowable_bearing: 150 kPa   # gross; or {net: 120 kPa, with_wind_or_earthquake: 150 kPa}
  # passive_share: 50 %        # of the backfill's passive resistance, against sliding
  # undrained_strength: 60 kPa
  # design_approach: 1

earthquake: none               # a statement about the site; or {coefficient: 0.1}, or a loading code

restraint:                     # of the walls; a slab may have its own
  kind: edge                   # edge, end or none
  method: ciria-c766           # annex-m, ciria-c660 or ciria-c766
  early_temperature_fall: 28 K
  seasonal_temperature_fall: 20 K
  thermal_expansion: 12e-6 /K
  drying_shrinkage: 150e-6
