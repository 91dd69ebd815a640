id: is3370-2009/site
revision: 2
title: Groundwater and ground at the site
topic: groundwater
citation: {code: IS 3370 Part 1, edition: "2009", clause: "7.1, 7.2", evidence: recalled}
explanation: The audit takes the groundwater level that the design states, and adds no margin to it.
applies: {subject: tank}
when: is_backfilled or h_w > 0
not_applicable: The tank stands above the ground and the groundwater.
inputs:
  is_backfilled: tank.is_backfilled
  h_w: tank.groundwater_head
report: h_w
review: >-
  The height shown is that of the design groundwater above the underside of the base, or zero if it lies lower. Confirm
  that floods, leaks and rain trapped in the backfill cannot raise it, that the ground will not settle unevenly, and
  that it does not attack concrete.
examples:
  - {given: {is_backfilled: false, h_w: 0.1 mm}, expect: {status: review}, basis: recomputed}
  - {given: {is_backfilled: true, h_w: 0 m}, expect: {status: review}, basis: recomputed}
  - {given: {is_backfilled: false, h_w: 0 m}, expect: {status: not_applicable}, basis: recomputed}
