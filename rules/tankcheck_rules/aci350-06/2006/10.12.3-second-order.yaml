id: aci350-06/second-order
revision: 2
title: Walls too slender for the moment magnifier
topic: second-order
citation: {code: ACI 350-06, edition: "2006", clause: "10.11.5, 10.12.3", evidence: recalled}
explanation: >-
  The magnifier is meant for a slenderness of up to 100. Another check applies it to every wall. On our reading a more
  slender wall needs a person's judgement only where the magnifier raises its moments by more than 5 %.
applies: {subject: strip, state: ultimate, kind: wall, form: flat, duty: container, direction: vertical}
per: [member]
when: P_u > 0 and P_u < P_limit and slenderness > 100
not_applicable: The wall is not compressed vertically, is no more slender than 100, or buckles.
inputs:
  P_u: aci350-06/critical-load
  P_limit: aci350-06/wall-magnifier
  slenderness: aci350-06/wall-magnifier
steps:
  delta: {is: 1 / (1 - P_u / P_limit), means: Moment magnifier.}
require: delta <= 1.05
otherwise: review
note: Confirm the magnified moments by a second-order analysis of the wall.
fixes: [thickness]
examples:
  - given: {P_u: 0.5 kN/m, P_limit: 10.5 kN/m, slenderness: 101}
    expect: {delta: 1.050, status: pass}
    basis: recomputed
  - {given: {P_u: 5 kN/m, P_limit: 100 kN/m, slenderness: 101}, expect: {status: review}, basis: recomputed}
  - given: {P_u: [0 kN/m, 100 kN/m, 5 kN/m], P_limit: 100 kN/m, slenderness: [101, 101, 100]}
    expect: {status: not_applicable}
    basis: recomputed
