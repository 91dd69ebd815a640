id: is1893-2/ductile-zones
revision: 1
title: Ductile detailing of staging in the stronger zones
topic: earthquake
citation: {code: IS 1893 Part 1, edition: "2016", clause: "Table 9, Note 1", evidence: text}
explanation: >-
  Concrete structures in zones III to V must be ductile, whatever their R. The note is in the part for buildings, and we
  apply it to staging. The design file does not describe the detailing.
applies: {subject: earthquake, support: [frame, shaft]}
per: []
when: "given(zone) and zone in ['III', 'IV', 'V']"
not_applicable: "The design is not in zone III, IV or V."
inputs:
  zone: design.earthquake.zone
review: Confirm on the drawings that the staging is detailed to IS 13920.
examples:
  - {given: {zone: III}, expect: {status: review}, basis: recomputed}
  - {given: {zone: II}, expect: {status: not_applicable}, basis: recomputed}
  - {expect: {status: not_applicable}, basis: recomputed}
