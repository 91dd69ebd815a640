id: en1992-1-1/stated-structural-class
revision: 2
title: Structural class that the design states
topic: stated-value
citation: {code: EN 1992-1-1, edition: "2004", clause: "4.4.1.2(5), Table 4.3N", evidence: text}
explanation: >-
  Cover is checked for the class that the design states. A class below that of Table 4.3N may be right under a national
  annex, but it lowers the cover, so the class of the table is also tried. Beyond 100 years that is the class for 100.
applies: {subject: [strip, beam, column]}
per: [member]
inputs:
  stated: member.exposure.structural_class
  life: member.exposure.design_life
  layer: strip.layer
  S: en1992-1-1/structural-class.S
parameters:
  class_name: {unit: text, values: {1: S1, 2: S2, 3: S3, 4: S4, 5: S5, 6: S6}}
steps:
  S_table: {use: en1992-1-1/structural-class.S_table, with: {life: "min(life, 100 years)"}}
when: given(stated) and layer != 'bare'
not_applicable: The design states no structural class, so that of Table 4.3N is used.
require: S_table <= S
ordinary: {stated: "class_name[S_table]"}
note: A class below that of Table 4.3N needs the clause of a national annex that allows it.
examples:
  - {given: {stated: S6, life: 100 years, layer: face, S: 6, S_table: 6}, expect: {status: pass}, basis: recomputed}
  - {given: {stated: S3, life: 50 years, layer: face, S: 3, S_table: 4}, expect: {status: undetermined}, basis: recomputed}
  - given: {stated: S5, member.exposure.design_life: 120 years, layer: face, member.kind: wall, member.exposure.en: XC4,
            member.cylinder_strength: 30 MPa, member.exposure.special_quality_control: false}
    expect: {S_table: 6, status: undetermined}
    basis: recomputed
  - {given: {layer: face}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {stated: S3, layer: bare}, expect: {status: not_applicable}, basis: recomputed}
