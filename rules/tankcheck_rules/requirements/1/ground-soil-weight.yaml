id: requirements/ground-soil-weight
revision: 1
title: Stated unit weights of the soil
topic: stated-value
citation: {code: General practice, edition: "1", clause: unit weights, evidence: recalled}
explanation: >-
  This comes from no code. Light soil presses less on the walls and roof. Heavy soil holds a tank down, and adds to
  bearing and passive resistance. So a weight outside the range of ordinary soils can flatter a design either way.
applies: {subject: tank}
when: given(gamma) or given(gamma_sat)
not_applicable: The design states no unit weight of soil.
inputs:
  gamma: design.ground.unit_weight
  gamma_sat: design.ground.saturated_unit_weight
parameters:
  gamma_least: 15.5 kN/m3
  gamma_most: 21.5 kN/m3
  gamma_usual: {is: 19 kN/m3, means: Tried in place of a weight outside that range.}
  gamma_sat_least: 17 kN/m3
  gamma_sat_most: 22.5 kN/m3
  gamma_sat_usual: {is: 20 kN/m3, means: The same below the groundwater.}
steps:
  is_usual: not given(gamma) or (gamma >= gamma_least and gamma <= gamma_most)
  is_usual_wet: not given(gamma_sat) or (gamma_sat >= gamma_sat_least and gamma_sat <= gamma_sat_most)
  gamma_sat_tried:
    is: gamma_sat if is_usual_wet else max(gamma_sat_usual, gamma) if given(gamma) and is_usual else gamma_sat_usual
    unit: kN/m3
    means: "Ordinary saturated weight, which is never less than the weight above the groundwater."
  gamma_tried:
    is: gamma if is_usual else min(gamma_usual, gamma_sat_tried) if given(gamma_sat) else gamma_usual
    unit: kN/m3
    means: Ordinary weight above the groundwater.
require: is_usual and is_usual_wet
ordinary: {gamma: gamma_tried, gamma_sat: gamma_sat_tried}
note: >-
  Such a weight needs density tests, or a specification for the fill.
examples:
  - given: {gamma: [15.5 kN/m3, 21.5 kN/m3], gamma_sat: [17 kN/m3, 22.5 kN/m3]}
    expect: {status: pass}
    basis: recomputed
  - given: {gamma: [15.4 kN/m3, 21.6 kN/m3]}
    expect: {gamma_tried: [19.00 kN/m3, 19.00 kN/m3], status: undetermined}
    basis: recomputed
  - given: {gamma: [12 kN/m3, 21 kN/m3, 12 kN/m3], gamma_sat: [18 kN/m3, 22.6 kN/m3, 16.9 kN/m3]}
    expect: {gamma_tried: [18.00 kN/m3, 21.00 kN/m3, 19.00 kN/m3], gamma_sat_tried: [18.00 kN/m3, 21.00 kN/m3,
             20.00 kN/m3], status: undetermined}
    basis: recomputed
  - {given: {}, expect: {status: not_applicable}, basis: recomputed}
