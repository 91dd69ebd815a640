id: is456-wsm/design-section
revision: 2
title: The section that counts in working-stress design
citation: {code: IS 456, edition: "2000", clause: "B-1.3", evidence: recalled}
explanation: >-
  The whole section counts, unless an edition of IS 3370 adds cover for aggressive surroundings and leaves it out of the
  design. On our reading that cover is then taken off both faces. For that edition the design must state its exposure,
  or both `chlorides` and `corrosive`.
inputs:
  h_gross: strip.thickness
  d_gross: strip.effective_depth
  d_2_gross: strip.far_depth
  exposure: member.exposure.is
  chlorides: member.exposure.chlorides
  corrosive: member.exposure.corrosive
parameters:
  c_extra: {is: 0 mm, means: Cover added in aggressive surroundings that does not count.}
steps:
  is_described: given(chlorides) and given(corrosive)
  is_aggressive:
    is: >-
      (given(chlorides) and chlorides) or (given(corrosive) and corrosive)
      or ((given(exposure) or not is_described) and exposure in ['very-severe', 'extreme'])
    means: Whether the surroundings call for more cover.
    assumed:
      if: c_extra > 0 and given(exposure) and not is_described
      about: chlorides
      because: The stated exposure is taken to mean no sea water or sewage. Otherwise state chlorides or corrosive.
  c_lost: {is: c_extra if c_extra > 0 and is_aggressive else 0, unit: mm, means: Left out at each face.}
  h: {is: h_gross - 2 * c_lost, means: Thickness that counts.}
  d: {is: d_gross - c_lost, means: Depth of the bars nearest this face.}
  d_2: {is: d_2_gross - c_lost, means: Depth of the other layer.}
examples:
  - given: {h_gross: 300 mm, d_gross: 250 mm, d_2_gross: 50 mm}
    expect: {h: 300.0 mm, d: 250.0 mm, d_2: 50.00 mm}
    basis: recomputed
  - given:
      {h_gross: 300 mm, d_gross: 250 mm, d_2_gross: 50 mm, c_extra: [12 mm, 12 mm, 12 mm, 12 mm, 0.5 mm],
       exposure: [severe, severe, severe, very-severe, extreme], chlorides: [false, true, false, false, false],
       corrosive: [false, false, true, false, false]}
    expect:
      {h: [300.0 mm, 276.0 mm, 276.0 mm, 276.0 mm, 299.0 mm], d: [250.0 mm, 238.0 mm, 238.0 mm, 238.0 mm, 249.5 mm],
       d_2: [50.00 mm, 38.00 mm, 38.00 mm, 38.00 mm, 49.50 mm]}
    basis: recomputed
  - title: Nothing is said of the surroundings
    given: {c_extra: 12 mm}
    expect: {is_aggressive: unknown}
    basis: recomputed
  - title: Only the exposure is stated
    given: {exposure: [severe, extreme]}
    expect: {is_aggressive: [false, true]}
    basis: recomputed
  - title: Only the two facts are stated
    given: {chlorides: false, corrosive: false}
    expect: {is_aggressive: false}
    basis: recomputed
