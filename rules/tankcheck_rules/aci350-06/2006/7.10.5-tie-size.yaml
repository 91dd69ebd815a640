id: aci350-06/tie-size
revision: 2
title: Size of the ties of a column
topic: links
citation: {code: ACI 350-06, edition: "2006", clause: "7.10.5.1", evidence: recalled}
explanation: >-
  No. 3 ties serve bars up to No. 10, and larger bars need No. 4. We accept 12 mm as the metric No. 4. A spiral is
  checked as ties, and earns no credit.
applies: {subject: column}
per: [member]
inputs:
  d_b: strip.bar_diameter
  d_t: member.link_diameter
steps:
  d_t_min: {is: 0.375 in if d_b <= 1.27 in else 12 mm, means: Least size of ties.}
require: d_t_min <= d_t
note: Every column needs ties of at least the size shown. A size of zero means that it has none.
fixes: [links]
examples:
  - given: {d_b: [1.27 in, 1.3 in], d_t: 12 mm}
    expect: {demand: [0.3750 in, 12.00 mm], status: pass}
    basis: recomputed
  - {given: {d_b: 16 mm, d_t: [0 mm, 8 mm]}, expect: {status: fail}, basis: recomputed}
