id: ciria-c766/ground-restraint
revision: 1
title: Restraint that a floor has in any case
citation: {code: Practice, edition: "1", clause: restraint of slabs, evidence: recalled}
explanation: >-
  This is our reading of practice, and no clause. The ground, or the beams under a floor, hold a slab more firmly the
  longer it is. The factors in use run from 0.1 for a small pour on blinding to 0.4 for a large one.
inputs:
  L: {unit: m, means: Length of the slab.}
parameters:
  lengths: {is: [5, 15, 30], unit: m}
  factors: {is: [0.1, 0.3, 0.4], means: "Restraint at those lengths, before creep."}
steps:
  R: {is: "interpolate(L, lengths, factors)", means: Restraint before creep.}
examples:
  - {given: {L: [3 m, 10 m, 22.5 m, 40 m]}, expect: {R: [0.1000, 0.2000, 0.3500, 0.4000]}, basis: recomputed}
