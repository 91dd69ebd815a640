id: is456/column-shear
revision: 2
title: Shear in a column
topic: shear
citation: {code: IS 456, edition: "2000", clause: "40.2, 40.4", evidence: recalled}
explanation: >-
  The concrete carries the stress of Table 19, which compression raises, and the ties carry the rest up to the ceiling.
  On our reading a column in tension has only its ties.
applies: {subject: column, state: ultimate}
per: [member]
inputs:
  N: column.axial_force
  A_g: column.area
  f_ck: is456/materials
  f_y: is456/materials
  tau_c_max: is456/shear-limit
  V: is456/column-web
  A_v: is456/column-web
  p_t: is456/column-web
  A_ties: is456/column-web
steps:
  tau_c: {use: is456/concrete-shear.tau_c, with: {p_t: p_t}, means: Design shear strength.}
  delta: {is: "0 if N > 0 else min(1 - 3 * N / (A_g * f_ck), 1.5)", means: Factor for axial force.}
  V_R:
    is: min(delta * tau_c * A_v + 0.87 * min(f_y, 415 MPa) * A_ties, tau_c_max * A_v)
    unit: kN
    means: Design shear resistance.
require: V <= V_R
note: A column in tension has only its ties, and they count only if they are within 0.75 d of each other.
fixes: [links, thickness, grade]
examples:
  - title: Compression up to its cap, tension, and the ceiling
    given:
      {member.cube_strength: 25 MPa, f_y: 500 MPa, A_g: 240000 mm2, A_v: 200000 mm2, p_t: 0.5,
       N: [-600 kN, -2000 kN, 0.0005 kN, 0 kN], A_ties: [200 mm2, 200 mm2, 200 mm2, 2000 mm2], V: 100 kN}
    expect: {V_R: [199.6 kN, 219.2 kN, 72.21 kN, 620.0 kN], status: fail}
    basis: recomputed
  - title: On the limit
    given: {V: 100 kN, V_R: 100 kN}
    expect: {status: pass}
    basis: recomputed
