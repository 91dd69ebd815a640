id: ciria-c766/ordinary-contraction
revision: 1
title: The ordinary range of seasonal cooling, expansion and drying
citation: {code: Practice, edition: "1", clause: contraction, evidence: recalled}
explanation: >-
  These bounds are our reading of what designers use without tests or records, and are no clause. The expansion may be
  that of EN 1992-1-1, or lower for a rock that expands little. Drying may be that of concrete out of doors in a damp
  climate, or what EN 1992-1-1 gives for the stated humidity if that is less.
inputs:
  eps_cd_code: en1992-1-1/drying-shrinkage.eps_cd
  alpha_table: ciria-c766/contraction.alpha_rock
parameters:
  T_2_least: {is: 15 K, means: Between CIRIA's falls after casting in summer and in winter.}
  alpha_code: {is: 10e-6 /K, means: "Expansion of EN 1992-1-1 3.1.3(5)."}
  alpha_range: {is: 1.5e-6 /K, means: How far the expansion of one rock may lie below the top of its range.}
  eps_cd_outdoors: {is: 150e-6, means: Drying shrinkage out of doors.}
steps:
  alpha_least: {is: "min(alpha_code, alpha_table - alpha_range)", means: Least expansion that needs no evidence.}
  eps_cd_usual: {is: "min(eps_cd_outdoors, eps_cd_code)", means: Least drying shrinkage that needs no evidence.}
examples:
  - given: {member.materials.aggregate: [quartzite, limestone], eps_cd_code: [300e-6, 90e-6]}
    expect: {alpha_least: [10.00e-6 /K, 8.000e-6 /K], eps_cd_usual: [150.0e-6, 90.00e-6], T_2_least: 15.00 K}
    basis: recomputed
