id: en1992-3/seasonal-strain
revision: 2
title: Strain that the seasons put into a restraint crack
citation: {code: EN 1992-3, edition: "2006", clause: "7.3.1(113)", evidence: recalled}
explanation: >-
  The code gives no formula. We take the seasonal fall of temperature as the yearly range, with the expansion and the
  long-term restraint of the design's chosen method. A member held at its ends is fully restrained unless it states a
  factor. One whose restraint is not stated counts none.
inputs:
  direction: strip.direction
  restraint: member.restraint_as_built
  method: member.restraint.method
  R_stated: member.restraint.long_term_factor
  T_annex: ciria-c766/usual-temperature.T_2
  alpha_annex: en1992-3/edge-restraint-width.alpha_c
  R_annex: en1992-3/edge-restraint-width.R_2
  T_ciria: ciria-c766/contraction.T_2
  alpha_ciria: ciria-c766/contraction.alpha_c
  R_ciria: ciria-c660/restraint-factor.R_2
  K_1: ciria-c660/concrete
steps:
  is_restrained: given(restraint) and restraint in ['edge', 'end'] and direction != 'vertical'
  eps_free: alpha_annex * T_annex if method == 'annex-m' else alpha_ciria * T_ciria
  R: 1 if restraint == 'end' and not given(R_stated) else R_annex if method == 'annex-m' else K_1 * R_ciria
  eps_T: {is: R * eps_free if is_restrained else 0, means: Range of the restrained strain.}
examples:
  - given:
      direction: horizontal
      restraint: [edge, end, edge, end]
      method: [annex-m, annex-m, ciria-c660, ciria-c766]
      R_stated: [unknown, unknown, unknown, 0.6]
      T_annex: 20 K
      alpha_annex: 10e-6 /K
      R_annex: 0.5
      T_ciria: 25 K
      alpha_ciria: 12e-6 /K
      R_ciria: 0.6
    expect: {eps_T: [100.0e-6, 200.0e-6, 117.0e-6, 117.0e-6]}
    basis: recomputed
  - given: {direction: [vertical, along, along, along], restraint: [edge, none, unstated, unknown]}
    expect: {eps_T: 0}
    basis: recomputed
