id: en1992-1-1/link-shear
revision: 2
title: Shear resistance with links
citation: {code: EN 1992-1-1, edition: "2004", clause: "6.2.3", evidence: recalled}
explanation: >-
  A truss of links and concrete struts, with no share for the concrete in tension. The strut angle is the one in the
  permitted range that gives the most resistance. Under tension EN 1992-3 6.2.3(109) offers 45 degrees, and our reading
  takes that for any tension. The lever arm of 0.9 d is for members with no axial force, so our reading limits it to
  the distance between the layers under tension, and under compression to the centre of the stress block that the axial
  force needs. A lone layer is mirrored, so that adding bars never shortens the lever arm.
inputs:
  b_w: strip.width
  h: strip.thickness
  d: strip.effective_depth
  A_s2: strip.far_steel_area
  d_2: strip.far_depth
  N_Ed: strip.axial_force
  V_Ed: strip.shear_clear_of_support
  rho_w: {from: member.link_area, unit: mm2/m2}
  f_ywd: en1992-1-1/design-strengths.f_yd
  f_cd: en1992-1-1/shear-strengths
  nu: en1992-1-1/shear-strengths
  lam: en1992-1-1/stress-block
  f_block: en1992-1-1/stress-block
  x: en1992-1-1/section-resistance
  links_count: en1992-1-1/link-limits
  V_Rd_c: en1992-1-1/concrete-shear
parameters:
  cot_min: 1.0
  cot_max: 2.5
  cot_tension: {is: 1.0, means: Cotangent of the strut angle under axial tension.}
  alpha_cw: {is: 1.0, means: For members without prestress.}
  nu_1: nu
steps:
  d_c:
    is: min(-N_Ed / (b_w * f_block), h) / 2 if N_Ed < 0 else (d_2 if A_s2 > 0 else h - d) if N_Ed > 0 else 0 mm
    means: Depth of the far chord, where an axial force sets it.
  z: {is: "min(0.9 * d, d - d_c)", means: Lever arm.}
  f_strut: {is: alpha_cw * nu_1 * f_cd, means: Strength of the struts.}
  cot_theta:
    is: cot_tension if N_Ed > 0 else sqrt(clamp(f_strut / (rho_w * f_ywd) - 1, cot_min**2, cot_max**2))
    means: Cotangent of the strut angle that gives the most resistance.
  V_Rd_s: {is: rho_w * b_w * z * f_ywd * cot_theta, unit: kN/m, means: Shear at which the links yield.}
  V_Rd_max:
    is: b_w * z * f_strut / (cot_theta + 1 / cot_theta)
    unit: kN/m
    means: Shear at which the struts crush.
  V_Rd_w: {is: "min(V_Rd_s, V_Rd_max)", unit: kN/m, means: Shear resistance with links.}
  links_needed: {is: links_count and V_Ed > V_Rd_c, means: Whether the section relies on its links.}
  cot_used:
    is: cot_tension if N_Ed > 0 else clamp(V_Ed / (rho_w * b_w * z * f_ywd), cot_min, cot_theta)
    means: Cotangent of the steepest strut with which the links carry this shear.
examples:
  - title: A web 150 mm wide with two 12 mm legs at 150 mm, where links and struts fail together
    given:
      b_w: 150 mm/m
      z: 500 mm
      rho_w: 10053.1 mm2/m2
      N_Ed: 0 kN/m
      member.cylinder_strength: [30 MPa, 60 MPa]
      member.yield_strength: 450 MPa
    expect: {cot_theta: [1.298, 1.907], V_Rd_w: [382.91 kN/m, 562.64 kN/m]}
    basis: published
    source: Eurocode 2 Worked Examples, Example 6.4, as worked in the tests of xcfem/xc
  - title: Light links, heavy links, and tension
    given:
      b_w: 1000 mm/m
      d: 250 mm
      A_s2: 1340 mm2/m
      d_2: 50 mm
      rho_w: [2000 mm2/m2, 20000 mm2/m2, 2000 mm2/m2]
      N_Ed: [0 kN/m, 0 kN/m, 0.5 kN/m]
      V_Ed: 300 kN/m
      member.cylinder_strength: 30 MPa
      member.yield_strength: 500 MPa
    expect:
      z: [225.0 mm, 225.0 mm, 200.0 mm]
      cot_theta: [2.500, 1.000, 1.000]
      V_Rd_w: [489.1 kN/m, 1188 kN/m, 173.9 kN/m]
      cot_used: [1.533, 1.000, 1.000]
    basis: recomputed
  - title: Compression shortens the lever arm
    given:
      b_w: 1000 mm/m
      strip.thickness: 300 mm
      strip.steel_area: 1340 mm2/m
      strip.effective_depth: 250 mm
      strip.far_steel_area: 1340 mm2/m
      strip.far_depth: 50 mm
      member.cylinder_strength: 30 MPa
      member.yield_strength: 500 MPa
      strip.axial_force: [-2000 kN/m, -7000 kN/m]
    expect: {z: [200.0 mm, 100.0 mm]}
    basis: recomputed
  - title: Tension with one layer of bars
    given: {h: 300 mm, d: 250 mm, A_s2: 0 mm2/m, d_2: 250 mm, N_Ed: 100 kN/m}
    expect: {d_c: 50.00 mm, z: 200.0 mm}
    basis: recomputed
  - title: Links are needed only beyond the resistance of the concrete
    given: {links_count: [true, true, false], V_Ed: [100 kN/m, 101 kN/m, 101 kN/m], V_Rd_c: 100 kN/m}
    expect: {links_needed: [false, true, false]}
    basis: recomputed
