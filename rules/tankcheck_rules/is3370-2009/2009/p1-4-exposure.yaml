id: is3370-2009/exposure
revision: 2
title: Exposure of a face, and its limits
citation: {code: IS 3370 Part 1, edition: "2009", clause: "4, 5, 6, Table 1", evidence: recalled}
explanation: >-
  A face that holds the liquid or encloses the space over it is in severe exposure at least, and on our reading so are a
  face in groundwater, both faces of a ring, and the top of a girder that is cast with the floor. The staging keeps the
  exposure of the site. The limits of Table 1 for reinforced concrete are those of IS 456 for severe exposure, so that
  code's tables give them all.
inputs:
  stated: is456/site-exposure.exposure
  is_wet: is3370-2021/girder-contact
  face: strip.face
  kind: member.kind
  duty: member.duty
  h_w: strip.greatest_groundwater_head
steps:
  is_liquid_face: >-
    face == 'inside' if is_wet else duty == 'container' and (face == 'inside' or kind == 'beam' or h_w > 0)
  exposure:
    is: "'severe' if stated in ['mild', 'moderate'] and is_liquid_face else stated"
    means: Exposure to design for.
  f_ck_min: {use: is456/exposure-limits.f_ck_min, with: {exposure: exposure}, means: Least grade.}
  cement_min: {use: is456/exposure-limits.cement_min, with: {exposure: exposure}, unit: kg/m3, means: Least cement.}
  ratio_max: {use: is456/exposure-limits.ratio_max, with: {exposure: exposure}, means: Greatest water/cement ratio.}
  c_nom: {use: is456/exposure-limits.c_nom, with: {exposure: exposure}, means: Nominal cover required.}
examples:
  - given:
      {kind: wall, duty: container, stated: [mild, moderate, moderate, extreme],
       face: [inside, outside, outside, inside],
       h_w: [0 mm, 0.5 mm, 0 mm, 0 mm], member.cube_strength: 30 MPa}
    expect:
      {exposure: [severe, severe, moderate, extreme], f_ck_min: [30.00 MPa, 30.00 MPa, 25.00 MPa, 40.00 MPa],
       cement_min: [320.0 kg/m3, 320.0 kg/m3, 300.0 kg/m3, 360.0 kg/m3], ratio_max: [0.4500, 0.4500, 0.5000, 0.4000],
       c_nom: [45.00 mm, 45.00 mm, 30.00 mm, 75.00 mm]}
    basis: recomputed
  - title: A ring and a dry girder
    given: {stated: mild, kind: beam, duty: [container, support], face: [outside, inside], h_w: 0 m}
    expect: {exposure: [severe, mild]}
    basis: recomputed
  - title: The top and the bottom of a girder that the liquid touches
    given: {stated: moderate, member.role: girder, kind: beam, duty: support, face: [inside, outside]}
    expect: {exposure: [severe, moderate]}
    basis: recomputed
