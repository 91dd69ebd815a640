id: aci350-06/water-cement-ratio
revision: 2
title: Ratio of water to cementitious materials
topic: mix
citation: {code: ACI 350-06, edition: "2006", clause: "4.2.2, 4.3.1, 4.6", evidence: recalled}
explanation: A low ratio keeps the concrete tight and durable.
applies: {subject: [strip, beam, column]}
per: [member]
inputs:
  w_cm: member.materials.water_cement_ratio
  w_cm_max: aci350-06/mix-limits
require: w_cm <= w_cm_max
judges: [w_cm]
if_missing: review
note: The mix must keep to the limit shown, with soluble chloride of at most 0.10 % of the cement.
examples:
  - {given: {w_cm: 0.45, w_cm_max: 0.45}, expect: {status: pass}, basis: recomputed}
  - {given: {w_cm: 0.45, w_cm_max: 0.42}, expect: {status: fail}, basis: recomputed}
  - {given: {w_cm_max: 0.45}, expect: {status: review}, basis: recomputed}
