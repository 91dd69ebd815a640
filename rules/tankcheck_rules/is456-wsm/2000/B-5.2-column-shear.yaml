id: is456-wsm/column-shear
revision: 2
title: Shear in a column
topic: shear
citation: {code: IS 456, edition: "2000", clause: "B-5.2, B-5.4", evidence: recalled}
explanation: >-
  The concrete carries the stress of Table 23, with no credit for compression, and the ties carry the rest up to the
  ceiling. On our reading a column in tension has only its ties.
applies: {subject: column, state: service}
per: [member]
inputs:
  N: column.axial_force
  sigma_sv: is456-wsm/dry-steel
  k_rise: is456-wsm/rise
  V: is456/column-web
  A_v: is456/column-web
  p_t: is456/column-web
  A_ties: is456/column-web
steps:
  tau_c: {use: is456-wsm/concrete-shear.tau_c, with: {p_t: p_t}, means: Permissible shear stress without ties.}
  tau_max: {use: is456-wsm/concrete-shear.tau_max, with: {slab_share: "1"}, means: Greatest shear stress.}
  V_perm:
    is: min(k_rise * ((0 if N > 0 else tau_c * A_v) + sigma_sv * A_ties), tau_max * A_v)
    unit: kN
    means: Permissible shear.
require: V <= V_perm
note: A column in tension has only its ties, and they count only if they are within 0.75 d of each other.
fixes: [links, thickness, grade]
examples:
  - title: Compression, tension, and the ceiling, which does not rise
    given:
      {member.cube_strength: 25 MPa, sigma_sv: 230 MPa, k_rise: 1.25, A_v: 200000 mm2, p_t: 0.5,
       N: [0 kN, 0.0005 kN, -600 kN], A_ties: [200 mm2, 200 mm2, 2000 mm2], V: 100 kN}
    expect: {V_perm: [135.0 kN, 57.50 kN, 380.0 kN], status: fail}
    basis: recomputed
  - title: On the limit
    given: {V: 100 kN, V_perm: 100 kN}
    expect: {status: pass}
    basis: recomputed
