id: aci350-06/wall-ties
revision: 2
title: Ties round heavy vertical bars
topic: detailing
citation: {code: ACI 350-06, edition: "2006", clause: "14.3.6", evidence: secondary}
explanation: >-
  Vertical bars over 1 % of the section need ties if they are relied on in compression. So a wall with such bars and no
  ties must carry its factored forces with no bars in compression. On our reading that is in doubt once the compression
  exceeds a tenth of the gross section's strength, and links count as ties if they are within 16 bar diameters.
applies: {subject: strip, state: ultimate, kind: wall, direction: vertical}
per: [member]
when: -N_u > 0.10 * f_c * b * h and A_st > A_untied and not is_tied
not_applicable: The compression is too small to rely on the bars, they are at most 1 % of the section, or they are tied.
inputs:
  b: strip.width
  h: strip.thickness
  d: strip.effective_depth
  d_b: strip.bar_diameter
  A_s: strip.steel_area
  A_st: strip.total_steel_area
  has_links: member.has_links
  s: member.link_spacing
  M_u: strip.moment
  N_u: strip.axial_force
  f_c: aci350-06/materials
  f_block: aci350-06/materials
  eps_cu: aci350-06/materials
  k_max: aci350-06/nominal-strength
parameters:
  phi_c: {is: 0.65, means: For compression-controlled sections.}
  phi_t: {is: 0.90, means: For tension-controlled sections.}
steps:
  A_untied: {is: 0.01 * b * h, unit: mm2/m, means: Most steel that needs no ties.}
  is_tied: has_links and s <= 16 * d_b
  c: {use: aci350-06/nominal-strength.c, with: {N_n: N_u / phi_c, A_s2: 0}}
  phi: {is: "interpolate(eps_cu * (d / c - 1), [0.002, 0.005], [phi_c, phi_t])", means: Strength reduction factor.}
  M_n: {use: aci350-06/nominal-strength.M_n, with: {N_n: N_u / phi, A_s: A_s if c < d else 0, A_s2: 0}}
  phi_M_n: {is: phi * M_n, unit: kNm/m, means: Design strength with no bars in compression.}
  P_max: {is: phi_c * k_max * f_block * b * h, unit: kN/m, means: Greatest compression on the concrete alone.}
require: M_u <= phi_M_n and -N_u <= P_max
note: >-
  The wall relies on its vertical bars in compression, since the concrete alone cannot carry this moment and axial
  force. Tie the bars as in a column, or thicken the wall.
fixes: [thickness, grade]
examples:
  - title: The bars of this face yield, and then are compressed and left out
    given:
      {strip.width: 12 in/ft, strip.thickness: 12 in, strip.effective_depth: 9.5 in, strip.far_depth: 2.5 in,
       strip.steel_area: 0.88 in2/ft, A_st: 1.45 in2/ft, member.cylinder_strength: 4000 psi,
       member.yield_strength: 60 ksi, has_links: false, N_u: [-65 kip/ft, -254.5 kip/ft], M_u: 25 kip-ft/ft}
    expect: {phi: [0.7724, 0.6500], capacity: [49.99 kip-ft/ft, 25.49 kip-ft/ft], P_max: 254.6 kip/ft, status: pass}
    basis: recomputed
  - given:
      {b: 12 in/ft, h: 12 in, f_c: 4000 psi, N_u: -58 kip/ft, A_st: 1.45 in2/ft, has_links: true, s: 12.1 in,
       d_b: 0.75 in, M_u: 31 kip-ft/ft, phi_M_n: 30 kip-ft/ft}
    expect: {status: fail}
    basis: recomputed
  - title: The compression alone is too great
    given:
      {b: 12 in/ft, h: 12 in, f_c: 4000 psi, f_block: 3400 psi, N_u: -255 kip/ft, A_st: 1.45 in2/ft, has_links: false,
       M_u: 1 kip-ft/ft, phi_M_n: 25 kip-ft/ft}
    expect: {status: fail}
    basis: recomputed
  - title: Little compression, 1 % of steel, and ties
    given:
      {b: 12 in/ft, h: 12 in, f_c: 4000 psi, N_u: [-57.6 kip/ft, -58 kip/ft, -58 kip/ft],
       A_st: [2 in2/ft, 1.44 in2/ft, 2 in2/ft], has_links: [false, false, true], s: 12 in, d_b: 0.75 in}
    expect: {status: not_applicable}
    basis: recomputed
