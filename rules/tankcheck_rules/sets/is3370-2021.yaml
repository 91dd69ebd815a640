id: is3370-2021
version: 2.0.0
title: IS 3370:2021, limit state design
description: >-
  Parts 1 and 2 as first printed, without amendments, and the clauses of IS 456:2000 that they call on. Staging follows
  IS 11682, and shells IS 2210.

corrects:
  1.0.0:
    - With no allowable bearing pressure, a stated soil strength left bearing for review, so any pressure could pass.
    - Sliding took no account of a stated undrained strength.
    - A design on the ground that says nothing about earthquake can pass.
    - A ring in compression can pass with no ties, and bars of any strength are credited.
    - >-
      A girder that the liquid touches is checked as a dry beam, without the grade, cover or crack control of the
      container.
    - >-
      Early cracking is skipped where the design leaves out its restraint or temperatures, or calls a long floor free to
      move.
    - A low seasonal fall or coefficient of expansion is believed, and a member up to 15 m long may leave the fall out.
    - The compression zone of tightness classes 2 and 3 is not checked at first filling, when it is shallower.
    - Stated chlorides, frost and corrosion do not raise the exposure, and a stated mild exposure is believed.
    - A stated liner relaxes tightness classes 2 and 3 with no signature.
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
  materials.aggregate_size: {value: 20 mm, because: The size that IS 456 takes as usual and writes its tables for.}
  materials.bar_coating: {value: none, because: Bars are uncoated unless the design says otherwise.}
  exposure.lined: {value: false, because: The concrete alone holds the liquid.}
  ground.water_unit_weight: {value: 10 kN/m3, because: Fresh water.}
  ground.overconsolidation_ratio: {value: 1, because: Backfill is normally consolidated.}
  ground.earth_pressure: {value: at-rest, because: A stiff wall does not move enough to relieve it.}

parameters:
  hazards/low-coefficient:
    k_least: {is: 0.03, means: "Zone II on hard soil, for an ordinary frame with a period of 1 s.", evidence: recalled}
  hazards/low-wind-pressure:
    p_least: {is: 0.6 kPa, means: A little under the pressure of the least basic speed of IS 875 Part 3., evidence: recalled}
  is456/earth-pressure:
    K_min: {is: 0.5, means: "The floor of IS 3370 Part 2, 4.2.6.", evidence: text}
  is456/link-shear:
    s_v_max: {is: "min(d / 2, 300 mm)", means: "Half the depth, by IS 3370 Part 2, 4.4.2(a)."}
  is456/in-plane-shear:
    k_tension: {is: 8, means: "By IS 3370 Part 2, 4.4.2(a), which on our reading holds in the plane of a wall too."}
  is456/beam-shear:
    k_tension: {is: 8, means: "By IS 3370 Part 2, 4.4.2(a).", evidence: text}

coverage: [../coverage/is3370-2021.yaml, ../coverage/is456-limit-state.yaml, ../coverage/is456.yaml]

rules:
  - is3370-2021/scope@1
  - is3370-2021/exposure@2
  - is3370-2021/stated-exposure@2
  - is3370-2021/chlorinated-water@2
  - is3370-2021/small-tank@2
  - is3370-2021/grade@2
  - is3370-2021/grade-concession@2
  - is3370-2021/cement@2
  - is3370-2021/cement-ceiling@1
  - is3370-2021/water-ratio@2
  - is3370-2021/cover@1
  - is3370-2021/flotation@1
  - is3370-2021/construction-stage@1
  - is3370-2021/site@2
  - is3370-2021/continuity@2
  - is3370-2021/shear-key@1
  - is3370-2021/joint-option@1
  - is3370-2021/wall-joints@1
  - is3370-2021/joints@1
  - is3370-2021/construction@1
  - is3370-2021/floor-thickness@1
  - is3370-2021/wall-thickness@1
  - is3370-2021/ultimate@1
  - is3370-2021/service@1
  - is3370-2021/other-loads@2
  - is3370-2021/concrete-shear@1
  - is3370-2021/shear@2
  - is3370-2021/modular-ratio@1
  - is3370-2021/cracked-section@1
  - is3370-2021/steel-stress@1
  - is3370-2021/concrete-stress@1
  - is3370-2021/annex-b@1
  - is3370-2021/compression-zone@2
  - is3370-2021/crack-limit@1
  - is3370-2021/deemed-stress@1
  - is3370-2021/deemed-to-satisfy@1
  - is3370-2021/crack-width@1
  - is3370-2021/deemed-width@1
  - is3370-2021/compression-depth@1
  - is3370-2021/liner@1
  - is3370-2021/stated-liner@1
  - is3370-2021/surface-zone@1
  - is3370-2021/minimum-steel@1
  - is3370-2021/long-member-steel@1
  - is3370-2021/critical-steel@2
  - is3370-2021/floor-steel-depth@1
  - is3370-2021/bar-spacing@1
  - is3370-2021/laps@1
  - is3370-2021/opening-corners@1
  - is3370-2021/annex-a@2
  - is3370-2021/temperature-falls@1
  - is3370-2021/early-cracking@2
  - is3370-2021/slab-cracking@1
  - is3370-2021/restraint-waiver@2
  - is3370-2021/stated-early-fall@1
  - is3370-2021/stated-seasonal-fall@1
  - is3370-2021/stated-freedom@1
  - is456/stated-expansion@1
  - is456/materials@1
  - is456/steel-grade@1
  - is456/stated-bar-surface@1
  - is456/earth-pressure@2
  - is456/at-rest-pressure@1
  - is456/method@1
  - is456/section-resistance@2
  - is456/flexure@2
  - is456/axial@1
  - is456/neutral-axis@2
  - is456/concrete-shear@1
  - is456/link-shear@1
  - is456/shear-ceiling@1
  - is456/exposure-limits@2
  - is456/site-exposure@1
  - is456/stated-exposure@1
  - is456/entrained-air@1
  - is456/clear-gap@1
  - is456/slab-bar-spacing@1
  - is456/bar-size@1
  - is456/bond@1
  - is456/development-length@1
  - is456/laps@1
  - is456/span-depth@1
  - is456/deflection@1
  - is456/bearing@2
  - en206/strength@1
  - is456/frame@1
  - is456/characteristic@2
  - is456/wind-level@2
  - is456/earthquake-level@2
  - is456/earthquake-stated@1
  - is3370-2021/lateral-ultimate@2
  - is3370-2021/lateral-service@1
  - is456/shear@1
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
  - is3370-2009/crack-limit@1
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
  - is456-wsm/concrete@1
  - is456-wsm/bars@1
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
  - is3370-2021/overturning@2
  - is3370-2021/lateral-bearing@2
  - is3370-2021/suspended-floor@1
  - is3370-2021/hoop-tension@1
  - is3370-2021/cylinder-method@2
  - is3370-2009/cracking-stresses@1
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
  - is3370-2021/wet-girder@2
  - is3370-2021/girder-contact@1
  - is3370-2021/wet-girder-crack@1
  - is3370-2021/wet-girder-depth@1
  - is456-wsm/design-section@2
  - is456-wsm/cracked-section@1

examples:
  - {rule: hazards/low-coefficient, given: {k: 0.029}, expect: {status: undetermined}, basis: recomputed}
  - {rule: hazards/low-wind-pressure, given: {p: 0.59 kPa}, expect: {status: undetermined}, basis: recomputed}
  - title: The floor on earth pressure
    rule: is456/earth-pressure
    given: {phi: [30 deg, 27 deg], OCR: 1, shape: circular, method: panels, stated: [active, at-rest]}
    expect: {K: [0.5000, 0.5460]}
    basis: recomputed
  - title: Links within half the effective depth
    rule: is456/link-shear
    given: {d: [250 mm, 700 mm]}
    expect: {s_v_max: [125 mm, 300 mm]}
    basis: recomputed
  - title: Direct tension in a beam
    rule: is456/beam-shear
    given: {b: 400 mm, D: 700 mm, f_ck: 25 MPa, N_u: 350 kN}
    expect: {delta: 0.6000}
    basis: recomputed
