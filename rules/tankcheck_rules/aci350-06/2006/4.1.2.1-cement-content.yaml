id: aci350-06/cement-content
revision: 2
title: Least cementitious content
topic: mix
citation: {code: ACI 350-06, edition: "2006", clause: "Table 4.1.2.1", evidence: recalled}
explanation: >-
  Smaller aggregate needs more paste. The sizes are the sieves for 3/8, 1/2, 3/4, 1 and 1 1/2 in, and a size between two
  takes the smaller. One SI adaptation of the code asks for about 4 % more.
applies: {subject: member}
inputs:
  size: member.materials.aggregate_size
  content: member.materials.cement_content
parameters:
  sizes: {is: [0, 12.5, 19, 25, 37.5], unit: mm}
  contents: {is: [600, 580, 560, 535, 515], unit: lbm/yd3}
steps:
  content_min: {is: "step_down(size, sizes, contents)", unit: kg/m3, means: Least cementitious content.}
require: content_min <= content
judges: [content]
if_missing: review
note: The mix must have at least the content shown.
examples:
  - given: {size: [0.375 in, 0.5 in, 0.75 in, 1 in, 1.5 in, 0.5 mm], content: 600 lbm/yd3}
    expect: {content_min: [356.0 kg/m3, 344.1 kg/m3, 332.2 kg/m3, 317.4 kg/m3, 305.5 kg/m3, 356.0 kg/m3], status: pass}
    basis: recomputed
  - {given: {size: 20 mm, content: 330 kg/m3}, expect: {status: fail}, basis: recomputed}
  - {given: {size: 20 mm}, expect: {status: review}, basis: recomputed}
