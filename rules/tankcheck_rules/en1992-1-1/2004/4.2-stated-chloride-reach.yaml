id: en1992-1-1/stated-chloride-reach
revision: 1
title: A member that is stated to lie clear of the chlorides
topic: stated-value
citation: {code: EN 1992-1-1, edition: "2004", clause: "4.2(2), Table 4.1, and our reading of practice", evidence: text}
explanation: >-
  The table puts concrete that airborne chlorides reach in XD1 or XS1. A roof, ring or support may lie clear of the
  chlorides that the design states, but one with no such class on either face is also tried in XD1. Walls and wet slabs
  fail without one, by a check of their own.
applies: {subject: [strip, beam, column]}
per: [member]
inputs:
  chlorides: member.exposure.chlorides
  inside: member.inside_exposure
  outside: member.outside_exposure
  exposure: member.exposure.en
when: given(chlorides) and chlorides and given(exposure)
not_applicable: The design states no chlorides, or no exposure class.
steps:
  is_classed: >-
    exposure in ['XD1', 'XD2', 'XD3', 'XS1', 'XS2', 'XS3'] or
    (given(inside) and inside in ['XD1', 'XD2', 'XD3', 'XS1', 'XS2', 'XS3']) or
    (given(outside) and outside in ['XD1', 'XD2', 'XD3', 'XS1', 'XS2', 'XS3'])
require: is_classed
ordinary: {exposure: "'XD1'"}
note: "If the chlorides cannot reach this member, write `chlorides: false` under its own `exposure`."
examples:
  - {given: {chlorides: true, exposure: XC2}, expect: {status: undetermined}, basis: recomputed}
  - {given: {chlorides: true, exposure: XC2, inside: XC2, outside: XC4}, expect: {status: undetermined}, basis: recomputed}
  - {given: {chlorides: true, exposure: XS1}, expect: {status: pass}, basis: recomputed}
  - {given: {chlorides: true, exposure: XC2, inside: [XD2, XC2], outside: [XC2, XS1]}, expect: {status: pass}, basis: recomputed}
  - {given: {chlorides: [false, unknown, true], exposure: [XC2, XC2, unknown]}, expect: {status: not_applicable}, basis: recomputed}
