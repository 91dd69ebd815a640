id: ciria-c660/stated-restraint
revision: 1
title: Stated restraint factors, against the ordinary ones
topic: stated-value
citation: {code: CIRIA C660, edition: "2007", clause: "restraint at a joint, and our reading of practice", evidence: recalled}
explanation: >-
  Lower factors give narrower cracks, or none. A wall on a slab ordinarily takes those of its own method: Table L.1 under
  Annex M, or the restraint at the joint under CIRIA. The rest is our reading. Any other wall takes that of Table L.1, a
  slab what its length gives it in any case, and a member held at its ends 0.8. A factor within a twentieth of these
  is ordinary, which covers the range of the young concrete's modulus.
applies: {subject: member, kind: [wall, slab], member.restraint_as_built: [edge, end]}
inputs:
  kind: member.kind
  restraint: member.restraint_as_built
  method: member.restraint.method
  L: member.length
  R_1: member.restraint.early_factor
  R_2: member.restraint.long_term_factor
  is_on_base: ciria-c660/restraint-factor
  R_1_joint: ciria-c660/restraint-factor
  R_2_joint: ciria-c660/restraint-factor
  R_base: en1992-3/edge-restraint-width
parameters:
  R_end: {is: 0.8, means: The low end of the range for a bay cast between others.}
  least_share: {is: 0.95, means: Of the ordinary factor.}
when: given(R_1) or given(R_2)
not_applicable: The design states no restraint factors.
steps:
  R_slab: {use: ciria-c766/ground-restraint.R, with: {L: L}}
  R_other: R_end if restraint == 'end' else R_slab if kind == 'slab' else R_base
  by_joint: is_on_base and method != 'annex-m'
  R_1_usual: {is: R_1_joint if by_joint else R_other, means: Ordinary restraint at early age.}
  R_2_usual: {is: R_2_joint if by_joint else R_other, means: Ordinary restraint in the long term.}
  is_low_early: given(R_1) and R_1 < least_share * R_1_usual
  is_low_later: given(R_2) and R_2 < least_share * R_2_usual
require: not (is_low_early or is_low_later)
ordinary: {R_1: R_1_usual if is_low_early else R_1, R_2: R_2_usual if is_low_later else R_2}
note: A lower factor needs an analysis of the restraint at this joint, or strains measured on a like pour.
examples:
  - given: &wall {kind: wall, restraint: edge, method: ciria-c766, is_on_base: true, R_1_joint: 0.8, R_2_joint: 0.7}
    expect: {status: not_applicable}
    basis: recomputed
  - {given: {<<: *wall, R_1: 0.76, R_2: 0.665}, expect: {status: pass}, basis: recomputed}
  - {given: {<<: *wall, R_1: 0.75}, expect: {R_1_usual: 0.8000, status: undetermined}, basis: recomputed}
  - {given: {<<: *wall, R_2: 0.66}, expect: {R_2_usual: 0.7000, status: undetermined}, basis: recomputed}
  - title: Annex M, a wall on a cone, a long slab, and a wall held at its ends
    given: {<<: *wall, R_1: 0.8, L: 40 m, method: [annex-m, ciria-c660, ciria-c660, ciria-c660],
            is_on_base: [true, false, false, false], kind: [wall, wall, slab, wall], restraint: [edge, edge, edge, end]}
    expect: {R_1_usual: [0.5000, 0.5000, 0.4000, 0.8000], status: pass}
    basis: recomputed
