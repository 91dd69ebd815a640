format: 1
name: Two shallow cells
tank:
  shape: rectangular
  length: 41 ft
  width: 20 ft
  height: 16 ft
  cells:
  - 20 ft
  - 20 ft
liquid:
  depth: 7 ft
  overflow: 7 ft
materials:
  concrete: 4500 psi
  steel: Grade 60
  concrete_weight: 150 pcf
  aggregate_size: 0.75 in
exposure:
  tightness_class: 1
  en: XC4
  aci: normal
  is: severe
members:
  walls:
    thickness: 16 in
    cover: 2 in
    top: free
    base: fixed
    bars:
      vertical: '#6@6in'
      horizontal: '#6@5in'
      first_layer: horizontal
  dividing_walls:
    thickness: 12 in
    bars:
      vertical: '#4@11in'
  base:
    thickness: 18 in
    cover: 2 in
    heel: 18 in
    cast_on: blinding
    bars:
      along: '#6@6in'
      across: '#6@6in'
      first_layer: across
ground:
  level: 0 ft
  water_level: none
  unit_weight: 120 pcf
  saturated_unit_weight: 125 pcf
  friction_angle: 30 deg
  surcharge: 0 psf
  subgrade_modulus: 100 pci
  allowable_bearing: 3 ksf
earthquake: none
restraint:
  kind: edge
  method: ciria-c766
  early_temperature_fall: 30 K
  seasonal_temperature_fall: 20 K
  thermal_expansion: 10e-6 /K
  drying_shrinkage: 150e-6
