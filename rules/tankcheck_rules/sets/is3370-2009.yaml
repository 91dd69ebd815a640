id: is3370-2009
version: 2.0.0
title: IS 3370:2009, limit state design
description: >-
  Parts 1 and 2 with the limit state method of clause 4.4: strength to IS 456:2000, and crack widths to Annexes A and B.
  The code lets the designer choose working stress instead, which is `is3370-2009-wsm`. Staging follows IS 11682, and
  shells IS 2210.

corrects:
  1.0.0:
    - With no allowable bearing pressure, a stated soil strength left bearing for review, so any pressure could pass.
    - Sliding took no account of a stated undrained strength.
    - Earth pressure on the walls was counted in full even where it relieves a base that groundwater lifts.
    - Soil on a wall's heel or on a roof took its high factor even where its weight relieves a member.
    - A design on the ground that says nothing about earthquake can pass.
    - A ring in compression can pass with no ties, and bars of any strength are credited.
    - >-
      A girder that the liquid touches is checked as a dry beam, without the grade, cover or crack control of the
      container.
    - >-
      Early cracking is skipped in a floor that states no restraint, and in a short wall that is said to be free to
      move.
    - A stated fall of temperature or coefficient of expansion is believed however low it is.
    - Stated chlorides, frost and corrosion do not raise the exposure, and a stated mild exposure is believed.
    - A small tank may be of M25 without saying that it is inland and holds nothing corrosive.
    - >-
      Side bars, wide gaps between the bars of a beam, and the lever arm of a deep beam are left for review or not
      checked.
    - More steel can lower the resistance of a shaft, dome or column, or fail it on the depth of its neutral axis.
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

examples:
  - {rule: hazards/low-coefficient, given: {k: 0.029}, expect: {status: undetermined}, basis: recomputed}
  - {rule: hazards/low-wind-pressure, given: {p: 0.59 kPa}, expect: {status: undetermined}, basis: recomputed}

coverage:
  - ../coverage/is3370-2009-part-1.yaml
  - ../coverage/is3370-2009.yaml
  - ../coverage/is456-collapse.yaml
  - ../coverage/is456-limit-state.yaml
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
  - is3370-2009/deemed-to-satisfy@1
  - is3370-2009/deemed-stress@1
  - is3370-2009/annex-b@1
  - is3370-2009/annex-b-range@1
  - is3370-2009/crack-width@1
  - is3370-2009/steel-range@1
  - is3370-2009/concrete-range@1
  - is3370-2009/early-cracking@2
  - is3370-2009/slab-cracking@1
  - is3370-2009/wall-restraint@1
  - is3370-2009/slab-restraint@2
  - is3370-2009/free-to-move@2
  - is3370-2021/stated-early-fall@1
  - is3370-2021/stated-seasonal-fall@1
  - is3370-2021/stated-freedom@1
  - is456/stated-expansion@1
  - is456-wsm/concrete@1
  - is456-wsm/bars@1
  - is456-wsm/design-section@2
  - is456-wsm/cracked-section@1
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
  - is456/ultimate@2
  - is456/section-resistance@2
  - is456/flexure@2
  - is456/axial@1
  - is456/neutral-axis@2
  - is456/concrete-shear@1
  - is456/link-shear@1
  - is456/shear@1
  - is456/shear-ceiling@1
  - is456/bond@1
  - is456/development-length@1
  - is456/laps@1
  - is456/frame@1
  - is456/characteristic@2
  - is456/wind-level@2
  - is456/earthquake-level@2
  - is456/earthquake-stated@1
  - is456/lateral-service@2
  - is456/lateral-ultimate@2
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
  - is456/beam-span-depth@2
  - is456/deep-beam@2
  - is456/deep-beam-bending@1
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
  - is456/shear-limit@1
  - is456/beam-flexure@2
  - is456/beam-axial@1
  - is456/beam-shear@1
  - is456/beam-shear-ceiling@1
  - is456/torsion@1
  - is456/column-resistance@2
  - is456/column-axial@1
  - is456/column-bending@2
  - is456/column-shear@2
  - is456/punching@1
  - is456/wall-shear@2
  - is456/shaft-shear@2
  - is456/in-plane-shear@2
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
  - is456/footing-lift@1
  - is3370-2009/wet-girder@2
  - is3370-2021/girder-contact@1
  - is3370-2009/wet-girder-crack@1
