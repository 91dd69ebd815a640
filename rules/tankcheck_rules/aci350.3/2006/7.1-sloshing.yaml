id: aci350.3/sloshing
revision: 2
title: Height of the sloshing wave against the freeboard
topic: earthquake
citation: {code: ACI 350.3, edition: "2006", clause: "7.1", evidence: secondary}
explanation: No response factor lowers the wave. Other checks judge the spill, or the push on a roof.
applies: {subject: earthquake}
when: given(code) and code == 'ACI 350.3' and is_full
not_applicable: It is for a full tank whose design names ACI 350.3.
per: []
inputs:
  code: design.earthquake.code
  is_full: shaking.is_full
  freeboard: {from: shaking.freeboard, unit: mm}
  d_max: aci350.3/coefficients.d_max
require: d_max <= freeboard
otherwise: review
note: >-
  The wave is higher than the freeboard. Confirm that a spill would drain away without scour, or that the hatches, vents
  and joint of a roof can take the wave. The audit's forces take liquid that a roof traps as impulsive.
examples:
  - {given: {code: ACI 350.3, is_full: true, d_max: 703 mm, freeboard: 750 mm}, expect: {status: pass}, basis: recomputed}
  - {given: {code: ACI 350.3, is_full: true, d_max: 703 mm, freeboard: 300 mm}, expect: {status: review}, basis: recomputed}
  - {given: {code: ACI 350.3, is_full: false}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {is_full: true}, expect: {status: not_applicable}, basis: recomputed}
