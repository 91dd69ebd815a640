id: aci350-06/row-shrinkage-steel
revision: 1
title: Shrinkage steel of a row whose length is not known
topic: minimum-steel
citation: {code: ACI 350-06, edition: "2006", clause: "7.12.2.1, Table 7.12.2.1", evidence: secondary}
explanation: >-
  A row of a section table has no length, so it fails only below the least ratio of the code's table. One that meets the
  greatest ratio suits any length. Between the two, the drawings must show how far apart the movement joints are.
applies: {subject: strip, method: table}
per: [member]
when: not (given(direction) and direction == 'vertical')
not_applicable: The ratio for vertical bars does not depend on the length.
inputs:
  direction: strip.direction
  A_st: strip.total_steel_area
steps:
  A_min:
    use: aci350-06/shrinkage-ratio.A_required
    with: {L: 40 ft, is_vertical: "false"}
    means: Steel for a member 40 ft or more between movement joints.
require: A_min <= A_st
otherwise: review
note: >-
  This steel suits only vertical bars in a wall, or a member with less than 40 ft between movement joints. Check the
  length against Table 7.12.2.1, and state `direction`.
fixes: [bar-spacing, bar-size]
examples:
  - given:
      {strip.width: 12 in/ft, strip.thickness: 12 in, member.yield_strength: 60 ksi, direction: [horizontal, unknown],
       A_st: 0.72 in2/ft}
    expect: {demand: 0.7200 in2/ft, status: pass}
    basis: recomputed
  - {given: {direction: along, A_min: 0.72 in2/ft, A_st: 0.7 in2/ft}, expect: {status: review}, basis: recomputed}
  - {given: {direction: vertical}, expect: {status: not_applicable}, basis: recomputed}
