id: aci350-06/flexure
revision: 1
title: Bending with axial force
topic: flexure
citation: {code: ACI 350-06, edition: "2006", clause: "9.2.6, 9.3.2, 10.2", evidence: secondary}
explanation: >-
  The moment and any tension each take their own durability factor, and must lie within the design strength together.
  Where the strength is negative, the section carries its axial force only while a moment compresses this face.
applies: {subject: strip, state: ultimate}
when: not working_stress
not_applicable: The set uses working-stress design.
inputs:
  working_stress: aci350-06/options
  M_1: aci350-06/factored-moment
  N_d: aci350-06/factored-axial-force
  phi_M_n: aci350-06/design-strength
  phi_N_n: aci350-06/design-strength
steps:
  M_d: {is: "max(M_1, 0) if phi_M_n >= 0 else M_1", unit: kNm/m, means: Moment to be resisted.}
require: M_d <= phi_M_n and abs(N_d) <= phi_N_n
fixes: [bar-spacing, bar-size, add-bars, thickness]
examples:
  - title: No. 6 at 6 in on each face of a 12 in wall
    given:
      {strip.width: 12 in/ft, strip.thickness: 12 in, strip.steel_area: 0.88 in2/ft, strip.effective_depth: 9.625 in,
       strip.far_steel_area: 0.88 in2/ft, strip.far_depth: 2.375 in, member.cylinder_strength: 4000 psi,
       member.yield_strength: 60 ksi, strip.bar_spacing: 6 in, strip.bar_diameter: 0.75 in, strip.layer: face,
       member.exposure.aci: normal, strip.moment: 21 kip-ft/ft, strip.unfactored_moment: 15 kip-ft/ft,
       strip.axial_force: 0 kip/ft,
       strip.unfactored_axial_force: 0 kip/ft}
    expect: {demand: 26.15 kip-ft/ft, capacity: 36.59 kip-ft/ft, status: pass}
    basis: recomputed
  - title: The same with tension
    given:
      {strip.width: 12 in/ft, strip.thickness: 12 in, strip.steel_area: 0.88 in2/ft, strip.effective_depth: 9.625 in,
       strip.far_steel_area: 0.88 in2/ft, strip.far_depth: 2.375 in, member.cylinder_strength: 4000 psi,
       member.yield_strength: 60 ksi, strip.bar_spacing: 6 in, strip.bar_diameter: 0.75 in, strip.layer: face,
       member.exposure.aci: normal, strip.moment: 21 kip-ft/ft, strip.unfactored_moment: 15 kip-ft/ft,
       strip.axial_force: 21 kip/ft,
       strip.unfactored_axial_force: 15 kip/ft}
    expect: {capacity: 23.27 kip-ft/ft, status: fail}
    basis: recomputed
  - title: No moment, and too much tension
    given:
      {strip.width: 12 in/ft, strip.thickness: 12 in, strip.steel_area: 0.88 in2/ft, strip.effective_depth: 9.625 in,
       strip.far_steel_area: 0.88 in2/ft, strip.far_depth: 2.375 in, member.cylinder_strength: 4000 psi,
       member.yield_strength: 60 ksi, strip.bar_spacing: 6 in, strip.bar_diameter: 0.75 in, strip.layer: face,
       member.exposure.aci: normal, strip.moment: 0 kip-ft/ft, strip.unfactored_moment: 0 kip-ft/ft,
       strip.axial_force: 50.4 kip/ft,
       strip.unfactored_axial_force: 36 kip/ft}
    expect: {demand: 0 kip-ft/ft, status: fail}
    basis: recomputed
  - title: Unequal faces, exactly on both limits
    given: {M_1: -10 kip-ft/ft, phi_M_n: -10 kip-ft/ft, N_d: 50 kip/ft, phi_N_n: 50 kip/ft}
    expect: {M_d: -10.00 kip-ft/ft, status: pass}
    basis: recomputed
  - {given: {aci350-06/options.working_stress: true}, expect: {status: not_applicable}, basis: recomputed}
  - title: A compressed face
    given: {M_1: -10 kip-ft/ft, phi_M_n: 0 kip-ft/ft}
    expect: {M_d: 0 kip-ft/ft}
    basis: recomputed
