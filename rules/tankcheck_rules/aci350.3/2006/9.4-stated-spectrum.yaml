id: aci350.3/stated-spectrum
revision: 1
title: Stated spectral accelerations that no mapped site has
topic: stated-value
citation: {code: Practice, edition: ours, clause: SDS and SD1, evidence: recalled}
explanation: >-
  The two accelerations come from the site's maps, which the audit does not have. It doubts one that is next to nil, or
  out of all proportion to the other. That one is tried at a usual proportion, and at no less than the top of the
  mildest seismic design category.
applies: {subject: earthquake}
per: []
when: given(S_DS) and given(S_D1)
not_applicable: The design does not state the accelerations of ACI 350.3.
inputs:
  S_DS: design.earthquake.short_period_acceleration
  S_D1: design.earthquake.one_second_acceleration
parameters:
  S_DS_least: 0.04
  S_D1_least: 0.02
  S_DS_mild: 0.167
  S_D1_mild: 0.067
  least_ratio: {is: 0.15, means: SD1 over SDS on the hardest rock}
  usual_ratio: 0.4
  greatest_ratio: {is: 2.0, means: SD1 over SDS on the softest soil}
steps:
  is_short_low: "S_DS < max(S_DS_least, S_D1 / greatest_ratio)"
  is_long_low: "S_D1 < max(S_D1_least, least_ratio * S_DS)"
  S_DS_ordinary: "max(S_DS_mild, S_D1) if is_short_low else S_DS"
  S_D1_ordinary: "max(S_D1_mild, usual_ratio * S_DS) if is_long_low else S_D1"
require: not is_short_low and not is_long_low
ordinary: {S_DS: S_DS_ordinary, S_D1: S_D1_ordinary}
note: The mapped values for the site with its site class, or a study of its hazard, would justify them.
examples:
  - {given: {S_DS: 0.65, S_D1: 0.48}, expect: {status: pass}, basis: recomputed}
  - {given: {S_DS: 1, S_D1: 0.14}, expect: {S_DS_ordinary: 1.00, S_D1_ordinary: 0.400, status: undetermined}, basis: recomputed}
  - {given: {S_DS: 0.29, S_D1: 0.6}, expect: {S_DS_ordinary: 0.600, S_D1_ordinary: 0.600, status: undetermined}, basis: recomputed}
  - {given: {S_DS: 0.039, S_D1: 0.019}, expect: {S_DS_ordinary: 0.167, S_D1_ordinary: 0.0670}, basis: recomputed}
  - given: {S_DS: [0.04, 1, 0.3], S_D1: [0.02, 0.15, 0.6]}
    expect: {is_short_low: [false, false, false], is_long_low: [false, false, false]}
    basis: recomputed
  - {given: {S_DS: 0.65}, expect: {status: not_applicable}, basis: recomputed}
