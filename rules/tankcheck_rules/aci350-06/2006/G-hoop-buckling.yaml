id: aci350-06/hoop-buckling
revision: 2
title: Buckling of a cylinder under outside pressure
topic: buckling
citation: {code: Classical theory, edition: "1947", clause: "with Appendix G of ACI 350-06", evidence: recalled}
explanation: >-
  The code has no clause for this. A cylinder with held ends buckles at the pressure of Batdorf's solution, and never
  below that of a free ring. Our reading doubles the height for a free top, takes a wall that also slides as a free
  ring, and uses the modulus that the code gives a dome. Backfill holds the ring as well as loading it, so a buried wall
  has at least the strength of a ring on springs. The springs are those of a hole in loose soil, spread over the whole
  height, and halved because soil cannot pull.
applies: {subject: strip, state: ultimate, role: wall, form: cylinder, direction: horizontal}
per: [member]
when: N_u < 0
not_applicable: The hoops are not compressed.
inputs:
  b: strip.width
  h: strip.thickness
  r: member.radius
  H: design.tank.height
  top: member.top
  base: member.base
  N_u: strip.axial_force
  nu: aci350-06/materials
  E_b: aci350-06/shell-stiffness
  support: tank.support
  level: design.ground.level
parameters:
  E_soil: {is: 5 MPa, means: "Modulus of loose, uncompacted backfill."}
  nu_soil: {is: 0.3, means: Poisson's ratio of the backfill.}
steps:
  C_u: {is: -N_u, unit: kN/m, means: Factored compression.}
  L: {is: 2 * H if top == 'free' else H, unit: m, means: Length between held ends.}
  p_ring: {is: E_b * (h / r)**3 / (4 * (1 - nu**2)), unit: kPa}
  p_held: {is: 0.855 * E_b * (h / r)**2.5 * r / L / (1 - nu**2)**0.75, unit: kPa}
  C_air:
    is: b * r * (p_ring if top == 'free' and base == 'sliding' else max(p_ring, p_held))
    unit: kN/m
    means: Greatest factored compression with no help from the soil.
  buried:
    is: clamp(level / H, 0, 1) if given(level) and support == 'ground' else 0
    means: Share of the wall's height that is backfilled.
  k_soil: {is: buried * E_soil / (1 + nu_soil) / r / 2, unit: MN/m3, means: Stiffness of the springs.}
  C_soil:
    is: 2 * b * sqrt(k_soil * E_b * h**3 / (12 * (1 - nu**2)))
    unit: kN/m
    means: Buckling force of a ring on those springs.
  C_max: {is: "max(C_air, C_soil)", unit: kN/m, means: Greatest factored compression.}
require: C_u <= C_max
note: >-
  This is classical theory, and no clause. A buckling analysis with the real pressures and the measured stiffness of the
  backfill may show more resistance.
fixes: [thickness, grade]
examples:
  - title: Held, with a free top, free to slide as well, and very long
    given:
      {b: 12 in/ft, h: 12 in, r: 25 ft, H: [25 ft, 25 ft, 25 ft, 1000 ft], top: [pinned, free, free, fixed],
       base: [sliding, fixed, sliding, fixed], E_b: 480 ksi, N_u: -28.8 kip/ft}
    expect: {capacity: [487.5 kip/ft, 243.7 kip/ft, 28.80 kip/ft, 28.80 kip/ft], status: pass}
    basis: recomputed
  - title: A free ring that is part buried, under fill, above the ground, and on a tower
    given:
      {b: 1000 mm/m, h: 300 mm, r: 10 m, H: 4 m, top: free, base: sliding, E_b: 3400 MPa, N_u: -200 kN/m,
       level: [3 m, 5 m, -1 m, 3 m], support: [ground, ground, ground, shaft]}
    expect: {capacity: [2144 kN/m, 2476 kN/m, 239.1 kN/m, 239.1 kN/m], status: pass}
    basis: recomputed
  - {given: {N_u: -29 kip/ft, C_max: 28.8 kip/ft}, expect: {status: fail}, basis: recomputed}
  - {given: {N_u: 0 kip/ft}, expect: {status: not_applicable}, basis: recomputed}
