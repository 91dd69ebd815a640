# An open tank from a course text on working-stress design, its corner bars run the full length.
# Soil values are assumed.
format: 1
name: Open rectangular tank on firm ground

tank: {shape: rectangular, length: 6.6 m, width: 4.2 m, height: 3.3 m}
liquid: {depth: 3.3 m, unit_weight: 10 kN/m3}
materials: {concrete: M20, steel: Fe415, concrete_weight: 25 kN/m3}
exposure: {tightness_class: 1, en: XC4, aci: normal, is: severe}

members:
  walls:
    thickness: 280 mm
    cover: 25 mm
    top: free
    base: fixed
    bars: {vertical: 10@250, horizontal: 20@135, first_layer: horizontal}
  base:
    thickness: 150 mm
    cover: 25 mm
    cast_on: blinding
    bars: {across: 8@200, along: 8@200}

ground: {level: 0 m, water_level: none, subgrade_modulus: 30 MN/m3, allowable_bearing: 150 kPa}
