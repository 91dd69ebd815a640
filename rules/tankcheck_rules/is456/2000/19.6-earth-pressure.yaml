id: is456/earth-pressure
revision: 2
title: Coefficient of earth pressure
citation: {code: IS 456, edition: "2000", clause: "19.6", evidence: recalled}
explanation: >-
  The code asks for the pressure of the soil to be allowed for, and gives no formula, so these are ours. They are for a
  smooth vertical wall and level ground. A closed tank is too stiff to mobilise active pressure, so the shell method
  always loads it at rest. The other methods follow the design, and so does a free-standing wall, which can lean.
  Cohesion never lowers the pressure.
inputs:
  phi: design.ground.friction_angle
  OCR: design.ground.overconsolidation_ratio
  stated: design.ground.earth_pressure
  method: tank.analysis_method
  shape: tank.shape
parameters:
  K_min: {is: 0, means: "Floor on the coefficient, where an edition of IS 3370 sets one."}
steps:
  K_0: {is: (1 - sin(phi)) * sqrt(OCR), means: At rest.}
  K_a: {is: (1 - sin(phi)) / (1 + sin(phi)), means: "Active, by Rankine."}
  K_p: {is: (1 + sin(phi)) / (1 - sin(phi)), means: "Passive, by Rankine."}
  K_net: {is: "max(K_p - K_0, 0)", means: "Passive, less the pressure at rest that balances it on the other side."}
  is_at_rest: (method == 'shell' and shape != 'wall') or stated == 'at-rest'
  K: {is: "max(K_0 if is_at_rest else K_a, K_min)", means: Coefficient of earth pressure.}
examples:
  - title: Only the panels method follows a design that states active pressure
    given:
      {shape: rectangular, phi: 27 deg, OCR: 1, method: [shell, shell, panels, panels],
       stated: [at-rest, active, at-rest, active]}
    expect: {K: [0.5460, 0.5460, 0.5460, 0.3755]}
    basis: recomputed
  - title: Overconsolidated soil
    given: {shape: rectangular, phi: 30 deg, OCR: 4, method: shell}
    expect: {K: 1.000}
    basis: recomputed
  - title: No friction angle
    given: {shape: rectangular, OCR: 1, method: shell}
    expect: {K: unknown}
    basis: recomputed
  - title: A free-standing wall
    given: {shape: wall, phi: 30 deg, OCR: 1, method: shell, stated: [active, at-rest]}
    expect: {K: [0.3333, 0.5000]}
    basis: recomputed
  - title: Passive resistance, which heavy overconsolidation uses up
    given: {phi: [30 deg, 10 deg], OCR: [1, 9]}
    expect: {K_p: [3.000, 1.420], K_net: [2.500, 0]}
    basis: recomputed
