id: aci350-06/mix-limits
revision: 2
title: Limits on the mix by exposure
citation: {code: ACI 350-06, edition: "2006", clause: "4.2.2, 4.3.1, 4.6", evidence: recalled}
explanation: >-
  The strictest exposure governs. Frost, corrosive chemicals and moderate sulfates ask for more than liquid-tightness
  does. Chlorides, severe sulfates and abrasion ask for the most. On our reading a severe exposure for cracking is a
  corrosive one. What the design does not state is taken as absent, and raises an item for review.
inputs:
  stated: member.exposure.aci
  frost: member.exposure.frost
  sulfate: member.exposure.sulfate
  corrosive: member.exposure.corrosive
  chlorides: member.exposure.chlorides
  abrasion: member.exposure.abrasion
  rounded_si: aci350-06/options
parameters:
  strength: {unit: psi, values: {ordinary: 4000, raised: 4500, highest: 5000}}
  strength_si: {unit: MPa, values: {ordinary: 28, raised: 31, highest: 35}}
  ratio: {values: {ordinary: 0.45, raised: 0.42, highest: 0.40}}
steps:
  frost_class:
    is: frost if given(frost) else 'none'
    assumed:
      if: not given(frost)
      about: frost
      because: The design states no frost. Frost would need 4500 psi and entrained air.
  sulfate_class:
    is: sulfate if given(sulfate) else 'negligible'
    assumed:
      if: not given(sulfate)
      about: sulfate
      because: The design states no sulfates. They would need 4500 or 5000 psi.
  has_chlorides:
    is: given(chlorides) and chlorides
    assumed:
      if: not given(chlorides)
      about: chlorides
      because: The design states no chlorides. They would need 5000 psi.
  is_corrosive:
    is: given(corrosive) and corrosive
    assumed:
      if: not given(corrosive)
      about: corrosive
      because: The design states no corrosive chemicals. They would need 4500 psi.
  is_highest: has_chlorides or sulfate_class in ['severe', 'very-severe'] or abrasion != 'none'
  is_raised: frost_class != 'none' or is_corrosive or sulfate_class == 'moderate' or stated == 'severe'
  need: "'highest' if is_highest else 'raised' if is_raised else 'ordinary'"
  f_c_min: {is: "strength_si[need] if rounded_si else strength[need]", unit: MPa, means: Least strength.}
  w_cm_max: {is: "ratio[need]", means: Greatest ratio of water to cementitious materials.}
examples:
  - title: Each exposure in turn
    given:
      {stated: [normal, normal, normal, normal, severe, normal, normal, normal, normal], frost: [none, moderate, none,
       none, none, none, none, severe, none], sulfate: [negligible, negligible, negligible, moderate, negligible,
       severe, very-severe, negligible, negligible], corrosive: [false, false, true, false, false, false, false, false,
       false], chlorides: [false, false, false, false, false, false, false, true, false], abrasion: [none, none, none,
       none, none, none, none, none, XM1]}
    expect:
      {f_c_min: [4000 psi, 4500 psi, 4500 psi, 4500 psi, 4500 psi, 5000 psi, 5000 psi, 5000 psi, 5000 psi],
       w_cm_max: [0.4500, 0.4200, 0.4200, 0.4200, 0.4200, 0.4000, 0.4000, 0.4000, 0.4000]}
    basis: recomputed
  - title: A design that states none of the site's exposures
    given: {stated: normal, abrasion: none}
    expect: {f_c_min: 4000 psi}
    basis: recomputed
  - given: {need: [ordinary, raised, highest], rounded_si: true}
    expect: {f_c_min: [28.00 MPa, 31.00 MPa, 35.00 MPa]}
    basis: recomputed
