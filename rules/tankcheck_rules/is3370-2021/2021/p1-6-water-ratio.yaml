id: is3370-2021/water-ratio
revision: 2
title: Greatest free water/cement ratio
topic: mix
citation: {code: IS 3370 Part 1, edition: "2021", clause: "6(a), Table 1", evidence: recalled}
explanation: >-
  Extreme exposure needs the lower ratio of IS 456 Table 5, which alone applies to the staging and foundation.
applies: {subject: [strip, beam, column]}
per: []
inputs:
  is_wet: is3370-2021/girder-contact
  duty: member.duty
  ratio: member.materials.water_cement_ratio
  ratio_exposure: is456/exposure-limits.ratio_max
parameters:
  ratio_tank: 0.45
steps:
  ratio_max:
    is: min(ratio_tank, ratio_exposure) if duty == 'container' or is_wet else ratio_exposure
    means: Greatest free water/cement ratio.
require: ratio <= ratio_max
if_missing: review
note: The capacity shown is the greatest free water/cement ratio. Check the specification for it.
examples:
  - title: Mild and extreme exposure
    given: {duty: container, member.exposure.is: [mild, extreme], ratio: 0.40}
    expect: {ratio_max: [0.450, 0.400], status: pass}
    basis: recomputed
  - title: Too wet
    given: {duty: container, member.exposure.is: severe, ratio: 0.46}
    expect: {status: fail}
    basis: recomputed
  - title: Not stated
    given: {duty: container, member.exposure.is: severe}
    expect: {status: review}
    basis: recomputed
  - title: Staging
    given: {duty: support, member.exposure.is: mild}
    expect: {ratio_max: 0.550}
    basis: recomputed
