id: hazards/no-wind
revision: 1
title: An elevated tank that is said to have no wind
topic: wind
citation: {code: Practice, edition: ours, clause: wind, evidence: recalled}
explanation: No site out of doors is free of wind, and staging is always sensitive to it.
applies: {subject: tank, support: [frame, shaft]}
inputs:
  has_wind: tank.has_wind
valid:
  - if: has_wind
    else: >-
      `wind: none` gives no verdict on staging. State the wind. For a tank indoors write `wind: {pressure: 0 kPa}`,
      for which a checker can sign.
require: has_wind
examples:
  - {given: {has_wind: true}, expect: {status: pass}, basis: recomputed}
  - {given: {has_wind: false}, expect: {status: undetermined}, basis: recomputed}
