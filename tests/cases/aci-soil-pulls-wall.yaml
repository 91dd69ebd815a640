# A sound buried tank in an earthquake, which would fail in shear if the backfill could pull on its walls.
format: 1
name: Buried clearwell, SDS 1.0
tank: {shape: rectangular, length: 40 ft, width: 24 ft, height: 14 ft}
liquid: {depth: 12 ft, overflow: 12.5 ft, unit_weight: 62.4 pcf}
materials: {concrete: 4500 psi, steel: Grade 60, concrete_weight: 150 pcf}
exposure: {aci: normal}
members:
  roof:
    thickness: 18 in
    cover: 2 in
    imposed: 100 psf
    bars: {along: '#6@6in', across: '#7@6in', first_layer: across}
  walls:
    thickness: 16 in
    cover: 2 in
    top: pinned
    base: fixed
    joint_surface: rough
    bars:
      vertical: {inside: '#6@10in', outside: '#7@6in'}
      horizontal: '#6@8in'
      first_layer: vertical
  base:
    thickness: 20 in
    cover: {inside: 2 in, outside: 3 in}
    heel: 18 in
    cast_on: soil
    bars: {along: '#7@6in', across: '#7@6in', first_layer: across}
ground: {level: 15 ft, water_level: none, unit_weight: 120 pcf, friction_angle: 32 deg, base_friction_angle: 32 deg, surcharge: 100
    psf, allowable_bearing: 5000 psf}
earthquake: {code: ACI 350.3, short_period_acceleration: 1.0, one_second_acceleration: 0.6, importance: 1.25, reduction: 3, earth_pressure: 720
    psf}
