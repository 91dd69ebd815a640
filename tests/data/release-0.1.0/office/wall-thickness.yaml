id: acme/wall-thickness
revision: 1
title: Least wall thickness
topic: thickness
citation: {code: ACME specification, edition: "2026", clause: "4.2", evidence: text}
explanation: A wall is at least 300 mm thick, and at least a twelfth of its height.
applies: {subject: member, kind: wall}
inputs:
  h: member.thickness
  H: design.tank.height
parameters:
  h_min: 300 mm
steps:
  h_required: max(h_min, H / 12)
require: h_required <= h
fixes: [thickness]
examples:
  - {given: {h: 300 mm, H: 3 m}, expect: {h_required: 300 mm, status: pass}, basis: recomputed}
  - {given: {h: 350 mm, H: 4.8 m}, expect: {h_required: 400 mm, status: fail}, basis: recomputed}
