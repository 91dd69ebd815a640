id: aci350-06/aggregate-size
revision: 1
title: Largest size of the aggregate
topic: mix
citation: {code: ACI 350-06, edition: "2006", clause: "3.3.2", evidence: recalled}
explanation: >-
  A larger aggregate earns a leaner mix, but it must pass between the bars and the forms. It is at most three quarters
  of the gap between bars, a third of the depth of a slab, and a fifth of the width between forms.
applies: {subject: [strip, beam, column]}
per: [member]
when: layer != 'bare'
not_applicable: This face has no bars in this direction.
inputs:
  layer: strip.layer
  kind: member.kind
  h: member.thickness
  s: strip.bar_spacing
  d_b: strip.bar_diameter
  size: member.materials.aggregate_size
steps:
  size_max: {is: "min(0.75 * (s - d_b), h / (3 if kind == 'slab' else 5))", means: Largest size that can be placed.}
require: size <= size_max
judges: [size]
note: Use a smaller aggregate, or open the bars.
fixes: [bar-spacing, bar-size, thickness]
examples:
  - given:
      {layer: face, kind: [slab, wall, beam], h: [6 in, 10 in, 20 in], s: [9 in, 9 in, 3 in], d_b: 1 in, size: 1.5 in}
    expect: {size_max: [2.000 in, 2.000 in, 1.500 in], status: pass}
    basis: recomputed
  - {given: {layer: centre, size: 40 mm, size_max: 39 mm}, expect: {status: fail}, basis: recomputed}
  - {given: {layer: bare}, expect: {status: not_applicable}, basis: recomputed}
