id: aci350-06/site-exposure
revision: 1
title: Frost, sulfates, chlorides and chemicals are stated
topic: mix
citation: {code: ACI 350-06, edition: "2006", clause: "4.2.2, 4.3.1", evidence: recalled}
explanation: >-
  Each of the four calls for a stronger and denser concrete than every tank needs. The checks of the mix take one that
  the design leaves out as absent, so a person must confirm that it is.
applies: {subject: member}
per: []
inputs:
  frost: member.exposure.frost
  sulfate: member.exposure.sulfate
  chlorides: member.exposure.chlorides
  corrosive: member.exposure.corrosive
steps:
  is_stated: given(frost) and given(sulfate) and given(chlorides) and given(corrosive)
require: is_stated
otherwise: review
note: >-
  State `frost`, `sulfate`, `chlorides` and `corrosive` under `exposure`, or confirm that the site has none of those
  left out. Frost, chemicals or moderate sulfates need 4500 psi, and chlorides or severe sulfates 5000 psi.
examples:
  - given: {frost: none, sulfate: negligible, chlorides: false, corrosive: true}
    expect: {status: pass}
    basis: recomputed
  - given:
      {frost: [unknown, none, none, none], sulfate: [severe, unknown, severe, severe],
       chlorides: [true, true, unknown, true], corrosive: [true, true, true, unknown]}
    expect: {is_stated: [false, false, false, false], status: review}
    basis: recomputed
