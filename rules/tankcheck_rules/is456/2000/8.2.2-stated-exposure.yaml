id: is456/stated-exposure
revision: 1
title: Exposure stated for a dry member
topic: stated-value
citation: {code: IS 456, edition: "2000", clause: "8.2.2.1, Table 3", evidence: text}
explanation: >-
  Mild exposure is for concrete that is protected from the weather, which staging and foundations seldom are. Concrete
  in aggressive soil is in very severe exposure.
applies: {subject: [strip, beam, column], duty: support}
per: [member, face]
when: given(stated)
not_applicable: The design states no exposure.
inputs:
  stated: member.exposure.is
  usual: is456/site-exposure
require: stated == usual
ordinary: {stated: usual}
note: Mild exposure needs a member that is indoors, and a footing in sulfates needs a coating or lining.
examples:
  - title: Moderate
    given: {member.exposure.is: moderate, member.duty: support}
    expect: {status: pass}
    basis: recomputed
  - title: Mild
    given: {member.exposure.is: mild, member.duty: support}
    expect: {status: undetermined}
    basis: recomputed
  - title: Left out
    expect: {status: not_applicable}
    basis: recomputed
