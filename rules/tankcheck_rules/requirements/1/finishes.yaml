id: requirements/finishes
revision: 1
title: Finishes that the design does not state
topic: stated-value
citation: {code: Stated values, edition: "1", clause: finishes, evidence: recalled}
explanation: >-
  This is ordinary practice, and comes from no code. Most roofs carry waterproofing, and a flat one a screed to falls.
  A design that is silent is analysed with a bare roof, and is also tried with these.
applies: {subject: member, role: roof}
inputs:
  g: member.finishes
  form: member.form
parameters:
  g_flat: {is: 1 kPa, means: A screed and a membrane.}
  g_dome: {is: 0.5 kPa, means: A render and a coating.}
steps:
  g_usual: {is: g_dome if form == 'dome' else g_flat, unit: kPa, means: Ordinary finishes.}
  is_stated: given(g)
require: is_stated
ordinary: {g: g_usual}
note: State members.roof.finishes. For a bare roof, write 0 kPa.
examples:
  - {given: {g: 0 kPa, form: flat}, expect: {status: pass}, basis: recomputed}
  - {given: {form: flat}, expect: {g_usual: 1.000 kPa, status: undetermined}, basis: recomputed}
  - {given: {form: dome}, expect: {g_usual: 0.5000 kPa, status: undetermined}, basis: recomputed}
