id: aci350-06/stated-surface
revision: 1
title: Ribs claimed for mild steel
topic: stated-value
citation: {code: ACI 350-06, edition: "2006", clause: "3.5.1", evidence: recalled}
explanation: >-
  The code allows only deformed bars. Steel weaker than Grade 40 is ordinarily rolled plain, so on our reading a claim
  that it is ribbed needs evidence.
applies: {subject: member}
when: given(surface) and f_y <= f_mild
not_applicable: The steel is not mild steel, or the design does not state its surface.
inputs:
  surface: member.materials.bar_surface
  f_y: member.yield_strength
parameters:
  f_mild: {is: 260 MPa, means: Greatest yield strength of mild steel.}
require: surface == 'plain'
ordinary: {surface: "'plain'"}
note: A mill certificate for deformed bars justifies it.
examples:
  - {given: {surface: ribbed, f_y: 260 MPa}, expect: {status: undetermined}, basis: recomputed}
  - {given: {surface: plain, f_y: 250 MPa}, expect: {status: pass}, basis: recomputed}
  - {given: {surface: [ribbed, unknown], f_y: [261 MPa, 250 MPa]}, expect: {status: not_applicable}, basis: recomputed}
