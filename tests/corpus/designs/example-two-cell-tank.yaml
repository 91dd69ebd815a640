# A buried tank in two unequal cells, so that either can be drained while the other stays in service.
format: 1
name: Buried service reservoir in two cells

tank: {shape: rectangular, length: 7.3 m, width: 4 m, height: 3 m, cells: [4 m, 3 m]}
liquid: {depth: 2.7 m, overflow: 2.85 m, unit_weight: 10 kN/m3}
materials: {concrete: C30/37, steel: B500B, concrete_weight: 25 kN/m3, aggregate_size: 20 mm}
exposure: {tightness_class: 1, en: XC4, aci: normal, is: severe}

members:
  roof:
    thickness: 225 mm
    cover: 40 mm
    finishes: 1 kN/m2
    imposed: 2.5 kN/m2
    bars: {along: 12@150, across: 12@150, first_layer: across}
  walls:
    thickness: 300 mm
    cover: 40 mm
    top: pinned
    base: fixed
    bars: {vertical: 12@125, horizontal: 16@100, first_layer: horizontal}
  dividing_walls:
    thickness: 300 mm
  base:
    thickness: 350 mm
    cover: 50 mm
    heel: 300 mm
    cast_on: blinding
    bars: {along: 16@150, across: 16@150, first_layer: across}

ground:
  level: 3 m
  water_level: 1.5 m
  unit_weight: 19 kN/m3
  saturated_unit_weight: 20 kN/m3
  friction_angle: 30 deg
  surcharge: 10 kN/m2
  subgrade_modulus: 30 MN/m3

restraint:
  kind: edge
  method: ciria-c766
  early_temperature_fall: 28 K
  seasonal_temperature_fall: 20 K
  thermal_expansion: 12e-6 /K
  drying_shrinkage: 150e-6
