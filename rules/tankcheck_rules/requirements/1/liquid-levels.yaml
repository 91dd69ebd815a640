id: requirements/liquid-levels
revision: 1
title: Liquid that is stated to stay far below the top of the wall
topic: stated-value
citation: {code: Stated values, edition: "1", clause: liquid levels, evidence: recalled}
explanation: >-
  This is ordinary practice, and comes from no code. Walls are built to be filled, so a working depth that leaves more
  than a quarter of the wall dry, and more than a freeboard, lowers every pressure on the designer's word alone. The
  tank is then also tried with the liquid, and any lower overflow, one freeboard below the top. An earthquake calls for
  a larger freeboard. A free-standing wall may rise well above its pool to retain earth, so it is measured to the overflow.
applies: {subject: tank}
inputs:
  shape: tank.shape
  H_wall: design.tank.height
  h: design.liquid.depth
  h_overflow: design.liquid.overflow
  has_earthquake: tank.has_earthquake
parameters:
  k_full: {is: 0.75, means: Least share of the wall's height that is ordinarily wet.}
  f_still: {is: 0.5 m, means: A generous freeboard.}
  f_sloshing: {is: 1.5 m, means: A generous freeboard where the liquid can slosh.}
steps:
  H: {is: h_overflow if shape == 'wall' else H_wall, unit: m, means: Height that could be filled.}
  h_ordinary: {is: H - (f_sloshing if has_earthquake else f_still), unit: m, means: Working depth of a tank that is filled.}
  is_ordinary: h >= k_full * H or h >= h_ordinary
require: is_ordinary
ordinary: {h: h_ordinary, h_overflow: "max(h_overflow, h_ordinary)"}
note: The drawings must show what keeps the liquid this low, such as a weir or an overflow that cannot be shut.
examples:
  - {given: {shape: wall, H_wall: 3 m, h_overflow: 1.9 m, h: 1.8 m, has_earthquake: false}, expect: {H: 1.900 m, status: pass}, basis: recomputed}
  - {given: {shape: circular, H_wall: 4 m, h_overflow: 1.6 m, h: 1.5 m, has_earthquake: false}, expect: {h_ordinary: 3.500 m, status: undetermined}, basis: recomputed}
  - {given: {H: 4 m, h: 2.99 m, has_earthquake: false}, expect: {status: undetermined}, basis: recomputed}
  - {given: {H: 4 m, h: 3 m, has_earthquake: false}, expect: {status: pass}, basis: recomputed}
  - {given: {H: 1.5 m, h: 1 m, has_earthquake: false}, expect: {status: pass}, basis: recomputed}
  - {given: {H: 4 m, h: 2.5 m, has_earthquake: true}, expect: {h_ordinary: 2.500 m, status: pass}, basis: recomputed}
