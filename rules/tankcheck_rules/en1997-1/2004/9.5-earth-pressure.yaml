id: en1997-1/earth-pressure
revision: 2
title: Coefficient of earth pressure
citation: {code: EN 1997-1, edition: "2004", clause: "9.5.2, 9.5.3", evidence: recalled}
explanation: >-
  For a smooth vertical wall and level ground. The partial factor divides the tangent of the friction angle. On our
  reading a box or a cylinder is too stiff to mobilise active pressure, so the shell method always loads it at rest.
  A free-standing wall follows the design, and so do the panels and hand methods. Cohesion never lowers the pressure, and the coefficient never multiplies that
  of the water. A set may give a slope to ground that rises from the walls, which are then loaded at rest.
inputs:
  phi_k: design.ground.friction_angle
  OCR: design.ground.overconsolidation_ratio
  stated: design.ground.earth_pressure
  method: tank.analysis_method
  shape: tank.shape
parameters:
  gamma_phi: {is: 1.0, means: "On the tangent of the friction angle. A combination may supply its own."}
  beta: {is: 0 deg, means: Slope of ground that rises from the walls.}
valid:
  - {if: beta == 0 or (beta > 0 and beta <= phi_k), else: The slope of the ground must lie between zero and the friction angle.}
steps:
  phi_d: {is: atan(tan(phi_k) / gamma_phi), unit: deg, means: Design friction angle.}
  K_0: {is: (1 - sin(phi_d)) * sqrt(OCR) * (1 + sin(beta)), means: "At rest, by (9.1) and (9.2)."}
  K_a: {is: (1 - sin(phi_d)) / (1 + sin(phi_d)), means: "Active, by Rankine."}
  K_p: {is: (1 + sin(phi_d)) / (1 - sin(phi_d)), means: "Passive, by Rankine."}
  K_net: {is: "max(K_p - K_0, 0)", means: "Passive, less the pressure at rest that balances it on the other side."}
  K:
    is: K_0 if (method == 'shell' and shape != 'wall') or stated == 'at-rest' or beta > 0 else K_a
    means: Coefficient of earth pressure.
examples:
  - title: The shell method loads a box at rest whatever the design states
    given:
      shape: rectangular
      phi_k: 27 deg
      OCR: 1
      method: [shell, shell, panels, panels]
      stated: [at-rest, active, at-rest, active]
    expect: {K: [0.5460, 0.5460, 0.5460, 0.3755]}
    basis: recomputed
  - title: Overconsolidated soil
    given: {shape: rectangular, phi_k: 30 deg, OCR: 4, method: shell}
    expect: {K: 1.000}
    basis: recomputed
  - title: Active pressure on a factored angle, which needs no overconsolidation ratio
    given: {shape: rectangular, phi_k: 30 deg, gamma_phi: 1.25, method: panels, stated: active}
    expect: {phi_d: 24.79 deg, K: 0.4091}
    basis: recomputed
  - title: Rising ground, which is at rest whatever the design states
    given: {shape: wall, phi_k: 30 deg, OCR: 1, method: hand, stated: active, beta: [0.5 deg, 20 deg, 30 deg]}
    expect: {K: [0.5044, 0.6710, 0.7500], in_range: [true, true, true]}
    basis: recomputed
  - {given: {phi_k: 30 deg, beta: [-5 deg, 31 deg]}, expect: {in_range: [false, false]}, basis: recomputed}
  - title: No friction angle
    given: {shape: rectangular, OCR: 1, method: shell}
    expect: {K: unknown}
    basis: recomputed
  - title: A free-standing wall follows the design under every method
    given: {shape: wall, phi_k: 32 deg, OCR: 1, method: [shell, hand, shell], stated: [active, active, at-rest]}
    expect: {K: [0.3073, 0.3073, 0.4701]}
    basis: recomputed
  - title: Passive resistance, which heavy overconsolidation uses up
    given: {phi_k: [30 deg, 10 deg], OCR: [1, 9]}
    expect: {K_p: [3.000, 1.420], K_net: [2.500, 0]}
    basis: recomputed
