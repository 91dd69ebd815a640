id: en1992-3/restraint-bar-size
revision: 2
title: Size of bars in a member held at its ends
topic: crack-control
citation:
  code: EN 1992-3
  edition: "2006"
  clause: "7.3.3, (7.122); Annex M, (M.2)"
  evidence: recalled
  source: (7.122), and the use of Table 7.2N with it, agree with magnusfjeldolsen/structural_tools
explanation: >-
  The code's alternative to a calculated width limits the size of the bars at the stress that follows the first crack.
  We do not have its chart, so Table 7.2N of EN 1992-1-1 stands in, and that ends at 0.2 mm. The result is shown only
  where the calculated width fails and this route is met. It never clears the failure.
applies: {subject: strip, direction: [horizontal, along, across], member.restraint_as_built: end, restraint_method: annex-m, layer: [face, centre]}
when: given(w_k) and given(w_lim) and w_lim >= 0.2 mm and w_k > w_lim and surface == 'ribbed' and sigma_s <= sigma_s_max
not_applicable: "The calculated width is within its limit, or the bars do not meet the table either."
inputs:
  h: strip.thickness
  d: strip.effective_depth
  phi: strip.bar_diameter
  surface: member.bar_surface
  f_yk: en1992-1-1/steel
  k: en1992-1-1/size-factor
  k_c: en1992-3/restraint-steel-area
  f_ct_eff: en1992-3/restraint-steel-area
  rho: en1992-3/restrained-section
  w_k: en1992-3/end-restraint-width
  w_lim: en1992-3/restraint-crack-limit
steps:
  sigma_s: {is: k_c * k * f_ct_eff / rho, means: "(M.2)"}
  phi_star: {is: phi * 2.9 MPa / f_ct_eff * 10 * (h - d) / h, means: "(7.122), turned about."}
  sigma_size: {use: en1992-1-1/size-stress.sigma_size, with: {phi_star: phi_star, w_max: w_lim}}
  sigma_s_max: min(sigma_size, f_yk)
report: sigma_s
review: >-
  The calculated width fails, but at the stress shown the bars are small enough for Table 7.2N. If Figure 7.103N of
  EN 1992-3 allows them too, the member meets the code by 7.3.3.
examples:
  - title: A 350 mm wall with 16 mm bars
    given: &wall
      {h: 350 mm, d: 307 mm, phi: 16 mm, surface: ribbed, f_yk: 500 MPa, k: 0.965, f_ct_eff: 3.2 MPa, rho: 0.0135,
       w_k: 0.33 mm, w_lim: 0.3 mm}
    expect: {sigma_s: 228.7 MPa, phi_star: 17.81 mm, sigma_s_max: 231.9 MPa, status: review}
    basis: recomputed
  - {given: {<<: *wall, rho: 0.013}, expect: {sigma_s: 237.5 MPa, status: not_applicable}, basis: recomputed}
  - {given: {<<: *wall, rho: 0.02, w_lim: 0.2 mm}, expect: {status: review}, basis: recomputed}
  - title: A finer limit, a width that passes, plain bars, and no limit
    given: {<<: *wall, rho: 0.02, w_lim: [0.19 mm, 0.33 mm, 0.3 mm, unknown], surface: [ribbed, ribbed, plain, ribbed]}
    expect: {status: not_applicable}
    basis: recomputed
