id: is456/beam-flexure
revision: 2
title: Bending of a beam with torsion and axial force
topic: flexure
citation: {code: IS 456, edition: "2000", clause: "38.1, 39.5, 41.4.2, G-1", evidence: secondary}
explanation: >-
  The equivalent moment, which includes the torsion, must lie within the resistance at the axial force that acts with
  it. Each face checks its own side. On our reading a compressed beam carries at least the moment of a column's least
  eccentricity, leaving out the term for length. No slab acts as a flange.
applies: {subject: beam, state: ultimate}
inputs:
  b: beam.width
  D: beam.depth
  N_u: beam.axial_force
  M_e: is456/beam-actions
  n_R: is456/section-resistance.N_R
  m_R: is456/section-resistance.M_R
steps:
  N_R: {is: n_R * b, unit: kN, means: Resistance to the axial force alone.}
  M_R: {is: m_R * b, unit: kNm, means: Resistance to a moment that stretches this face.}
  M_min: {is: "max(-N_u, 0) * max(D / 30, 20 mm)", unit: kNm, means: Least moment under compression.}
  M_0: {is: M_min if abs(M_e) < M_min else M_e, unit: kNm}
  M_u: {is: "max(M_0, 0) if M_R >= 0 else M_0", unit: kNm, means: Factored moment that stretches this face.}
require: M_u <= M_R and abs(N_u) <= N_R
note: Where no resistance is shown, the axial force alone uses up the section.
fixes: [bar-spacing, bar-size, thickness]
examples:
  - title: Torsion makes it fail, by the formulas of Annex G
    given:
      {strip.width: 1000 mm/m, strip.thickness: 700 mm, strip.steel_area: 3000 mm2/m,
       strip.effective_depth: 640 mm, strip.far_steel_area: 0 mm2/m, strip.far_depth: 60 mm,
       member.cube_strength: 25 MPa, member.yield_strength: 415 MPa, strip.axial_force: 0 kN/m,
       beam.width: 400 mm, beam.depth: 700 mm, N_u: 0 kN, beam.moment: 220 kNm, beam.torsion: 34 kNm}
    expect: {demand: 275.0 kNm, capacity: 255.4 kNm, N_R: 433.3 kN, status: fail}
    basis: recomputed
  - title: The least eccentricity, and a face that is compressed
    given:
      {D: [300 mm, 900 mm, 300 mm, 300 mm], M_e: [5 kNm, -5 kNm, 25 kNm, -25 kNm], N_u: -1000 kN, N_R: 1000 kN,
       M_R: 30 kNm}
    expect: {M_u: [20.00 kNm, 30.00 kNm, 25.00 kNm, 0 kNm], status: pass}
    basis: recomputed
  - title: Unequal faces in tension
    given: {D: 300 mm, M_e: -40 kNm, N_u: 800 kN, N_R: 900 kN, M_R: [-25 kNm, 0 kNm]}
    expect: {M_u: [-40.00 kNm, 0 kNm], status: pass}
    basis: recomputed
  - title: No moment, and too much tension
    given: {D: 300 mm, M_e: 0 kNm, N_u: 901 kN, N_R: 900 kN, M_R: 0 kNm}
    expect: {status: fail}
    basis: recomputed
