id: requirements/liquid-weight
revision: 1
title: Stated unit weight of the liquid
topic: stated-value
citation: {code: Stated values, edition: "1", clause: liquid weight, evidence: recalled}
explanation: >-
  This is ordinary practice, and comes from no code. Water, sewage and brine weigh from 9.8 to 12 kN/m3. A lighter
  liquid lowers every pressure, and a heavier one holds the structure down and back against the earth. A tank is
  tested with water whatever it stores, so it is also tried with water.
applies: {subject: tank}
when: given(gamma)
not_applicable: The liquid has no unit weight to judge.
inputs:
  gamma: design.liquid.unit_weight
parameters:
  gamma_least: {is: 9.79 kN/m3, means: Water at 20 degC.}
  gamma_most: {is: 12 kN/m3, means: Strong brine or thick sludge.}
  gamma_water: 9.81 kN/m3
steps:
  is_ordinary: gamma >= gamma_least and gamma <= gamma_most
require: is_ordinary
ordinary: {gamma: gamma_water}
note: It needs the liquid's data sheet, and a specification that never fills the tank with water, even to test it.
examples:
  - {given: {gamma: 62.4 pcf}, expect: {gamma_water: 9.810 kN/m3, status: pass}, basis: recomputed}
  - {given: {gamma: 9.79 kN/m3}, expect: {status: pass}, basis: recomputed}
  - {given: {gamma: 12 kN/m3}, expect: {status: pass}, basis: recomputed}
  - {given: {gamma: 9.7 kN/m3}, expect: {status: undetermined}, basis: recomputed}
  - {given: {gamma: 12.1 kN/m3}, expect: {status: undetermined}, basis: recomputed}
  - {given: {}, expect: {status: not_applicable}, basis: recomputed}
