id: is3370-2009-wsm
version: 2.0.0
title: IS 3370:2009, working stress design
description: >-
  Parts 1 and 2 with the working stress method of clause 4.5: an uncracked section for tightness, and a cracked one for
  strength. The code lets the designer choose limit state design instead, which is `is3370-2009`. Staging follows IS
  11682, and shells IS 2210.

corrects:
  1.0.0:
    - With no allowable bearing pressure, a stated soil strength left bearing for review, so any pressure could pass.
    - Sliding took no account of a stated undrained strength.
    - Earth pressure on the walls was counted in full even where it relieves a base that groundwater lifts.
    - >-
      Wind and earthquake raise the ceilings on shear and the punching stress by a third, which IS 456 B-2.3 does not
      allow.
    - A design on the ground that says nothing about earthquake can pass.
    - A ring in compression can pass with no ties, and bars of any strength are credited.
    - >-
      A girder that the liquid touches is checked as a dry beam, without the grade, cover or crack control of the
      container.
    - Stated chlorides, frost and corrosion do not raise the exposure, and a stated mild exposure is believed.
    - A small tank may be of M25 without saying that it is inland and holds nothing corrosive.
    - A short wall that is cast on its base may be called free to move, and then needs less steel.
    - >-
      Side bars, wide gaps between the bars of a beam, and the lever arm of a deep beam are left for review or not
      checked.
    - Walls and shafts can fail in shear by the rule for beams, in place of IS 456 32.4.
    - Sway in the wind is worked on cracked sections, and can fail a sound frame.
    - A buried cylinder can fail by buckling as if the soil did not hold it.
    - Uplift counted as an overturning moment, so a light wind could fail a buried tank that does not float.
    - A free-standing wall could fail in contact for tilting into the backfill that stops it.
    - A staging's buried foundation lost the weight of its soil in wind and earthquake, which could fail a sound one.
    - No passive resistance, and no rise in bearing pressure for wind or earthquake, could be claimed.
    - Any lifting of a base under wind or earthquake failed, though IS 456 sets no such limit.

include: [hazards@2.0.0, requirements@2.0.0]

analysis:
  modulus: is456/materials.E_c
  poisson_ratio: is456/materials.nu
  earth_coefficient: is456/earth-pressure.K
  column_stiffness: is456/frame.k_column
  beam_stiffness: is456/frame.k_beam
  imperfection: is456/frame.theta

assume:
  liquid.unit_weight: {value: 10 kN/m3, because: Water.}
  liquid.temperature: {value: 20 degC, because: Water at ambient temperature.}
  liquid.kind: {value: aqueous, because: Water at ambient temperature.}
  materials.concrete_weight: {value: 25 kN/m3, because: "Reinforced concrete, as IS 456 gives it."}
  materials.aggregate_size: {value: 32 mm, because: The largest in ordinary use.}
  materials.bar_coating: {value: none, because: Bars are bare unless the design says otherwise.}
  restraint.thermal_expansion: {value: 10e-6 /K, because: The value of Annex A.}
  cast_on: {value: soil, because: No credit is taken for blinding that the design does not state.}
  ground.water_unit_weight: {value: 10 kN/m3, because: Fresh water.}
  ground.overconsolidation_ratio: {value: 1, because: Backfill is normally consolidated.}
  ground.earth_pressure: {value: at-rest, because: A stiff wall does not move enough to relieve it.}

parameters:
  hazards/low-coefficient:
    k_least: {is: 0.03, means: "Zone II on hard soil, for an ordinary frame with a period of 1 s.", evidence: recalled}
  hazards/low-wind-pressure:
    p_least: {is: 0.6 kPa, means: A little under the pressure of the least basic speed of IS 875 Part 3., evidence: recalled}
  is456/lateral-service: {psi: 1}
  is456-wsm/development-length: {sigma_deformed: 130 MPa, sigma_mild: 115 MPa}

examples:
  - {rule: hazards/low-coefficient, given: {k: 0.029}, expect: {status: undetermined}, basis: recomputed}
  - {rule: hazards/low-wind-pressure, given: {p: 0.59 kPa}, expect: {status: undetermined}, basis: recomputed}
  - rule: is456-wsm/development-length
    given: {phi: 16 mm, surface: [ribbed, plain], coating: none, steel: [deformed, mild], member.cube_strength: 30 MPa}
    expect: {L_d: [325.0 mm, 460.0 mm]}
    basis: recomputed

coverage:
  - ../coverage/is3370-2009-part-1.yaml
  - ../coverage/is3370-2009-wsm.yaml
  - ../coverage/is456.yaml

rules:
  - is3370-2009/scope@1
  - is3370-2009/flotation@1
  - is3370-2009/construction-stage@1
  - is3370-2009/site@2
  - is3370-2009/continuity@2
  - is3370-2009/blinding@1
  - is3370-2009/construction@1
  - is3370-2009/tightness@1
  - is3370-2009/faces@1
  - is3370-2009/grade@2
  - is3370-2009/cement@1
  - is3370-2009/cement-ceiling@2
  - is3370-2009/cover@1
  - is3370-2009/minimum-steel@1
  - is3370-2009/large-tank-steel@1
  - is3370-2009/exposure@2
  - is3370-2009/stated-exposure@1
  - is3370-2009/small-tank@2
  - is3370-2009/grade-concession@2
  - is3370-2009/water-ratio@1
  - is3370-2009/surface-zone@1
  - is3370-2009/bar-spacing@1
  - is3370-2009/crack-limit@1
  - is3370-2009/critical-ratio@1
  - is3370-2009/annex-a@2
  - is3370-2021/temperature-falls@1
  - is3370-2009/joint-option@2
  - is3370-2009/critical-steel@2
  - is3370-2021/stated-early-fall@1
  - is3370-2021/stated-seasonal-fall@1
  - is3370-2021/stated-freedom@1
  - is456/stated-expansion@1
  - is3370-2009/cracking-stresses@1
  - is3370-2009/direct-tension@1
  - is3370-2009/bending-tension@1
  - is3370-2009/steel-stress@1
  - is3370-2009/shear@1
  - is3370-2009/shrinkage@1
  - is456-wsm/concrete@1
  - is456-wsm/bars@1
  - is456-wsm/design-section@2
  - is456-wsm/cracked-section@1
  - is456-wsm/uncracked-section@1
  - is456-wsm/compression@1
  - is456-wsm/concrete-shear@1
  - is456-wsm/links@1
  - is456-wsm/development-length@1
  - is456-wsm/anchorage@1
  - is456-wsm/laps@1
  - en206/strength@1
  - is456/materials@1
  - is456/steel-grade@1
  - is456/stated-bar-surface@1
  - is456/earth-pressure@2
  - is456/at-rest-pressure@1
  - is456/service@2
  - is456/method@1
  - is456/span-depth@1
  - is456/deflection@1
  - is456/clear-gap@1
  - is456/slab-bar-spacing@1
  - is456/bar-size@1
  - is456/bearing@2
  - is456/exposure-limits@2
  - is456/site-exposure@1
  - is456/stated-exposure@1
  - is456/entrained-air@1
  - is456/frame@1
  - is456/characteristic@2
  - is456/wind-level@2
  - is456/earthquake-level@2
  - is456/earthquake-stated@1
  - is456/lateral-service@2
  - is456-wsm/rise@2
  - is456/overturning@2
  - is456/sliding@2
  - is456/contact@2
  - is456/frame-sway@2
  - is456/shaft-sway@2
  - is456/frame-buckling@1
  - is456/shaft-buckling@1
  - is456/beam-actions@1
  - is456/beam-link-layout@1
  - is456/beam-links@1
  - is456/beam-link-spacing@1
  - is456/beam-minimum-steel@1
  - is456/beam-maximum-steel@1
  - is456/side-bars@2
  - is456/side-bar-limits@1
  - is456/side-steel@1
  - is456/beam-gap@1
  - is456/beam-bar-spacing@2
  - is456/beam-crack-width@1
  - is3370-2009/annex-b@1
  - is456/beam-span-depth@2
  - is456/deep-beam@2
  - is456-wsm/deep-beam-bending@1
  - is456/slab-steel@1
  - is456/member-cover@1
  - is456/column-length@1
  - is456/column-minimum-steel@1
  - is456/column-maximum-steel@1
  - is456/column-bars@1
  - is456/column-gap@1
  - is456/tie-size@1
  - is456/tie-pitch@1
  - is456/ring-ties@1
  - is456/column-moments@1
  - is456/column-web@1
  - is456/punching-stress@1
  - is456-wsm/dry-steel@1
  - is456-wsm/steel-stress@1
  - is456-wsm/shear@2
  - is456-wsm/beam-steel-stress@1
  - is456-wsm/beam-compression@1
  - is456-wsm/beam-shear@1
  - is456-wsm/beam-shear-ceiling@2
  - is456-wsm/torsion@1
  - is456-wsm/column-stresses@1
  - is456-wsm/column-axial@1
  - is456-wsm/column-compression@1
  - is456-wsm/column-steel-stress@1
  - is456-wsm/column-shear@2
  - is456-wsm/punching@2
  - is456-wsm/wall-shear@2
  - is456-wsm/shaft-shear@2
  - is456-wsm/in-plane-shear@2
  - is456/grade@1
  - is3370-2009/base-fixity@1
  - is11682/earthquake@2
  - is11682/details@1
  - is11682/braces@1
  - is11682/shaft-thickness@1
  - is11682/shaft-steel@1
  - is11682/shaft-layers@1
  - is11682/shaft-bar-size@1
  - is11682/shaft-bar-spacing@1
  - is11682/shaft-stresses@1
  - is11682/shaft-compression@1
  - is11682/shaft-tension@1
  - is11682/ovalling@1
  - is11682/ring-tension@1
  - is11682/ring-steel-stress@1
  - is2210/thickness@1
  - is2210/buckling-stress@1
  - is2210/shaft-buckling@1
  - is2210/cylinder-buckling@1
  - is2210/hoop-buckling@2
  - is2210/dome-buckling@1
  - is3370-2009/wet-girder-stress@2
  - is3370-2021/girder-contact@1
  - is3370-2009/wet-girder-tension@1
