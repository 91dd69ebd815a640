id: is3370-2021/cement
revision: 2
title: Least cementitious content
topic: mix
citation: {code: IS 3370 Part 1, edition: "2021", clause: "6(a), Table 1", evidence: recalled}
explanation: >-
  Mineral admixtures count. Extreme exposure needs the higher content of IS 456 Table 5, which alone applies to the
  staging and foundation.
applies: {subject: [strip, beam, column]}
per: []
inputs:
  is_wet: is3370-2021/girder-contact
  duty: member.duty
  cement: {from: member.materials.cement_content, unit: kg/m3}
  cement_exposure: is456/exposure-limits.cement_min
parameters:
  cement_tank: 350 kg/m3
steps:
  cement_min:
    is: max(cement_tank, cement_exposure) if duty == 'container' or is_wet else cement_exposure
    unit: kg/m3
    means: Least cementitious content.
require: cement_min <= cement
if_missing: review
note: The demand shown is the least cementitious content. Check the specification for it.
examples:
  - title: Severe and extreme exposure
    given: {duty: container, member.exposure.is: [severe, extreme], cement: 360 kg/m3}
    expect: {cement_min: [350 kg/m3, 360 kg/m3], status: pass}
    basis: recomputed
  - title: Too lean
    given: {duty: container, member.exposure.is: severe, cement: 340 kg/m3}
    expect: {status: fail}
    basis: recomputed
  - title: Not stated
    given: {duty: container, member.exposure.is: severe}
    expect: {status: review}
    basis: recomputed
  - title: Staging
    given: {duty: support, member.exposure.is: severe}
    expect: {cement_min: 320 kg/m3}
    basis: recomputed
