id: aci350.3/frame-response
revision: 2
title: The response factor of a frame of columns
topic: stated-value
citation: {code: ACI 350.3, edition: "2006", clause: "Table 4.1.1(b), 9.7", evidence: recalled}
explanation: >-
  The table has a value for a pedestal, and none for a frame. A higher one relies on ductile detailing, which the audit
  does not check, so the frame is also tried with a pedestal's.
applies: {subject: earthquake, support: frame}
per: []
when: given(code) and code == 'ACI 350.3' and given(R_i)
not_applicable: The design gives no response factor to ACI 350.3.
inputs:
  code: design.earthquake.code
  R_i: design.earthquake.reduction
  R_held: aci350.3/coefficients.R_held
require: R_i <= R_held
ordinary: {R_i: R_held}
note: >-
  Only symmetrical bracing and the ductile detailing of chapter 21 of ACI 350 justify it, and the audit checks neither.
examples:
  - {given: {code: ACI 350.3, R_i: 2}, expect: {status: pass}, basis: recomputed}
  - {given: {code: ACI 350.3, R_i: 3}, expect: {status: undetermined}, basis: recomputed}
  - {given: {R_i: 3}, expect: {status: not_applicable}, basis: recomputed}
