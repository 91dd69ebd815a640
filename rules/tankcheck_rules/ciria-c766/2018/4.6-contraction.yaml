id: ciria-c766/contraction
revision: 2
title: Thermal expansion, seasonal cooling and drying shrinkage
citation:
  code: CIRIA C766
  edition: "2018"
  clause: "4.3, Table 4.6"
  evidence: secondary
  source: The crack width calculator of lukegardner43/EngineeringTools
explanation: >-
  What the design states is used. Otherwise the expansion is the top of the range for the aggregate, and the seasonal
  fall is that after summer casting in the UK; a harsher climate needs its own. The C660 checks use these values too.
  The fall from the hydration peak depends on the mix and the formwork, and is not given here.
inputs:
  aggregate: member.materials.aggregate
  alpha_c_stated: member.restraint.thermal_expansion
  T_2_stated: member.restraint.seasonal_temperature_fall
  eps_cd_stated: member.restraint.drying_shrinkage
  eps_cd_code: en1992-1-1/drying-shrinkage.eps_cd
parameters:
  alpha_c_table:
    unit: /K
    values: {quartzite: 14e-6, sandstone: 12.5e-6, flint: 12e-6, granite basalt: 10.5e-6, limestone: 9.5e-6}
  T_2_summer: {is: 20 K, means: Seasonal fall after casting in summer.}
steps:
  alpha_rock: {is: "alpha_c_table[aggregate]", means: Top of the range for the aggregate.}
  alpha_c:
    is: alpha_c_stated if given(alpha_c_stated) else alpha_rock
    means: Thermal expansion of the concrete.
    assumed:
      if: not given(alpha_c_stated)
      about: alpha_c_stated
      because: The top of the range that CIRIA gives for the aggregate.
  T_2:
    is: T_2_stated if given(T_2_stated) else T_2_summer
    means: Seasonal fall of temperature.
    assumed:
      if: not given(T_2_stated)
      about: T_2_stated
      because: "CIRIA's value for casting in summer, the less favourable season. It is for the climate of the UK."
  eps_cd:
    is: eps_cd_stated if given(eps_cd_stated) else eps_cd_code
    means: Drying shrinkage.
    assumed:
      if: not given(eps_cd_stated)
      about: eps_cd_stated
      because: "Worked from EN 1992-1-1 3.1.4 for the design life, with both faces drying."
examples:
  - given: {aggregate: [quartzite, sandstone, flint, granite, basalt, limestone], eps_cd_code: 300e-6}
    expect:
      alpha_c: [14.00e-6 /K, 12.50e-6 /K, 12.00e-6 /K, 10.50e-6 /K, 10.50e-6 /K, 9.500e-6 /K]
      T_2: 20.00 K
      eps_cd: 300.0e-6
    basis: recomputed
  - title: Stated values
    given: {aggregate: flint, alpha_c_stated: 10e-6 /K, T_2_stated: 10 K, eps_cd_stated: 82e-6, eps_cd_code: 300e-6}
    expect: {alpha_c: 10.00e-6 /K, T_2: 10.00 K, eps_cd: 82.00e-6}
    basis: recomputed
