id: en1997-1/contact
revision: 2
title: Loss of contact with the soil
topic: contact
citation: {code: EN 1997-1, edition: "2004", clause: "6.5.4", evidence: recalled}
explanation: >-
  The code gives its limit on eccentricity as a trigger for special care. At that limit a gap reaches the middle of
  the base. Making it a requirement under the characteristic loads is our reading, as it is that of DIN 1054.
applies: {subject: foundation, state: characteristic}
when: support != 'ground' or abs(M_along) + abs(M_across) > 0
not_applicable: There is no net moment on the base.
inputs:
  M_along: foundation.moment_along
  M_across: foundation.moment_across
  support: tank.support
  contact: foundation.contact
parameters:
  contact_min: {is: 0.5, means: Least share of the area that must press on the soil.}
require: contact_min <= contact
note: Too much of the base lifts. If no share is left in contact, it tips or floats. Widen it, or add weight.
fixes: [heel, thickness]
examples:
  - {given: {support: ground, M_along: 0.1 kNm, M_across: 0.1 kNm, contact: 0.5}, expect: {status: pass}, basis: recomputed}
  - {given: {support: frame, M_along: 0 kNm, M_across: 0 kNm, contact: 0.49}, expect: {status: fail}, basis: recomputed}
  - {given: {support: ground, M_along: 0 kNm, M_across: 0 kNm}, expect: {status: not_applicable}, basis: recomputed}
