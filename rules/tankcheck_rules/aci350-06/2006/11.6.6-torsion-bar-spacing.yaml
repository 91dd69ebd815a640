id: aci350-06/torsion-bar-spacing
revision: 1
title: Spacing of the main bars of a beam in torsion
topic: bar-spacing
citation: {code: ACI 350-06, edition: "2006", clause: "11.6.6", evidence: recalled}
explanation: Where torsion cannot be ignored, the main bars lie round the inside of the links, at most 12 in apart.
applies: {subject: beam, state: ultimate}
per: [member]
when: is_twisted
not_applicable: The torsion is small enough to ignore.
inputs:
  is_twisted: aci350-06/torsion-threshold
  s: strip.bar_spacing
parameters:
  s_max: 12 in
require: s <= s_max
note: Use more bars across the face, or round the section.
fixes: [bar-spacing]
examples:
  - {given: {is_twisted: true, s: 12 in}, expect: {status: pass}, basis: recomputed}
  - {given: {is_twisted: true, s: 12.1 in}, expect: {status: fail}, basis: recomputed}
  - {given: {is_twisted: false}, expect: {status: not_applicable}, basis: recomputed}
