id: is456/in-plane-shear
revision: 2
title: Shear in the plane of a wall of the container
topic: in-plane-shear
citation: {code: IS 456, edition: "2000", clause: "32.4", evidence: recalled}
explanation: >-
  The walls carry wind and earthquake down to the base, and on staging they span between its supports. On our reading
  the stress at each point stands for the nominal stress of the clause, a cylinder is as long as its diameter, and the
  horizontal bars that the pull of the liquid uses up at their design strength do not count. IS 3370:2021 lowers the
  share of the concrete under that pull.
applies: {subject: strip, state: ultimate, kind: wall, duty: container, direction: horizontal}
per: [member, zone]
when: has_wind or has_earthquake or support != 'ground'
not_applicable: The tank stands on the ground, and no wind or earthquake is analysed.
inputs:
  has_wind: tank.has_wind
  has_earthquake: tank.has_earthquake
  t: strip.thickness
  v: strip.in_plane_shear
  T: strip.axial_force
  A_v: strip.cross_total_steel_area
  A_h: strip.total_steel_area
  f_s: is456/section-resistance.f_yd
  support: tank.support
  form: member.form
  H_w: design.tank.height
  L: member.length
  R: member.radius
  f_ck: is456/materials
parameters:
  k_tension: {is: 0, means: How fast direct tension lowers the strength of the concrete.}
steps:
  tau_v: {is: v / t, unit: MPa, means: Shear stress.}
  A_spare: {is: "clamp(A_h - T / f_s, 0, A_h)", unit: mm2/m, means: Horizontal steel left for shear.}
  L_w: {is: 2 * R if form == 'cylinder' else L, unit: m, means: Length of the wall.}
  delta: {is: "clamp(1 - k_tension * T / (t * f_ck), 0, 1)", means: Factor for direct tension.}
  tau_R:
    use: is456/wall-shear.tau_R
    with: {t: t, A_v: A_v, A_h: A_spare, aspect: H_w / L_w, delta: delta}
    means: Limit on it.
require: tau_v <= tau_R
fixes: [bar-spacing, bar-size, thickness]
examples:
  - title: On the limit
    given: {has_wind: true, has_earthquake: false, t: 100 mm, v: 41 kN/m, tau_R: 0.41 MPa}
    expect: {status: pass}
    basis: recomputed
  - title: Past it
    given: {has_wind: false, has_earthquake: true, t: 100 mm, v: 42 kN/m, tau_R: 0.41 MPa}
    expect: {status: fail}
    basis: recomputed
  - title: The pull uses steel
    given: {A_h: 1000 mm2/m, f_s: 200 MPa, T: [-50 kN/m, 50 kN/m, 300 kN/m]}
    expect: {A_spare: [1000 mm2/m, 750.0 mm2/m, 0 mm2/m]}
    basis: recomputed
  - title: Gravity alone, on the ground
    given: {support: ground, has_wind: false, has_earthquake: false}
    expect: {status: not_applicable}
    basis: recomputed
  - title: Gravity alone, on staging, in a flat wall and a cylinder
    given:
      {support: frame, has_wind: false, has_earthquake: false, form: [flat, cylinder], H_w: 4 m, L: [8 m, 25.1 m],
       R: 4 m, t: 200 mm, v: 700 kN/m, T: 0 kN/m, A_v: 400 mm2/m, A_h: 1000 mm2/m, member.cube_strength: 25 MPa,
       member.yield_strength: 415 MPa}
    expect: {tau_R: [3.222 MPa, 3.222 MPa], status: fail}
    basis: recomputed
  - title: Direct tension
    given: {k_tension: 8, t: 200 mm, f_ck: 25 MPa, T: [-100 kN/m, 125 kN/m, 700 kN/m]}
    expect: {delta: [1.000, 0.8000, 0]}
    basis: recomputed
