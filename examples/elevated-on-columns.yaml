# A square tank on eight braced columns, from a thesis on elevated tanks to ACI 350. Its covers are inferred.
format: 1
name: Square tank on eight braced columns, 576 m3

tank: {shape: rectangular, length: 8 m, width: 8 m, height: 9 m}
liquid: {depth: 9 m, unit_weight: 10 kN/m3}
materials: {concrete: 28 MPa cylinder, steel: 420 MPa, concrete_weight: 24 kN/m3}
exposure: {tightness_class: 1, en: XC4, aci: normal, is: severe}

members:
  roof:
    thickness: 220 mm
    cover: 50 mm
    finishes: 0 kN/m2
    imposed: 1 kN/m2
    bars: {across: 12@250, along: 12@250}
  walls:
    thickness: 325 mm
    cover: 50 mm
    top: fixed
    base: fixed
    bars:
      vertical: {inside: 20@100, outside: 16@135}
      horizontal: 10@125
      first_layer: vertical
  base:
    thickness: 325 mm
    cover: 27 mm
    bars:
      across: {inside: 16@75, outside: 16@150}
      along: 12@180
      first_layer: across

staging:
  kind: frame
  stair_weight: 0 kN
  levels: [4.5 m, 8 m, 11.5 m, 15 m]
  columns:
    at: [[-3.5 m, -3.5 m], [0 m, -3.5 m], [3.5 m, -3.5 m], [-3.5 m, 0 m],
         [3.5 m, 0 m], [-3.5 m, 3.5 m], [0 m, 3.5 m], [3.5 m, 3.5 m]]
    width: 400 mm
    depth: 400 mm
    cover: 40 mm
    bars: 8x16
    links: 10@250
  braces: {width: 400 mm, depth: 400 mm, cover: 25 mm, bars: {top: 2x16, bottom: 2x16}, links: none}
  girders: {width: 400 mm, depth: 700 mm, cover: 25 mm, bars: {top: 8x16, bottom: 6x16}, links: 10@150}

foundation:
  kind: pads
  length: 2.2 m
  width: 2.2 m
  thickness: 600 mm
  cover: 70 mm
  bars: {along: {bottom: 16@150}, across: {bottom: 16@150}}

ground: {water_level: none, allowable_bearing: 250 kPa}
wind: {code: ASCE 7-05, speed: 47 m/s, exposure: B, importance: 1.0}
