id: eurocode-2023-draft
version: 2.0.0
title: Eurocodes with the crack width and shear of EN 1992-1-1:2023
draft: >-
  Only the crack width under load and the shear resistance without links follow EN 1992-1-1:2023, from secondary
  sources. All else is first generation.
description: >-
  The `eurocode` set with two formulas of the second generation, to show what they would change. It mixes the two
  generations, which a design may not.
extends: eurocode@2.0.0
corrects:
  1.0.0: ["It has the faults of eurocode 1.0.0, on which it is built."]

coverage: [../coverage/eurocode-2023-draft.yaml]

rules:
  - en1992-1-1-2023/concrete-shear@1
  - en1992-1-1-2023/shear@1
  - en1992-1-1-2023/beam-shear@1
  - en1992-1-1-2023/crack-width@1
  - en1992-1-1-2023/crack-control@1

examples:
  - title: A through-crack has the width of 2023, against the limit of EN 1992-3
    rule: en1992-3/through-crack-width
    given: {retains: true, lined: false, cracked_through: true, strip.thickness: 400 mm, h_liquid: 4 m, h_groundwater: 0 m,
            member.bar_surface: ribbed, en1992-1-1-2023/crack-width.w_k: 0.188 mm}
    expect: {demand: 0.188 mm, capacity: 0.175 mm, status: fail}
    basis: recomputed
