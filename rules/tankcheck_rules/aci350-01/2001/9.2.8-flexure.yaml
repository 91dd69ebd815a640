id: aci350-01/flexure
revision: 1
title: Bending with axial force
topic: flexure
citation: {code: ACI 350-01, edition: "2001", clause: "9.2.8, 9.3.2, 10.2", evidence: recalled}
explanation: >-
  The moment and any tension each take their own sanitary coefficient, and must lie within the design strength together.
  Where the strength is negative, the section carries its axial force only while a moment compresses this face.
applies: {subject: strip, state: ultimate}
when: not working_stress
not_applicable: The set uses working-stress design.
inputs:
  working_stress: aci350-06/options
  M_u: strip.moment
  S_f: aci350-01/sanitary-coefficients
  N_d: aci350-01/design-strength
  phi_M_n: aci350-01/design-strength
  phi_N_n: aci350-01/design-strength
steps:
  M_d: {is: "S_f * (max(M_u, 0) if phi_M_n >= 0 else M_u)", unit: kNm/m, means: Moment to be resisted.}
require: M_d <= phi_M_n and abs(N_d) <= phi_N_n
fixes: [bar-spacing, bar-size, add-bars, thickness]
examples:
  - title: The foot of a 12 in wall. The source rounds its load up
    given:
      {strip.width: 12 in/ft, strip.thickness: 12 in, strip.steel_area: 0.88 in2/ft, strip.effective_depth: 9.625 in,
       strip.far_steel_area: 0 in2/ft, strip.far_depth: 2.375 in, member.cylinder_strength: 4000 psi,
       member.yield_strength: 60 ksi, strip.axial_force: 0 kip/ft, M_u: 15.072 kip-ft/ft}
    expect: {demand: 19.642 kip-ft/ft, capacity: 35.553 kip-ft/ft, status: pass}
    within: 0.3 %
    basis: published
    source: B. Blackard, circular tank example, University of Colorado, 2008, as quoted in 1xmanMAX/MEMCALC_PRO_MAX
  - title: No moment, and too much tension
    given:
      {strip.width: 12 in/ft, strip.thickness: 12 in, strip.steel_area: 0.88 in2/ft, strip.effective_depth: 9.625 in,
       strip.far_steel_area: 0.88 in2/ft, strip.far_depth: 2.375 in, member.cylinder_strength: 4000 psi,
       member.yield_strength: 60 ksi, strip.axial_force: 58 kip/ft, M_u: 0 kip-ft/ft}
    expect: {demand: 0 kip-ft/ft, status: fail}
    basis: recomputed
  - title: A compressed face, and unequal faces exactly on both limits
    given: {M_u: -10 kip-ft/ft, phi_M_n: [0 kip-ft/ft, -13 kip-ft/ft], N_d: 50 kip/ft, phi_N_n: 50 kip/ft}
    expect: {M_d: [0 kip-ft/ft, -13.00 kip-ft/ft], status: pass}
    basis: recomputed
  - {given: {aci350-06/options.working_stress: true}, expect: {status: not_applicable}, basis: recomputed}
