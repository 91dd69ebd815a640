id: hazards/wave
revision: 1
title: The sloshing wave, and its push on a roof
citation: {code: Hydrostatics, edition: ours, clause: A tilted surface under a lid, evidence: recalled}
explanation: >-
  The surface is taken as a plane, tilted as far as the code's wave tilts it. Under a flat roof the air keeps its volume,
  as a wedge at the far side, and the push on the roof is the head that the plane would have above it. This is exact for
  a rectangular tank until the floor is bared, and on the safe side for a round tank or a dome.
inputs:
  code: design.earthquake.code
  d_ACI: aci350.3/coefficients.d_max
  A_hc: is1893-2/coefficients.A_hc
  R: design.earthquake.reduction
  is_full: shaking.is_full
  L: shaking.length
  freeboard: {from: shaking.freeboard, unit: mm}
  gamma_L: shaking.liquid_unit_weight
steps:
  has_wave: "is_full and given(code) and code in ['ACI 350.3', 'IS 1893-2']"
  d_max: {is: d_ACI if code == 'ACI 350.3' else A_hc * R * L / 2, unit: mm, means: Height of the wave}
  wetted: {is: "max(1 - sqrt(max(freeboard, 0) / d_max), 0)", means: Share of the roof's length that it wets}
  p_up: {is: 2 * gamma_L * d_max * wetted, unit: kPa, means: At the wall}
examples:
  - given: {code: ACI 350.3, is_full: true, d_ACI: 800 mm, gamma_L: 10 kN/m3, freeboard: [0 mm, 200 mm, 900 mm]}
    expect: {has_wave: true, wetted: [1.000, 0.500, 0], p_up: [16.0 kPa, 8.00 kPa, 0 kPa]}
    basis: recomputed
  - given: {code: IS 1893-2, is_full: true, L: 4.65 m, A_hc: 0.0385, R: 2.5}
    expect: {has_wave: true, d_max: 224 mm}
    basis: recomputed
  - given: {code: ["IS 1893:1984", unknown, IS 1893-2], is_full: [true, true, false]}
    expect: {has_wave: [false, false, false]}
    basis: recomputed
