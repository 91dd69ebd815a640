id: is456/flexure
revision: 2
title: Bending with axial force
topic: flexure
citation: {code: IS 456, edition: "2000", clause: "38.1, 39.5, 25.4, G-1", evidence: secondary}
explanation: >-
  The moment must lie within the resistance at the axial force that acts with it. Each face checks its own side of the
  interaction diagram. On our reading a compressed strip carries at least the moment of a column's least eccentricity,
  in either sense, leaving out the term for length. No moment is added for slenderness. Where the resistance is
  negative, the section carries its axial force only while a moment compresses this face.
applies: {subject: strip, state: ultimate}
inputs:
  D: strip.thickness
  M: strip.moment
  N_u: strip.axial_force
  N_R: is456/section-resistance
  M_R: is456/section-resistance
steps:
  e_min: {is: "max(D / 30, 20 mm)", means: Least eccentricity.}
  M_min: {is: "max(-N_u, 0) * e_min", unit: kNm/m, means: Least moment under compression.}
  M_0: {is: M_min if abs(M) < M_min else M, unit: kNm/m}
  M_u:
    is: max(M_0, 0) if M_R >= 0 else M_0
    unit: kNm/m
    means: Factored moment that stretches this face.
require: M_u <= M_R and abs(N_u) <= N_R
note: Where no resistance is shown, the axial force alone uses up the section, or the stretched face has no bars.
fixes: [bar-spacing, bar-size, add-bars, thickness]
examples:
  - title: Bending with tension
    given:
      {strip.width: 1000 mm/m, strip.thickness: 300 mm, strip.steel_area: 1340 mm2/m, strip.effective_depth: 250 mm,
       strip.far_steel_area: 1340 mm2/m, strip.far_depth: 50 mm, member.cube_strength: 30 MPa,
       member.yield_strength: 500 MPa, strip.axial_force: 500 kN/m, M: 80 kNm/m}
    expect: {demand: 80.00 kNm/m, capacity: 80.41 kNm/m, status: pass}
    basis: recomputed
  - title: No moment, and more tension than the bars can carry
    given:
      {strip.width: 1000 mm/m, strip.thickness: 300 mm, strip.steel_area: 1340 mm2/m, strip.effective_depth: 250 mm,
       strip.far_steel_area: 1340 mm2/m, strip.far_depth: 50 mm, member.cube_strength: 30 MPa,
       member.yield_strength: 500 MPa, strip.axial_force: 1200 kN/m, M: 0 kNm/m}
    expect: {status: fail}
    basis: recomputed
  - title: A moment that moves the tension towards the heavier face relieves it
    given: {D: 300 mm, M: -40 kNm/m, N_u: 800 kN/m, N_R: 1087 kN/m, M_R: -25 kNm/m}
    expect: {M_u: -40.00 kNm/m, status: pass}
    basis: recomputed
  - title: The least eccentricity acts in either sense, until the moment is greater
    given:
      D: [300 mm, 900 mm, 300 mm, 300 mm]
      M: [5 kNm/m, -5 kNm/m, 25 kNm/m, -25 kNm/m]
      N_u: -1000 kN/m
      N_R: 4000 kN/m
      M_R: 200 kNm/m
    expect: {M_u: [20.00 kNm/m, 30.00 kNm/m, 25.00 kNm/m, 0 kNm/m], status: pass}
    basis: recomputed
  - title: Exactly on both limits
    given: {D: 300 mm, M: [10 kNm/m, -5 kNm/m], N_u: 1000 kN/m, N_R: 1000 kN/m, M_R: [10 kNm/m, 0 kNm/m]}
    expect: {M_min: 0 kNm/m, M_u: [10.00 kNm/m, 0 kNm/m], status: pass}
    basis: recomputed
  - title: Just over the resistance
    given: {D: 300 mm, M: 100.1 kNm/m, N_u: 0 kN/m, N_R: 1000 kN/m, M_R: 100 kNm/m}
    expect: {status: fail}
    basis: recomputed
