id: hazards/no-earthquake
revision: 2
title: An elevated tank that states no earthquake
topic: earthquake
citation: {code: The design, edition: as stated, clause: earthquake, evidence: text}
explanation: >-
  A heavy mass on tall supports is often governed by earthquake, even where the shaking is mild. So the design must
  state an `earthquake`, or write `earthquake: none`.
applies: {subject: tank, support: [frame, shaft]}
inputs:
  has_earthquake: tank.has_earthquake
  statement: tank.earthquake_statement
require: has_earthquake or statement == 'stated'
otherwise: review
if_missing: undetermined
note: No earthquake was analysed. Confirm that the site has none, or state `earthquake` with a code or a coefficient.
examples:
  - {given: {has_earthquake: true, statement: stated}, expect: {status: pass}, basis: recomputed}
  - {given: {has_earthquake: false, statement: none}, expect: {status: review}, basis: recomputed}
  - {given: {has_earthquake: false}, expect: {status: undetermined}, basis: recomputed}
