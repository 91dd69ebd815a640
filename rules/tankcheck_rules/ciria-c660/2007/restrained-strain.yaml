id: ciria-c660/restrained-strain
revision: 2
title: Restrained strain and the risk of cracking
citation: {code: CIRIA C660, edition: "2007", clause: "restrained strain", evidence: recalled}
explanation: >-
  The contraction that restraint prevents, less what creep relieves. Autogenous shrinkage is counted up to the age
  in question, under the early restraint. A crack is predicted where the strain exceeds what the concrete can bear.
inputs:
  T_1: ciria-c766/usual-temperature
  T_2: ciria-c766/contraction
  alpha_c: ciria-c766/contraction
  eps_cd: ciria-c766/contraction
  R_1: ciria-c660/restraint-factor
  R_2: ciria-c660/restraint-factor
  eps_ca_early: ciria-c660/concrete
  eps_ca_long: ciria-c660/concrete
  eps_ctu_early: ciria-c660/concrete
  eps_ctu_long: ciria-c660/concrete
  K_1: ciria-c660/concrete
steps:
  eps_r_early: {is: K_1 * (alpha_c * T_1 + eps_ca_early) * R_1, means: Restrained strain at early age.}
  eps_r_long:
    is: K_1 * ((alpha_c * T_1 + eps_ca_long) * R_1 + (alpha_c * T_2 + eps_cd) * R_2)
    means: Restrained strain in the long term.
  cracks:
    is: eps_r_early > eps_ctu_early or eps_r_long > eps_ctu_long
    means: Whether a crack is predicted at either age.
examples:
  - given:
      member.cylinder_strength: 30 MPa
      member.materials.cement_class: N
      member.materials.aggregate: quartzite
      T_1: 35 K
      T_2: 25 K
      alpha_c: 10e-6 /K
      eps_cd: 150e-6
      R_1: 0.714
      R_2: 0.67
    expect: {eps_r_early: 169.2e-6, eps_r_long: 351.8e-6, cracks: true}
    basis: recomputed
  - title: On the strain capacity, and past it at each age
    given:
      eps_r_early: [60e-6, 61e-6, 60e-6]
      eps_r_long: [110e-6, 110e-6, 111e-6]
      eps_ctu_early: 60e-6
      eps_ctu_long: 110e-6
    expect: {cracks: [false, true, true]}
    basis: recomputed
  - title: The early fall of temperature is never assumed
    given:
      member.cylinder_strength: 30 MPa
      member.materials.cement_class: N
      member.materials.aggregate: quartzite
      T_2: 20 K
      alpha_c: 10e-6 /K
      eps_cd: 150e-6
      R_1: 0.1
      R_2: 0.1
    expect: {cracks: unknown}
    basis: recomputed
