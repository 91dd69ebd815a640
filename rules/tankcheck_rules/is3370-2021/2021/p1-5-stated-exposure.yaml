id: is3370-2021/stated-exposure
revision: 1
title: Exposure stated for the container
topic: stated-value
citation: {code: IS 3370 Part 1, edition: "2021", clause: "5", evidence: text}
explanation: >-
  Every part that holds the liquid or encloses the space over it is in severe exposure or worse. Liquid faces take that
  floor whatever the design states. A milder class for a dry outer face is tried against it.
applies: {subject: strip, duty: container}
per: [member]
when: given(stated)
not_applicable: The design states no exposure.
inputs:
  stated: member.exposure.is
  usual: is456/site-exposure
require: stated == usual
ordinary: {stated: usual}
note: >-
  The code sets severe exposure as the least for the parts that hold the liquid, and very severe for a base in sulfates.
  A milder class needs a dry outer face that is sheltered, or a coating against the soil.
examples:
  - title: Severe or worse
    given: {member.exposure.is: [severe, very-severe, extreme], member.duty: container}
    expect: {status: pass}
    basis: recomputed
  - title: Moderate
    given: {member.exposure.is: moderate, member.duty: container}
    expect: {status: undetermined}
    basis: recomputed
  - title: Left out
    expect: {status: not_applicable}
    basis: recomputed
