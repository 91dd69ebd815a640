id: en1992-3/uncracked
revision: 2
title: A restrained member that may stay uncracked
topic: concrete-tension
citation: {code: EN 1992-3, edition: "2006", clause: "7.3.5", evidence: recalled}
explanation: >-
  In tightness class 1 a design may keep the tension from restraint below the strength of the concrete, in place of
  controlling the cracks. Annex M takes every restrained member as cracked, so this route is shown where its width fails
  and the stress is low enough. It never clears the failure. Classes 2 and 3 need the section to stay compressed, which
  restraint of a contraction cannot do.
applies: {subject: strip, direction: [horizontal, along, across], member.restraint_as_built: [edge, end], restraint_method: annex-m}
per: [member]
when: given(is_clear) and is_clear
not_applicable: "The calculated width is within its limit, or restraint is enough to crack the member."
inputs:
  restraint: member.restraint_as_built
  w_edge: en1992-3/edge-restraint-width.w_k
  w_end: en1992-3/end-restraint-width.w_k
  w_lim: en1992-3/restraint-crack-limit
  may_crack: en1992-3/restraint-crack-limit
  sigma_early: en1992-3/restraint-stress
  sigma_long: en1992-3/restraint-stress
  f_ctk_early: en1992-3/restraint-stress
  f_ctk: en1992-1-1/concrete
steps:
  w_k: w_edge if restraint == 'edge' else w_end
  is_clear:
    is: may_crack and w_k > w_lim and sigma_early <= f_ctk_early and sigma_long <= f_ctk
    means: Whether a member that fails as cracked would not crack.
report: sigma_long
review: >-
  The width of restraint cracks fails, but restraint alone gives only the tension shown, which is within the 5 %
  tensile strength. If it stays so with the tension from load added, and the restraint and temperatures can be
  relied on, the member meets the code by 7.3.5.
examples:
  - given: &wall
      {restraint: edge, w_edge: 0.25 mm, w_end: 0.1 mm, w_lim: 0.2 mm, may_crack: true, sigma_early: 1.2 MPa,
       f_ctk_early: 1.2 MPa, sigma_long: 2 MPa, f_ctk: 2 MPa}
    expect: {status: review}
    basis: recomputed
  - title: A width that passes, class 2, a crack at either age, and no temperatures
    given:
      <<: *wall
      restraint: [end, edge, edge, edge, edge]
      may_crack: [true, false, true, true, true]
      sigma_early: [1 MPa, 1 MPa, 1.3 MPa, 1 MPa, unknown]
      sigma_long: [1 MPa, 1 MPa, 1 MPa, 2.1 MPa, unknown]
    expect: {status: not_applicable}
    basis: recomputed
