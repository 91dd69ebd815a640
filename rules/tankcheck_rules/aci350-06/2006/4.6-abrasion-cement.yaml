id: aci350-06/abrasion-cement
revision: 1
title: Least cementitious content of a surface under abrasion
topic: mix
citation: {code: ACI 350-06, edition: "2006", clause: "4.6", evidence: recalled}
explanation: A surface that wears needs a richer mix. One SI adaptation of the code asks for about 5 % more.
applies: {subject: [strip, beam, column]}
per: [member]
when: abrasion != 'none'
not_applicable: The surface is not under abrasion.
inputs:
  abrasion: member.exposure.abrasion
  content: member.materials.cement_content
parameters:
  content_min: 610 lbm/yd3
require: content_min <= content
judges: [content]
if_missing: review
note: The mix must have at least the content shown, and a hard, dense aggregate.
examples:
  - {given: {abrasion: XM1, content: 610 lbm/yd3}, expect: {demand: 361.9 kg/m3, status: pass}, basis: recomputed}
  - {given: {abrasion: XM1, content: 360 kg/m3}, expect: {status: fail}, basis: recomputed}
  - {given: {abrasion: none}, expect: {status: not_applicable}, basis: recomputed}
