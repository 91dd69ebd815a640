id: asce7-05/stated-speed
revision: 1
title: The stated wind speed against the code's map
topic: stated-value
citation: {code: ASCE 7, edition: "2005", clause: "6.5.4, Figure 6-1", evidence: recalled}
explanation: A speed below the least of the map is allowed only where regional records support it.
applies: {subject: wind}
per: []
when: given(code) and code == 'ASCE 7-05' and given(V)
not_applicable: The design gives no speed to ASCE 7-05.
inputs:
  code: design.wind.code
  V: design.wind.speed
parameters:
  V_least: 85 mph
require: V_least <= V
ordinary: {V: V_least}
note: A statistical study of the region's 3-second gusts would justify it. A mean speed from another code's map would not.
examples:
  - {given: {code: ASCE 7-05, V: 38 m/s}, expect: {status: pass}, basis: recomputed}
  - {given: {code: ASCE 7-05, V: 84 mph}, expect: {status: undetermined}, basis: recomputed}
  - {given: {code: IS 875-3, V: 33 m/s}, expect: {status: not_applicable}, basis: recomputed}
