id: en1992-1-1/beam-minimum-steel
revision: 2
title: Minimum steel in a face of a beam that bending stretches
topic: minimum-steel
citation: {code: EN 1992-1-1, edition: "2004", clause: "9.2.1.1(1)", evidence: text}
explanation: >-
  The bars must carry the moment that cracks the section. A girder or brace needs them however small its moment. A ring
  is carried all round, so its face is taken as not stretched while the bending stress stays below a tenth of the
  tensile strength, which is our own threshold.
applies: {subject: beam, state: ultimate}
inputs:
  role: member.role
  M_Ed: beam.moment
  b: beam.width
  h: beam.depth
  d: strip.effective_depth
  A_s: beam.steel_area
  f_ctm: en1992-1-1/concrete
  f_yk: en1992-1-1/steel
parameters:
  rho_min: {is: "max(0.26 * f_ctm / f_yk, 0.0013)", means: Minimum ratio of tension steel.}
  negligible_share: {is: 0.1, means: Share of the cracking moment below which a face counts as not stretched.}
steps:
  M_negligible: {is: negligible_share * f_ctm * b * h**2 / 6, unit: kNm}
  A_s_min: {is: rho_min * b * d, unit: mm2, means: Minimum tension steel.}
when: M_Ed > (M_negligible if role == 'ring' else 0)
not_applicable: Bending does not stretch this face to any degree that matters.
require: A_s_min <= A_s
fixes: [bar-spacing, bar-size]
examples:
  - given: {role: ring, b: 300 mm, h: 600 mm, d: 550 mm, f_ctm: [3 MPa, 2 MPa], f_yk: 500 MPa, M_Ed: 50 kNm, A_s: 250 mm2}
    expect: {M_negligible: [5.400 kNm, 3.600 kNm], A_s_min: [257.4 mm2, 214.5 mm2], status: fail}
    basis: recomputed
  - {given: {role: ring, M_Ed: 6 kNm, M_negligible: 5 kNm, A_s_min: 250 mm2, A_s: 250 mm2}, expect: {status: pass}, basis: recomputed}
  - {given: {role: [ring, girder], M_Ed: [5 kNm, 0 kNm], M_negligible: 5 kNm}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {role: brace, M_Ed: 0.1 kNm, A_s_min: 250 mm2, A_s: 226 mm2}, expect: {status: fail}, basis: recomputed}
