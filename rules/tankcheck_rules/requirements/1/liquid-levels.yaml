id: requirements/liquid-levels
revision: 1
title: Liquid that is stated to stay far below the top of the wall
topic: stated-value
citation: {code: Stated values, edition: "1", clause: liquid levels, evidence: recalled}
explanation: >-
  This is ordinary practice, and comes from no code. Walls are built to be filled, so a working depth that leaves more
  than a quarter of the wall dry, and more than a freeboard, lowers every pressure on the designer's word alone. The
  tank is then also tried with the liquid, and any lower overflow, one freeboard below the top. An earthquake calls for
  a larger freeboard, which grows with its strength: the allowance is roughly the wave in a tank 30 m long. A tank
  that may spill needs no such allowance. A free-standing wall may rise well above its pool to retain earth, so one that
  is backfilled nearly to its top is measured to the overflow.
applies: {subject: tank}
inputs:
  shape: tank.shape
  H_wall: design.tank.height
  h: design.liquid.depth
  h_overflow: design.liquid.overflow
  h_ground: design.ground.level
  zone: design.earthquake.zone
  S_D1: design.earthquake.one_second_acceleration
  k: design.earthquake.coefficient
  has_earthquake: tank.has_earthquake
  spill: design.earthquake.spill
parameters:
  k_full: {is: 0.75, means: Least share of the wall's height that is ordinarily wet.}
  f_still: {is: 0.5 m, means: A generous freeboard.}
  f_sloshing: {is: 1.5 m, means: A generous freeboard in a strong earthquake.}
  f_zone: {unit: m, values: {I II: 0.5, III: 0.8, IV: 1.2, V: 1.5}}
  f_per_g: {is: 5 m, means: Freeboard for each unit of a stated acceleration or coefficient.}
steps:
  retains_earth: shape == 'wall' and given(h_ground) and (h_ground >= k_full * H_wall or h_ground >= H_wall - f_still)
  H: {is: h_overflow if retains_earth else H_wall, unit: m, means: Height that could be filled.}
  a: {is: S_D1 if given(S_D1) else (k if given(k) else 0), means: Stated acceleration or coefficient.}
  f_wave: {is: "f_zone[zone] if given(zone) else f_per_g * a", unit: m, means: Allowance for the wave.}
  holds_wave: has_earthquake and not (given(spill) and spill == 'acceptable')
  f: {is: "min(max(f_wave, f_still), f_sloshing) if holds_wave else f_still", unit: m, means: Freeboard.}
  h_ordinary: {is: H - f, unit: m, means: Working depth of a tank that is filled.}
  is_ordinary: h >= k_full * H or h >= h_ordinary
require: is_ordinary
ordinary: {h: h_ordinary, h_overflow: "max(h_overflow, h_ordinary)"}
note: The drawings must show what keeps the liquid this low, such as a weir or an overflow that cannot be shut.
examples:
  - {given: {shape: wall, H_wall: 3 m, h_ground: 2.25 m, h_overflow: 1.9 m, h: 1.8 m, has_earthquake: false}, expect: {H: 1.900 m, status: pass}, basis: recomputed}
  - {given: {shape: wall, H_wall: 1.5 m, h_ground: [1 m, 0.99 m], h_overflow: 0.6 m}, expect: {H: [0.600 m, 1.500 m]}, basis: recomputed}
  - {given: {shape: wall, H_wall: 4 m, h_ground: 0 m, h_overflow: 1 m, h: 1 m, has_earthquake: false}, expect: {h_ordinary: 3.500 m, status: undetermined}, basis: recomputed}
  - {given: {shape: circular, H_wall: 4 m, h_overflow: 1.6 m, h: 1.5 m, has_earthquake: false}, expect: {h_ordinary: 3.500 m, status: undetermined}, basis: recomputed}
  - {given: {H: 4 m, h: 2.99 m, has_earthquake: false}, expect: {status: undetermined}, basis: recomputed}
  - {given: {H: 4 m, h: 3 m, has_earthquake: false}, expect: {status: pass}, basis: recomputed}
  - {given: {H: 1.5 m, h: 1 m, has_earthquake: false}, expect: {status: pass}, basis: recomputed}
  - {given: {H: 4 m, h: 2.5 m, has_earthquake: true, zone: V}, expect: {h_ordinary: 2.500 m, status: pass}, basis: recomputed}
  - {given: {H: 3 m, h: 1.5 m, has_earthquake: true, k: 0.02}, expect: {h_ordinary: 2.500 m, status: undetermined}, basis: recomputed}
  - {given: {has_earthquake: true, zone: [II, III, IV]}, expect: {f: [0.500 m, 0.800 m, 1.200 m]}, basis: recomputed}
  - {given: {has_earthquake: true, S_D1: [0.2, 0.6]}, expect: {f: [1.000 m, 1.500 m]}, basis: recomputed}
  - {given: {has_earthquake: true, zone: V, spill: [acceptable, unacceptable]}, expect: {f: [0.500 m, 1.500 m]}, basis: recomputed}
