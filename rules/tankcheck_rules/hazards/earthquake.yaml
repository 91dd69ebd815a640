id: hazards/earthquake
revision: 2
title: Earthquake, by the design's loading code
citation: {code: The design, edition: as stated, clause: earthquake, evidence: text}
explanation: >-
  The stated dynamic pressure of the backfill is added in full, as if it peaked with the rest. The analysis takes
  that part apart, because soil only pushes: it acts inwards, and only in a combination that has earth. Where the design
  has backfill and states none, a check of its own is undetermined.
inputs:
  code: design.earthquake.code
  k: design.earthquake.coefficient
  p_earth: design.earthquake.earth_pressure
  H_e: shaking.backfill_height
  B: shaking.outside_breadth
  h_0: shaking.floor_height
  y: shaking.level
  V_stated: hazards/stated-coefficient.V
  M_stated: hazards/stated-coefficient.M
  p_stated: hazards/stated-coefficient.p
  V_1984: is1893-1984/one-mass.V
  M_1984: is1893-1984/one-mass.M
  p_1984: is1893-1984/one-mass.p
  V_IS: is1893-2/forces.V
  M_IS: is1893-2/forces.M
  p_IS: is1893-2/wall-pressure.p
  V_ACI: aci350.3/forces.V
  M_ACI: aci350.3/forces.M
  p_ACI: aci350.3/wall-pressure.p
steps:
  V_code: {is: V_stated if given(k) else V_ACI if code == 'ACI 350.3' else V_IS if code == 'IS 1893-2' else V_1984, unit: kN}
  M_code: {is: M_stated if given(k) else M_ACI if code == 'ACI 350.3' else M_IS if code == 'IS 1893-2' else M_1984, unit: kNm}
  p_code: {is: p_stated if given(k) else p_ACI if code == 'ACI 350.3' else p_IS if code == 'IS 1893-2' else p_1984, unit: kPa}
  has_earth: H_e > 0 and given(p_earth)
  P_e: {is: p_earth * H_e * B, unit: kN, means: Of the backfill}
  V_E: {is: V_code + P_e if has_earth else V_code, unit: kN}
  M_E: {is: M_code + P_e * (h_0 + H_e / 2) if has_earth else M_code, unit: kNm}
  p_E: {is: p_code + p_earth if has_earth and y <= H_e else p_code, unit: kPa}
examples:
  - given: {k: 0.1, H_e: 2 m, V_stated: 100 kN, M_stated: 300 kNm, p_stated: 8 kPa}
    expect: {V_E: 100 kN, M_E: 300 kNm, p_E: 8 kPa}
    basis: recomputed
  - given: {code: ACI 350.3, H_e: 2 m, V_ACI: 100 kN, M_ACI: 300 kNm, p_ACI: 8 kPa}
    expect: {V_E: 100 kN, M_E: 300 kNm, p_E: 8 kPa}
    basis: recomputed
  - given: {code: IS 1893-2, H_e: 0 m, p_earth: 5 kPa, V_IS: 100 kN, M_IS: 300 kNm, p_IS: 8 kPa}
    expect: {V_E: 100 kN, M_E: 300 kNm, p_E: 8 kPa}
    basis: recomputed
  - given: {code: "IS 1893:1984", H_e: 2 m, V_1984: 100 kN, M_1984: 300 kNm, p_1984: 8 kPa}
    expect: {V_E: 100 kN, M_E: 300 kNm, p_E: 8 kPa}
    basis: recomputed
  - given:
      {V_code: 100 kN, M_code: 300 kNm, p_code: 8 kPa, p_earth: 5 kPa, H_e: 2 m, B: 6 m, h_0: 0.4 m, y: [1 m, 2.5 m]}
    expect: {V_E: 160 kN, M_E: 384 kNm, p_E: [13 kPa, 8 kPa]}
    basis: recomputed
