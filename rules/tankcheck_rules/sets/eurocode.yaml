id: eurocode
version: 2.0.0
title: Eurocodes, first generation, with the recommended values
description: >-
  EN 1992-3 and EN 1992-1-1 for the concrete, EN 1990 and EN 1991-4 for the combinations, and EN 1997-1 for the
  ground. Restraint cracking follows Annex M, CIRIA C660 or CIRIA C766, as the design chooses. Wind and
  earthquake come from the loading code that the design names.

corrects:
  1.0.0:
    - In sliding, groundwater behind a wall took a higher factor on its thrust than on its uplift.
    - >-
      A wall's bearing was not tried with light soil and heavy groundwater, and an undrained strength alone was
      accepted.
    - Earth pressure on the walls was counted in full even where it relieves a base that groundwater lifts.
    - Self-weight and soil never took their low factor under a roof's variable loads, nor soil behind a wall.
    - No combination for strength shook a full tank together with its backfill.
    - A gallery's imposed load took the lasting share of the roof's, which could be nil.
    - A base or floor that stated no restraint was not checked for restraint cracks, however long it was.
    - A short wall cast on its base could be stated to be free, and then had no check of restraint cracks.
    - Stated restraint factors, falls of temperature, expansion, shrinkage and bond were believed, however hopeful.
    - Exposure class X0 and very weak concrete could pass, and stated chlorides, frost and mix were ignored.
    - A stated liner was believed in any tightness class, with no signature.
    - The compression zone was worked only after creep, though it is shallower at first filling.
    - Minimum steel was not asked of main bars under a small moment, nor the spacing of main bars in a section table.
    - Cracks in a column, links in a shaft, and plain or weak bars were left to review, and so could not stop a pass.
    - Cracks in the water test were not checked, and hot or frozen contents could pass with their forces left out.
    - A buried round wall on a sliding base could fail in buckling, because the soil that holds it was ignored.
    - Movement joints left a free-standing wall incomplete, though they do not change its forces.
    - Under design approach 3, a wall's earth pressure took the structural factors, which could fail a sound wall.
    - Uplift counted as an overturning moment, so a light wind could fail a buried tank that does not float.
    - A staging's buried foundation lost the weight of its soil in wind and earthquake, which could fail a sound one.
    - No passive resistance, and no rise in bearing pressure for wind or earthquake, could be claimed.

include: [hazards@2.0.0, requirements@2.0.0]

analysis:
  modulus: en1992-1-1/concrete.E_cm
  poisson_ratio: en1992-1-1/concrete.nu
  earth_coefficient: en1997-1/earth-pressure.K
  column_stiffness: en1992-1-1/nominal-stiffness.column_share
  beam_stiffness: en1992-1-1/nominal-stiffness.beam_share
  imperfection: en1992-1-1/imperfection.theta_i

assume:
  liquid.unit_weight: {value: 10 kN/m3, because: "Water, as EN 1991-1-1 Annex A gives it."}
  liquid.temperature: {value: 20 degC, because: Water at ambient temperature.}
  liquid.kind: {value: aqueous, because: Water at ambient temperature.}
  materials.concrete_weight: {value: 25 kN/m3, because: "Reinforced concrete, as EN 1991-1-1 Annex A gives it."}
  materials.cement_class: {value: N, because: Ordinary cement.}
  materials.aggregate: {value: quartzite, because: "The rock of Table 3.1, and the one that expands most."}
  materials.aggregate_size: {value: 32 mm, because: The largest in ordinary use.}
  exposure.design_life: {value: 50 years, because: The recommended life for common structures.}
  exposure.humidity: {value: 60 %, because: "Dry for a tank out of doors, which gives more creep and shrinkage."}
  exposure.abrasion: {value: none, because: Still water does not wear the surface.}
  exposure.uneven_finish: {value: false, because: A plain formed or floated surface.}
  exposure.cover_measured: {value: false, because: No credit is taken for measuring cover.}
  exposure.special_quality_control: {value: false, because: No credit is taken for special quality control.}
  exposure.lined: {value: false, because: The concrete alone holds the liquid.}
  restraint.method: {value: annex-m, because: The Eurocode's own method.}
  joint_surface: {value: smooth, because: A joint left as cast.}
  slip_formed: {value: false, because: Fixed formwork.}
  lapped_share: {value: 100 %, because: "All bars lapped at one section, which needs the longest lap."}
  cast_on: {value: soil, because: Casting against soil needs the most cover.}
  imposed_category: {value: storage, because: The category with the highest combination factors.}
  ground.surcharge_category: {value: storage, because: The category with the highest combination factors.}
  ground.water_unit_weight: {value: 10 kN/m3, because: "Fresh water, as EN 1991-1-1 Annex A gives it."}
  ground.cohesion: {value: 0 kPa, because: No credit is taken for cohesion.}
  ground.overconsolidation_ratio: {value: 1, because: Backfill is normally consolidated.}
  ground.earth_pressure: {value: at-rest, because: A stiff wall does not move enough to relieve it.}
  ground.design_approach: {value: 1, because: It tries factors on the actions and on the soil in turn.}

parameters:
  requirements/imposed-load:
    q_flat: {is: 0.4 kPa, means: The value that EN 1991-1-1 recommends for category H., evidence: recalled}

coverage: [../coverage/eurocode.yaml]

rules:
  - en1992-3/scope@1
  - en1992-3/temperature-range@1
  - en1992-3/temperature-effects@1
  - en1992-3/temperature-difference@1
  - en1992-3/compression-depth@1
  - en1992-3/compression-zone@2
  - en1992-3/liner@1
  - en1992-3/stated-tightness@1
  - en1992-3/restraint-crack-limit@1
  - en1992-3/restraint-groundwater@2
  - en1992-3/self-healing@1
  - en1992-3/special-measures@1
  - en1992-3/through-crack-limit@1
  - en1992-3/through-crack-width@1
  - en1992-3/overflow-cracks@1
  - en1992-3/slab-restraint@2
  - en1992-3/slab-restraint-kind@1
  - en1992-3/wall-restraint@1
  - en1992-3/opening-corners@1
  - en1992-3/joints@1
  - en1992-3/continuity@2
  - en1992-3/wall-thickness@1
  - en1992-3/end-restraint-strain@1
  - en1992-3/end-restraint-width@1
  - en1992-3/end-restraint@2
  - en1992-3/restrained-section@1
  - en1992-3/restraint-minimum-steel@2
  - en1992-3/restraint-steel-area@1
  - en1992-3/edge-restraint-width@2
  - en1992-3/edge-restraint@2
  - en1992-3/restraint-crack-spacing@2
  - en1992-3/free-to-shorten@2
  - en1992-3/movement-joints@2
  - ciria-c660/concrete@1
  - ciria-c660/crack-spacing@1
  - ciria-c660/edge-restraint-width@1
  - ciria-c660/edge-restraint@2
  - ciria-c660/end-restraint-width@1
  - ciria-c660/end-restraint@2
  - ciria-c660/minimum-steel@2
  - ciria-c660/restrained-strain@2
  - ciria-c660/restraint-factor@2
  - ciria-c660/stated-restraint@1
  - ciria-c766/restrained-strain@2
  - ciria-c766/edge-restraint-width@1
  - ciria-c766/edge-restraint@2
  - ciria-c766/end-restraint-width@1
  - ciria-c766/end-restraint@2
  - ciria-c766/minimum-steel@2
  - ciria-c766/crack-spacing@2
  - ciria-c766/contraction@2
  - ciria-c766/ordinary-contraction@1
  - ciria-c766/usual-temperature@1
  - ciria-c766/ground-restraint@1
  - ciria-c766/floor-cracking@1
  - ciria-c766/floor-restraint@1
  - ciria-c766/floor-minimum-steel@1
  - ciria-c766/free-floor@1
  - ciria-c766/concrete@1
  - en206/strength@1
  - en206/mix-limits@1
  - en206/water-cement-ratio@1
  - en206/cement-content@1
  - en206/air-content@1
  - en1992-1-1/concrete-at-age@1
  - en1992-1-1/concrete@1
  - en1992-1-1/material-range@1
  - en1992-1-1/autogenous-shrinkage@1
  - en1992-1-1/drying-shrinkage@1
  - en1992-1-1/stated-conditions@1
  - en1992-1-1/design-strengths@1
  - en1992-1-1/stress-block@1
  - en1992-1-1/steel@1
  - en1992-1-1/steel-type@2
  - en1992-1-1/abrasion@1
  - en1992-1-1/exposure-class@1
  - en1992-1-1/dry-or-submerged@1
  - en1992-1-1/chloride-class@1
  - en1992-1-1/stated-chloride-reach@1
  - en1992-1-1/cover-against-ground@1
  - en1992-1-1/cover@1
  - en1992-1-1/mix@2
  - en1992-1-1/stated-structural-class@2
  - en1992-1-1/cover-credits@1
  - en1992-1-1/structural-class@1
  - en1992-1-1/method@1
  - en1992-1-1/slenderness@1
  - en1992-1-1/wall-slenderness@1
  - en1992-1-1/second-order@1
  - en1992-1-1/axial@1
  - en1992-1-1/flexure@1
  - en1992-1-1/section-resistance@1
  - en1992-1-1/shear-crushing@1
  - en1992-1-1/shear@1
  - en1992-1-1/concrete-shear@1
  - en1992-1-1/shear-strengths@1
  - en1992-1-1/chord-tension@1
  - en1992-1-1/link-shear@2
  - en1992-1-1/joint-shear@1
  - en1992-1-1/stated-joint-surface@1
  - en1992-1-1/punching-resistance@1
  - en1992-1-1/concrete-stress@1
  - en1992-1-1/frost-cracking@2
  - en1992-1-1/linear-creep@1
  - en1992-1-1/longitudinal-cracking@1
  - en1992-1-1/steel-stress@1
  - en1992-1-1/crack-control@1
  - en1992-1-1/crack-limit@1
  - en1992-1-1/cracking-force@2
  - en1992-1-1/minimum-crack-steel@1
  - en1992-1-1/size-factor@1
  - en1992-1-1/bar-size-table@1
  - en1992-1-1/crack-width@1
  - en1992-1-1/cracked-section@1
  - en1992-1-1/span-depth@2
  - en1992-1-1/cracking-moment@1
  - en1992-1-1/deflection@1
  - en1992-1-1/roof-load-ratio@1
  - en1992-1-1/clear-gap@1
  - en1992-1-1/bond@1
  - en1992-1-1/anchorage@1
  - en1992-1-1/lap-arrangement@1
  - en1992-1-1/laps@1
  - en1992-1-1/stated-lapped-share@1
  - en1992-1-1/maximum-steel@1
  - en1992-1-1/minimum-flexural-steel@2
  - en1992-1-1/edges@1
  - en1992-1-1/row-bar-spacing@2
  - en1992-1-1/row-main-bar-spacing@1
  - en1992-1-1/row-peak-bar-spacing@1
  - en1992-1-1/secondary-steel@1
  - en1992-1-1/slab-bar-spacing@1
  - en1992-1-1/spacing-limits@1
  - en1992-1-1/top-steel-at-supports@1
  - en1992-1-1/two-way-bar-spacing@1
  - en1992-1-1/link-limits@1
  - en1992-1-1/link-ratio@1
  - en1992-1-1/link-spacing@1
  - en1992-1-1/link-thickness@1
  - en1992-1-1/row-wall-minimum@1
  - en1992-1-1/wall-bar-spacing@1
  - en1992-1-1/wall-vertical-maximum@1
  - en1992-1-1/wall-vertical-minimum@1
  - en1992-1-1/central-layer@1
  - en1992-1-1/wall-horizontal-minimum@1
  - en1992-1-1/links-for-heavy-steel@1
  - en1992-1-1/links-for-outer-bars@1
  - en1992-1-1/shaft-links@1
  - en1992-1-1/shaft-outer-bars@1
  - en1992-1-1/creep@1
  - en1992-1-1/indicative-strength@1
  - en1992-1-1/least-strength@1
  - en1992-1-1/in-plane-shear@1
  - en1992-1-1/imperfection@1
  - en1992-1-1/nominal-stiffness@1
  - en1992-1-1/beam-flexure@1
  - en1992-1-1/beam-axial@1
  - en1992-1-1/beam-truss@1
  - en1992-1-1/beam-shear@1
  - en1992-1-1/torsion-truss@1
  - en1992-1-1/torsion@1
  - en1992-1-1/torsion-bars@1
  - en1992-1-1/torsion-links@1
  - en1992-1-1/torsion-bar-spacing@1
  - en1992-1-1/beam-minimum-steel@2
  - en1992-1-1/beam-maximum-steel@1
  - en1992-1-1/beam-crack-steel@1
  - en1992-1-1/beam-link-ratio@1
  - en1992-1-1/beam-link-spacing@1
  - en1992-1-1/ring-links@1
  - en1992-1-1/link-legs@1
  - en1992-1-1/beam-detailing@1
  - en1992-1-1/gap-factors@1
  - en1992-1-1/beam-clear-gap@1
  - en1992-1-1/column-clear-gap@1
  - en1992-1-1/column-resistance@1
  - en1992-1-1/column-slenderness-ratio@1
  - en1992-1-1/column-moment@1
  - en1992-1-1/column-bending@1
  - en1992-1-1/column-axial@1
  - en1992-1-1/column-slenderness@1
  - en1992-1-1/column-shear-resistance@1
  - en1992-1-1/column-shear@1
  - en1992-1-1/column-bar-size@1
  - en1992-1-1/column-minimum-steel@1
  - en1992-1-1/column-maximum-steel@1
  - en1992-1-1/column-link-size@1
  - en1992-1-1/column-link-limit@1
  - en1992-1-1/column-link-spacing@1
  - en1992-1-1/column-end-links@1
  - en1992-1-1/column-held-bars@1
  - en1992-1-1/frame-buckling@1
  - en1992-1-1/shaft-buckling@1
  - en1992-1-1/column-stresses@1
  - en1992-1-1/column-steel-stress@1
  - en1992-1-1/column-longitudinal-cracking@1
  - en1992-1-1/column-frost-cracking@2
  - en1992-1-1/column-linear-creep@1
  - en1992-1-1/column-cracking@2
  - en1992-1-1/shaft-compression@1
  - en1992-1-1/shaft-shear@1
  - en1992-1-1/shaft-detailing@1
  - en1992-1-1/buckling-modulus@1
  - en1992-1-1/shell-buckling@1
  - en1992-1-1/hoop-buckling@2
  - en1992-1-1/punching-stress@1
  - en1992-1-1/punching@1
  - en1992-1-1/punching-face@1
  - en1992-1-1/footing-bar-size@1
  - en1992-1-1/footing-anchorage@1
  - en1992-1-1/lateral-buckling@1
  - en1992-1-1/deep-beam@1
  - en1990/ultimate@2
  - en1990/characteristic@2
  - en1990/quasi-permanent@2
  - en1990/partial-factors@1
  - en1990/combination-factors@2
  - en1990/seismic-level@1
  - en1990/ultimate-lateral@2
  - en1990/characteristic-wind@1
  - en1990/seismic-service@1
  - en1990/wind-source@1
  - en1990/earthquake-source@1
  - en1990/other-actions@1
  - en1990/stated-category@1
  - en1990/frame-sway@1
  - en1990/shaft-sway@1
  - en1991-4/water-test@1
  - en1991-4/liquid-factor@1
  - en1997-1/groundwater-level@2
  - en1997-1/combination-equilibrium@2
  - en1997-1/overturning@2
  - en1997-1/combination-a1@1
  - en1997-1/combination-a2@1
  - en1997-1/design-approach@1
  - en1997-1/construction-stage@1
  - en1997-1/uplift@1
  - en1997-1/heave@2
  - en1997-1/drained-bearing@2
  - en1997-1/long-term-bearing@2
  - en1997-1/undrained-bearing@2
  - en1997-1/allowable-bearing@2
  - en1997-1/sliding@2
  - en1997-1/eccentricity@1
  - en1997-1/settlement@2
  - en1997-1/earth-pressure@2
  - en1997-1/surcharge-category@1
  - en1997-1/at-rest-pressure@1
  - en1997-1/compaction@1
  - en1997-1/overall-stability@1
  - en1997-1/effective-area@2
  - en1997-1/founding-soil@1
  - en1997-1/set-a1@2
  - en1997-1/set-a2@1
  - en1997-1/unbalanced-earth@2
  - en1997-1/combination-a1-lateral@2
  - en1997-1/combination-a2-lateral@2
  - en1997-1/combination-seismic@1
  - en1997-1/equilibrium-factors@1
  - en1997-1/sliding-a1@2
  - en1997-1/sliding-a2@2
  - en1997-1/combination-pads@1
  - en1997-1/pad-overturning@2
  - en1997-1/undrained-sliding@2
  - en1997-1/contact@2
  - en1997-1/seismic-contact@2
  - en1997-1/sustained-contact@1
  - en1997-1/seismic-bearing@2
  - en1997-1/wall-overall-stability@1
  - en1997-1/footing-equilibrium@1
  - en1990/options@1
  - en1990/reduced-factors@1
  - en1990/ultimate-permanent@2
  - en1992-1-1/size-stress@1
  - en1992-1-1/bending-tables@1
  - en1992-1-1/crack-tables@1
  - en1992-3/restraint-bar-size@2
  - en1992-3/restraint-stress@2
  - en1992-3/uncracked@2
  - en1992-3/seasonal-strain@2
  - ciria-c766/early-temperature@2
  - ciria-c766/stated-contraction@1
  - ciria-c766/stated-bond@1
  - en1992-3/thin-wall-mix@1
  - en1992-1-1/chloride-measures@1
  - en1997-1/piping@2
  - en1992-1-1/skew-cracks@1
  - en1992-1-1/sag@1
  - en1992-1-1/later-deflection@1
  - en1992-1-1/joint-stress@1
  - en1992-1-1/other-joints@1
  - en1997-1/sliding-forces@2
  - en1997-1/passive-resistance@2
