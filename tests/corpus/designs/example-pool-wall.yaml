# A free-standing cantilever wall at the side of a pool, with backfill behind it. All values are assumed.
format: 1
name: Cantilever pool wall

tank: {shape: wall, height: 3 m, length: 12 m}
liquid: {depth: 3 m, unit_weight: 10 kN/m3}
materials: {concrete: C30/37, steel: B500B, concrete_weight: 25 kN/m3}
exposure: {tightness_class: 1, en: XD2, aci: normal, is: severe}

members:
  walls:
    thickness: 300 mm
    cover: 50 mm
    top: free
    base: fixed
    bars: {vertical: 16@150, horizontal: 12@125, first_layer: horizontal}
  base:
    thickness: 350 mm
    cover: 50 mm
    heel: 500 mm
    toe: 1200 mm
    cast_on: blinding
    bars: {across: 16@150, along: 12@150, first_layer: across}

ground:
  level: 2.8 m
  water_level: none
  unit_weight: 18 kN/m3
  friction_angle: 32 deg
  base_friction_angle: 30 deg
  surcharge: 5 kN/m2
  earth_pressure: active
