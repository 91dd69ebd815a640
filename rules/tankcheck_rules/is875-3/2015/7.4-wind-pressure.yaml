id: is875-3/wind-pressure
revision: 2
title: Wind force on each unit of projected area
citation: {code: IS 875 Part 3, edition: "2015", clause: "7.4; Tables 25, 26 and 29, Figure 4", evidence: text}
explanation: >-
  No air passes round the ends of a column or beam, so they count as endless. The code gives a rectangle's coefficient
  as a chart against its proportions in plan; the values here are the peak of each curve, read by eye and rounded up.
inputs:
  shape: tank.shape
  body: wind.body
  section: wind.section
  aspect: wind.aspect
  b: wind.breadth
  stated_surface: design.wind.surface
  V_z: is875-3/design-pressure.V_z
  p_d: is875-3/design-pressure.p_d
parameters:
  aspects: {is: [2, 5, 10, 20], evidence: text}
  rough: {is: [0.7, 0.8, 0.9, 1.0], evidence: text}
  smooth: {is: [0.5, 0.5, 0.5, 0.6], evidence: text}
  rough_endless: {is: 1.2, evidence: text}
  critical_flow: {is: 6 m2/s, evidence: text}
  block_aspects: {is: [1, 3, 5, 10, 20]}
  block: {is: [1.3, 1.4, 1.5, 1.95, 2.5]}
  block_endless: 2.8
  square_bar: {is: 2.0, means: Table 29}
  wall_lengths: {is: [12, 20, 32, 40, 80, 120, 160], means: Length over height of a wall on the ground}
  wall: {is: [1.2, 1.3, 1.4, 1.5, 1.75, 1.8, 2.0]}
steps:
  surface:
    is: stated_surface if given(stated_surface) else 'rough'
    assumed: {if: not given(stated_surface), about: stated_surface, because: It gives the greater force.}
  is_bar: "body in ['column', 'beam']"
  is_endless: is_bar or aspect > 20
  C_round: >-
    interpolate(20 if is_endless else aspect, aspects, smooth) if surface == 'smooth' and V_z * b >= critical_flow
    else rough_endless if is_endless else interpolate(aspect, aspects, rough)
  C_f: >-
    interpolate(1 / aspect, wall_lengths, wall) if shape == 'wall'
    else C_round if section == 'round'
    else square_bar if is_bar else block_endless if is_endless else interpolate(aspect, block_aspects, block)
  p: {is: C_f * p_d, unit: kPa}
examples:
  - given: {shape: circular, body: shaft, section: round, V_z: 40 m/s, b: 8 m, aspect: [1, 3.5, 7.5, 15, 21]}
    expect: {C_f: [0.70, 0.75, 0.85, 0.95, 1.20]}
    basis: recomputed
  - given:
      {shape: circular, body: shaft, section: round, V_z: 40 m/s, b: 0.16 m, stated_surface: smooth, aspect: [1, 3.5,
       7.5, 15, 21]}
    expect: {C_f: [0.50, 0.50, 0.50, 0.55, 0.60]}
    basis: recomputed
  - given:
      {shape: circular, body: shaft, section: round, V_z: 40 m/s, b: 0.14 m, stated_surface: smooth, aspect: 1,
       p_d: 1.4 kPa}
    expect: {p: 0.980 kPa}
    basis: recomputed
  - {given: {shape: circular, body: column, section: round, aspect: 8}, expect: {C_f: 1.20}, basis: recomputed}
  - {given: {shape: circular, body: beam, section: square, aspect: 8}, expect: {C_f: 2.00}, basis: recomputed}
  - given: {shape: rectangular, body: container, section: square, aspect: [0.5, 2, 4, 7.5, 15]}
    expect: {C_f: [1.300, 1.350, 1.450, 1.725, 2.225]}
    basis: recomputed
  - given: {shape: rectangular, body: shaft, section: square, aspect: [10, 20, 21]}
    expect: {C_f: [1.95, 2.50, 2.80]}
    basis: published
    source: "IS 875 (Part 3):2015, the peaks of Figure 4(a)"
  - given: {shape: wall, aspect: [0.05, 0.03125, 0.025, 0.0125, 0.0083333, 0.00625]}
    expect: {C_f: [1.30, 1.40, 1.50, 1.75, 1.80, 2.00]}
    basis: published
    source: "IS 875 (Part 3):2015, Table 26, for lengths of 20, 32, 40, 80, 120 and 160 times the height"
  - given: {shape: wall, aspect: [0.25, 0.0625, 0.04, 0.03, 0.02, 0.01, 0.008]}
    expect: {C_f: [1.200, 1.250, 1.342, 1.417, 1.5625, 1.775, 1.825]}
    basis: recomputed
