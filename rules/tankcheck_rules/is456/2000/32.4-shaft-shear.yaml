id: is456/shaft-shear
revision: 2
title: Shear in the plane of the wall of a shaft
topic: shear
citation: {code: IS 456, edition: "2000", clause: "32.4", evidence: recalled}
explanation: >-
  The shear peaks at the sides of a tube, where a round one has twice the mean stress. On our reading that peak stands
  for the nominal stress of the clause, the length of the wall is the size of the tube, and the ring bars count only
  where they are the least that IS 11682 asks for, as links do in a beam.
applies: {subject: shaft, state: ultimate}
per: [member]
inputs:
  t: member.thickness
  v: shaft.peak_shear
  A_v: shaft.vertical_steel_area
  A_ring: shaft.horizontal_steel_area
  H_w: shaft.height
  L_w: shaft.size
parameters:
  A_least: 400 mm2/m
steps:
  A_h: {is: "A_ring if A_ring >= max(0.002 * t, A_least) else 0", unit: mm2/m, means: Ring bars that count.}
  tau_v: {is: v / t, unit: MPa, means: Greatest shear stress.}
  tau_R: {use: is456/wall-shear.tau_R, with: {t: t, A_v: A_v, A_h: A_h, aspect: H_w / L_w}, means: Limit on it.}
require: tau_v <= tau_R
fixes: [bar-spacing, bar-size, add-bars, thickness]
examples:
  - title: On the limit
    given: {t: 100 mm, v: 41 kN/m, tau_R: 0.41 MPa}
    expect: {status: pass}
    basis: recomputed
  - title: Past it
    given: {t: 100 mm, v: 42 kN/m, tau_R: 0.41 MPa}
    expect: {status: fail}
    basis: recomputed
  - title: Ring bars on each limit, and under it
    given: {t: [100 mm, 100 mm, 250 mm, 250 mm], A_ring: [400 mm2/m, 399 mm2/m, 500 mm2/m, 499 mm2/m]}
    expect: {A_h: [400.0 mm2/m, 0 mm2/m, 500.0 mm2/m, 0 mm2/m]}
    basis: recomputed
  - title: A shaft half as high again as it is wide
    given:
      {t: 200 mm, H_w: 12 m, L_w: 8 m, A_v: 500 mm2/m, A_ring: 1000 mm2/m, member.cube_strength: 25 MPa,
       member.yield_strength: 415 MPa}
    expect: {tau_R: 2.930 MPa}
    basis: recomputed
