id: asce7-05/stated-damping
revision: 1
title: The stated damping of flexible staging
topic: stated-value
citation: {code: ASCE 7, edition: "2005", clause: "Commentary to 6.5.8, as practice reads it", evidence: recalled}
explanation: Concrete that sways in a wind stays elastic, so it has far less damping than in an earthquake.
applies: {subject: wind, support: [frame, shaft]}
per: []
when: given(code) and code == 'ASCE 7-05' and given(beta)
not_applicable: The design does not name ASCE 7-05.
inputs:
  code: design.wind.code
  beta: design.wind.damping
parameters:
  beta_usual: 2 %
require: beta <= beta_usual
ordinary: {beta: beta_usual}
note: "Measurements on a like structure, or a damper, would justify it."
examples:
  - {given: {code: ASCE 7-05, beta: 2 %}, expect: {status: pass}, basis: recomputed}
  - {given: {code: ASCE 7-05, beta: 2.1 %}, expect: {status: undetermined}, basis: recomputed}
  - {given: {code: IS 875-3, beta: 5 %}, expect: {status: not_applicable}, basis: recomputed}
