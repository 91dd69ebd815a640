id: en1992-3/temperature-difference
revision: 1
title: Contents too warm or cold for their temperature to be left out
topic: scope
citation: {code: EN 1992-3, edition: "2006", clause: "2.1.1, 5.12", evidence: recalled}
explanation: >-
  The audit has no action for a difference of temperature through a wall. The code does not say when it may be ignored.
  On our reading it can decide the crack widths once the contents are frozen, or warmer than a heated pool, and the audit
  is then incomplete.
applies: {subject: tank}
inputs:
  T: design.liquid.temperature
parameters:
  T_least: 0 degC
  T_most: 35 degC
steps:
  is_covered: T >= T_least and T <= T_most
valid:
  - if: T >= T_least and T <= T_most
    else: Contents at this temperature bend and stretch the walls, and the audit does not work out those forces.
require: is_covered
examples:
  - {given: {T: [0 degC, 35 degC]}, expect: {status: pass}, basis: recomputed}
  - {given: {T: 36 degC}, expect: {in_range: false, status: undetermined}, basis: recomputed}
  - {given: {T: -1 degC}, expect: {in_range: false, status: undetermined}, basis: recomputed}
