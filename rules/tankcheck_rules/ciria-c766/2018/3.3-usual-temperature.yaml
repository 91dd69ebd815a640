id: ciria-c766/usual-temperature
revision: 1
title: Usual falls of temperature, and those that a restrained member takes
citation:
  code: CIRIA C766
  edition: "2018"
  clause: "Table 3.3"
  evidence: secondary
  source: The crack width calculator of lukegardner43/EngineeringTools
explanation: >-
  The table gives the fall from the hydration peak for a wall of Portland cement cast in plywood forms in a UK summer,
  which is the unfavourable end of practice. We read it at the next grade up, scale it by the thickness below 300 mm,
  and use it for slabs too. A member that states its restraint must state its fall. Only a wall that is said to be free,
  and is not, takes the usual falls where it gives none.
inputs:
  h: member.greatest_thickness
  f_ck: en206/strength
  stated: member.restraint_kind
  T_1_stated: member.restraint.early_temperature_fall
  T_2_stated: member.restraint.seasonal_temperature_fall
  T_2_summer: ciria-c766/contraction
parameters:
  sizes: {is: [300, 500, 700, 1000, 2000], unit: mm}
  falls_25: {is: [25, 32, 37, 42, 49], unit: K}
  falls_30: {is: [28, 36, 42, 47, 55], unit: K}
  falls_35: {is: [31, 40, 46, 52, 60], unit: K}
  falls_40: {is: [33, 43, 49, 56, 65], unit: K}
  least_share: {is: 0.75, means: "Of the usual fall, as with steel forms or a blended cement. It is ours, not the guide's."}
steps:
  T_table: >-
    interpolate(h, sizes, falls_25) if f_ck <= 25 MPa else interpolate(h, sizes, falls_30) if f_ck <= 30 MPa else
    interpolate(h, sizes, falls_35) if f_ck <= 35 MPa else interpolate(h, sizes, falls_40)
  T_usual: {is: "T_table * min(h / 300 mm, 1)", means: Usual early fall.}
  T_least: {is: least_share * T_usual, means: Least early fall that needs no evidence.}
  is_said_free: given(stated) and stated == 'none'
  T_1:
    is: T_usual if is_said_free and not given(T_1_stated) else T_1_stated
    means: Early fall of temperature.
    assumed:
      if: is_said_free and not given(T_1_stated)
      about: T_1_stated
      because: "CIRIA's value for this thickness and grade, with Portland cement and plywood forms in summer."
  T_2:
    is: T_2_summer if is_said_free and not given(T_2_stated) else T_2_stated
    means: "Seasonal fall of temperature, for Annex M."
    assumed:
      if: is_said_free and not given(T_2_stated)
      about: T_2_stated
      because: "CIRIA's value for casting in summer, the less favourable season. It is for the climate of the UK."
examples:
  - given: {h: 400 mm, f_ck: [25 MPa, 26 MPa, 30 MPa, 31 MPa, 35 MPa, 36 MPa]}
    expect: {T_usual: [28.50 K, 32.00 K, 32.00 K, 35.50 K, 35.50 K, 38.00 K]}
    basis: recomputed
  - given: {h: 850 mm, f_ck: [25 MPa, 30 MPa, 35 MPa, 40 MPa]}
    expect: {T_usual: [39.50 K, 44.50 K, 49.00 K, 52.50 K]}
    basis: recomputed
  - given: {h: 2000 mm, f_ck: [25 MPa, 30 MPa, 35 MPa, 40 MPa]}
    expect: {T_usual: [49.00 K, 55.00 K, 60.00 K, 65.00 K]}
    basis: recomputed
  - {given: {h: 240 mm, f_ck: 30 MPa}, expect: {T_usual: 22.40 K, T_least: 16.80 K}, basis: recomputed}
  - title: Only a wall that is said to be free takes the usual falls
    given: {h: 700 mm, f_ck: 30 MPa, stated: [none, none, edge], T_1_stated: [unknown, 30 K, unknown],
            T_2_stated: [unknown, 25 K, unknown]}
    expect: {T_1: [42.00 K, 30.00 K, unknown], T_2: [20.00 K, 25.00 K, unknown]}
    basis: recomputed
