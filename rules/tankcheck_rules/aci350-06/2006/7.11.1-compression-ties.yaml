id: aci350-06/compression-ties
revision: 1
title: Ties round the compression bars of a beam
topic: links
citation: {code: ACI 350-06, edition: "2006", clause: "7.11.1, 7.10.5", evidence: recalled}
explanation: >-
  Bars that a beam needs in compression must be tied as those of a column are. On our reading it needs them where the
  factored moment is more than the concrete alone can balance while the tension bars reach a strain of 0.004. The size
  of the tension bars stands for that of the others.
applies: {subject: beam, state: ultimate, role: [girder, brace]}
per: [member]
when: M_u > M_alone
not_applicable: The beam needs no bars in compression.
inputs:
  b: beam.width
  d: strip.effective_depth
  d_b: strip.bar_diameter
  M_u: beam.moment
  has_links: member.has_links
  s: member.link_spacing
  d_t: member.link_diameter
  least_side: member.thickness
  f_block: aci350-06/materials
  beta_1: aci350-06/materials
  eps_cu: aci350-06/materials
parameters:
  eps_min: {is: 0.004, means: Least strain in the tension bars.}
  phi: {is: 0.81, means: Reduction factor at that strain.}
steps:
  a: {is: beta_1 * d * eps_cu / (eps_cu + eps_min), means: Greatest depth of the stress block.}
  M_alone: {is: phi * f_block * b * a * (d - a / 2), unit: kNm, means: Greatest moment with no compression bars.}
  d_t_min: {is: 0.375 in if d_b <= 1.27 in else 12 mm, means: Least size of ties.}
  s_max: {is: "min(16 * d_b, 48 * d_t, least_side)", means: Greatest spacing.}
  is_tied: has_links and s <= s_max and d_t >= d_t_min
require: is_tied
note: >-
  The beam relies on its compression bars. Tie them with No. 3 ties or larger, no further apart than 16 bar diameters,
  48 tie diameters or the smaller side of the beam.
fixes: [links, thickness]
examples:
  - title: Each limit on spacing in turn, and both sizes of tie
    given:
      {b: 12 in, d: 21 in, member.cylinder_strength: 4000 psi, M_u: 362 kip-ft, has_links: true,
       d_b: [0.625 in, 1.27 in, 1.28 in], d_t: [0.375 in, 0.375 in, 12 mm], least_side: [12 in, 20 in, 12 in],
       s: [10 in, 18 in, 12 in]}
    expect:
      {M_alone: 361.8 kip-ft, s_max: [10.00 in, 18.00 in, 12.00 in], d_t_min: [0.3750 in, 0.3750 in, 12.00 mm],
       status: pass}
    basis: recomputed
  - title: No ties, ties too far apart, and ties too small
    given:
      {M_u: 2 kNm, M_alone: 1 kNm, has_links: [false, true, true], s: [unknown, 11 in, 6 in], s_max: 10 in,
       d_t: [0 mm, 10 mm, 8 mm], d_b: 1 in}
    expect: {is_tied: [false, false, false], status: fail}
    basis: recomputed
  - {given: {M_u: 1 kNm, M_alone: 1 kNm}, expect: {status: not_applicable}, basis: recomputed}
