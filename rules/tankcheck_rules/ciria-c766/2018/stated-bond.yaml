id: ciria-c766/stated-bond
revision: 1
title: Good bond that the design states, where the method takes it as poor
topic: stated-value
citation: {code: CIRIA C766, edition: "2018", clause: "3.5.2", evidence: recalled}
explanation: >-
  Good bond brings the cracks closer together, and so narrows them. C660 takes bond as poor unless it is assured, and C766
  does so in a thick member with little cover. Annex M takes it as good.
applies: {subject: strip, direction: [horizontal, along, across], member.restraint_as_built: [edge, end]}
per: [member]
inputs:
  bond: member.restraint.bond
  method: member.restraint.method
  is_poor: ciria-c766/crack-spacing
when: given(bond) and bond == 'good'
not_applicable: The design does not claim good bond.
require: method == 'annex-m' or (method == 'ciria-c766' and not is_poor)
ordinary: {bond: "'poor'"}
note: Good bond needs a method of placing and compacting that keeps the fresh concrete from settling under the bars.
examples:
  - {given: {bond: good, method: [annex-m, ciria-c766], is_poor: [true, false]}, expect: {status: pass}, basis: recomputed}
  - {given: {bond: good, method: ciria-c766, is_poor: true}, expect: {status: undetermined}, basis: recomputed}
  - {given: {bond: good, method: ciria-c660, is_poor: false}, expect: {status: undetermined}, basis: recomputed}
  - {given: {bond: [poor, unknown]}, expect: {status: not_applicable}, basis: recomputed}
