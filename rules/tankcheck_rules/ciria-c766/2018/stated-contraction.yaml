id: ciria-c766/stated-contraction
revision: 1
title: Stated falls of temperature, expansion and drying, against the ordinary ones
topic: stated-value
citation: {code: CIRIA C766, edition: "2018", clause: "Tables 3.3 and 4.6, and our reading of practice", evidence: recalled}
explanation: >-
  Each of these narrows a restraint crack as it falls, under any method. A value below the range that designers use without
  evidence is also tried at the usual one.
applies: {subject: member, kind: [wall, slab], member.restraint_as_built: [edge, end]}
inputs:
  T_1: member.restraint.early_temperature_fall
  T_2: member.restraint.seasonal_temperature_fall
  alpha_c: member.restraint.thermal_expansion
  eps_cd: member.restraint.drying_shrinkage
  method: member.restraint.method
  T_usual: ciria-c766/usual-temperature
  T_least: ciria-c766/usual-temperature
  T_2_summer: ciria-c766/contraction
  T_2_least: ciria-c766/ordinary-contraction
  alpha_least: ciria-c766/ordinary-contraction
  alpha_table: ciria-c766/ordinary-contraction
  alpha_code: ciria-c766/ordinary-contraction
  eps_cd_usual: ciria-c766/ordinary-contraction
parameters:
  alpha_unknown: {is: 12e-6 /K, means: CIRIA's expansion where the aggregate is not known.}
when: given(T_1) or given(T_2) or given(alpha_c) or given(eps_cd)
not_applicable: The design states none of these values.
steps:
  alpha_usual: {is: "min(alpha_table, alpha_code if method == 'annex-m' else alpha_unknown)", means: Usual expansion.}
  is_cool: given(T_1) and T_1 < T_least
  is_mild: given(T_2) and T_2 < T_2_least
  is_stable: given(alpha_c) and alpha_c < alpha_least
  is_damp: given(eps_cd) and eps_cd < eps_cd_usual
require: not (is_cool or is_mild or is_stable or is_damp)
ordinary:
  T_1: T_usual if is_cool else T_1
  T_2: T_2_summer if is_mild else T_2
  alpha_c: alpha_usual if is_stable else alpha_c
  eps_cd: eps_cd_usual if is_damp else eps_cd
note: >-
  A lower early fall needs a thermal analysis or a trial pour of this mix, and a lower seasonal fall the site's records and
  the season of casting. A lower expansion or shrinkage needs tests on the concrete.
examples:
  - given: &usual {T_least: 21 K, alpha_least: 10e-6 /K, eps_cd_usual: 150e-6}
    expect: {status: not_applicable}
    basis: recomputed
  - {given: {<<: *usual, T_1: 21 K, T_2: 15 K, alpha_c: 10e-6 /K, eps_cd: 150e-6}, expect: {status: pass}, basis: recomputed}
  - {given: {<<: *usual, T_1: 20 K}, expect: {status: undetermined}, basis: recomputed}
  - {given: {<<: *usual, T_2: 14 K}, expect: {status: undetermined}, basis: recomputed}
  - {given: {<<: *usual, eps_cd: 140e-6}, expect: {status: undetermined}, basis: recomputed}
  - given: {<<: *usual, alpha_c: 7e-6 /K, method: [annex-m, ciria-c766, ciria-c766], alpha_table: [14e-6 /K, 14e-6 /K, 9.5e-6 /K]}
    expect: {alpha_usual: [10.00e-6 /K, 12.00e-6 /K, 9.500e-6 /K], status: undetermined}
    basis: recomputed
