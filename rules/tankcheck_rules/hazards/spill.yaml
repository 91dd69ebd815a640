id: hazards/spill
revision: 1
title: A wave that spills from an open tank
topic: earthquake
citation: {code: ACI 350.3, edition: "2006", clause: "7.1; also IS 1893 Part 2, 4.11", evidence: recalled}
explanation: >-
  The freeboard must hold the wave unless the loss of liquid, and its scour at the foundation, can be tolerated. That is
  the owner's decision, which the design states as `earthquake.spill`. A hazardous liquid must not escape.
applies: {subject: earthquake}
per: []
when: has_wave and not has_roof and d_max > freeboard
not_applicable: "No wave spills, or the design's method gives none."
inputs:
  has_wave: hazards/wave.has_wave
  d_max: hazards/wave.d_max
  has_roof: tank.has_roof
  freeboard: {from: shaking.freeboard, unit: mm}
  spill: design.earthquake.spill
  liquid: design.liquid.kind
valid:
  - if: given(spill) or is_hazardous
    else: "The wave overtops the wall. Give more freeboard, or state `earthquake.spill: acceptable`."
steps:
  is_hazardous: given(liquid) and liquid == 'hazardous'
  is_tolerated: not is_hazardous and spill == 'acceptable'
require: is_tolerated
report: d_max
judges: [spill]
note: The wave overtops the wall, and the liquid must not spill. Raise the wall or lower the liquid.
examples:
  - given: {has_wave: true, has_roof: false, d_max: 310 mm, freeboard: 300 mm, spill: acceptable, liquid: aqueous}
    expect: {status: pass}
    basis: recomputed
  - given: {has_wave: true, has_roof: false, d_max: 310 mm, freeboard: 300 mm, spill: unacceptable}
    expect: {status: fail}
    basis: recomputed
  - given: {has_wave: true, has_roof: false, d_max: 310 mm, freeboard: 300 mm, spill: acceptable, liquid: hazardous}
    expect: {status: fail}
    basis: recomputed
  - {given: {has_wave: true, has_roof: false, d_max: 310 mm, freeboard: 300 mm}, expect: {status: undetermined}, basis: recomputed}
  - {given: {has_wave: true, has_roof: false, d_max: 300 mm, freeboard: 300 mm}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {has_wave: true, has_roof: true}, expect: {status: not_applicable}, basis: recomputed}
