id: is456/ring-ties
revision: 1
title: Ties of a ring in compression
topic: links
citation: {code: IS 456, edition: "2000", clause: "26.5.1.2, 26.5.3.2(a), (c)", evidence: text}
explanation: >-
  Bars in compression need ties, of at least a quarter of their size and 6 mm, at no more than 300 mm. The two thresholds
  are our reading. A ring is in compression once its mean stress is over 0.002 of the grade. Over a tenth it acts
  as a column, and its ties are also no farther apart than its least side or 16 sizes of the bars.
applies: {subject: beam, role: ring, state: [ultimate, service]}
per: [member]
inputs:
  N: beam.axial_force
  b: beam.width
  D: beam.depth
  phi: strip.bar_diameter
  has_links: member.has_links
  phi_t: member.link_diameter
  s_v: member.link_spacing
  f_ck: is456/materials
parameters:
  k_compressed: {is: 0.002, means: Share of the grade above which the ring is in compression.}
  k_column: {is: 0.1, means: Share above which it acts as a column.}
when: f_c > k_compressed * f_ck
not_applicable: The ring is not in compression.
steps:
  f_c: {is: -N / (b * D), unit: MPa, means: Mean compression.}
  phi_min: {is: "max(phi / 4, 6 mm)", means: Least size.}
  s_max: {is: "min(b, D, 16 * phi, 300 mm) if f_c > k_column * f_ck else 300 mm", means: Greatest pitch.}
  is_tied: has_links and phi_min <= phi_t and s_v <= s_max
require: is_tied
note: The ring is in compression, and its ties are missing, too small or too far apart.
fixes: [links]
examples:
  - title: No ties
    given: {N: -280 kN, b: 450 mm, D: 500 mm, f_ck: 30 MPa, phi: 20 mm, has_links: false}
    expect: {f_c: 1.244 MPa, status: fail}
    basis: recomputed
  - title: On the limits
    given: &tied
      {f_c: [3 MPa, 3.1 MPa, 3.1 MPa, 3.1 MPa, 3.1 MPa], f_ck: 30 MPa, b: [400 mm, 400 mm, 230 mm, 400 mm, 400 mm],
       D: [400 mm, 400 mm, 400 mm, 240 mm, 400 mm], phi: [16 mm, 16 mm, 16 mm, 16 mm, 32 mm], has_links: true,
       phi_t: 8 mm, s_v: 230 mm}
    expect:
      {s_max: [300.0 mm, 256.0 mm, 230.0 mm, 240.0 mm, 300.0 mm],
       phi_min: [6.000 mm, 6.000 mm, 6.000 mm, 6.000 mm, 8.000 mm], status: pass}
    basis: recomputed
  - {title: Too far apart, given: {<<: *tied, s_v: 231 mm}, expect: {status: fail}, basis: recomputed}
  - {title: Too small, given: {<<: *tied, phi_t: 6 mm}, expect: {status: fail}, basis: recomputed}
  - {title: In tension or nearly so, given: {f_c: [-1 MPa, 0.06 MPa], f_ck: 30 MPa}, expect: {status: not_applicable}, basis: recomputed}
