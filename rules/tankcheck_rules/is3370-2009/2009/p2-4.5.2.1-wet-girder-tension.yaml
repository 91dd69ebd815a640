id: is3370-2009/wet-girder-tension
revision: 1
title: Tension in the uncracked top of a girder that the liquid touches
topic: concrete-tension
citation: {code: IS 3370 Part 2, edition: "2009", clause: "4.5.2.1, Table 1", evidence: recalled}
explanation: >-
  The top of a girder that is cast with the floor is a liquid face, and must not crack. Direct tension and bending are
  added as in any other. On our reading the torsion is left out. No slab acts as a flange, which overstates the stress
  under a flat floor, so only the ring of an Intze tank can fail.
applies: {subject: beam, state: service, role: girder, face: inside}
per: [member, face]
when: is_wet
not_applicable: The container has a bottom ring of its own above this girder.
inputs:
  is_wet: is3370-2021/girder-contact
  shape: tank.shape
  f_t: is456-wsm/uncracked-section
  f_face: is456-wsm/uncracked-section
  sigma_ct: is3370-2009/cracking-stresses
  sigma_cbt: is3370-2009/cracking-stresses
valid:
  - if: shape == 'intze' or f_face <= sigma_lim
    else: The girder alone would crack, and the help of the floor as a flange is not calculated. Deepen it, or check it.
steps:
  share: {is: "clamp(f_t / f_face, 0, 1) if f_face > 0 else 0", means: Share of the stress that is direct tension.}
  sigma_lim: {is: 1 / (share / sigma_ct + (1 - share) / sigma_cbt), unit: MPa, means: Permissible stress at this face.}
require: f_face <= sigma_lim
note: Depth does far more than steel to lower this stress.
fixes: [thickness, grade]
examples:
  - title: A ring girder in bending
    given:
      {is_wet: true, strip.width: 1000 mm/m, strip.thickness: 700 mm, strip.steel_area: 3000 mm2/m,
       strip.effective_depth: 640 mm, strip.far_steel_area: 0 mm2/m, strip.far_depth: 60 mm,
       member.cube_strength: 30 MPa, strip.axial_force: 0 kN/m, strip.moment: 250 kNm/m, shape: intze}
    expect: {demand: 2.777 MPa, capacity: 2.000 MPa, status: fail}
    basis: recomputed
  - title: On the limit, with half of it direct, and compressed
    given:
      {is_wet: true, shape: rectangular, sigma_ct: 1.5 MPa, sigma_cbt: 2 MPa, f_t: [0 MPa, 0.8 MPa, -1 MPa],
       f_face: [2 MPa, 1.6 MPa, -1 MPa]}
    expect: {sigma_lim: [2.000 MPa, 1.714 MPa, 2.000 MPa], status: pass}
    basis: recomputed
  - title: Past it under a flat floor
    given: {is_wet: true, shape: rectangular, f_face: 2.1 MPa, sigma_lim: 2 MPa}
    expect: {status: undetermined}
    basis: recomputed
  - title: Dry
    given: {is_wet: false}
    expect: {status: not_applicable}
    basis: recomputed
