id: en1997-1/groundwater-level
revision: 2
title: Design groundwater level
topic: groundwater
citation: {code: EN 1997-1, edition: "2004", clause: "2.4.6.1(6)P, 9.6", evidence: recalled}
explanation: >-
  Ultimate limit states take the worst groundwater level that can occur in the design life. The audit takes the
  level that the design states and adds no margin to it.
applies: {subject: tank}
when: is_backfilled or h_w > 0
not_applicable: The tank stands above the ground and the groundwater.
inputs:
  is_backfilled: tank.is_backfilled
  h_w: tank.groundwater_head
report: h_w
review: >-
  The height shown is that of the design groundwater above the underside of the base, or zero if it lies lower.
  Confirm that the water can never stand higher, allowing for floods, leaks and water trapped in the backfill. In silt
  or clay, take it at the ground surface unless the drainage is reliable.
examples:
  - {given: {is_backfilled: false, h_w: 0.1 mm}, expect: {status: review}, basis: recomputed}
  - {given: {is_backfilled: true, h_w: 0 m}, expect: {status: review}, basis: recomputed}
  - {given: {is_backfilled: false, h_w: 0 m}, expect: {status: not_applicable}, basis: recomputed}
