id: en1997-1/piping
revision: 2
title: Internal erosion and piping
topic: heave
citation: {code: EN 1997-1, edition: "2004", clause: "10.4, 10.5", evidence: recalled}
explanation: >-
  Seepage can carry soil away at a gradient too low to lift it. There is no closed check. Where the design states no
  gradient, the review of heave asks the same question. A gradient of zero under groundwater is a claim that
  no water will flow into the excavation, so it is reviewed too.
applies: {subject: tank}
when: given(i) and (i > 0 or h_w > 0)
not_applicable: The design states no seepage.
inputs:
  h_w: tank.groundwater_head
  i: design.ground.seepage_gradient
report: i
review: >-
  Confirm that seepage at the gradient shown cannot wash fines out of the soil, or open a channel along the base or a
  pipe. Check the filters and drains where it comes out.
examples:
  - {given: {i: 0.1}, expect: {status: review}, basis: recomputed}
  - {given: {i: 0, h_w: 0.1 mm}, expect: {status: review}, basis: recomputed}
  - {given: {i: [0, unknown], h_w: [0 m, 1 m]}, expect: {status: not_applicable}, basis: recomputed}
