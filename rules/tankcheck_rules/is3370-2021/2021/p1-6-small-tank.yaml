id: is3370-2021/small-tank
revision: 2
title: Whether a tank may be of M25
citation: {code: IS 3370 Part 1, edition: "2021", clause: "6, Table 1 Note 2", evidence: text}
explanation: >-
  A tank of up to 50 m3 may be of M25 where M30 is hard to get, but not on the coast, in heavily polluted air or for an
  aggressive liquid. The gross capacity is taken from the floor to the working depth. A free-standing wall, or a section
  of unknown capacity, has no concession. A design that relies on it must state `chlorides` and `corrosive`.
inputs:
  V: {from: tank.capacity, unit: m3, means: Gross capacity.}
  shape: tank.shape
  chlorides: member.exposure.chlorides
  corrosive: member.exposure.corrosive
parameters:
  V_max: {is: 50 m3, means: Greatest gross capacity.}
steps:
  is_aggressive: chlorides or corrosive
  is_small: given(V) and V <= V_max and shape != 'wall' and not is_aggressive
examples:
  - title: On the limit, and past it
    given: {V: [50 m3, 50.42 m3, 20 m3], shape: [rectangular, intze, wall], chlorides: false, corrosive: false}
    expect: {is_small: [true, false, false]}
    basis: recomputed
  - title: Aggressive conditions
    given: {shape: circular, V: 20 m3, chlorides: [true, false, false], corrosive: [false, true, false]}
    expect: {is_small: [false, false, true]}
    basis: recomputed
  - title: The capacity is not known
    expect: {is_small: false}
    basis: recomputed
  - title: The site is not described
    given: {shape: circular, V: 20 m3}
    expect: {is_small: unknown}
    basis: recomputed
