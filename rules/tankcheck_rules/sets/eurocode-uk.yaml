id: eurocode-uk
version: 2.0.0
title: Eurocodes, first generation, with the UK National Annexes
description: >-
  The `eurocode` set with the UK values that are known to differ. The UK takes cover from BS 8500, whose values we do
  not have, so the recommended tables stand and a review item says so.
extends: eurocode@2.0.0
corrects:
  1.0.0: ["It has the faults of eurocode 1.0.0, on which it is built."]

coverage: [../coverage/eurocode-uk.yaml]

rules:
  - uk-na/bs8500-cover@1
  - en1997-1/national-approach@1

parameters:
  requirements/imposed-load:
    q_flat: {is: 0.6 kPa, means: "UK annex to EN 1991-1-1, for category H.", evidence: recalled}
  en1992-1-1/design-strengths:
    alpha_cc: {is: 0.85, means: "UK annex to 3.1.6(1)P, for bending and axial load.", evidence: secondary}
  en1992-1-1/shear-strengths:
    f_ck_max: {is: 50 MPa, means: "UK annex: shear strength is that of C50/60 at most.", evidence: secondary}
  en1992-1-1/link-shear:
    cot_tension: {is: 1.25, means: "UK annex to 6.2.3(2), under applied tension.", evidence: recalled}
  en1992-1-1/punching-resistance:
    k_face: {is: 0.5, means: "UK annex to 6.4.5(3).", evidence: recalled}
  en1992-1-1/crack-limit:
    w_table:
      unit: mm
      values: {X0 XC1 XC2 XC3 XC4 XD1 XD2 XD3 XS1 XS2 XS3: 0.3}
      means: "UK annex to 7.3.1(5)."
      evidence: recalled
  en1992-1-1/span-depth:
    F_s:
      is: min(500 MPa / f_yk * min(A_prov / A_req, 1.5), 1.5)
      means: "UK annex to 7.4.2(2)."
      evidence: secondary
    ratio_max: {is: "min(F_s * ratio_basic, 40 * K)", means: "UK annex to 7.4.2(2).", evidence: secondary}
  en206/mix-limits:
    ratio_corrosion:
      values: {X0 XC1: 0.70, XC2 XC3 XC4: 0.65, XD1: 0.60, XD2 XS1 XS2: 0.55, XD3 XS3: 0.50}
      means: "The most that BS 8500-1 allows with any cement and cover."
      evidence: recalled
    cement_corrosion:
      unit: kg/m3
      values: {X0 XC1: 240, XC2 XC3 XC4: 260, XD1 XD2 XS1: 300, XD3 XS2 XS3: 320}
      means: "The least that BS 8500-1 allows with any cement and cover."
      evidence: recalled
  en1992-1-1/column-bar-size:
    phi_min: {is: 12 mm, means: "UK annex to 9.5.2(1).", evidence: recalled}
  en1990/reduced-factors:
    xi: {is: 0.925, means: "UK annex to Table A1.2(B).", evidence: secondary}
    psi_0:
      values: {storage: 1.0, light-vehicles heavy-vehicles maintenance: 0.7, snow: 0.5}
      means: "UK annex to Table A1.1."
      evidence: recalled
    psi_0_wind: {is: 0.5, means: "UK annex to Table A1.1.", evidence: secondary}
  en1997-1/uplift:
    gamma_G_dst: {is: 1.1, means: "UK annex to Table A.15.", evidence: secondary}
  en1997-1/design-approach:
    approach: {is: "'1'", means: "UK annex to 2.4.7.3.4.1.", evidence: recalled}

examples:
  - rule: en206/mix-limits
    given: {exposure: [XC1, XC4, XD1, XD2, XD3]}
    expect:
      ratio_max: [0.700, 0.650, 0.600, 0.550, 0.500]
      cement_min: [240 kg/m3, 260 kg/m3, 300 kg/m3, 300 kg/m3, 320 kg/m3]
    basis: recomputed
  - {rule: en1992-1-1/column-bar-size, given: {phi: 10 mm}, expect: {demand: 12.00 mm, status: fail}, basis: recomputed}
  - {rule: en1992-1-1/stress-block, given: {member.cylinder_strength: 30 MPa}, expect: {f_block: 17.00 MPa}, basis: recomputed}
  - rule: en1992-1-1/shear-strengths
    given: {member.cylinder_strength: 60 MPa}
    expect: {f_ck: 50.00 MPa, f_cd: 33.33 MPa, nu: 0.4800}
    basis: recomputed
  - {rule: en1992-1-1/link-shear, given: {N_Ed: 10 kN/m}, expect: {cot_theta: 1.250}, basis: recomputed}
  - rule: en1992-1-1/punching-resistance
    given: {member.cylinder_strength: 30 MPa}
    expect: {v_Rd_max: 5.280 MPa}
    basis: recomputed
  - {rule: en1992-1-1/crack-limit, given: {exposure: [X0, XC1, XD3]}, expect: {w_max: [0.3 mm, 0.3 mm, 0.3 mm]}, basis: recomputed}
  - rule: en1992-1-1/span-depth
    given: {K: 1.3, ratio_basic: [20, 30, 60], A_prov: [1200 mm2/m, 2000 mm2/m, 1000 mm2/m], A_req: 1000 mm2/m, f_yk: 500 MPa}
    expect: {ratio_max: [24.00, 45.00, 52.00]}
    basis: recomputed
  - rule: en1990/reduced-factors
    given: {is_reduced: true, has_roof: true, imposed_category: maintenance}
    expect: {gamma_G: 1.249, gamma_imposed: 1.050, gamma_wind: 0.7500}
    basis: recomputed
  - rule: en1997-1/uplift
    given: {h_w: 4.6 m, gamma_w: 10 kN/m3, A: 50.16 m2, G_stb_k: 2520.77 kN}
    expect: {demand: 2538.1 kN, capacity: 2268.7 kN, status: fail}
    basis: recomputed
  - rule: en1997-1/combination-a2
    given: {design.ground.design_approach: "2", has_roof: false, is_backfilled: false}
    expect: {cases: [empty, full]}
    basis: recomputed
  - {rule: en1997-1/combination-a1, given: {design.ground.design_approach: "2"}, expect: {gamma_Rv: 1.00}, basis: recomputed}
  - {rule: en1997-1/national-approach, given: {stated: "2"}, expect: {status: advisory}, basis: recomputed}
