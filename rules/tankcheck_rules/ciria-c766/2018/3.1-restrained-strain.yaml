id: ciria-c766/restrained-strain
revision: 2
title: Restrained strain and the risk of cracking
citation:
  code: CIRIA C766
  edition: "2018"
  clause: "Eq 3.1"
  evidence: secondary
  source: The crack width calculator of lukegardner43/EngineeringTools
explanation: >-
  The contraction that restraint prevents, less what creep relieves. Drying is slow, so creep relieves more of it.
  A crack is predicted where the strain exceeds what the concrete can bear.
inputs:
  T_1: ciria-c766/usual-temperature
  T_2: ciria-c766/contraction
  alpha_c: ciria-c766/contraction
  eps_cd: ciria-c766/contraction
  R_1: ciria-c660/restraint-factor
  R_2: ciria-c660/restraint-factor
  eps_ca_early: ciria-c766/concrete
  eps_ca_long: ciria-c766/concrete
  eps_ctu_early: ciria-c766/concrete
  eps_ctu_long: ciria-c766/concrete
parameters:
  K_c1: {is: 0.65, means: Factor for creep under thermal and autogenous strain.}
  K_c2: {is: 0.50, means: Factor for creep under drying shrinkage.}
steps:
  eps_r_early: {is: K_c1 * (alpha_c * T_1 + eps_ca_early) * R_1, means: Restrained strain at early age.}
  eps_r_long:
    is: eps_r_early + K_c1 * (alpha_c * T_2 + eps_ca_long - eps_ca_early) * R_2 + K_c2 * eps_cd * R_2
    means: Restrained strain in the long term.
  cracks:
    is: eps_r_early > eps_ctu_early or eps_r_long > eps_ctu_long
    means: Whether a crack is predicted at either age.
examples:
  - given:
      member.cylinder_strength: 30 MPa
      member.materials.cement_class: N
      member.materials.aggregate: flint
      T_1: 26.4 K
      eps_cd: 82e-6
      R_1: 0.47
      R_2: 0.40
    expect: {eps_r_early: 101e-6, eps_r_long: 185e-6}
    basis: published
    source: CIRIA C766 Example 1, as transcribed in the tests of lukegardner43/EngineeringTools
  - given:
      member.cylinder_strength: 30 MPa
      member.materials.cement_class: N
      member.materials.aggregate: flint
      T_1: 26.4 K
      eps_cd: 82e-6
      R_1: 0.47
      R_2: 0.40
    expect: {eps_r_early: 101.3e-6, eps_r_long: 184.7e-6, cracks: true}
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
