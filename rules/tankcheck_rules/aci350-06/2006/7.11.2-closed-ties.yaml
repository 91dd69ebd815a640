id: aci350-06/closed-ties
revision: 1
title: Closed ties in a beam whose moments reverse
topic: links
citation: {code: ACI 350-06, edition: "2006", clause: "7.11.2", evidence: recalled}
explanation: >-
  Where the moment in a framing member changes sign, the bars of each face are stretched and compressed in turn. Closed
  ties must enclose them, however small the shear. A ring that is carried all round is not a framing member. Torsion
  that cannot be ignored needs closed ties too, which the check of torsion asks for.
applies: {subject: beam, state: ultimate, role: [girder, brace]}
per: [member]
when: M_greatest > 0 and M_least < 0
not_applicable: The moment keeps its sign at every section, in every combination.
inputs:
  M_u: beam.moment
  has_links: member.has_links
steps:
  M_greatest: {is: greatest(M_u), unit: kNm, means: Greatest moment at this section.}
  M_least: {is: least(M_u), unit: kNm, means: Least moment at this section.}
require: has_links
note: The moments of this beam reverse, and it has no links. Give it closed ties round all its main bars.
fixes: [links]
examples:
  - {given: {M_u: [0.1 kNm, -0.1 kNm], has_links: true}, expect: {status: pass}, basis: recomputed}
  - given: {M_u: [40 kNm, 10 kNm, -5 kNm], has_links: false}
    expect: {M_greatest: 40.00 kNm, M_least: -5.000 kNm, status: fail}
    basis: recomputed
  - {given: {M_u: [40 kNm, 0 kNm], has_links: false}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {M_u: [0 kNm, -40 kNm], has_links: false}, expect: {status: not_applicable}, basis: recomputed}
