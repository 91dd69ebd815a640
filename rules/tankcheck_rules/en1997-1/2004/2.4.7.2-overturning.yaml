id: en1997-1/overturning
revision: 2
title: Overturning as a rigid body
topic: overturning
citation: {code: EN 1997-1, edition: "2004", clause: "2.4.7.2", evidence: secondary}
explanation: >-
  Moments of the whole structure about each edge of what it stands on. Uplift overturns where the ground pushes a wall
  too, and on staging. A tank in level ground has its own check of uplift, so on our reading the whole uplift is netted
  off its reduced weight here. Variable loads restore nothing, and nor does earth or water that pushes the other way.
  On soil, bearing usually fails first.
applies: {subject: stability, state: equilibrium}
when: H_G + H_F + H_Q > 0
not_applicable: Nothing pushes the structure sideways.
inputs:
  H_G: stability.permanent_thrust
  H_F: stability.liquid_thrust
  H_Q: stability.variable_thrust
  M_G_dst: stability.permanent_overturning
  M_F_dst: stability.liquid_overturning
  M_Q_dst: stability.variable_overturning
  M_uplift: stability.uplift_overturning
  support: tank.support
  M_G_stb: stability.permanent_restoring
  M_F_stb: stability.liquid_restoring
  gamma_G_dst: case.gamma_G_dst
  gamma_G_stb: case.gamma_G_stb
  gamma_F: case.gamma_F
steps:
  M_net:
    is: M_uplift if H_G == 0 and support == 'ground' else 0
    unit: kNm
    means: Moment of the uplift that is netted off the weight.
  E_dst_d: {is: gamma_G_dst * (M_G_dst - M_net) + gamma_F * M_F_dst + M_Q_dst, unit: kNm, means: Design overturning moment.}
  E_stb_d: {is: "max(gamma_G_stb * (M_G_stb + M_F_stb) - M_net, 0)", unit: kNm, means: Design restoring moment.}
require: E_dst_d <= E_stb_d
note: If no moment is left to restore it, the uplift has cancelled its weight.
fixes: [heel, thickness]
examples:
  - title: A span of 5 m with an overhang of 3.6 m, about its inner support
    given: &beam {H_G: 0 kN, H_F: 0 kN, H_Q: 0.1 kN, M_G_dst: 64.8 kNm, M_F_dst: 0 kNm, M_Q_dst: 48.6 kNm, M_G_stb: 125 kNm,
                  M_F_stb: 0 kNm, M_uplift: 0 kNm, support: ground, gamma_G_dst: 1.1, gamma_G_stb: 0.9, gamma_F: 1.2}
    expect: {demand: 119.88 kNm, capacity: 112.50 kNm, status: fail}
    basis: published
    source: henri421/blog, contenu/articles/50-equilibre-statique.md
  - title: The same under factors of 1.35 and 1.15 on its weight
    given: {<<: *beam, gamma_G_dst: 1.35, gamma_G_stb: 1.15}
    expect: {demand: 136.08 kNm, capacity: 143.75 kNm, status: pass}
    basis: published
    source: henri421/blog, contenu/articles/50-equilibre-statique.md
  - title: One metre of a wall 3 m high, with the liquid on its toe
    given: {<<: *beam, H_F: 45 kN, H_Q: 0 kN, M_G_dst: 0 kNm, M_F_dst: 60.75 kNm, M_Q_dst: 0 kNm, M_G_stb: 32.125 kNm,
            M_F_stb: 50.4 kNm}
    expect: {demand: 72.90 kNm, capacity: 74.27 kNm, status: pass}
    basis: recomputed
  - {given: {H_G: 0 kN, H_F: 0 kN, H_Q: 0 kN}, expect: {status: not_applicable}, basis: recomputed}
  - {title: No wind data, given: {H_G: 0 kN, H_F: 0 kN}, expect: {status: undetermined}, basis: recomputed}
  - title: Uplift under a buried tank, one that floats, a wall that the ground pushes, and staging
    given: {<<: *beam, H_G: [0 kN, 0 kN, 5 kN, 0 kN], support: [ground, ground, ground, frame], M_G_dst: 800 kNm,
            M_uplift: 800 kNm, M_Q_dst: 10 kNm, M_G_stb: [1000 kNm, 800 kNm, 1000 kNm, 1000 kNm]}
    expect: {E_dst_d: [10.00 kNm, 10.00 kNm, 890.0 kNm, 890.0 kNm], E_stb_d: [100.0 kNm, 0 kNm, 900.0 kNm, 900.0 kNm]}
    basis: recomputed
