id: is3370-2021/temperature-falls
revision: 1
title: Falls of temperature in a member
citation: {code: IS 3370 Part 2, edition: "2021", clause: "A-2.2, A-2.3", evidence: text}
explanation: >-
  The falls that the design states for the member. On our reading a slab that states none has those of the walls, and no
  less than is ordinary.
inputs:
  kind: member.kind
  T_1_own: member.restraint.early_temperature_fall
  T_2_own: member.restraint.seasonal_temperature_fall
  T_1_walls: design.restraint.early_temperature_fall
  T_2_walls: design.restraint.seasonal_temperature_fall
parameters:
  T_1_usual: {is: 20 K, means: "The least early fall that the code gives, for steel forms in winter."}
  T_2_usual: {is: 10 K, means: Least seasonal fall in ordinary practice. The code gives none., evidence: recalled}
steps:
  borrows_early: kind == 'slab' and not given(T_1_own) and given(T_1_walls)
  borrows_seasonal: kind == 'slab' and not given(T_2_own) and given(T_2_walls)
  T_1:
    is: max(T_1_walls, T_1_usual) if borrows_early else T_1_own
    means: Early fall.
    assumed: {if: borrows_early, about: T_1_own, because: The slab is taken to cool as the walls do.}
  T_2:
    is: max(T_2_walls, T_2_usual) if borrows_seasonal else T_2_own
    means: Seasonal fall.
    assumed: {if: borrows_seasonal, about: T_2_own, because: The slab is taken to cool as the walls do.}
examples:
  - title: Falls of its own
    given: {kind: slab, T_1_own: 15 K, T_2_own: 5 K, T_1_walls: 30 K, T_2_walls: 20 K}
    expect: {T_1: 15.00 K, T_2: 5.000 K}
    basis: recomputed
  - title: Those of the walls
    given: {kind: slab, T_1_walls: [30 K, 15 K], T_2_walls: [20 K, 5 K]}
    expect: {T_1: [30.00 K, 20.00 K], T_2: [20.00 K, 10.00 K]}
    basis: recomputed
  - title: None anywhere
    given: {kind: slab}
    expect: {T_1: unknown, T_2: unknown}
    basis: recomputed
