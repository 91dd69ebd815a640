id: is3370-2009/small-tank
revision: 2
title: Lower grade for a small tank
citation: {code: IS 3370 Part 1, edition: "2009", clause: "5, Table 1", evidence: recalled}
explanation: >-
  A tank of up to 50 m3 may be in M25, away from the coast. On our reading the concession does not reach exposure that
  is corrosive or worse than severe, nor a free-standing wall, nor a section that is not placed in a tank. The capacity
  is taken to the working depth. A design that relies on the concession must state `chlorides` and `corrosive`.
inputs:
  f_ck: is456/materials
  V: {from: tank.capacity, unit: m3, means: Capacity.}
  shape: tank.shape
  chlorides: member.exposure.chlorides
  corrosive: member.exposure.corrosive
  exposure: is3370-2009/exposure
  f_ck_usual: is3370-2009/exposure.f_ck_min
parameters:
  V_small: 50 m3
  f_ck_small: 25 MPa
steps:
  is_small: given(V) and V <= V_small and shape != 'wall' and exposure == 'severe' and not chlorides and not corrosive
  needs_concession: f_ck_small <= f_ck and f_ck < f_ck_usual
  f_ck_min: {is: f_ck_small if needs_concession and is_small else f_ck_usual, means: Least grade.}
examples:
  - given:
      {f_ck: 25 MPa, shape: circular,
       V: [50 m3, 51 m3, 50 m3, 50 m3, 50 m3], exposure: [severe, severe, very-severe, severe, severe],
       chlorides: [false, false, false, true, false], corrosive: [false, false, false, false, true],
       f_ck_usual: [30 MPa, 30 MPa, 35 MPa, 30 MPa, 30 MPa]}
    expect: {f_ck_min: [25.00 MPa, 30.00 MPa, 35.00 MPa, 30.00 MPa, 30.00 MPa]}
    basis: recomputed
  - {given: {shape: circular, exposure: severe, f_ck_usual: 30 MPa}, expect: {f_ck_min: 30.00 MPa}, basis: recomputed}
  - title: A free-standing wall
    given: {shape: wall, V: 20 m3, exposure: severe, chlorides: false, corrosive: false}
    expect: {is_small: false}
    basis: recomputed
  - title: A site that is not described matters only to M25
    given: {shape: circular, V: 20 m3, exposure: severe, f_ck_usual: 30 MPa, f_ck: [24 MPa, 25 MPa, 30 MPa]}
    expect: {f_ck_min: [30.00 MPa, unknown, 30.00 MPa]}
    basis: recomputed
