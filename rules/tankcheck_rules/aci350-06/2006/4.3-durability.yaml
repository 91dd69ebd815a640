id: aci350-06/durability
revision: 2
title: Cement and coatings against chemical attack
topic: mix
citation: {code: ACI 350-06, edition: "2006", clause: "4.3 to 4.7", evidence: recalled}
explanation: The design does not state the type of cement or any coating.
applies: {subject: [strip, beam, column]}
per: []
when: sulfate != 'negligible' or is_corrosive or stated == 'severe'
not_applicable: The design states no sulfates, no corrosive chemicals and no severe exposure.
inputs:
  stated: member.exposure.aci
  sulfate: aci350-06/mix-limits.sulfate_class
  is_corrosive: aci350-06/mix-limits
review: >-
  Moderate sulfates need Type II cement, severe ones Type V, and very severe ones a pozzolan too. Chemical attack may
  need a coating or liner. Confirm that the specification provides them.
examples:
  - {given: {sulfate: moderate, is_corrosive: false, stated: normal}, expect: {status: review}, basis: recomputed}
  - {given: {sulfate: negligible, is_corrosive: true, stated: normal}, expect: {status: review}, basis: recomputed}
  - {given: {sulfate: negligible, is_corrosive: false, stated: severe}, expect: {status: review}, basis: recomputed}
  - {given: {stated: normal}, expect: {status: not_applicable}, basis: recomputed}
