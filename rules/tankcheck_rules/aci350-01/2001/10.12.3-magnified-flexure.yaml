id: aci350-01/magnified-flexure
revision: 1
title: Bending of a slender wall
topic: second-order
citation: {code: ACI 350-01, edition: "2001", clause: "10.12.3", evidence: recalled}
explanation: >-
  The vertical bars must carry their moment, or that of the least eccentricity, times the magnifier. This check of
  strength is kept under working-stress design too, where it takes no sanitary coefficient.
applies: {subject: strip, state: ultimate, kind: wall, form: flat, duty: container, direction: vertical}
per: [member]
when: is_magnified and M_u >= 0
not_applicable: The wall is too stocky, or too lightly compressed, for its moments to grow.
inputs:
  working_stress: aci350-06/options
  is_magnified: aci350-06/wall-magnifier
  delta: aci350-06/wall-magnifier
  M_min: aci350-06/wall-magnifier
  M_u: strip.moment
  S_f: aci350-01/sanitary-coefficients
  phi_M_n: aci350-01/design-strength
steps:
  M_1: {is: S_f * M_u, unit: kNm/m}
  M_c: {is: "delta * max(M_u if working_stress else M_1, M_min)", unit: kNm/m, means: Magnified moment.}
require: M_c <= phi_M_n
note: The compression in this slender wall adds to its moments. A thicker wall lowers the magnifier fastest.
fixes: [thickness, bar-spacing, bar-size, add-bars]
examples:
  - title: The moment governs, the least eccentricity governs, and working stresses
    given:
      {is_magnified: true, delta: 1.2, M_u: [8 kip-ft/ft, 0 kip-ft/ft, 8 kip-ft/ft], M_min: 2 kip-ft/ft,
       S_f: 1.25, working_stress: [false, false, true], phi_M_n: 12 kip-ft/ft}
    expect: {M_c: [12.00 kip-ft/ft, 2.400 kip-ft/ft, 9.600 kip-ft/ft], status: pass}
    basis: recomputed
  - given: {is_magnified: true, M_u: 0 kNm/m, M_c: 12.1 kNm/m, phi_M_n: 12 kNm/m}
    expect: {status: fail}
    basis: recomputed
  - given: {is_magnified: [false, true], M_u: [1 kNm/m, -1 kNm/m]}
    expect: {status: not_applicable}
    basis: recomputed
