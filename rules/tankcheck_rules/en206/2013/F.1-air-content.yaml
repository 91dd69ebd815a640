id: en206/air-content
revision: 1
title: Entrained air for severe frost
topic: concrete-grade
citation: {code: EN 206, edition: "2013", clause: "Annex F, Table F.1", evidence: recalled}
explanation: Saturated concrete that freezes needs small voids for the ice to grow into. We read severe frost as class XF3.
applies: {subject: member}
inputs:
  air: member.materials.air_content
  frost: member.exposure.frost
parameters:
  air_min: 4 %
judges: [air]
when: given(frost) and frost == 'severe'
not_applicable: The design states no severe frost.
require: air_min <= air
if_missing: review
note: The mix needs entrained air, unless tests show that it resists frost as well without.
examples:
  - {given: {frost: severe, air: 4 %}, expect: {status: pass}, basis: recomputed}
  - {given: {frost: severe, air: 3.9 %}, expect: {status: fail}, basis: recomputed}
  - {given: {frost: severe}, expect: {status: review}, basis: recomputed}
  - {given: {frost: [moderate, unknown]}, expect: {status: not_applicable}, basis: recomputed}
