# A buried tank from a published case study, as its author finally adopted it. It floats.
format: 1
name: Buried fire-water tank, 120 m3

tank: {shape: rectangular, length: 6 m, width: 5 m, height: 4 m}
liquid: {depth: 4 m, unit_weight: 10 kN/m3}

materials:
  concrete: C30/37
  steel: B500C
  concrete_weight: 25 kN/m3
  cement_content: 400 kg/m3

exposure: {tightness_class: 1, en: XD2, aci: normal, is: severe}

members:
  roof:
    thickness: 200 mm
    cover: 30 mm
    exposure: {en: XC3, structural_class: S3}
    finishes: 1 kN/m2
    imposed: 4 kN/m2
    bars:
      across: {inside: 12@250}
      along: {inside: 12@300}
      first_layer: across
  walls:
    thickness: 400 mm
    cover: 50 mm
    top: pinned
    base: fixed
    bars: {vertical: 16@75, horizontal: 16@100, first_layer: horizontal}
  base:
    thickness: 400 mm
    cover: 50 mm
    heel: 400 mm
    cast_on: blinding
    bars: {across: 16@100, along: 20@150, first_layer: across}

ground:
  level: 4.2 m
  water_level: 4.2 m
  water_unit_weight: 10 kN/m3
  unit_weight: 19.5 kN/m3
  saturated_unit_weight: 19.5 kN/m3
  friction_angle: 27 deg
  surcharge: 10 kN/m2
  earth_pressure: active

restraint:
  kind: edge
  method: ciria-c660
  early_temperature_fall: 35 K
  seasonal_temperature_fall: 25 K
  thermal_expansion: 10e-6 /K
  drying_shrinkage: 150e-6
  early_factor: 0.714
  long_term_factor: 0.67

# The author's own figures, by section of the study. They take the long walls as 5 m high, and so as too heavy.
claims:
  - {member: walls, weight: 1080 kN, source: 3.1.2.1}
  - {member: base, weight: 501.6 kN, source: 3.2.3.1}
  - {member: walls, direction: vertical, state: ultimate, moment: 70.95 kNm/m, shear: 127.77 kN/m, source: table 3.8}
  - {member: walls, direction: vertical, crack_width: 0.07 mm, source: cracking under load}
  - {member: walls, topic: restraint-cracking, crack_width: 0.163 mm, source: thermal cracking}
