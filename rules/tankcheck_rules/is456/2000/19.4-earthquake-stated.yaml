id: is456/earthquake-stated
revision: 1
title: Earthquake on a structure on the ground
topic: earthquake
citation: {code: IS 456, edition: "2000", clause: "19.4", evidence: text}
explanation: >-
  The code asks for earthquake forces to IS 1893, whose zones cover the whole country. So the design must state an
  `earthquake`, or write `earthquake: none`.
applies: {subject: tank, support: ground}
inputs:
  statement: tank.earthquake_statement
require: statement == 'stated'
otherwise: review
if_missing: undetermined
note: >-
  No earthquake was analysed. Confirm that IS 1893 asks for none on this structure, or state `earthquake` with a code or
  a coefficient.
examples:
  - title: Stated
    given: {statement: stated}
    expect: {status: pass}
    basis: recomputed
  - title: Stated as none
    given: {statement: none}
    expect: {status: review}
    basis: recomputed
  - title: Left out
    expect: {status: undetermined}
    basis: recomputed
