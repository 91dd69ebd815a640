id: is3370-2021/long-member-steel
revision: 1
title: Least steel of a row that may belong to a long member
topic: minimum-steel
citation: {code: IS 3370 Part 2, edition: "2021", clause: "8.1.1, Table 5", evidence: text}
explanation: >-
  A section table does not show the length of a member, and the least steel of a long one is half as much again. A row
  that has less than that needs a person to confirm the length.
applies: {subject: strip, method: table}
per: [member]
when: A_min <= A_zone
not_applicable: The row has less than the least steel of a short member, which fails.
inputs:
  A_min: is3370-2021/surface-zone
  A_zone: is3370-2021/surface-zone
steps:
  A_long: {is: 1.5 * A_min, unit: mm2/m, means: Least steel of a member 28 m long.}
require: A_long <= A_zone
otherwise: review
note: This steel is enough for a member up to 14 m long. Check Table 5 for a longer one.
examples:
  - title: Enough for any length
    given: {A_min: 400 mm2/m, A_zone: 600 mm2/m}
    expect: {status: pass}
    basis: recomputed
  - title: Enough for a short member
    given: {A_min: 400 mm2/m, A_zone: 400 mm2/m}
    expect: {status: review}
    basis: recomputed
  - title: Too little for either
    given: {A_min: 400 mm2/m, A_zone: 399 mm2/m}
    expect: {status: not_applicable}
    basis: recomputed
