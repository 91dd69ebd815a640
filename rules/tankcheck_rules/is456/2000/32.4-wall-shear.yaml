id: is456/wall-shear
revision: 2
title: Resistance to shear in the plane of a wall
citation: {code: IS 456, edition: "2000", clause: "32.4.2.1, 32.4.3, 32.4.4, 40.4", evidence: text}
explanation: >-
  The concrete carries more in a squat wall than in a tall one, and the bars carry the rest as links would, up to a
  ceiling. In a wall no higher than it is long, the lesser of the two steels counts, and otherwise the horizontal. A
  wall of unknown proportions takes the worse of each.
inputs:
  t: {unit: mm, means: Thickness.}
  A_v: {unit: mm2/m, means: Vertical steel.}
  A_h: {unit: mm2/m, means: Horizontal steel.}
  f_ck: is456/materials
  f_y: is456/materials
  tau_c_max: is456/shear-limit
parameters:
  aspect: {is: 0, means: "Height over length of the wall, or 0 if it is not known."}
  delta: {is: 1, means: Factor on the share of the concrete for direct tension.}
  K_1: 0.2
  K_2: 0.045
  K_3: 0.15
  k_ceiling: {is: 0.17, means: Greatest shear stress over f_ck.}
steps:
  K_squat: K_1 * (3 - aspect)
  K:
    is: K_3 if aspect == 0 else K_squat if aspect <= 1 else max(min(K_squat, K_2 * (aspect + 1) / (aspect - 1)), K_3)
    means: Factor for the proportions of the wall.
  tau_c: {is: delta * K * sqrt(f_ck), empirical: {f_ck: MPa}, unit: MPa, means: Carried by the concrete.}
  P_w: {is: "(A_h if aspect > 1 else min(A_h, A_v)) / t", means: Steel ratio that counts.}
  tau_R:
    is: min(tau_c + 0.87 * min(f_y, 415 MPa) * P_w, k_ceiling * f_ck)
    unit: MPa
    means: Design shear strength.
examples:
  - title: The concrete of an M30 wall as high as it is long
    given: {f_ck: 30 MPa, aspect: 1}
    expect: {tau_c: 2.191 MPa}
    basis: recomputed
  - title: Unknown, squat, each formula for a tall wall, and the floor
    given: {f_ck: 25 MPa, aspect: [0, 0.5, 1.1, 1.5, 4]}
    expect: {tau_c: [0.7500 MPa, 2.500 MPa, 1.900 MPa, 1.125 MPa, 0.7500 MPa]}
    basis: recomputed
  - title: The lesser steel in a squat wall, the horizontal in a tall one, and the ceiling
    given:
      {t: 200 mm, f_ck: 25 MPa, f_y: 500 MPa, aspect: [1, 1.5, 1], A_v: [400 mm2/m, 400 mm2/m, 2000 mm2/m],
       A_h: [1000 mm2/m, 1000 mm2/m, 2000 mm2/m]}
    expect: {tau_R: [2.722 MPa, 2.930 MPa, 4.250 MPa]}
    basis: recomputed
  - title: Proportions that are not given
    given: {f_ck: 25 MPa}
    expect: {tau_c: 0.7500 MPa}
    basis: recomputed
  - title: A wall just higher than it is long
    given: {aspect: 1.05, t: 200 mm, A_v: 400 mm2/m, A_h: 1000 mm2/m}
    expect: {P_w: 0.005000}
    basis: recomputed
