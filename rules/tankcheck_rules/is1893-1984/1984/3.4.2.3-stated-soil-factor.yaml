id: is1893-1984/stated-soil-factor
revision: 1
title: The stated soil factor of columns on pads
topic: stated-value
citation: {code: IS 1893, edition: "1984", clause: "3.4.2.3, Table 3", evidence: recalled}
explanation: >-
  A raft takes 1 on any soil. Pads without tie beams take more on softer soil, whose class is judged here from the
  allowable bearing pressure.
applies: {subject: earthquake, support: frame}
per: []
when: given(beta) and not (given(foundation) and foundation != 'pads')
not_applicable: "The design states no soil factor, or its columns share one foundation."
inputs:
  beta: design.earthquake.soil_factor
  foundation: design.foundation.kind
  firmest: hazards/firmest-soil.firmest
parameters:
  on_pads: {values: {hard: 1.0, medium: 1.2, soft: 1.5}}
steps:
  beta_ordinary: "on_pads[firmest]"
require: beta_ordinary <= beta
ordinary: {beta: beta_ordinary}
note: "Firmer soil in the geotechnical report, or tie beams between the pads, would justify it."
examples:
  - {given: {beta: 1.2, foundation: pads, firmest: medium}, expect: {status: pass}, basis: recomputed}
  - {given: {beta: 1.2, firmest: soft}, expect: {status: undetermined}, basis: recomputed}
  - {given: {firmest: [hard, medium, soft]}, expect: {beta_ordinary: [1.00, 1.20, 1.50]}, basis: recomputed}
  - {given: {beta: 1, foundation: raft}, expect: {status: not_applicable}, basis: recomputed}
