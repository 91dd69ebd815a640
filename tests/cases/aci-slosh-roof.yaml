# A domed cylinder with an 883 mm wave under 305 mm of freeboard.
format: 1
name: Dome with 1 ft freeboard
tank: {shape: circular, diameter: 51 ft, height: 21 ft, roof_rise: 8 ft}
capacity: {volume: 300000 gal, freeboard: 12 in}
liquid: {depth: 20 ft, overflow: 20.5 ft, unit_weight: 62.4 pcf}
materials: {concrete: 4500 psi, steel: Grade 60, concrete_weight: 150 pcf, aggregate_size: 0.75 in}
exposure: {tightness_class: 1, en: XC4, aci: normal, is: severe}
members:
  roof:
    thickness: 6 in
    cover: 2 in
    finishes: 15 psf
    imposed: 25 psf
    bars: {meridional: '#4@8in', hoop: '#4@8in', first_layer: hoop}
  top_ring: {width: 20 in, depth: 20 in, cover: 2 in, bars: 12x#6, links: '#4@7.5in'}
  walls:
    thickness: 18 in
    cover: 2 in
    top: fixed
    base: fixed
    bars: {vertical: '#5@5in', horizontal: '#8@4in', first_layer: horizontal}
  base:
    thickness: 22 in
    cover: 2 in
    heel: 16 in
    cast_on: blinding
    bars: {along: '#5@4in', across: '#5@4in', first_layer: across}
ground: {level: 0 ft, water_level: none, unit_weight: 121 pcf, saturated_unit_weight: 127 pcf, friction_angle: 30 deg, surcharge: 210
    psf, allowable_bearing: 6000 psf, base_friction_angle: 30 deg}
earthquake: {code: ACI 350.3, short_period_acceleration: 0.6, one_second_acceleration: 0.5, importance: 1.5}
