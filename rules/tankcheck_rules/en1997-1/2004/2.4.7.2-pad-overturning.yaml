id: en1997-1/pad-overturning
revision: 2
title: Lifting or tipping of one pad
topic: overturning
citation: {code: EN 1997-1, edition: "2004", clause: "2.4.7.2", evidence: secondary}
explanation: >-
  A frame can be stable as a whole while a windward column lifts or tips its own pad. Moments are about the more
  critical edge of the pad, with the uplift among those that overturn.
applies: {subject: foundation, state: pad-equilibrium, support: frame, design.foundation.kind: pads}
inputs:
  L: foundation.length
  B: foundation.width
  V: foundation.vertical_load
  U: foundation.uplift
  M_along: foundation.moment_along
  M_across: foundation.moment_across
steps:
  tips_along: abs(M_along) / L > abs(M_across) / B
  M: {is: abs(M_along) if tips_along else abs(M_across), unit: kNm, means: Moment towards the critical edge.}
  a: {is: (L if tips_along else B) / 2, unit: m, means: From the centre of the pad to that edge.}
  E_dst_d: {is: M + U * a, unit: kNm, means: Design overturning moment.}
  E_stb_d: {is: V * a, unit: kNm, means: Design restoring moment.}
require: E_dst_d <= E_stb_d
note: If no moment is left to restore it, the column pulls up more than the pad weighs.
fixes: [heel, thickness]
examples:
  - title: The smaller moment governs, on the limit
    given: {L: 6 m, B: 3 m, V: 500 kN, U: 100 kN, M_along: 900 kNm, M_across: -600 kNm}
    expect: {demand: 750.0 kNm, capacity: 750.0 kNm, status: pass}
    basis: recomputed
  - given: {L: 6 m, B: 3 m, V: 500 kN, U: 100 kN, M_along: [-900 kNm, 0 kNm], M_across: 300 kNm}
    expect: {E_dst_d: [1200 kNm, 450.0 kNm], E_stb_d: [1500 kNm, 750.0 kNm], status: pass}
    basis: recomputed
  - title: The column pulls the pad up
    given: {L: 2 m, B: 2 m, V: -20 kN, U: 0 kN, M_along: 0 kNm, M_across: 0 kNm}
    expect: {status: fail}
    basis: recomputed
