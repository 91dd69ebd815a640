id: requirements/link-legs
revision: 1
title: More legs of links than a member ordinarily holds
topic: stated-value
citation: {code: Stated values, edition: "1", clause: link legs, evidence: recalled}
explanation: >-
  This is ordinary practice, and comes from no code. Each leg adds to the resistance to shear, but must bend round a main
  bar and let the concrete past. A beam is measured across its width, and a column along its longer side.
applies: {subject: member, kind: [beam, column]}
when: given(n) and n > 2
not_applicable: The links have the two legs of one closed link.
inputs:
  n: member.link_legs
  kind: member.kind
  b_beam: member.width
  b_column: member.greatest_thickness
parameters:
  s_least: {is: 60 mm, means: Least ordinary width of the member for each leg.}
steps:
  b: {is: b_beam if kind == 'beam' else b_column, unit: mm}
  n_most: {is: "max(floor(b / s_least), 2)", means: Most legs that ordinarily fit.}
  is_ordinary: n <= n_most
require: is_ordinary
ordinary: {n: n_most}
note: The drawings must show every leg anchored round a main bar, with room to place the concrete.
examples:
  - {given: {n: 5, kind: beam, b_beam: 300 mm}, expect: {n_most: 5, status: pass}, basis: recomputed}
  - {given: {n: 12, kind: beam, b_beam: 350 mm, b_column: 800 mm}, expect: {n_most: 5, status: undetermined}, basis: recomputed}
  - {given: {n: 3, kind: column, b_column: 110 mm}, expect: {n_most: 2, status: undetermined}, basis: recomputed}
  - {given: {n: 2}, expect: {status: not_applicable}, basis: recomputed}
