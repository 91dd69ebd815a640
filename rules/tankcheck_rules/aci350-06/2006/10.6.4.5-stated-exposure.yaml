id: aci350-06/stated-exposure
revision: 1
title: Normal exposure claimed in aggressive conditions
topic: stated-value
citation: {code: ACI 350-06, edition: "2006", clause: "10.6.4.5", evidence: recalled}
explanation: >-
  Exposure is normal only where the pH is above 5 and sulfates are at most 1000 ppm. The design gives neither figure, so
  on our reading three things put a claim of normal exposure in doubt. They are corrosive contents, moderate sulfates,
  which reach 1500 ppm, and chlorides with no class of sulfates, since sea water has well over 1000 ppm. Contents bear
  on the inside face alone. Severe sulfates make the exposure severe in any case.
applies: {subject: [strip, beam]}
per: [member, face]
when: given(stated) and not is_dry and is_in_doubt
not_applicable: Nothing that the design states puts its exposure in doubt at this face.
inputs:
  stated: member.exposure.aci
  face: strip.face
  sulfate: member.exposure.sulfate
  chlorides: member.exposure.chlorides
  corrosive: member.exposure.corrosive
  is_dry: aci350-06/durability-scope
steps:
  may_be_sea_water: given(chlorides) and chlorides and not given(sulfate)
  is_aggressive: may_be_sea_water or (given(corrosive) and corrosive)
  is_in_doubt: (given(sulfate) and sulfate == 'moderate') or (is_aggressive and face == 'inside')
require: stated == 'severe'
ordinary: {stated: "'severe'"}
note: An analysis that shows a pH above 5, and sulfates of at most 1000 ppm, justifies normal exposure.
examples:
  - {given: {stated: severe, face: inside, corrosive: true}, expect: {status: pass}, basis: recomputed}
  - given:
      {stated: normal, face: [inside, inside, outside], corrosive: [true, unknown, false],
       chlorides: [unknown, true, false], sulfate: [negligible, unknown, moderate]}
    expect: {is_in_doubt: [true, true, true], status: undetermined}
    basis: recomputed
  - title: The outside of a sewage tank, coastal air, a dry support, and no exposure stated
    given:
      {stated: [normal, normal, normal, unknown], face: [outside, inside, inside, inside],
       corrosive: [true, false, true, true], chlorides: true, sulfate: negligible, is_dry: [false, false, true, false]}
    expect: {status: not_applicable}
    basis: recomputed
  - given: {stated: normal, face: inside, chlorides: [unknown, false]}
    expect: {status: not_applicable}
    basis: recomputed
