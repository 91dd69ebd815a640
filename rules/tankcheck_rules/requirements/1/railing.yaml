id: requirements/railing
revision: 1
title: A railing that the design does not state
topic: stated-value
citation: {code: Stated values, edition: "1", clause: railing, evidence: recalled}
explanation: >-
  This is ordinary practice, and comes from no code. Every gallery has a railing or a parapet at its tip. A design that
  is silent is analysed with none, and is also tried with one.
applies: {subject: member, role: gallery}
inputs:
  g: member.railing
parameters:
  g_usual: {is: 1 kN/m, means: Concrete posts with steel rails.}
steps:
  is_stated: given(g)
require: is_stated
ordinary: {g: g_usual}
note: State members.gallery.railing. With no railing, write 0 kN/m.
examples:
  - {given: {g: 0 kN/m}, expect: {status: pass}, basis: recomputed}
  - {given: {}, expect: {g_usual: 1.000 kN/m, status: undetermined}, basis: recomputed}
