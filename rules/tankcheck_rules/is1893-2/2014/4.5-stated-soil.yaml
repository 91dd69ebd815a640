id: is1893-2/stated-soil
revision: 1
title: The stated class of soil against its bearing pressure
topic: stated-value
citation: {code: Practice, edition: ours, clause: earthquake.soil, evidence: recalled}
explanation: Firmer soil lowers the spectrum. A class that the allowable bearing pressure does not bear out is doubted.
applies: {subject: earthquake}
per: []
when: given(code) and code == 'IS 1893-2' and given(soil)
not_applicable: The design does not name IS 1893-2.
inputs:
  code: design.earthquake.code
  soil: design.earthquake.soil
  firmest: hazards/firmest-soil.firmest
require: soil == 'soft' or soil == firmest or firmest == 'hard'
ordinary: {soil: firmest}
note: The penetration tests in the geotechnical report would justify it. State `ground.allowable_bearing` if it is left out.
examples:
  - {given: {code: IS 1893-2, soil: soft, firmest: medium}, expect: {status: pass}, basis: recomputed}
  - {given: {code: IS 1893-2, soil: medium, firmest: medium}, expect: {status: pass}, basis: recomputed}
  - {given: {code: IS 1893-2, soil: medium, firmest: hard}, expect: {status: pass}, basis: recomputed}
  - {given: {code: IS 1893-2, soil: hard, firmest: medium}, expect: {status: undetermined}, basis: recomputed}
  - {given: {code: ACI 350.3, soil: soft}, expect: {status: not_applicable}, basis: recomputed}
