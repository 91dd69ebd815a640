id: en1992-1-1/cracking-force
revision: 2
title: Force that a face's bars must take over when the concrete cracks
citation: {code: EN 1992-1-1, edition: "2004", clause: "7.3.2(2)", evidence: text}
explanation: >-
  On our reading the axial force stays as it is while the moment grows until the face cracks. A section that is in
  tension right through is taken as in pure tension, with half of the force at each face. A stress below a small
  share of the tensile strength is not counted as tension, or a trace of it would govern every face. A row of a
  section table states its forces, so any tension counts there.
inputs:
  method: tank.analysis_method
  b: strip.width
  h: strip.thickness
  M: strip.bending_moment
  N: strip.axial_force
  layer: strip.layer
  A_s: strip.steel_area
  A_s_face: strip.face_steel_area
  f_ct_eff: en1992-1-1/concrete.f_ctm
  k: en1992-1-1/size-factor
parameters:
  least_share: {is: 0.1, means: "Of the tensile strength. It is ours, not the code's."}
steps:
  sigma_least:
    is: 0 MPa if given(method) and method == 'table' else least_share * f_ct_eff
    means: Least stress that counts as tension.
  sigma_c: {is: -N / (b * h), means: Mean stress. Compression is positive.}
  sigma_b: {is: 6 * M / (b * h**2), means: Bending stress at this face of the plain section.}
  is_in_tension: sigma_b - sigma_c > sigma_least
  is_pure_tension: -sigma_c > least_share * f_ct_eff and -sigma_c >= abs(sigma_b)
  h_star: min(h, 1000 mm)
  k_1: 1.5 if sigma_c > 0 else 2 * h_star / (3 * h)
  k_c: 1 if is_pure_tension else clamp(0.4 * (1 - sigma_c / (k_1 * h / h_star * f_ct_eff)), 0, 1)
  h_cr:
    is: h / 2 if is_pure_tension else h / 2 * f_ct_eff / max(f_ct_eff + sigma_c, f_ct_eff / 2)
    means: Depth in tension, for this face, just before cracking.
  F_cr: {is: k_c * k * f_ct_eff * b * h_cr, unit: kN/m}
  A_s_prov: {is: A_s if layer == 'centre' and not is_pure_tension else A_s_face, unit: mm2/m}
examples:
  - title: Bending alone, with tension, and pure tension on its two limits
    given: &wall
      {b: 1000 mm/m, h: 400 mm, f_ct_eff: 2.9 MPa, k: 0.93, layer: centre, A_s: 1000 mm2/m, A_s_face: 500 mm2/m,
       M: [50 kNm/m, 50 kNm/m, -20 kNm/m, 0 kNm/m], N: [0 kN/m, 200 kN/m, 300 kN/m, 116 kN/m]}
    expect:
      k_c: [0.4000, 0.5034, 1.000, 0.4600]
      h_cr: [200.0 mm, 241.7 mm, 200.0 mm, 222.2 mm]
      F_cr: [215.8 kN/m, 328.1 kN/m, 539.4 kN/m, 275.7 kN/m]
      is_in_tension: [true, true, false, false]
      A_s_prov: [1000 mm2/m, 1000 mm2/m, 500 mm2/m, 1000 mm2/m]
    basis: recomputed
  - title: A thick section in compression, in tension, and on the limits of the factor
    given: {<<: *wall, h: 1200 mm, k: 0.65, layer: face, M: 5000 kNm/m, N: [-1200 kN/m, 600 kN/m, 4800 kN/m, -7200 kN/m]}
    expect: {k_c: [0.3234, 0.5034, 1.000, 0], h_cr: [446.2 mm, 725.0 mm, 1200 mm, 195.5 mm], A_s_prov: 500 mm2/m}
    basis: recomputed
  - title: Any tension counts in a row of a table
    given: {method: [table, shell], b: 1000 mm/m, h: 300 mm, M: 3 kNm/m, N: 0 kN/m, f_ct_eff: 2.9 MPa}
    expect: {is_in_tension: [true, false]}
    basis: recomputed
