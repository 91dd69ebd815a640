id: aci350-01/beam-links
revision: 2
title: Least links in a beam
topic: links
citation: {code: ACI 350-01, edition: "2001", clause: "11.5.5", evidence: recalled}
explanation: A beam needs links once its shear passes half of what the concrete carries, unless it is shallow.
applies: {subject: beam, state: ultimate}
per: [member]
when: is_needed
not_applicable: The shear is small, or the beam is shallow.
inputs:
  rho_v: member.link_area
  rho_v_min: aci350-06/link-shear
  phi_v: aci350-01/phi
steps:
  is_needed: {use: aci350-06/links-needed.is_needed, with: {phi: phi_v}}
require: rho_v_min <= rho_v
note: The shear calls for links of at least the area shown. An area of zero means that the beam has none.
fixes: [links, thickness]
examples:
  - {given: {is_needed: true, rho_v: 800 mm2/m2, rho_v_min: 800 mm2/m2}, expect: {status: pass}, basis: recomputed}
  - {given: {is_needed: true, rho_v: 0 mm2/m2, rho_v_min: 800 mm2/m2}, expect: {status: fail}, basis: recomputed}
  - {given: {is_needed: false}, expect: {status: not_applicable}, basis: recomputed}
