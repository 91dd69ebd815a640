# An open circular tank whose wall slides on its base, from a course text on IS 3370. Soil values are assumed.
format: 1
name: Open circular tank on a sliding base, 350 kl

tank: {shape: circular, diameter: 11 m, height: 4 m}
liquid: {depth: 3.8 m, overflow: 4 m, unit_weight: 10 kN/m3}
materials: {concrete: M20, steel: Fe415, concrete_weight: 25 kN/m3}
exposure: {tightness_class: 1, en: XC4, aci: normal, is: severe}

members:
  walls:
    thickness: {bottom: 160 mm, top: 100 mm}
    cover: 25 mm
    top: free
    base: sliding
    bars:
      vertical: {centre: 10@250}
      horizontal:
        - {up_to: 1 m, centre: 12@83}
        - {up_to: 2 m, centre: 12@111}
        - {up_to: 3 m, centre: 12@200}
        - {up_to: 4 m, centre: 12@250}
  base:
    thickness: 150 mm
    cover: 25 mm
    cast_on: blinding
    bars: {across: 8@250, along: 8@250}

ground: {level: 0 m, water_level: none, subgrade_modulus: 30 MN/m3, allowable_bearing: 150 kPa}
