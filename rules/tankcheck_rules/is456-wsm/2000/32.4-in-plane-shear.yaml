id: is456-wsm/in-plane-shear
revision: 2
title: Shear in the plane of a wall of the container
topic: in-plane-shear
citation: {code: IS 456, edition: "2000", clause: "32.4", evidence: recalled}
explanation: >-
  The walls carry wind and earthquake down to the base, and on staging they span between its supports. On our reading
  the stress at each point stands for the nominal stress of the clause, a cylinder is as long as its diameter, and the
  horizontal bars that the pull of the liquid uses up at their permissible stress do not count.
applies: {subject: strip, state: service, kind: wall, duty: container, direction: horizontal}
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
  f_s: is456-wsm/dry-steel.sigma_sv
  support: tank.support
  form: member.form
  H_w: design.tank.height
  L: member.length
  R: member.radius
steps:
  tau_v: {is: v / t, unit: MPa, means: Shear stress.}
  A_spare: {is: "clamp(A_h - T / f_s, 0, A_h)", unit: mm2/m, means: Horizontal steel left for shear.}
  L_w: {is: 2 * R if form == 'cylinder' else L, unit: m, means: Length of the wall.}
  tau_R:
    use: is456-wsm/wall-shear.tau_R
    with: {t: t, A_v: A_v, A_h: A_spare, aspect: H_w / L_w}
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
       member.yield_strength: 415 MPa, member.bar_surface: ribbed, load.has_wind: false, load.has_earthquake: false}
    expect: {tau_R: [2.085 MPa, 2.085 MPa], status: fail}
    basis: recomputed
