id: hazards/low-wind-pressure
revision: 1
title: A stated wind pressure below that of any code
topic: stated-value
citation: {code: Practice, edition: ours, clause: wind.pressure, evidence: recalled}
explanation: >-
  The floor is the least pressure that ASCE 7 allows on any structure. A lower one says nothing about the site, so a
  moderate wind is tried in its place.
applies: {subject: wind}
per: []
when: given(p)
not_applicable: The design states no wind pressure.
inputs:
  p: {from: design.wind.pressure, unit: kPa}
parameters:
  p_least: 10 psf
  p_moderate: 1 kPa
require: p_least <= p
ordinary: {p: p_moderate}
note: Only a tank indoors, or a study of the site's wind, justifies so low a pressure.
examples:
  - {given: {p: 0.48 kPa}, expect: {status: pass}, basis: recomputed}
  - {given: {p: 0.47 kPa}, expect: {p_moderate: 1.00 kPa, status: undetermined}, basis: recomputed}
  - {expect: {status: not_applicable}, basis: recomputed}
