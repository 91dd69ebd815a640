id: is3370-2021/other-loads
revision: 2
title: Loads that the audit does not apply
topic: loads
citation: {code: IS 3370 Part 2, edition: "2021", clause: "4.2, 6.2, 7.2, Table 1", evidence: text}
explanation: >-
  The audit applies wind and earthquake only where the design states them, and the code names other loads too.
applies: {subject: tank}
review: >-
  If the design states no `wind`, confirm that IS 875 Part 3 asks for none. Check any sludge, gas pressure, sloshing
  against the roof, uneven fill, construction load and thermal movement of the roof.
examples:
  - title: Always for review
    expect: {status: review}
    basis: recomputed
