id: en1992-1-1/dry-or-submerged
revision: 1
title: A face that is stated to be always dry or always under water
topic: stated-value
citation: {code: EN 1992-1-1, edition: "2004", clause: "4.2(2), Table 4.1", evidence: text}
explanation: >-
  Class XC1 needs less cover and allows wider cracks. It is for concrete in dry air indoors, or submerged for good. The
  table puts long contact with water, and foundations, in XC2, and sheltered concrete out of doors in XC3. On our reading
  only the wet face of a base or floor is XC1 without evidence, since the level of the liquid moves over the walls.
applies: {subject: [strip, beam, column]}
per: [member]
inputs:
  exposure: member.exposure.en
  kind: member.kind
  h_liquid: strip.greatest_liquid_head
  face: strip.face
when: given(exposure) and exposure == 'XC1'
not_applicable: No face is in class XC1.
require: kind == 'slab' and face == 'inside' and h_liquid > 0
ordinary: {exposure: "'XC2'"}
note: Class XC1 needs a face that stands in dry air indoors, or is never out of the water.
examples:
  - {given: {exposure: XC1, kind: slab, face: inside, h_liquid: 0.1 m}, expect: {status: pass}, basis: recomputed}
  - {given: {exposure: XC1, kind: slab, face: outside, h_liquid: 3 m}, expect: {status: undetermined}, basis: recomputed}
  - {given: {exposure: XC1, kind: wall, face: inside, h_liquid: 3 m}, expect: {status: undetermined}, basis: recomputed}
  - {given: {exposure: XC1, kind: slab, face: inside, h_liquid: 0 m}, expect: {status: undetermined}, basis: recomputed}
  - {given: {exposure: [XC2, unknown]}, expect: {status: not_applicable}, basis: recomputed}
