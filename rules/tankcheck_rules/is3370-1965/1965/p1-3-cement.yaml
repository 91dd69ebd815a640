id: is3370-1965/cement
revision: 2
title: Least cement content
topic: mix
citation: {code: IS 3370 Part I, edition: "1965", clause: "3", evidence: recalled}
explanation: Reinforced concrete that holds liquid needs enough cement to be dense.
applies: {subject: member}
per: []
when: holds_liquid
not_applicable: This member neither holds the liquid nor encloses the space over it.
inputs:
  holds_liquid: is3370-2021/girder-contact
  cement: member.materials.cement_content
parameters:
  cement_min: 330 kg/m3
require: cement_min <= cement
if_missing: review
note: The mix must have at least this much cement.
examples:
  - {given: {holds_liquid: true, cement: 330 kg/m3}, expect: {status: pass}, basis: recomputed}
  - {given: {holds_liquid: true, cement: 329 kg/m3}, expect: {status: fail}, basis: recomputed}
  - {expect: {status: review}, basis: recomputed}
  - title: A dry member
    given: {holds_liquid: false}
    expect: {status: not_applicable}
    basis: recomputed
