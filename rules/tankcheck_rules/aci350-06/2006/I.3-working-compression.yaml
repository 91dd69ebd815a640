id: aci350-06/working-compression
revision: 1
title: Working strength of a compressed member
topic: flexure
citation: {code: ACI 350-06, edition: "2006", clause: "Appendix I", evidence: recalled}
explanation: >-
  A compression member may carry 40 % of its nominal strength. Our reading takes a member as one where that nominal
  compression exceeds a tenth of the gross section's strength.
applies: {subject: [strip, beam], state: service}
when: working_stress and -N_n > 0.10 * f_c * b * h
not_applicable: The compression is small, or the set uses strength design.
inputs:
  working_stress: aci350-06/options
  b: strip.width
  h: strip.thickness
  M: strip.moment
  N: strip.axial_force
  f_c: aci350-06/materials
  P_n_max: aci350-06/nominal-strength
parameters:
  share: 0.40
steps:
  N_n: {is: N / share, unit: kN/m}
  M_n: {use: aci350-06/nominal-strength.M_n, with: {N_n: N_n}}
  M_allowed: {is: share * M_n, unit: kNm/m, means: Moment permitted with this compression.}
require: M <= M_allowed and -N_n <= P_n_max
fixes: [thickness, grade, bar-spacing, bar-size]
examples:
  - given:
      {working_stress: true, strip.width: 12 in/ft, strip.thickness: 12 in, strip.steel_area: 0.88 in2/ft,
       strip.effective_depth: 9.625 in, strip.far_steel_area: 0.88 in2/ft, strip.far_depth: 2.375 in,
       member.cylinder_strength: 4000 psi, member.yield_strength: 60 ksi, N: -24 kip/ft, M: 10 kip-ft/ft}
    expect: {capacity: 23.84 kip-ft/ft, status: pass}
    basis: recomputed
  - given:
      {working_stress: true, strip.width: 12 in/ft, strip.thickness: 12 in, strip.steel_area: 0.88 in2/ft,
       strip.effective_depth: 9.625 in, strip.far_steel_area: 0.88 in2/ft, strip.far_depth: 2.375 in,
       member.cylinder_strength: 4000 psi, member.yield_strength: 60 ksi, N: -190 kip/ft, M: 0 kip-ft/ft}
    expect: {status: fail}
    basis: recomputed
  - given:
      {working_stress: true, strip.width: 12 in/ft, strip.thickness: 12 in, strip.steel_area: 0.88 in2/ft,
       strip.effective_depth: 9.625 in, strip.far_steel_area: 0.88 in2/ft, strip.far_depth: 2.375 in,
       member.cylinder_strength: 4000 psi, member.yield_strength: 60 ksi, N: -23.04 kip/ft}
    expect: {status: not_applicable}
    basis: recomputed
  - {expect: {status: not_applicable}, basis: recomputed}
