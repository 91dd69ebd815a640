id: aci350-01/column-flexure
revision: 1
title: Biaxial bending of a column with axial force
topic: flexure
citation: {code: ACI 350-01, edition: "2001", clause: "9.3.2, 10.2, 10.3, 10.12, 10.13", evidence: recalled}
explanation: >-
  The magnified moments in both planes must lie within the design strength at the axial force that acts with them. A
  column holds no liquid, so it takes no sanitary coefficient. This check of strength is kept under working-stress
  design too, since only factored loads show the full effect of sway.
applies: {subject: column, state: ultimate}
per: [member]
inputs:
  N_u: column.axial_force
  T_n: aci350-06/column-section
  P_n_max: aci350-06/column-section
  phi_t: aci350-01/phi
  phi_c: aci350-01/phi
steps:
  R_along: {use: aci350-01/column-strength.phi_M_n, with: {is_along: "true"}}
  R_across: {use: aci350-01/column-strength.phi_M_n, with: {is_along: "false"}}
  M_u:
    use: aci350-06/biaxial.M
    with: {k: 1, R_along: R_along, R_across: R_across}
require: M_u <= R_along and -N_u <= phi_c * P_n_max and N_u <= phi_t * T_n
fixes: [bar-spacing, bar-size, thickness, grade]
examples:
  - given:
      {column.is_round: true, aci350-06/column-moment.is_slender: false, column.moment_along: 60 kNm,
       column.moment_across: 80 kNm, R_along: 100 kNm, R_across: 100 kNm, N_u: [90 kip, -700 kip], T_n: 100 kip,
       P_n_max: 1000 kip}
    expect: {demand: 100.0 kNm, status: pass}
    basis: recomputed
  - title: Each moment passes alone
    given:
      {column.is_round: false, aci350-06/column-moment.is_slender: false, column.moment_along: 60 kNm,
       column.moment_across: 60 kNm, R_along: 100 kNm, R_across: 100 kNm, N_u: -100 kip, T_n: 100 kip,
       P_n_max: 1000 kip}
    expect: {demand: 120.0 kNm, status: fail}
    basis: recomputed
  - given: {M_u: 0 kNm, R_along: 10 kNm, N_u: -701 kip, T_n: 100 kip, P_n_max: 1000 kip}
    expect: {status: fail}
    basis: recomputed
  - given: {M_u: 0 kNm, R_along: 0 kNm, N_u: 91 kip, T_n: 100 kip, P_n_max: 1000 kip}
    expect: {status: fail}
    basis: recomputed
