id: aci350-01/beam-flexure
revision: 2
title: Bending of a beam with axial force and torsion
topic: flexure
citation: {code: ACI 350-01, edition: "2001", clause: "9.2.8, 9.3.2, 10.2, 11.6.3", evidence: recalled}
explanation: >-
  As for a wall or slab. The moment and any tension each take their own sanitary coefficient, and torsion that cannot be
  ignored adds to the tension. Of bars that lie all round the section, half count at each face. Under working-stress
  design this check of strength is kept where there is such torsion, since the stresses leave it out.
applies: {subject: beam, state: ultimate}
when: not working_stress or N_T > 0
not_applicable: The set uses working-stress design, and the torsion is small enough to ignore.
inputs:
  working_stress: aci350-06/options
  b: beam.width
  M_u: strip.moment
  S_f: aci350-01/sanitary-coefficients
  N_d: aci350-01/design-strength
  S_v: aci350-01/sanitary-coefficients
  phi_t: aci350-01/phi
  phi_v: aci350-01/phi
steps:
  M_1: {is: S_f * M_u, unit: kNm/m}
  N_T: {use: aci350-06/torsion-section.N_T, with: {phi: phi_v, S: S_v}}
  N: {is: N_d + phi_t * N_T / b, unit: kN/m, means: Axial force for each unit of width.}
  m_n: {use: aci350-01/design-strength.phi_M_n, with: {N_d: N}}
  n_n: {use: aci350-01/design-strength.phi_N_n, with: {N_d: N}}
  M_d: {is: "b * (max(M_1, 0) if m_n >= 0 else M_1)", unit: kNm, means: Moment to be resisted.}
  phi_M_n: {is: b * m_n, unit: kNm, means: Design strength in bending.}
require: M_d <= phi_M_n and abs(N) <= n_n
note: A strength of zero means that the axial force, with any tension from torsion, is too great by itself.
fixes: [bar-spacing, bar-size, thickness]
examples:
  - title: Four No. 8 bars in a beam 16 in wide
    given:
      {b: 16 in, strip.width: 12 in/ft, strip.thickness: 24 in, strip.steel_area: 2.37 in2/ft,
       strip.effective_depth: 21 in, strip.far_steel_area: 0 in2/ft, strip.far_depth: 3 in,
       member.cylinder_strength: 4000 psi, member.yield_strength: 60 ksi, N_d: 0 kip/ft, N_T: 0 kip, M_u: 150 kip-ft/ft}
    expect: {demand: 260.0 kip-ft, capacity: 273.8 kip-ft, status: pass}
    basis: recomputed
  - title: Torsion makes the tension too great
    given: {b: 2 ft, N_d: 10 kip/ft, N_T: 20 kip, M_1: -5 kip-ft/ft, m_n: 0 kip-ft/ft, n_n: 18 kip/ft}
    expect: {N: 19.00 kip/ft, demand: 0 kip-ft, status: fail}
    basis: recomputed
  - title: Unequal faces, exactly on both limits
    given: {b: 1 ft, N: 5 kip/ft, M_1: -5 kip-ft/ft, m_n: -5 kip-ft/ft, n_n: 5 kip/ft}
    expect: {status: pass}
    basis: recomputed
  - given: {aci350-06/options.working_stress: true, N_T: 1 kip, M_d: 2 kip-ft, phi_M_n: 1 kip-ft}
    expect: {status: fail}
    basis: recomputed
  - {given: {aci350-06/options.working_stress: true, N_T: 0 kip}, expect: {status: not_applicable}, basis: recomputed}
