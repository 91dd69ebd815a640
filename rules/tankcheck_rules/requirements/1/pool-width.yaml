id: requirements/pool-width
revision: 1
title: Width of the pool in front of a wall that is shaken
topic: earthquake
citation: {code: Analysis, edition: "1", clause: pool width, evidence: text}
explanation: >-
  This comes from no code. The liquid's pressure and wave in an earthquake depend on the width of the pool, and no one
  width is the worst, so the design must state it. The pool is at least as wide as the toe that lies under it.
applies: {subject: tank, shape: wall}
when: has_earthquake
not_applicable: The design states no earthquake.
inputs:
  has_earthquake: tank.has_earthquake
  B: design.tank.pool_width
  toe: design.members.base.toe
steps:
  covers_toe: B >= (toe if given(toe) else 0)
require: covers_toe
judges: [B]
note: State tank.pool_width, from this wall to the far side. It cannot be less than members.base.toe.
examples:
  - {given: {has_earthquake: true, B: 2 m, toe: 2000 mm}, expect: {status: pass}, basis: recomputed}
  - {given: {has_earthquake: true, B: 1 m}, expect: {status: pass}, basis: recomputed}
  - {given: {has_earthquake: true, B: 1 m, toe: 1200 mm}, expect: {status: fail}, basis: recomputed}
  - {given: {has_earthquake: true}, expect: {status: undetermined}, basis: recomputed}
  - {given: {has_earthquake: false}, expect: {status: not_applicable}, basis: recomputed}
