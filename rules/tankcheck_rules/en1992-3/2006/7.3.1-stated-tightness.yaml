id: en1992-3/stated-tightness
revision: 1
title: Concrete that is stated not to need to be watertight
topic: stated-value
citation: {code: EN 1992-3, edition: "2006", clause: "7.3.1(110), (111), and our reading of practice", evidence: recalled}
explanation: >-
  Tightness class 0 and a liner each lift the limit on through-cracks. The code allows both, but a tank is ordinarily in
  class 1 with no liner, so a member that holds liquid is also tried as that. In classes 2 and 3 a liner is the code's own
  route, but nothing here checks it, so the member is tried in the same class without it.
applies: {subject: [strip, beam], duty: container}
per: [member]
inputs:
  tightness: member.exposure.tightness_class
  lined: member.exposure.lined
  h_liquid: strip.greatest_liquid_head
when: given(h_liquid) and h_liquid > 0 and given(tightness) and (tightness != '1' or lined)
not_applicable: The concrete is in class 1 with no liner, or holds no liquid.
require: tightness != '0' and not lined
ordinary: {tightness: "'1' if tightness == '0' else tightness", lined: "false"}
note: It needs the client's agreement that the tank may leak, or the specification of the liner.
examples:
  - {given: {h_liquid: 0.1 m, tightness: "0", lined: false}, expect: {status: undetermined}, basis: recomputed}
  - {given: {h_liquid: 3 m, tightness: "1", lined: true}, expect: {status: undetermined}, basis: recomputed}
  - {given: {h_liquid: 3 m, tightness: ["2", "3"], lined: true}, expect: {status: undetermined}, basis: recomputed}
  - {given: {h_liquid: 3 m, tightness: ["2", "3"], lined: false}, expect: {status: pass}, basis: recomputed}
  - {given: {h_liquid: [3 m, 0 m], tightness: ["1", "0"], lined: false}, expect: {status: not_applicable}, basis: recomputed}
