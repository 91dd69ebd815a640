id: is3370-2021/site
revision: 2
title: Ground and groundwater
topic: groundwater
citation: {code: IS 3370 Part 1, edition: "2021", clause: "8(a)(2), 8(b), 8(c)", evidence: text}
explanation: >-
  Only the site investigation shows how the ground will settle, how wet it can get and whether it attacks concrete.
applies: {subject: tank}
when: is_backfilled or h_w > 0
not_applicable: The tank stands above the ground and the groundwater.
inputs:
  is_backfilled: tank.is_backfilled
  h_w: tank.groundwater_head
review: >-
  Check the ground report for uneven settlement and aggressive soil. Confirm that the groundwater level allows for
  floods and for rainwater that collects round the tank. No credit was taken for drains or relief valves. If the tank's
  weight is off centre, check a factor of 1.4 against rotation under uplift.
examples:
  - {given: {is_backfilled: false, h_w: 0.1 mm}, expect: {status: review}, basis: recomputed}
  - {given: {is_backfilled: true, h_w: 0 m}, expect: {status: review}, basis: recomputed}
  - {given: {is_backfilled: false, h_w: 0 m}, expect: {status: not_applicable}, basis: recomputed}
