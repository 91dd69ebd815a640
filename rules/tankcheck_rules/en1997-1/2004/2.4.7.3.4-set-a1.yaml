id: en1997-1/set-a1
revision: 2
title: Partial factors with set A1, for design approaches 1 (combination 1), 2 and 3
citation: {code: EN 1997-1, edition: "2004", clause: "2.4.7.3.4, Tables A.3 to A.5", evidence: secondary}
explanation: >-
  The actions take the structural factors, and the approach sets those on the soil and the resistance. Under approach 3
  the actions that come through the ground take the factors of set A2.
inputs:
  approach: en1997-1/design-approach
  gamma_G_A2: en1997-1/set-a2.gamma_G_sup
  gamma_Q_A2: en1997-1/set-a2.gamma_Q
parameters:
  gamma_G_sup: 1.35
  gamma_G_inf: 1.0
  gamma_Q: 1.5
  friction_factors: {keys: text, values: {1 2: 1.0, 3: 1.25}}
  cohesion_factors: {keys: text, values: {1 2: 1.0, 3: 1.25}}
  undrained_factors: {keys: text, values: {1 2: 1.0, 3: 1.4}}
  bearing_factors: {keys: text, values: {1 3: 1.0, 2: 1.4}}
  sliding_factors: {keys: text, values: {1 3: 1.0, 2: 1.1}}
steps:
  gamma_G_ground: {is: gamma_G_A2 if approach == '3' else gamma_G_sup, means: On soil and groundwater that push a wall.}
  gamma_Q_ground: {is: gamma_Q_A2 if approach == '3' else gamma_Q, means: On a surcharge that pushes a wall.}
  gamma_phi: friction_factors[approach]
  gamma_c: cohesion_factors[approach]
  gamma_cu: undrained_factors[approach]
  gamma_Rv: bearing_factors[approach]
  gamma_Rh: sliding_factors[approach]
examples:
  - given: {approach: ["1", "2", "3"]}
    expect:
      gamma_G_sup: 1.350
      gamma_G_inf: 1.000
      gamma_Q: 1.500
      gamma_G_ground: [1.35, 1.35, 1.00]
      gamma_Q_ground: [1.50, 1.50, 1.30]
      gamma_phi: [1.00, 1.00, 1.25]
      gamma_c: [1.00, 1.00, 1.25]
      gamma_cu: [1.00, 1.00, 1.40]
      gamma_Rv: [1.00, 1.40, 1.00]
      gamma_Rh: [1.00, 1.10, 1.00]
    basis: recomputed
