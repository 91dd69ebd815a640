id: en1992-1-1/row-bar-spacing
revision: 2
title: Greatest spacing of any bars
topic: bar-spacing
citation: {code: EN 1992-1-1, edition: "2004", clause: "9.3.1.1(3), 9.6.2(3), 9.6.3(2)", evidence: text}
explanation: >-
  Every bar of a wall or slab must meet this limit, whatever its forces. The closer limits for main bars have their own
  checks.
applies: {subject: strip, method: table, layer: [face, centre]}
inputs:
  kind: member.kind
  direction: strip.direction
  h: strip.thickness
  s: strip.bar_spacing
  s_secondary: en1992-1-1/spacing-limits
steps:
  s_wall: min(3 * h, 400 mm) if given(direction) and direction == 'vertical' else 400 mm
  s_max: min(s_secondary, s_wall) if kind == 'wall' else s_secondary
require: s <= s_max
fixes: [bar-spacing]
examples:
  - given: {kind: [slab, wall, wall], strip.thickness: [300 mm, 300 mm, 100 mm], s: 350 mm}
    expect: {s_max: [450 mm, 400 mm, 350 mm], status: pass}
    basis: recomputed
  - given: {kind: wall, direction: vertical, strip.thickness: [120 mm, 300 mm], s: 375 mm}
    expect: {s_max: [360 mm, 400 mm], status: fail}
    basis: recomputed
