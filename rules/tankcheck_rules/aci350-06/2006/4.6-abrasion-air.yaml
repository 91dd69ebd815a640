id: aci350-06/abrasion-air
revision: 1
title: Greatest air content of a surface under abrasion
topic: mix
citation: {code: ACI 350-06, edition: "2006", clause: "4.6", evidence: recalled}
explanation: Air weakens a surface against wear, so it has no more than frost calls for.
applies: {subject: [strip, beam, column]}
per: [member]
when: abrasion != 'none'
not_applicable: The surface is not under abrasion.
inputs:
  abrasion: member.exposure.abrasion
  air: member.materials.air_content
  frost: aci350-06/mix-limits.frost_class
parameters:
  air_limit: {unit: "%", values: {none: 3, moderate severe: 6}}
steps:
  air_max: {is: "air_limit[frost]", unit: "%", means: Greatest air content.}
require: air <= air_max
judges: [air]
if_missing: review
note: The air content must keep to the limit shown.
examples:
  - given: {abrasion: XM1, frost: [none, moderate], air: [3 %, 6 %]}
    expect: {air_max: [3.000 %, 6.000 %], status: pass}
    basis: recomputed
  - {given: {abrasion: XM2, air: 3.5 %}, expect: {status: fail}, basis: recomputed}
  - {given: {abrasion: XM2}, expect: {status: review}, basis: recomputed}
  - {given: {abrasion: none}, expect: {status: not_applicable}, basis: recomputed}
