id: is3370-2021/exposure
revision: 2
title: Exposure of a face
citation: {code: IS 3370 Part 1, edition: "2021", clause: "5, 8(c)(4)", evidence: text}
explanation: >-
  Whatever holds the liquid or encloses the space over it is in severe exposure at least, and the underside of a roof
  over chlorinated water is in very severe exposure. A member in groundwater has two liquid faces. On our reading so has
  a ring, the top of a girder that is cast with the floor is one, the staging or a dry outer face keeps the exposure of
  the site, and a slab of unknown role with no liquid on it is a roof.
inputs:
  stated: is456/site-exposure.exposure
  is_wet: is3370-2021/girder-contact
  chlorinated: member.exposure.chlorinated
  kind: member.kind
  duty: member.duty
  role: member.role
  face: strip.face
  H_liquid: strip.greatest_liquid_head
  H_ground: strip.greatest_groundwater_head
steps:
  is_liquid_face: >-
    face == 'inside' if is_wet else duty == 'container' and (face == 'inside' or kind == 'beam' or H_ground > 0)
  is_roof: role == 'roof' if given(role) else kind == 'slab' and H_liquid == 0
  over_chlorine: given(chlorinated) and chlorinated and face == 'inside' and is_roof
  exposure:
    is: >-
      stated if stated in ['very-severe', 'extreme'] else 'very-severe' if over_chlorine
      else 'severe' if stated == 'severe' or is_liquid_face else stated
    means: Exposure that the checks use.
examples:
  - title: Liquid faces, a submerged outer face and a dry one
    given:
      kind: wall
      duty: container
      stated: [mild, extreme, moderate, moderate, severe]
      face: [inside, inside, outside, outside, outside]
      role: wall
      H_ground: [0 m, 0 m, 0.1 mm, 0 m, 0 m]
    expect: {exposure: [severe, extreme, severe, moderate, severe]}
    basis: recomputed
  - title: Chlorinated water
    given:
      kind: wall
      duty: container
      stated: severe
      chlorinated: [true, true, true, false]
      face: [inside, outside, inside, inside]
      role: [roof, roof, base, roof]
      H_ground: 0 m
    expect: {exposure: [very-severe, severe, severe, severe]}
    basis: recomputed
  - title: The role is not known
    given: {duty: container, kind: [slab, slab, wall], H_liquid: [0 m, 2 m, 0 m]}
    expect: {is_roof: [true, false, false]}
    basis: recomputed
  - title: A ring and a dry girder
    given:
      {stated: mild, kind: beam, duty: [container, support], is_wet: false, face: [outside, inside],
       H_ground: 0 m}
    expect: {exposure: [severe, mild]}
    basis: recomputed
  - title: The top and the bottom of a girder that the liquid touches
    given: {stated: moderate, member.role: girder, kind: beam, duty: support, face: [inside, outside]}
    expect: {exposure: [severe, moderate]}
    basis: recomputed
