id: en1992-1-1/chloride-class
revision: 1
title: An exposure class for the chlorides that the design states
topic: durability
citation: {code: EN 1992-1-1, edition: "2004", clause: "4.2(2), Table 4.1", evidence: text}
explanation: >-
  Concrete that chlorides reach is in an XD or XS class, which needs more cover. The design does not say which face they
  reach, so one face of each wall and wet slab must have such a class. Roofs, rings and supports may lie clear of them.
applies: {subject: strip, duty: container}
per: [member]
inputs:
  chlorides: member.exposure.chlorides
  kind: member.kind
  h_liquid: strip.greatest_liquid_head
  inside: member.inside_exposure
  outside: member.outside_exposure
  exposure: member.exposure.en
judges: [exposure]
when: given(chlorides) and chlorides and (kind == 'wall' or h_liquid > 0)
not_applicable: The design states no chlorides, or this member holds no liquid.
steps:
  is_classed: >-
    exposure in ['XD1', 'XD2', 'XD3', 'XS1', 'XS2', 'XS3'] or inside in ['XD1', 'XD2', 'XD3', 'XS1', 'XS2', 'XS3'] or
    outside in ['XD1', 'XD2', 'XD3', 'XS1', 'XS2', 'XS3']
require: is_classed
note: >-
  The design states chlorides, but neither face has an XD or XS class under `exposure.en`. If they cannot reach this member,
  write `chlorides: false` under its own `exposure`.
examples:
  - given: &wall {chlorides: true, kind: wall, h_liquid: 0 m, exposure: XC4, inside: XC4, outside: XC4}
    expect: {status: fail}
    basis: recomputed
  - {given: {<<: *wall, inside: [XD2, XC4], outside: [XC4, XS1]}, expect: {status: pass}, basis: recomputed}
  - {given: {<<: *wall, kind: slab, h_liquid: 0.1 m}, expect: {status: fail}, basis: recomputed}
  - {given: {<<: *wall, kind: slab}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {<<: *wall, chlorides: [false, unknown]}, expect: {status: not_applicable}, basis: recomputed}
