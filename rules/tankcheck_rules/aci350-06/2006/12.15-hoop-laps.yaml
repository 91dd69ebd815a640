id: aci350-06/hoop-laps
revision: 2
title: Stagger of laps in hoop bars
topic: laps
citation: {code: ACI 350-06, edition: "2006", clause: "Chapter 12", evidence: recalled}
explanation: Hoop bars are in direct tension, so their laps must not lie together.
applies: {subject: [strip, beam], form: [cylinder, cone, dome, ring]}
per: [member]
when: is_hoop and layer != 'bare' and not is_dry
not_applicable: These are not hoop bars of the container or its ring girder.
inputs:
  is_hoop: strip.is_hoop
  layer: strip.layer
  is_dry: aci350-06/durability-scope
  l_d: aci350-06/development
  l_drawn: strip.lap_length
steps:
  stagger: {is: "max(l_drawn if given(l_drawn) else 1.3 * l_d, 3 ft)", means: Least stagger.}
report: stagger
review: Check that neighbouring laps are staggered by the length shown, and line up no more often than every third bar.
examples:
  - given: {is_hoop: true, layer: face, l_d: [20 in, 40 in, 40 in], l_drawn: [unknown, unknown, 60 in]}
    expect: {stagger: [36.00 in, 52.00 in, 60.00 in], status: review}
    basis: recomputed
  - {given: {is_hoop: [false, true], layer: [face, bare]}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {is_hoop: true, layer: face, is_dry: true}, expect: {status: not_applicable}, basis: recomputed}
