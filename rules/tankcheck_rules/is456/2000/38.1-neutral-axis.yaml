id: is456/neutral-axis
revision: 2
title: Depth of the neutral axis
topic: maximum-steel
citation: {code: IS 456, edition: "2000", clause: "38.1(f), 39.1, G-1.1", evidence: secondary}
explanation: >-
  The tension bars must yield well before the concrete crushes. The limit is for members in bending, and 39.1 leaves it
  out for members in compression. On our reading those are shafts, domes and cones, and any section whose thrust lies
  within its thickness or is a tenth of f_ck on its area. For the rest the depth is worked with no axial force, at each
  face that has bars and that a moment stretches. The hoops of a shell or ring are sized for direct tension, and are
  left out.
applies: {subject: [strip, beam], state: ultimate}
inputs:
  layer: strip.layer
  is_hoop: strip.is_hoop
  form: member.form
  role: member.role
  M: strip.greatest_moment
  M_u: strip.moment
  N_u: strip.axial_force
  b: strip.width
  D: strip.thickness
  f_ck: is456/materials
  x_u_max: is456/section-resistance
when: layer != 'bare' and M > 0 and (not is_hoop or form == 'flat' or role == 'girder') and not is_compressed
not_applicable: >-
  No moment stretches this face, or the member is in compression, or its bars are hoops, or it has none in this
  direction.
steps:
  is_shell: given(role) and (role == 'shaft' or form in ['dome', 'cone'])
  has_thrust: given(N_u) and N_u < 0 and (-N_u >= 0.1 * f_ck * b * D or abs(M_u) <= -N_u * D / 2)
  is_compressed: is_shell or has_thrust
  x_u: {use: is456/section-resistance.x_u, with: {N_u: 0 kN / 1 m}, means: Depth of the neutral axis in pure bending.}
require: x_u <= x_u_max
note: The section is over-reinforced. Make it deeper or stronger, or add bars at the other face.
fixes: [add-bars, thickness, grade]
examples:
  - title: Under-reinforced
    given:
      {is_hoop: false, strip.width: 1000 mm/m, strip.thickness: 300 mm,
       strip.steel_area: 1000 mm2/m, strip.effective_depth: 250 mm,
       strip.far_steel_area: 0 mm2/m, strip.far_depth: 50 mm, member.cube_strength: 25 MPa,
       member.yield_strength: 415 MPa, layer: face, M: 0.0001 kNm/m}
    expect: {demand: 40.12 mm, capacity: 120.0 mm, status: pass}
    basis: recomputed
  - title: Over-reinforced
    given:
      {is_hoop: false, strip.width: 1000 mm/m, strip.thickness: 300 mm,
       strip.steel_area: 3200 mm2/m, strip.effective_depth: 250 mm,
       strip.far_steel_area: 0 mm2/m, strip.far_depth: 50 mm, member.cube_strength: 25 MPa,
       member.yield_strength: 415 MPa, layer: face, M: 50 kNm/m}
    expect: {demand: 128.4 mm, status: fail}
    basis: recomputed
  - title: Exactly on the limit
    given: {is_hoop: false, layer: centre, M: 5 kNm/m, x_u: 48 mm, x_u_max: 48 mm}
    expect: {status: pass}
    basis: recomputed
  - title: A bare face, and one that is not stretched
    given: {is_hoop: false, layer: [bare, face], M: [5 kNm/m, 0 kNm/m]}
    expect: {status: not_applicable}
    basis: recomputed
  - title: Hoops of a wall
    given: {is_hoop: true, form: cylinder, role: wall, layer: face, M: 5 kNm/m}
    expect: {status: not_applicable}
    basis: recomputed
  - title: A ring girder
    given: {is_hoop: true, form: ring, role: girder, layer: face, M: 5 kNm/m, x_u: 49 mm, x_u_max: 48 mm}
    expect: {status: fail}
    basis: recomputed
  - title: A round slab
    given: {is_hoop: true, form: flat, role: base, layer: face, M: 5 kNm/m, x_u: 49 mm, x_u_max: 48 mm}
    expect: {status: fail}
    basis: recomputed
  - title: A shaft, a dome and a cone
    given:
      {is_hoop: false, layer: face, M: 5 kNm/m, x_u: 49 mm, x_u_max: 48 mm, role: [shaft, roof, floor],
       form: [cylinder, dome, cone]}
    expect: {status: not_applicable}
    basis: recomputed
  - title: A thrust on each limit, under it, and none
    given:
      {b: 1000 mm/m, D: 200 mm, f_ck: 30 MPa, N_u: [-600 kN/m, -599 kN/m, -100 kN/m, -100 kN/m, 0 kN/m],
       M_u: [90 kNm/m, 90 kNm/m, 10 kNm/m, -10.1 kNm/m, 0 kNm/m]}
    expect: {has_thrust: [true, false, true, false, false]}
    basis: recomputed
