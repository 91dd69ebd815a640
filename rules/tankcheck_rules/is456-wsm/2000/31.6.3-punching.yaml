id: is456-wsm/punching
revision: 2
title: Punching of a footing
topic: punching
citation: {code: IS 456, edition: "2000", clause: "31.6.1, 31.6.3.1, 34.2.4.1", evidence: recalled}
explanation: >-
  The concrete alone resists the column that punches through it. No credit is taken for links. B-2.3 does not name this
  stress, so it does not rise with wind or earthquake.
applies: {subject: punching, state: service}
per: [member]
when: reach == 0.5 and u > 0
not_applicable: The perimeter lies wholly outside the footing.
inputs:
  reach: punching.reach
  u: punching.square_perimeter
  tau_v: is456/punching-stress
  k_s: is456/punching-stress
  f_ck: is456/materials
  k_rise: is456-wsm/rise
steps:
  tau_c: {is: 0.16 * sqrt(f_ck), empirical: {f_ck: MPa}, unit: MPa, means: Permissible shear stress.}
  tau_max: {is: k_s * tau_c, means: Greatest shear stress.}
require: tau_v <= tau_max
fixes: [thickness, grade]
examples:
  - title: On the limit, which does not rise with wind
    given: {reach: 0.5, u: 0.5 mm, k_rise: 1.25, k_s: 0.8, f_ck: 25 MPa, tau_v: 0.64 MPa}
    expect: {capacity: 0.6400 MPa, status: pass}
    basis: recomputed
  - title: Past it
    given: {reach: 0.5, u: 3000 mm, tau_v: 1.01 MPa, tau_max: 1 MPa}
    expect: {status: fail}
    basis: recomputed
  - title: Another perimeter, or none
    given: {reach: [1, 0.5], u: [3000 mm, 0 mm]}
    expect: {status: not_applicable}
    basis: recomputed
