id: en1992-3/edge-restraint-width
revision: 2
title: Width of cracks in a member held along one edge
citation: {code: EN 1992-3, edition: "2006", clause: "Annex M, (M.3); Annex L, Table L.1", evidence: secondary}
explanation: >-
  The crack takes up the restrained share of all the contraction, early and late, with nothing deducted for the strain
  that concrete can bear. The factor at the foot of a wall is used over its whole height. It already allows for creep.
  Factors that the design states are before creep, and the annex gives no relief for them, so we use them in full.
inputs:
  kind: member.kind
  T_1: ciria-c766/usual-temperature
  T_2: ciria-c766/usual-temperature
  alpha_c_stated: member.restraint.thermal_expansion
  eps_cd_stated: member.restraint.drying_shrinkage
  R_1_stated: member.restraint.early_factor
  R_2_stated: member.restraint.long_term_factor
  eps_cd_code: en1992-1-1/drying-shrinkage.eps_cd
  eps_ca_final: en1992-1-1/autogenous-shrinkage
  s_r_max: en1992-3/restraint-crack-spacing
parameters:
  alpha_c_code: {is: 10e-6 /K, means: Thermal expansion where no better value is known.}
  R_base: {is: 0.5, means: "Restraint at the foot of a wall of any proportions, after creep."}
  t_early: {is: 3 days, means: Age that ends the early contraction.}
steps:
  alpha_c:
    is: alpha_c_stated if given(alpha_c_stated) else alpha_c_code
    means: Thermal expansion of the concrete.
    assumed:
      if: not given(alpha_c_stated)
      about: alpha_c_stated
      because: The value of EN 1992-1-1 3.1.3(5). Concrete of flint or quartzite expands more.
  eps_cd:
    is: eps_cd_stated if given(eps_cd_stated) else eps_cd_code
    means: Drying shrinkage.
    assumed:
      if: not given(eps_cd_stated)
      about: eps_cd_stated
      because: "Worked from EN 1992-1-1 3.1.4 for the design life, with both faces drying."
  R_ax:
    is: R_base
    assumed:
      if: kind == 'slab'
      about: R_1_stated
      because: "A slab held along an edge takes the factor of Table L.1 for the foot of a wall, after creep."
  R_1:
    is: R_1_stated if given(R_1_stated) else R_ax
    means: Restraint at early age.
    assumed:
      if: given(R_1_stated)
      about: R_1_stated
      because: "The stated factor is used in full, because Annex M gives no relief for creep."
  R_2:
    is: R_2_stated if given(R_2_stated) else R_ax
    means: Restraint in the long term.
    assumed:
      if: given(R_2_stated)
      about: R_2_stated
      because: "The stated factor is used in full, because Annex M gives no relief for creep."
  eps_ca_early: {use: en1992-1-1/autogenous-shrinkage.eps_ca, with: {t: t_early}}
  eps_free_early: {is: alpha_c * T_1 + eps_ca_early, means: Free contraction at early age.}
  eps_free_later: {is: alpha_c * T_2 + eps_cd + eps_ca_final - eps_ca_early, means: Free contraction after that.}
  eps_cr: {is: R_1 * eps_free_early + R_2 * eps_free_later, means: Restrained strain.}
  w_k: {is: s_r_max * eps_cr, means: Crack width.}
examples:
  - title: The code's own values
    given: {T_1: 30 K, T_2: 20 K, member.cylinder_strength: 30 MPa, s_r_max: 600 mm, kind: wall, eps_cd_code: 300e-6}
    expect: {eps_free_early: 314.6e-6, eps_free_later: 535.4e-6, eps_cr: 425.0e-6, w_k: 0.2550 mm}
    basis: recomputed
  - title: Stated values, with no relief for creep
    given:
      T_1: 30 K
      T_2: 20 K
      member.cylinder_strength: 30 MPa
      s_r_max: 600 mm
      kind: wall
      alpha_c_stated: 12e-6 /K
      eps_cd_stated: 150e-6
      R_1_stated: 0.7
      R_2_stated: 0.6
    expect: {eps_cr: 517.5e-6, w_k: 0.3105 mm}
    basis: recomputed
  - title: Neither fall of temperature is ever assumed
    given:
      T_1: [unknown, 30 K]
      T_2: [20 K, unknown]
      member.cylinder_strength: 30 MPa
      s_r_max: 600 mm
      kind: wall
      eps_cd_code: 300e-6
    expect: {w_k: [unknown, unknown]}
    basis: recomputed
