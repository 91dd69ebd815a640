id: is1893-2/sloshing
revision: 2
title: Height of the sloshing wave against the freeboard
topic: earthquake
citation: {code: IS 1893 Part 2, edition: "2014", clause: "4.11", evidence: recalled}
explanation: The reduction factor does not lower the wave. Other checks judge the spill, or the push on a roof.
applies: {subject: earthquake}
when: given(code) and code == 'IS 1893-2' and is_full
not_applicable: It is for a full tank whose design names IS 1893-2.
per: []
inputs:
  code: design.earthquake.code
  is_full: shaking.is_full
  L: shaking.length
  freeboard: {from: shaking.freeboard, unit: mm}
  A_hc: is1893-2/coefficients.A_hc
  R: design.earthquake.reduction
steps:
  d_max: {is: A_hc * R * L / 2, unit: mm}
require: d_max <= freeboard
otherwise: review
note: >-
  The wave is higher than the freeboard. Confirm that a spill would drain away without scour, or that the hatches, vents
  and joint of a roof can take the wave. Liquid that a roof traps adds to the impulsive forces, which the code and the
  audit leave out.
examples:
  - given: {code: IS 1893-2, is_full: true, L: 4.65 m, A_hc: 0.0385, R: 2.5, freeboard: 300 mm}
    expect: {d_max: 224 mm, status: pass}
    basis: recomputed
  - given: {code: IS 1893-2, is_full: true, L: 4.65 m, A_hc: 0.0385, R: 2.5, freeboard: 200 mm}
    expect: {status: review}
    basis: recomputed
  - {given: {code: IS 1893-2, is_full: false}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {is_full: true}, expect: {status: not_applicable}, basis: recomputed}
