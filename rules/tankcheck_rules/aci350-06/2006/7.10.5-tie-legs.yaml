id: aci350-06/tie-legs
revision: 2
title: Bars of a column that its ties must hold
topic: links
citation: {code: ACI 350-06, edition: "2006", clause: "7.10.5.3", evidence: recalled}
explanation: >-
  Corner bars and every other bar sit in a bend of a tie, and so does any bar more than 6 in clear of a held one. A
  circular tie holds all its bars. Where the design does not state its legs, only the drawings show them.
applies: {subject: column}
per: [member]
when: has_links and not is_round
not_applicable: The column is round, or has no ties.
inputs:
  has_links: member.has_links
  is_round: column.is_round
  bars_along: column.bars_along
  bars_across: column.bars_across
  size_along: column.size_along
  size_across: column.size_across
  a: column.bar_inset
  d_b: strip.bar_diameter
  stated: member.link_legs
steps:
  n: {is: "max(bars_along, bars_across)", means: Bars in the side with most.}
  n_other: {is: "min(bars_along, bars_across)", means: Bars in the other side.}
  s: ((size_along if bars_along >= bars_across else size_across) - 2 * a) / (n - 1)
  s_other: ((size_across if bars_along >= bars_across else size_along) - 2 * a) / (n_other - 1)
  legs_other: n_other if s_other - d_b > 6 in else floor(n_other / 2) + 1
  legs_min: {is: "max(n if s - d_b > 6 in else floor(n / 2) + 1, legs_other)", means: Legs needed in each set.}
  legs: {is: 2 if legs_min <= 2 and not given(stated) else stated, means: Legs in each set. A closed tie has two.}
require: legs_min <= legs
if_missing: review
note: The ties need cross-ties that give the number of legs shown. State them as `link_legs`.
examples:
  - given:
      {has_links: true, is_round: false, bars_along: [3, 3, 2, 5, 4], bars_across: [2, 3, 4, 5, 5],
       size_along: [20 in, 20.2 in, 20 in, 26 in, 30 in], size_across: [20 in, 20 in, 21 in, 26 in, 26 in], a: 3 in,
       d_b: 1 in, stated: [unknown, 3, 3, 3, 4]}
    expect: {legs_min: [2, 3, 3, 3, 4], legs: [2, 3, 3, 3, 4], status: pass}
    basis: recomputed
  - title: The side with fewer bars, on each side of 6 in clear
    given: {bars_along: 5, bars_across: 4, size_across: [27 in, 27.3 in], a: 3 in, d_b: 1 in}
    expect: {s_other: [7.000 in, 7.100 in], legs_other: [3, 4]}
    basis: recomputed
  - {given: {has_links: true, is_round: false, legs_min: 3, stated: 2}, expect: {status: fail}, basis: recomputed}
  - {given: {has_links: true, is_round: false, legs_min: 3}, expect: {status: review}, basis: recomputed}
  - {given: {has_links: [true, false], is_round: [true, false]}, expect: {status: not_applicable}, basis: recomputed}
