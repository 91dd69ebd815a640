id: aci350-06/working-column
revision: 1
title: Working strength of a column
topic: flexure
citation: {code: ACI 350-06, edition: "2006", clause: "Appendix I", evidence: recalled}
explanation: >-
  A column may carry 40 % of its nominal strength. Its slenderness is judged under the service forces over that share.
applies: {subject: column, state: service}
per: [member]
when: working_stress
not_applicable: The set uses strength design.
inputs:
  working_stress: aci350-06/options
  N: column.axial_force
  T_n: aci350-06/column-section
  P_n_max: aci350-06/column-section
parameters:
  share: 0.40
steps:
  N_n: {is: N / share, unit: kN}
  R_along: {use: aci350-06/column-section.M_n, with: {is_along: "true", N_n: N_n}}
  R_across: {use: aci350-06/column-section.M_n, with: {is_along: "false", N_n: N_n}}
  M_n:
    use: aci350-06/biaxial.M
    with: {k: 1 / share, R_along: R_along, R_across: R_across}
  M: {is: share * M_n, unit: kNm, means: Service moment to be resisted.}
  M_allowed: {is: share * R_along, unit: kNm, means: Moment permitted with this axial force.}
require: M <= M_allowed and -N_n <= P_n_max and N_n <= T_n
fixes: [bar-spacing, bar-size, thickness, grade]
examples:
  - title: Just short in both planes
    given:
      {working_stress: true, column.axial_force: -120 kip, column.moment_along: 60 kip-ft,
       column.moment_across: 40 kip-ft, column.other_moment_along: 60 kip-ft, column.other_moment_across: 20 kip-ft,
       column.length: 130 in, column.area: 320 in2, column.steel_area: 6.32 in2, column.is_round: false,
       column.size_along: 20 in, column.size_across: 16 in, column.bars_along: 3, column.bars_across: 3,
       column.bar_area: 0.79 in2, column.bar_inset: 2.5 in, member.cylinder_strength: 4000 psi,
       member.yield_strength: 60 ksi}
    expect: {capacity: 149.0 kip-ft, demand: 112.9 kip-ft, status: pass}
    basis: recomputed
  - given: {working_stress: true, N: -401 kip, M_n: 0 kNm, R_along: 5 kNm, P_n_max: 1000 kip, T_n: 100 kip}
    expect: {status: fail}
    basis: recomputed
  - given: {working_stress: true, N: 41 kip, M_n: 0 kNm, R_along: 0 kNm, P_n_max: 1000 kip, T_n: 100 kip}
    expect: {status: fail}
    basis: recomputed
  - {given: {working_stress: false}, expect: {status: not_applicable}, basis: recomputed}
