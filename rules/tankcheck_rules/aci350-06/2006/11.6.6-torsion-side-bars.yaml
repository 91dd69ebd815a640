id: aci350-06/torsion-side-bars
revision: 1
title: Side bars of a beam in torsion
topic: detailing
citation: {code: ACI 350-06, edition: "2006", clause: "11.6.6", evidence: recalled}
explanation: >-
  The limit of 12 in between main bars holds up the sides too. A design that lists only top and bottom bars cannot show
  the bars between them.
applies: {subject: beam, state: ultimate}
per: [member]
when: is_twisted and A_side == 0 and gap > 12 in
not_applicable: The torsion is small enough to ignore, the design lists side bars, or the beam is shallow.
inputs:
  is_twisted: aci350-06/torsion-threshold
  A_side: beam.side_steel_area
  d: strip.effective_depth
  d_2: strip.far_depth
steps:
  gap: {is: d - d_2, means: Between the top and bottom bars.}
report: gap
review: The top and bottom bars are as far apart as shown. Check the drawings for side bars at no more than 12 in.
examples:
  - given: {is_twisted: true, A_side: 0 in2, d: 15.1 in, d_2: 3 in}
    expect: {gap: 12.10 in, status: review}
    basis: recomputed
  - given: {is_twisted: [false, true, true], A_side: [0 in2, 0.1 in2, 0 in2], gap: [20 in, 20 in, 12 in]}
    expect: {status: not_applicable}
    basis: recomputed
