id: aci350-01
version: 2.0.0
title: ACI 350-01, with flotation by ACI 350.4R-04
description: >-
  Strength design with this edition's own load factors, reduction factors and sanitary coefficients, and crack control
  by the z-factor. Its clauses on detailing, durability and nominal strength could not be established, so those of 2006
  stand in for them. Their findings cite the 2006 clause and are marked recalled. No load factor or durability factor of
  2006 is used, nor any reduction factor that differs. Limits are the inch-pound ones, converted exactly. The parameters
  of aci350-06/options switch to working-stress design, to rounded SI limits, or to a base that is a slab on soil.

include: [hazards@2.0.0, requirements@2.0.0]

corrects:
  1.0.0:
    - With no allowable bearing pressure, a stated soil strength left bearing for review, so any pressure could pass.
    - Earth pressure on the walls was counted in full even where it relieves a base that groundwater lifts.
    - Soil on a roof took its high factor even where its weight relieves a member.
    - No combination for strength shook a full tank together with its backfill.
    - A brace or girder whose moments reverse, or that relies on compression bars, passed with no ties.
    - The magnified moments of a slender wall were left for review, and not checked against its strength.
    - Normal exposure was believed beside corrosive contents, moderate sulfates or sea water.
    - Shear in the plane of a container was left for review, however great it was.
    - Untied wall bars that are needed in compression, and too few stated legs in column ties, were left for review.
    - The spacing of bars in torsion was not checked, nor by working stresses the tension that torsion adds to them.
    - The size of the aggregate, and the air and cement of a surface under abrasion, were not checked.
    - A row of a section table took the least ratio of shrinkage steel, with no item for review.
    - A buried cylinder was held to the buckling load of a ring in air, which failed sound walls.
    - The limit on deflection under live load was applied to the whole load, which failed sound slabs.
    - Uplift counted as an overturning moment, so a light wind could fail a buried tank that does not float.
    - A staging's buried foundation lost the weight of its soil in wind and earthquake, which could fail a sound one.
    - No passive resistance, and no rise in bearing pressure for wind or earthquake, could be claimed.

analysis:
  modulus: aci350-06/materials.E_c
  poisson_ratio: aci350-06/materials.nu
  earth_coefficient: aci350-06/earth-pressure.K
  column_stiffness: aci350-06/frame-stiffness.k_upright
  beam_stiffness: aci350-06/frame-stiffness.k_cracked
  imperfection: aci350-06/frame-stiffness.theta

assume:
  liquid.unit_weight: {value: 62.5 pcf, because: Water.}
  liquid.temperature: {value: 20 degC, because: Water at ambient temperature.}
  liquid.kind: {value: aqueous, because: Water at ambient temperature.}
  materials.concrete_weight: {value: 150 pcf, because: Reinforced normal-weight concrete.}
  materials.aggregate_size: {value: 0.75 in, because: "The smallest in ordinary use, which needs most cement and air."}
  materials.bar_coating: {value: none, because: Uncoated bars. Epoxy would lengthen laps and anchorages.}
  exposure.abrasion: {value: none, because: Still water does not wear the surface.}
  restraint.joint_kind: {value: partial, because: Joints that bars cross earn the least credit.}
  joint_surface: {value: smooth, because: A joint left as cast.}
  cast_on: {value: soil, because: Casting against soil needs the most cover.}
  ground.water_unit_weight: {value: 62.5 pcf, because: Fresh water.}
  ground.overconsolidation_ratio: {value: 1, because: Backfill is normally consolidated.}
  ground.earth_pressure: {value: at-rest, because: A stiff wall does not move enough to relieve it.}

coverage: [../coverage/aci350-01.yaml, ../coverage/aci350-related.yaml]

rules:
  - en206/strength@1
  - aci350-06/contents@2
  - aci350-06/deformed-bars@1
  - aci350-06/stated-surface@1
  - aci350-06/other-loads@1
  - aci350-06/options@1
  - aci350-06/method@1
  - aci350-06/continuity@2
  - aci350-06/materials@1
  - aci350-06/frame-stiffness@1
  - aci350-06/load-levels@1
  - aci350-06/earth-pressure@2
  - aci350-06/at-rest-pressure@1
  - aci350-01/ultimate@2
  - aci350-01/ultimate-lateral@2
  - aci350-06/service@2
  - aci350-06/service-lateral@2
  - aci350-01/phi@1
  - aci350-01/sanitary-coefficients@1
  - aci350-06/permitted-stress@1
  - aci350-06/stated-exposure@1
  - aci350-06/durability-scope@1
  - aci350-06/nominal-strength@1
  - aci350-06/flexural-member@1
  - aci350-01/balanced-section@1
  - aci350-01/design-strength@1
  - aci350-01/flexure@1
  - aci350-01/axial@1
  - aci350-01/maximum-steel@1
  - aci350-06/critical-load@1
  - aci350-06/slenderness@1
  - aci350-06/second-order@2
  - aci350-06/wall-magnifier@1
  - aci350-01/magnified-flexure@1
  - aci350-06/concrete-shear@1
  - aci350-06/link-shear@1
  - aci350-01/shear@1
  - aci350-06/link-limits@1
  - aci350-06/shear-friction@1
  - aci350-01/joint-shear@2
  - aci350-06/in-plane-shear@1
  - aci350-06/in-plane-strength@1
  - aci350-06/cracked-section@1
  - aci350-01/z-factor@1
  - aci350-01/working-steel@1
  - aci350-06/working-concrete@1
  - aci350-06/working-compression@1
  - aci350-06/working-shear@1
  - aci350-06/working-joint-shear@2
  - aci350-06/roof-deflection@1
  - aci350-06/span-depth@1
  - aci350-06/deflection@2
  - aci350-06/long-term-deflection@1
  - aci350-06/shrinkage-ratio@1
  - aci350-06/shrinkage-steel@1
  - aci350-06/row-shrinkage-steel@1
  - aci350-06/face-steel@2
  - aci350-06/least-flexural-area@1
  - aci350-06/minimum-flexural-steel@1
  - aci350-06/two-layers@1
  - aci350-06/wall-ties@2
  - aci350-06/clear-spacing@1
  - aci350-06/greatest-spacing@1
  - aci350-06/bar-size@1
  - aci350-06/slab-on-soil@1
  - aci350-06/cover@1
  - aci350-06/wall-thickness@1
  - aci350-06/row-wall-thickness@1
  - aci350-06/base-depth@1
  - aci350-06/slab-thickness@1
  - aci350-06/least-strength@1
  - aci350-06/mix-limits@2
  - aci350-06/exposure-strength@1
  - aci350-06/water-cement-ratio@2
  - aci350-06/cement-content@2
  - aci350-06/air-content@2
  - aci350-06/abrasion-air@1
  - aci350-06/abrasion-cement@1
  - aci350-06/aggregate-size@1
  - aci350-06/site-exposure@1
  - aci350-06/durability@2
  - aci350-06/development@1
  - aci350-06/anchorage@1
  - aci350-06/laps@1
  - aci350-06/lapped-bar-size@1
  - aci350-06/bar-details@1
  - aci350-06/joints@1
  - aci350-06/seismic-detailing@1
  - aci350-06/supports@1
  - aci350-01/wind-level@1
  - aci350-01/earthquake-level@1
  - aci350-06/torsion-section@1
  - aci350-06/torsion-threshold@1
  - aci350-06/torsion-bar-spacing@1
  - aci350-06/torsion-side-bars@1
  - aci350-06/working-beam-shear@1
  - aci350-06/working-shear-strength@1
  - aci350-06/beam-minimum-steel@1
  - aci350-06/ring-steel@1
  - aci350-06/beam-bracing@1
  - aci350-06/skin-steel@1
  - aci350-06/listed-skin-steel@1
  - aci350-06/beam-depth@1
  - aci350-06/deep-beam@1
  - aci350-06/line-cover@1
  - aci350-06/beam-clear-spacing@1
  - aci350-06/hooks@1
  - aci350-06/hoop-laps@2
  - aci350-01/torsion@2
  - aci350-01/beam-flexure@2
  - aci350-01/beam-axial@1
  - aci350-01/beam-shear@2
  - aci350-01/beam-links@2
  - aci350-01/beam-link-spacing@1
  - aci350-06/links-needed@1
  - aci350-06/closed-ties@1
  - aci350-06/compression-ties@1
  - aci350-01/beam-maximum-steel@1
  - aci350-06/column-section@1
  - aci350-06/column-moment@1
  - aci350-06/biaxial@1
  - aci350-06/working-column@1
  - aci350-06/column-slenderness@1
  - aci350-06/sway-limit@1
  - aci350-06/frame-stability@1
  - aci350-06/column-shear-strength@1
  - aci350-06/column-minimum-steel@1
  - aci350-06/column-maximum-steel@1
  - aci350-06/column-clear-spacing@1
  - aci350-06/tie-size@2
  - aci350-06/tie-spacing@1
  - aci350-06/tie-legs@2
  - aci350-06/dowels@1
  - aci350-01/column-strength@1
  - aci350-01/column-axial@1
  - aci350-01/column-flexure@1
  - aci350-01/column-shear@1
  - aci350-06/shaft-stability@1
  - aci350-06/shaft-shear-strength@1
  - aci350-06/shell-stiffness@1
  - aci350-06/shell-buckling@1
  - aci350-06/hoop-buckling@2
  - aci350-06/plate-buckling@1
  - aci350-06/dome-thickness@1
  - aci350-01/shaft-shear@1
  - aci350-01/shaft-shear-steel@1
  - aci350-01/shell-spacing@1
  - aci350-06/punching-stress@1
  - aci350-06/working-punching@1
  - aci350-06/punching-at-edge@1
  - aci350-01/punching@1
  - aci350-01/concrete-bearing@1
  - aci350-01/pad-band@1
  - aci350-06/bearing@2
  - aci350-06/bearing-review@2
  - aci350-06/footing-equilibrium@1
  - aci350.4r/flotation@1
  - aci350.4r/flood@1
  - aci350.4r/construction-stage@1
  - aci350.4r/sliding@2
  - aci350.4r/overturning@2
  - aci350.4r/contact@2

# This edition's reduction factors, for the borrowed rules that hold their own.
parameters:
  requirements/concrete-weight:
    gamma_usual: {is: 150 pcf, means: Reinforced normal-weight concrete.}
  requirements/imposed-load:
    q_flat: {is: 20 psf, means: "The roof live load of ASCE 7, unreduced.", evidence: recalled}
    q_dome: {is: 12 psf, means: The least to which ASCE 7 reduces it., evidence: recalled}
  aci350-06/in-plane-strength: {phi_v: 0.85}
  aci350-06/torsion-threshold: {phi: 0.85}
  aci350-06/compression-ties: {phi: 0.90}
  # From the compression at which this rule starts, the factor no longer rises with the strain.
  aci350-06/wall-ties: {phi_c: 0.70, phi_t: 0.70}

# The borrowed rules that are not marked recalled already.
evidence:
  aci350-06/other-loads: recalled
  aci350-06/service: recalled
  aci350-06/permitted-stress: recalled
  aci350-06/nominal-strength: recalled
  aci350-06/cracked-section: recalled
  aci350-06/shrinkage-ratio: recalled
  aci350-06/shrinkage-steel: recalled
  aci350-06/row-shrinkage-steel: recalled
  aci350-06/face-steel: recalled
  aci350-06/minimum-flexural-steel: recalled
  aci350-06/least-flexural-area: recalled
  aci350-06/beam-minimum-steel: recalled
  aci350-06/line-cover: recalled
  aci350-06/two-layers: recalled
  aci350-06/wall-ties: recalled
  aci350-06/greatest-spacing: recalled
  aci350-06/bar-size: recalled
  aci350-06/cover: recalled
  aci350-06/wall-thickness: recalled
  aci350-06/row-wall-thickness: recalled
  aci350-06/least-strength: recalled
