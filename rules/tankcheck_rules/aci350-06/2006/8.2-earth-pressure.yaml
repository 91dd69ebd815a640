id: aci350-06/earth-pressure
revision: 2
title: Coefficient of earth pressure
citation: {code: ACI 350-06, edition: "2006", clause: "8.2", evidence: recalled}
explanation: >-
  The code gives no formula, so these are the usual ones for a smooth vertical wall and level ground. On our reading a
  box or a cylinder is too stiff to mobilise active pressure, so the shell method always loads it at rest. The other
  methods follow the design, and so does a free-standing wall.
inputs:
  phi: design.ground.friction_angle
  OCR: design.ground.overconsolidation_ratio
  stated: design.ground.earth_pressure
  method: tank.analysis_method
  shape: tank.shape
steps:
  K_0: {is: (1 - sin(phi)) * sqrt(OCR), means: At rest.}
  K_a: {is: (1 - sin(phi)) / (1 + sin(phi)), means: "Active, by Rankine."}
  K_p: {is: (1 + sin(phi)) / (1 - sin(phi)), means: "Passive, by Rankine."}
  K_net: {is: "max(K_p - K_0, 0)", means: "Passive, less the pressure at rest that balances it on the other side."}
  is_stiff: method == 'shell' and shape != 'wall'
  K: {is: K_0 if is_stiff or stated == 'at-rest' else K_a, means: Coefficient of earth pressure.}
examples:
  - given:
      {phi: 30 deg, OCR: [1, 4, 1, 1], method: [shell, shell, panels, panels], stated: [active, at-rest, at-rest,
       active], shape: circular}
    expect: {K: [0.5000, 1.000, 0.5000, 0.3333]}
    basis: recomputed
  - given: {phi: 30 deg, OCR: 1, method: shell, shape: wall, stated: [active, at-rest]}
    expect: {K: [0.3333, 0.5000]}
    basis: recomputed
  - title: Passive resistance, which heavy overconsolidation uses up
    given: {phi: [30 deg, 10 deg], OCR: [1, 9]}
    expect: {K_p: [3.000, 1.420], K_net: [2.500, 0]}
    basis: recomputed
