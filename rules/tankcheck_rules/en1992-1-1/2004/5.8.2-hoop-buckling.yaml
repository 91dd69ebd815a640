id: en1992-1-1/hoop-buckling
revision: 2
title: Buckling of a cylinder under pressure from outside
topic: buckling
citation: {code: Classical shell theory, edition: "1961", clause: "Timoshenko and Gere, chapter 11", evidence: recalled}
explanation: >-
  EN 1992 has no rule for this. The classical critical hoop stress of a cylinder of medium length, with the factors that
  EN 1993-1-6 gives for its edges and for the lowest quality of construction, at the long-term design modulus. A wall
  that slides on its base has only the strength of a ring. Backfill that loads the ring also holds it, as a bed of
  springs. The stiffness of that bed is ours: that of a round hole in loose fill, over the buried share of the height.
  The greatest hoop stress is taken to act everywhere.
applies: {subject: strip, state: ultimate, role: wall, form: cylinder, direction: horizontal}
per: [member]
inputs:
  b: strip.width
  t: strip.thickness
  R: member.radius
  N: strip.axial_force
  E: en1992-1-1/buckling-modulus.E_cd_eff
  L: design.tank.height
  top: member.top
  base: member.base
  support: tank.support
  level: design.ground.level
parameters:
  alpha: {is: 0.5, means: For imperfections and cracking.}
  E_soil: {is: 10 MPa, means: Modulus of loose backfill.}
  nu_soil: 0.3
when: N < 0
not_applicable: The wall is never in hoop compression.
steps:
  C: {is: 0 if base == 'sliding' else 0.6 if top == 'free' else 1, means: For the edges.}
  sigma_Ed: {is: -N / (b * t), unit: MPa, means: Hoop compression.}
  buried: {is: "clamp(level / L, 0, 1) if support == 'ground' and given(level) else 0", means: Share of the wall in the ground.}
  sigma_bed:
    is: 2 * sqrt(E * t / (12 * R) * buried * E_soil / (1 + nu_soil))
    unit: MPa
    means: Critical stress of a ring on a bed of springs.
  sigma_cr:
    is: max(E * 0.92 * C * R / L * (t / R)**1.5, E * 0.25 * (t / R)**2, sigma_bed)
    unit: MPa
    means: "Critical stress of the cylinder, of a free ring, or of a ring in the soil."
  sigma_Rd: {is: alpha * sigma_cr, means: Design buckling stress.}
require: sigma_Ed <= sigma_Rd
note: A buckling analysis with the real pressures and the stiffness of the soil may show more resistance.
fixes: [thickness, grade]
examples:
  - given: {b: 1000 mm/m, t: 200 mm, R: 8 m, L: 5 m, E: 7500 MPa, N: -400 kN/m, base: [fixed, pinned, sliding], top: [pinned, free, free]}
    expect: {sigma_Ed: 2.000 MPa, sigma_Rd: [21.82 MPa, 13.09 MPa, 0.5859 MPa], status: fail}
    basis: recomputed
  - {given: {N: -0.5 kN/m, sigma_Ed: 2 MPa, sigma_Rd: 2 MPa}, expect: {status: pass}, basis: recomputed}
  - {given: {N: 0 kN/m}, expect: {status: not_applicable}, basis: recomputed}
  - title: A ring in the soil carries twice the root of its stiffness times that of the bed
    given: {b: 1000 mm/m, t: 300 mm, R: 10 m, L: 4 m, E: 9000 MPa, N: -543 kN/m, base: sliding, top: free,
            support: [ground, ground, ground, ground, shaft], level: [5 m, 4 m, 1 m, -1 m, 4 m]}
    expect: {sigma_cr: [26.31 MPa, 26.31 MPa, 13.16 MPa, 2.025 MPa, 2.025 MPa]}
    basis: recomputed
