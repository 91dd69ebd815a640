id: aci350-06/wall-magnifier
revision: 1
title: Moment magnifier of a wall
citation: {code: ACI 350-06, edition: "2006", clause: "10.12.2, 10.12.3", evidence: recalled}
explanation: >-
  A vertical strip is a column with transverse load. The rest is our reading. The wall of a box is held straight by the
  cross walls too, so its critical load is at least that of a plate, with the same stiffness. A magnifier of up to 1.05
  is ignored, as the code ignores that much sway.
inputs:
  shape: tank.shape
  top: member.top
  base: member.base
  h: strip.thickness
  l_u: strip.span
  l_cross: strip.cross_span
  k: aci350-06/critical-load
  P_u: aci350-06/critical-load
  P_strip: aci350-06/critical-load.P_limit
steps:
  slenderness: k * l_u / (0.3 * h)
  k_plate:
    is: 0 if shape != 'rectangular' else 1.5 if top == 'free' or base == 'sliding' else 4
    means: Least buckling coefficient of a plate with held sides.
  P_limit:
    is: P_strip * max(1, k_plate * (k * l_u / l_cross)**2)
    unit: kN/m
    means: Load at which the moment grows without limit.
  delta: {is: "1 / max(1 - P_u / P_limit, 0.001)", means: Moment magnifier. It is vast where the wall buckles.}
  is_magnified: P_u > 0 and slenderness > 22 and delta > 1.05
  M_min: {is: P_u * (0.6 in + 0.03 * h), unit: kNm/m, means: Of the least eccentricity.}
examples:
  - title: A long panel, a short one held at the top, one with a free top, one that slides, and a free-standing wall
    given:
      {shape: [rectangular, rectangular, rectangular, rectangular, wall], top: [pinned, pinned, free, fixed, free],
       base: [fixed, fixed, fixed, sliding, fixed], k: [1, 1, 2, 2, 2], l_u: 15 ft, h: 10 in,
       l_cross: [60 ft, 15 ft, 30 ft, 30 ft, 15 ft], P_strip: 100 kip/ft, P_u: 12 kip/ft}
    expect:
      {P_limit: [100.0 kip/ft, 400.0 kip/ft, 150.0 kip/ft, 150.0 kip/ft, 100.0 kip/ft],
       delta: [1.136, 1.031, 1.087, 1.087, 1.136], slenderness: [60.00, 60.00, 120.0, 120.0, 120.0],
       is_magnified: [true, false, true, true, true], M_min: 0.9000 kip-ft/ft}
    basis: recomputed
  - given: {k_plate: 4, k: 1, l_u: 15 ft, l_cross: 20 ft, P_strip: 100 kip/ft}
    expect: {P_limit: 225.0 kip/ft}
    basis: recomputed
  - title: Each threshold, and a wall that buckles
    given:
      {slenderness: [22, 22.1, 50, 50, 50], P_u: [10 kN/m, 5.1 kN/m, 5 kN/m, 0 kN/m, 200 kN/m], P_limit: 105 kN/m}
    expect: {is_magnified: [false, true, false, false, true], delta: [1.105, 1.051, 1.050, 1.000, 1000]}
    basis: recomputed
