# A free-standing cantilever wall at the side of a pool. Every value here is an example: replace each with your own.
# Then audit it:  tankcheck check THIS_FILE --rules eurocode
#
# Every quantity needs its unit, SI or US: 300 mm, 12 in, 10'-6", 25 kN/m3, 150 pcf.
# Levels are heights above the top of the base. `inside` is the face towards the liquid.
# Keys that are commented out are optional. The audit lists whatever it has to assume.
format: 1
name: Pool wall

tank:
  shape: wall
  length: 12 m                 # forces on the ground are given for this length
  height: 3 m
  # pool_width: 6 m            # only earthquake needs it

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
  en: XD2                      # or by face: {inside: XD2, outside: XC2}
  aci: normal                  # or severe
  is: severe                   # mild, moderate, severe, very-severe or extreme

members:
  walls:                       # the stem: free at the top and fixed to its base
    thickness: 325 mm          # or {bottom: 350 mm, top: 250 mm}, which slopes the outside face
    cover: 55 mm               # to the first layer; or by face: {inside: 55 mm, outside: 50 mm}
    bars:                      # 16@125 is in mm. Write a US bar in quotes: "#5@5in"
      vertical: 16@125         # on both faces; or zones: [{up_to: 1.5 m, inside: ..., outside: ...}, ...]
      horizontal: 16@75
      first_layer: horizontal  # the direction nearest the surface
    # joint_surface: rough     # of the construction joint at the foot
  base:
    thickness: 425 mm
    cover: 55 mm
    heel: 1700 mm              # outwards, under the backfill, whose weight holds the empty wall
    toe: 3000 mm               # under the liquid, whose weight holds the full one
    cast_on: blinding          # or soil
    bars: {across: 16@100, along: 16@100, first_layer: across}

ground:
  level: 2.8 m                 # of the backfill; 0 m with none
  water_level: none            # the highest possible, or none
  unit_weight: 18 kN/m3
  # saturated_unit_weight: 20 kN/m3
  friction_angle: 32 deg
  base_friction_angle: 30 deg  # friction alone resists sliding
  surcharge: 5 kN/m2
  earth_pressure: active       # or at-rest
  allowable_bearing: 150 kPa
  # subgrade_modulus: 30 MN/m3

restraint:                     # of the stem; the base may have its own
  kind: edge                   # edge, end or none
  method: ciria-c766           # annex-m, ciria-c660 or ciria-c766
  early_temperature_fall: 28 K
  seasonal_temperature_fall: 20 K
  thermal_expansion: 12e-6 /K
  drying_shrinkage: 150e-6

# wind: {pressure: 1 kPa}      # on the part above the ground
earthquake: none               # a statement about the site; or {coefficient: 0.1}, or a loading code
