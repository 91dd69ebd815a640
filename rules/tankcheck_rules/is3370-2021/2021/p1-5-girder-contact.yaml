id: is3370-2021/girder-contact
revision: 1
title: Whether a girder holds the liquid
citation: {code: IS 3370 Part 1, edition: "2021", clause: "3.14, 5", evidence: text}
explanation: >-
  A part that retains the liquid is part of the container, whatever else it does. The top of a girder is level with the
  floor, so the liquid reaches it unless the container has a bottom ring of its own above the girder. On our reading the
  earlier editions mean the same.
inputs:
  role: member.role
  duty: member.duty
  b_girder: design.staging.girders.width
  b_ring: design.members.bottom_ring.width
steps:
  is_wet: given(role) and role == 'girder' and not (given(b_girder) and given(b_ring))
  holds_liquid: duty == 'container' or is_wet
examples:
  - title: A bottom ring that is the girder, a brace and a wall
    given: {role: [girder, brace, wall], duty: [support, support, container], b_ring: 500 mm}
    expect: {is_wet: [true, false, false], holds_liquid: [true, false, true]}
    basis: recomputed
  - title: A girder that is cast with a flat floor
    given: {role: girder, b_girder: 400 mm}
    expect: {is_wet: true}
    basis: recomputed
  - title: A girder under a bottom ring
    given: {role: girder, b_girder: 400 mm, b_ring: 500 mm}
    expect: {is_wet: false}
    basis: recomputed
