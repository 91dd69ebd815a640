# A basin deep in groundwater, which a light wind cannot overturn.
format: 1
name: Basin 12 ft in the ground, 90 mph wind
tank: {shape: rectangular, length: 60 ft, width: 30 ft, height: 16 ft}
liquid: {depth: 14 ft, overflow: 15 ft, unit_weight: 62.4 pcf}
materials: {concrete: 4500 psi, steel: Grade 60}
exposure: {aci: normal}
members:
  walls:
    thickness: 18 in
    cover: 2 in
    top: free
    base: fixed
    joint_surface: rough
    bars: {vertical: '#8@6in', horizontal: '#7@6in', first_layer: vertical}
  base:
    thickness: 24 in
    cover: {inside: 2 in, outside: 3 in}
    heel: 2 ft
    bars: {along: '#8@6in', across: '#9@6in', first_layer: across}
ground: {level: 12 ft, water_level: 8 ft, unit_weight: 120 pcf, friction_angle: 30 deg, surcharge: 100 psf, allowable_bearing: 4000
    psf, saturated_unit_weight: 125 pcf}
wind: {code: ASCE 7-05, speed: 90 mph, exposure: C}
