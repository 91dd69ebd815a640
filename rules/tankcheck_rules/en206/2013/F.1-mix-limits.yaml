id: en206/mix-limits
revision: 1
title: Limits on the mix for the exposure
citation: {code: EN 206, edition: "2013", clause: "Annex F, Table F.1", evidence: recalled}
explanation: >-
  The recommended limits, for the worst of the classes for corrosion, frost and chemical attack. A design states frost and
  attack in words, which we read as classes. Moderate frost is XF1, and severe frost XF3. Moderate, severe and very
  severe sulfates are XA1, XA2 and XA3, and any other aggressive agent is at least XA1.
inputs:
  exposure: member.exposure.en
  frost: member.exposure.frost
  sulfate: member.exposure.sulfate
  corrosive: member.exposure.corrosive
parameters:
  ratio_corrosion: {values: {X0 XC1: 0.65, XC2: 0.60, XC3 XD1 XD2: 0.55, XC4 XS1: 0.50, XD3 XS2 XS3: 0.45}}
  ratio_frost: {values: {none: 1, moderate: 0.55, severe: 0.50}}
  ratio_attack: {values: {negligible: 1, moderate: 0.55, severe: 0.50, very-severe: 0.45}}
  cement_corrosion: {unit: kg/m3, values: {X0 XC1: 260, XC2 XC3: 280, XC4 XD1 XD2 XS1: 300, XD3 XS2: 320, XS3: 340}}
  cement_frost: {unit: kg/m3, values: {none: 0, moderate: 300, severe: 320}}
  cement_attack: {unit: kg/m3, values: {negligible: 0, moderate: 300, severe: 320, very-severe: 360}}
steps:
  freezing: {is: frost if given(frost) else 'none', means: Frost that the design states.}
  sulfates: sulfate if given(sulfate) else 'negligible'
  attack:
    is: "'moderate' if sulfates == 'negligible' and given(corrosive) and corrosive else sulfates"
    means: Chemical attack that the design states.
  ratio_max:
    is: min(ratio_corrosion[exposure], ratio_frost[freezing], ratio_attack[attack])
    means: Greatest water/cement ratio.
  cement_min:
    is: max(cement_corrosion[exposure], cement_frost[freezing], cement_attack[attack])
    unit: kg/m3
    means: Least cement content.
examples:
  - given: {exposure: [X0, XC2, XC3, XC4, XD1, XD3, XS3]}
    expect:
      ratio_max: [0.650, 0.600, 0.550, 0.500, 0.550, 0.450, 0.450]
      cement_min: [260 kg/m3, 280 kg/m3, 280 kg/m3, 300 kg/m3, 300 kg/m3, 320 kg/m3, 340 kg/m3]
    basis: recomputed
  - given: {exposure: XC2, frost: [none, moderate, severe]}
    expect: {ratio_max: [0.600, 0.550, 0.500], cement_min: [280 kg/m3, 300 kg/m3, 320 kg/m3]}
    basis: recomputed
  - given: {exposure: XC2, sulfate: [negligible, negligible, severe, very-severe], corrosive: [false, true, true, false]}
    expect: {ratio_max: [0.600, 0.550, 0.500, 0.450], cement_min: [280 kg/m3, 300 kg/m3, 320 kg/m3, 360 kg/m3]}
    basis: recomputed
