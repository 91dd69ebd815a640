id: is3370-2009/wet-girder
revision: 2
title: Top bars of a girder that the liquid touches
topic: crack-control
citation: {code: IS 3370 Part 2, edition: "2009", clause: "4.4.3.1", evidence: recalled}
explanation: >-
  The liquid reaches the top of a girder that is cast with the floor. A low enough stress in its top bars, torsion
  included, may stand in for a calculation of crack width. It is an alternative, so a higher stress is not a failure.
applies: {subject: beam, state: service, role: girder, face: inside}
per: [member]
when: is_wet
not_applicable: The container has a bottom ring of its own above this girder.
inputs:
  is_wet: is3370-2021/girder-contact
  b_girder: design.staging.girders.width
  b: beam.width
  M_e: is456/beam-actions
  steel: is456-wsm/bars
parameters:
  stresses: {unit: MPa, values: {mild: 115, deformed: 130}}
steps:
  f_s: {use: is456-wsm/cracked-section.f_s, with: {M: M_e / b}, means: Stress in the top bars.}
  sigma_st: {is: "stresses[steel]", means: Limit on it.}
require: f_s <= sigma_st
otherwise: advisory
note: Above this stress the calculated crack width decides.
fixes: [bar-spacing, bar-size, thickness]
examples:
  - title: Bending with torsion
    given:
      {is_wet: true, strip.width: 1000 mm/m, strip.thickness: 700 mm, strip.steel_area: 3000 mm2/m,
       strip.effective_depth: 640 mm, strip.far_steel_area: 0 mm2/m, strip.far_depth: 60 mm,
       member.cube_strength: 25 MPa, strip.axial_force: 0 kN/m, beam.width: 400 mm, beam.depth: 700 mm,
       beam.moment: 100 kNm, beam.torsion: 34 kNm, steel: deformed}
    expect: {demand: 222.1 MPa, status: advisory}
    basis: recomputed
  - title: On each limit
    given: {is_wet: true, steel: [mild, deformed], f_s: [115 MPa, 130 MPa]}
    expect: {sigma_st: [115.0 MPa, 130.0 MPa], status: pass}
    basis: recomputed
  - title: A separate girder
    given: {is_wet: false}
    expect: {status: not_applicable}
    basis: recomputed
