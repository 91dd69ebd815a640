id: en1992-1-1/mix
revision: 2
title: Mix for frost, chemical attack and low permeability
topic: concrete-grade
citation: {code: EN 1992-1-1, edition: "2004", clause: "4.4.1, Table 4.1", evidence: text}
explanation: >-
  Frost and chemical attack are resisted by the mix, not by cover. What the design states of them and of the mix is
  checked. The rest is in the specification, which a person must read.
applies: {subject: member, role: [wall, roof, base, floor, gallery, ring, girder, brace, column, shaft, footing]}
per: []
inputs:
  frost: member.exposure.frost
  sulfate: member.exposure.sulfate
  ratio: member.materials.water_cement_ratio
  cement: member.materials.cement_content
when: not (given(frost) and given(sulfate) and given(ratio) and given(cement))
not_applicable: The design states its frost, its sulfates and its mix, which are checked.
review: >-
  Decide the XA class from the contents, the soil and the groundwater, and the XF class from the climate. Check the
  specified water/cement ratio, cement and air content against EN 206 for these and for the corrosion classes. The audit
  does this where the design states `frost`, `sulfate`, `water_cement_ratio` and `cement_content`.
examples:
  - {expect: {status: review}, basis: recomputed}
  - given: &stated {frost: none, sulfate: negligible, ratio: 0.5, cement: 320 kg/m3}
    expect: {status: not_applicable}
    basis: recomputed
  - {given: {<<: *stated, frost: unknown}, expect: {status: review}, basis: recomputed}
  - {given: {<<: *stated, cement: unknown}, expect: {status: review}, basis: recomputed}
