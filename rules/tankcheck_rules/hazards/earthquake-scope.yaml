id: hazards/earthquake-scope
revision: 2
title: Effects of earthquake that are not analysed
topic: earthquake
citation: {code: The design, edition: as stated, clause: earthquake, evidence: text}
explanation: The analysis takes horizontal shaking as static forces, one direction at a time.
applies: {subject: earthquake}
per: []
review: >-
  Confirm the seismic data for the site. Check vertical shaking of the roof, floor and supports and its effect on
  stability, the floor under the liquid's dynamic pressure, torsion, liquefaction and the flexibility of pipes.
examples:
  - {expect: {status: review}, basis: recomputed}
