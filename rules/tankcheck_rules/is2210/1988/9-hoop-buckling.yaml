id: is2210/hoop-buckling
revision: 2
title: Buckling of a cylinder under outside pressure
topic: buckling
citation: {code: Classical theory, edition: "1961", clause: "with clause 9 of IS 2210:1988", evidence: recalled}
explanation: >-
  The code has no formula for this, so the buckling stress is from classical theory, divided by three as the code's
  value for a cylinder is. It is the greatest of the values for a long tube, for a short one with held ends, and for a
  ring that the backfill holds as a bed of springs. A short tube with one free end has 0.6 of its value, and one with
  two has none. The springs are ours: those of a round hole in loose fill, over the buried share of the height.
applies: {subject: strip, state: service, form: cylinder, duty: container, direction: horizontal}
per: [member]
inputs:
  t: strip.thickness
  R: member.radius
  N: strip.axial_force
  E_c: is456/materials
  nu: is456/materials
  H: design.tank.height
  top: member.top
  base: member.base
  support: tank.support
  level: design.ground.level
parameters:
  E_soil: {is: 10 MPa, means: Modulus of loose backfill.}
  nu_soil: {is: 0.3, means: Poisson's ratio of the backfill.}
steps:
  f_c: {is: "max(-N, 0) / t", unit: MPa, means: Compression.}
  C: 0 if top == 'free' and base == 'sliding' else 0.6 if top == 'free' or base == 'sliding' else 1
  f_long: {is: E_c * (t / R)**2 / (4 * (1 - nu**2)), unit: MPa, means: For a long tube.}
  f_short: {is: 0.92 * C * E_c * (t / R)**1.5 * R / H, unit: MPa, means: For a short one.}
  buried:
    is: clamp(level / H, 0, 1) if given(level) and support == 'ground' else 0
    means: Share of the wall in the ground.
  f_bed: {is: 2 * sqrt(E_c * t / (12 * R) * buried * E_soil / (1 + nu_soil)), unit: MPa, means: For a ring in the soil.}
  f_cr: {is: "max(f_long, f_short, f_bed) / 3", means: Buckling stress.}
  f_ac: {use: is2210/buckling-stress.f_ac, with: {f_cr: f_cr}, means: Permissible compression.}
require: f_c <= f_ac
note: >-
  This is classical theory, and no clause. A buckling analysis with the real pressures and the stiffness of the backfill
  may show more resistance.
fixes: [thickness, grade]
examples:
  - title: On the limit
    given:
      {t: 200 mm, R: 8 m, H: 4 m, E_c: 25000 MPa, top: [free, free, fixed, pinned],
       base: [sliding, fixed, sliding, fixed], N: [-200 kN/m, -200 kN/m, -200 kN/m, 100 kN/m], f_ac: 1 MPa}
    expect:
      {f_c: [1.000 MPa, 1.000 MPa, 1.000 MPa, 0 MPa], f_cr: [1.356 MPa, 36.37 MPa, 36.37 MPa, 60.61 MPa], status: pass}
    basis: recomputed
  - title: Past it
    given: {t: 200 mm, N: -201 kN/m, f_ac: 1 MPa}
    expect: {status: fail}
    basis: recomputed
  - title: A ring that is half buried, wholly buried, above the ground, and on staging
    given:
      {t: 300 mm, R: 10 m, H: 4 m, E_c: 26000 MPa, top: free, base: sliding, level: [2 m, 5 m, -1 m, 2 m],
       support: [ground, ground, ground, frame]}
    expect: {f_cr: [10.54 MPa, 14.91 MPa, 2.031 MPa, 2.031 MPa]}
    basis: recomputed
