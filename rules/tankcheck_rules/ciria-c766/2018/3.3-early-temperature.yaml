id: ciria-c766/early-temperature
revision: 2
title: The stated early fall of temperature, against the usual one
topic: restraint-temperature
citation:
  code: CIRIA C766
  edition: "2018"
  clause: "Table 3.3"
  evidence: secondary
  source: The crack width calculator of lukegardner43/EngineeringTools
explanation: >-
  Restraint cracks widen with the fall from the hydration peak, which the design states. The table gives it for a wall
  of Portland cement cast in plywood forms in a UK summer. It runs from 300 to 2000 mm and up to C40/50, and we read it
  at the next grade up. Below 300 mm we scale it by the thickness, which errs low. A lower figure may well be right, so a
  miss is for review.
applies: {subject: member, role: wall, member.restraint_as_built: edge}
per: [member]
when: given(T_1)
not_applicable: The design states no early fall of temperature.
inputs:
  T_1: member.restraint.early_temperature_fall
  h: member.greatest_thickness
  f_ck: en206/strength
parameters:
  sizes: {is: [300, 500, 700, 1000, 2000], unit: mm}
  falls_25: {is: [25, 32, 37, 42, 49], unit: K}
  falls_30: {is: [28, 36, 42, 47, 55], unit: K}
  falls_35: {is: [31, 40, 46, 52, 60], unit: K}
  falls_40: {is: [33, 43, 49, 56, 65], unit: K}
steps:
  T_table: >-
    interpolate(h, sizes, falls_25) if f_ck <= 25 MPa else interpolate(h, sizes, falls_30) if f_ck <= 30 MPa else
    interpolate(h, sizes, falls_35) if f_ck <= 35 MPa else interpolate(h, sizes, falls_40)
  T_usual: {is: "T_table * min(h / 300 mm, 1)", means: Usual fall.}
  is_tabulated: f_ck <= 40 MPa and h <= 2000 mm
require: T_usual <= T_1 and is_tabulated
otherwise: review
note: >-
  Confirm the stated fall from the mix, the formwork and the season. Slag or fly ash, steel forms and cool weather each
  lower it. A grade above C40/50 or a wall over 2 m raises it beyond the table.
examples:
  - {given: {T_1: 32 K, h: 400 mm, f_ck: 30 MPa}, expect: {T_usual: 32.00 K, status: pass}, basis: recomputed}
  - {given: {T_1: 25 K, h: 400 mm, f_ck: 30 MPa}, expect: {status: review}, basis: recomputed}
  - given: {T_1: 70 K, h: 400 mm, f_ck: [25 MPa, 26 MPa, 32 MPa, 35 MPa, 36 MPa]}
    expect: {T_usual: [28.50 K, 32.00 K, 35.50 K, 35.50 K, 38.00 K]}
    basis: recomputed
  - given: {T_1: 70 K, h: 850 mm, f_ck: [25 MPa, 30 MPa, 35 MPa, 40 MPa]}
    expect: {T_usual: [39.50 K, 44.50 K, 49.00 K, 52.50 K]}
    basis: recomputed
  - given: {T_1: 70 K, h: 2000 mm, f_ck: [25 MPa, 30 MPa, 35 MPa, 40 MPa]}
    expect: {T_usual: [49.00 K, 55.00 K, 60.00 K, 65.00 K], status: pass}
    basis: recomputed
  - given: {T_1: 70 K, h: [400 mm, 2100 mm], f_ck: [41 MPa, 30 MPa]}
    expect: {is_tabulated: [false, false], status: review}
    basis: recomputed
  - {given: {T_1: 24 K, h: 240 mm, f_ck: 30 MPa}, expect: {T_usual: 22.40 K, status: pass}, basis: recomputed}
  - {expect: {status: not_applicable}, basis: recomputed}
