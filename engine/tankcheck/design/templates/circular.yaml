# A circular tank, buried or on the ground. Every value here is an example: replace each with your own.
# Then audit it:  tankcheck check THIS_FILE --rules eurocode
#
# Every quantity needs its unit, SI or US: 300 mm, 12 in, 10'-6", 25 kN/m3, 150 pcf.
# Levels are heights above the top of the base. `inside` is the face towards the liquid.
# Keys that are commented out are optional. The audit lists whatever it has to assume.
format: 1
name: Circular water tank

tank:
  shape: circular
  diameter: 8 m                # inside dimensions
  height: 3.5 m
  roof_rise: 1.2 m             # of the dome; leave it out for a flat roof or an open tank

liquid:
  depth: 3.2 m                 # working depth
  overflow: 3.35 m             # the highest that it can reach; the top of the wall if left out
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
  roof:                        # leave out the roof and its ring for an open tank, and make the walls' top free
    thickness: 150 mm
    cover: 45 mm               # to the first layer; or by face: {inside: 40 mm, outside: 50 mm}
    finishes: 0.5 kN/m2
    imposed: 1 kN/m2
    bars:                      # 12@150 is in mm. Write a US bar in quotes: "#4@6in"
      meridional: 10@150       # on both faces; or {centre: ...}. A flat roof has `radial`, or `along` and `across`
      hoop: 10@150
      first_layer: hoop        # the direction nearest the surface
  top_ring:                    # takes the dome's thrust
    width: 350 mm
    depth: 350 mm
    cover: 45 mm               # to the links
    bars: 8x16                 # evenly round the section; or {top: 4x16, bottom: 4x16}
    links: 10@200
  walls:
    thickness: 275 mm          # or tapered: {bottom: 300 mm, top: 250 mm}
    cover: 45 mm
    top: fixed                 # free, pinned or fixed
    base: fixed                # sliding, pinned or fixed
    bars:
      vertical: 12@150
      horizontal: 16@100       # the hoops; or zones: [{up_to: 1.5 m, inside: ..., outside: ...}, ...]
      first_layer: horizontal
    # joint_surface: rough     # of the construction joint at the foot
    # laps: {vertical: 700 mm, horizontal: 1200 mm}
  base:
    thickness: 325 mm
    cover: 50 mm
    heel: 300 mm               # beyond the outside of the wall
    cast_on: blinding          # or soil
    bars: {along: 16@150, across: 16@150, first_layer: across}   # or radial and hoop

ground:
  level: 1 m                   # 0 m for a tank that stands on the ground
  water_level: none            # the highest possible, or none
  unit_weight: 19 kN/m3
  saturated_unit_weight: 20 kN/m3
  friction_angle: 30 deg
  surcharge: 10 kN/m2
  allowable_bearing: 150 kPa
  # subgrade_modulus: 30 MN/m3

# wind: {pressure: 1.2 kPa}
earthquake: none               # a statement about the site; or {coefficient: 0.1}, or a loading code

restraint:                     # of the walls; a slab may have its own
  kind: edge                   # edge, end or none
  method: ciria-c766           # annex-m, ciria-c660 or ciria-c766
  early_temperature_fall: 26 K
  seasonal_temperature_fall: 20 K
  thermal_expansion: 12e-6 /K
  drying_shrinkage: 150e-6
