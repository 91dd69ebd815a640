id: en1992-3/restraint-stress
revision: 2
title: Stress from restraint in an uncracked member
citation: {code: EN 1992-3, edition: "2006", clause: "Annex L, (L.1), (L.2)", evidence: recalled}
explanation: >-
  The contraction is taken as the same through the thickness, so the stress is the modulus times the restrained share of
  it. The rest is our reading. Table L.1 already allows for creep, so its factor goes with the secant modulus. A stated
  factor goes with the effective modulus, and so does a member held at its ends, which is fully restrained unless it
  states a factor. At early age no further creep is counted.
inputs:
  restraint: member.restraint_as_built
  R_1_stated: member.restraint.early_factor
  R_2_stated: member.restraint.long_term_factor
  R_ax: en1992-3/edge-restraint-width
  t_early: en1992-3/edge-restraint-width
  eps_free_early: en1992-3/edge-restraint-width
  eps_free_later: en1992-3/edge-restraint-width
  E_cm: en1992-1-1/concrete
  f_ctm: en1992-1-1/concrete
  f_ctk: en1992-1-1/concrete
  E_c_eff: en1992-1-1/creep
steps:
  R_1: R_1_stated if given(R_1_stated) else R_ax if restraint == 'edge' else 1
  R_2: R_2_stated if given(R_2_stated) else R_ax if restraint == 'edge' else 1
  E_1: E_cm if restraint == 'edge' and not given(R_1_stated) else E_c_eff
  E_2: E_cm if restraint == 'edge' and not given(R_2_stated) else E_c_eff
  E_early: {use: en1992-1-1/concrete-at-age.E_cm_t, with: {t: t_early}}
  f_ctm_early: {use: en1992-1-1/concrete-at-age.f_ctm_t, with: {t: t_early}}
  f_ctk_early: {is: f_ctk * f_ctm_early / f_ctm, means: "Tensile strength at early age, 5 % fractile."}
  sigma_early: {is: E_early * R_1 * eps_free_early, unit: MPa, means: Tension at early age.}
  sigma_long: {is: E_1 * R_1 * eps_free_early + E_2 * R_2 * eps_free_later, unit: MPa, means: Tension in the long term.}
examples:
  - title: By Table L.1, with stated factors, and held at the ends
    given:
      restraint: [edge, edge, end]
      R_1_stated: [unknown, 0.3, unknown]
      R_2_stated: [unknown, 0.2, unknown]
      eps_free_early: 100e-6
      eps_free_later: 300e-6
      E_c_eff: 11000 MPa
      member.cylinder_strength: 30 MPa
      member.materials.aggregate: quartzite
      member.materials.cement_class: N
    expect:
      f_ctk_early: 1.213 MPa
      sigma_early: [1.407 MPa, 0.8444 MPa, 2.815 MPa]
      sigma_long: [6.567 MPa, 0.9900 MPa, 4.400 MPa]
    basis: recomputed
