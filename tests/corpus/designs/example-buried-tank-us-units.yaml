# A small buried tank from a teaching example in US units, with the flooded ground that its author left out.
# Covers are inferred from its effective depths, and Grade 40 from its 20 ksi working stress.
format: 1
name: Buried domestic tank, 560 ft3

tank: {shape: rectangular, length: 10.10 ft, width: 6.73 ft, height: 8.74 ft}
liquid: {depth: 8.24 ft, unit_weight: 62.5 pcf}
materials: {concrete: 3 ksi, steel: Grade 40, concrete_weight: 150 pcf}
exposure: {tightness_class: 1, en: XC2, aci: normal, is: severe}

members:
  roof:
    thickness: 4 in
    cover: 0.75 in
    finishes: 10 psf
    imposed: 20 psf
    bars:
      across: {inside: "#3@8in"}
      along: {inside: "#3@8in"}
  walls:
    thickness: 9.5 in
    cover: 1.25 in
    top: pinned
    base: fixed
    bars: {vertical: "#3@4.5in", horizontal: "#3@4.5in"}
  base:
    thickness: 7 in
    cover: 1.25 in
    cast_on: soil
    bars: {across: "#3@4.5in", along: "#3@4.5in"}

ground:
  level: 9.07 ft
  water_level: 9.07 ft
  water_unit_weight: 62.5 pcf
  unit_weight: 120 pcf
  saturated_unit_weight: 120 pcf
  friction_angle: 30 deg
  surcharge: 0 psf
  earth_pressure: active
