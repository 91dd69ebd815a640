# An open cylinder whose wall stands unanchored on a sliding joint, at an SDS of 0.75.
format: 1
name: Wall on a sliding joint, SDS 0.75
tank: {shape: circular, diameter: 51 ft, height: 21 ft}
liquid: {depth: 20 ft, overflow: 20.5 ft, unit_weight: 62.4 pcf}
materials: {concrete: 4500 psi, steel: Grade 60, concrete_weight: 150 pcf, aggregate_size: 0.75 in}
exposure: {tightness_class: 1, en: XC4, aci: normal, is: severe}
members:
  walls:
    thickness: 18 in
    cover: 2 in
    top: free
    base: sliding
    bars: {vertical: '#5@5in', horizontal: '#8@4in', first_layer: horizontal}
  base:
    thickness: 22 in
    cover: 2 in
    heel: 16 in
    cast_on: blinding
    bars: {along: '#5@4in', across: '#5@4in', first_layer: across}
ground: {level: 0 ft, water_level: none, unit_weight: 121 pcf, saturated_unit_weight: 127 pcf, friction_angle: 30 deg, surcharge: 210
    psf, allowable_bearing: 6000 psf, base_friction_angle: 30 deg}
earthquake: {code: ACI 350.3, short_period_acceleration: 0.75, one_second_acceleration: 0.375, importance: 1.25}
