id: en1992-3/restraint-groundwater
revision: 2
title: Restraint cracks under groundwater
topic: groundwater-tightness
citation: {code: EN 1992-3, edition: "2006", clause: "7.3.1(111)", evidence: recalled}
explanation: >-
  Groundwater leaks in through the same cracks as the contents leak out. The clause speaks of the stored liquid; using
  the groundwater's head where that is greater is our reading. The width is that of the design's chosen method. Only
  the limit of tightness class 1 depends on the head. A face with no bars cannot pass.
applies: {subject: strip, direction: [horizontal, along, across], member.restraint_as_built: [edge, end], tightness_class: 1}
when: is_tight and h_w > h_D
not_applicable: "The groundwater's head is no greater than the liquid's, or the concrete need not hold water back."
inputs:
  h_D: strip.greatest_liquid_head
  h_w: strip.greatest_groundwater_head
  layer: strip.layer
  restraint: member.restraint_as_built
  method: member.restraint.method
  is_tight: en1992-3/restraint-crack-limit
  w_annex_edge: en1992-3/edge-restraint-width.w_k
  w_annex_end: en1992-3/end-restraint-width.w_k
  w_c660_edge: ciria-c660/edge-restraint-width.w_k
  w_c660_end: ciria-c660/end-restraint-width.w_k
  w_c766_edge: ciria-c766/edge-restraint-width.w_k
  w_c766_end: ciria-c766/end-restraint-width.w_k
steps:
  w_edge: w_annex_edge if method == 'annex-m' else w_c660_edge if method == 'ciria-c660' else w_c766_edge
  w_end: w_annex_end if method == 'annex-m' else w_c660_end if method == 'ciria-c660' else w_c766_end
  w_k: {is: w_edge if restraint == 'edge' else w_end, means: Crack width.}
  w_lim: {use: en1992-3/restraint-crack-limit.w_lim, with: {h_D: h_w}, means: Limit at the head of the groundwater.}
require: w_k <= w_lim and layer != 'bare'
note: The groundwater stands higher than the stored liquid, so it sets the limit.
fixes: [bar-spacing, bar-size, add-bars]
examples:
  - title: Each method gives its own width
    given:
      w_annex_edge: 0.11 mm
      w_annex_end: 0.12 mm
      w_c660_edge: 0.13 mm
      w_c660_end: 0.14 mm
      w_c766_edge: 0.15 mm
      w_c766_end: 0.16 mm
      method: [annex-m, annex-m, ciria-c660, ciria-c660, ciria-c766, ciria-c766]
      restraint: [edge, end, edge, end, edge, end]
    expect: {w_k: [0.110 mm, 0.120 mm, 0.130 mm, 0.140 mm, 0.150 mm, 0.160 mm]}
    basis: recomputed
  - title: A crack that holds the liquid, but not the groundwater
    given:
      h_D: 4 m
      h_w: 4.2 m
      member.thickness: 400 mm
      strip.thickness: 400 mm
      strip.retains: true
      member.exposure.lined: false
      member.exposure.tightness_class: 1
      layer: face
      w_k: 0.174 mm
    expect: {capacity: 0.1725 mm, status: fail}
    basis: recomputed
  - title: On the limit
    given: {is_tight: true, h_D: 4 m, h_w: 4.2 m, layer: face, w_k: 0.1725 mm, w_lim: 0.1725 mm}
    expect: {status: pass}
    basis: recomputed
  - title: A face with no bars never passes
    given: {is_tight: true, h_D: 4 m, h_w: 4.2 m, layer: bare, w_k: 0 mm, w_lim: 0.2 mm}
    expect: {status: fail}
    basis: recomputed
  - title: Equal heads, no groundwater, and a lined wall
    given: {is_tight: [true, true, false], h_D: 4 m, h_w: [4 m, 0 m, 5 m]}
    expect: {status: not_applicable}
    basis: recomputed
  - title: No water level
    given:
      h_D: 4 m
      h_w: unknown
      member.thickness: 400 mm
      strip.thickness: 400 mm
      strip.retains: true
      member.exposure.lined: false
      member.exposure.tightness_class: 1
      layer: face
      w_k: 0.1 mm
    expect: {status: undetermined}
    basis: recomputed
