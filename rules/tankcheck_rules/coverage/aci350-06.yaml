# What the `aci350-06` set does about each clause.
codes:
  ACI 350-06:
    - clause: "1, 2"
      title: Drawings, inspection and definitions
      status: out of scope
      reason: It needs documents or inspection.
    - clause: "1.1"
      title: Contents
      status: checked
      rules: [aci350-06/contents]
    - clause: "1.1.1"
      title: Least strength of concrete
      status: checked
      rules: [aci350-06/least-strength]
    - clause: "3"
      title: Standards for materials
      status: out of scope
      reason: It needs documents or inspection.
    - clause: "3.3.2"
      title: Size of aggregate
      status: checked
      rules: [aci350-06/aggregate-size]
    - clause: "3.5.1"
      title: Deformed bars
      status: checked
      rules: [aci350-06/deformed-bars, aci350-06/stated-surface]
    - clause: "Table 4.1.2.1"
      title: Least cementitious content
      status: checked
      rules: [aci350-06/cement-content]
    - clause: "4.2.1, Table 4.2.1"
      title: Entrained air
      status: checked
      rules: [aci350-06/air-content]
    - clause: "4.2.2"
      title: Mix by exposure
      status: checked
      rules: [aci350-06/exposure-strength, aci350-06/water-cement-ratio, aci350-06/site-exposure]
    - clause: "4.3.1"
      title: Sulfates
      status: checked
      rules: [aci350-06/exposure-strength, aci350-06/water-cement-ratio, aci350-06/durability]
      reason: The type of cement is left for review.
    - clause: "Table 4.4.1"
      title: Chlorides in the mix
      status: out of scope
      reason: It needs documents or inspection.
    - clause: "4.5, 4.7"
      title: Chemical attack, coatings and liners
      status: review
      rules: [aci350-06/durability]
    - clause: "4.6"
      title: Abrasion
      status: checked
      rules: [aci350-06/exposure-strength, aci350-06/water-cement-ratio, aci350-06/abrasion-air,
              aci350-06/abrasion-cement]
    - clause: "4.8, 6.4, 6.5"
      title: Waterstops and joints
      status: review
      rules: [aci350-06/joints]
    - clause: "5, 6"
      title: Mixing, placing, curing, formwork and embedded pipes
      status: out of scope
      reason: It needs documents or inspection.
    - clause: "7.3 to 7.5"
      title: Bending, surface and placing of bars
      status: out of scope
      reason: It needs documents or inspection.
    - clause: "7.6.1 to 7.6.3"
      title: Least clear spacing
      status: checked
      rules: [aci350-06/clear-spacing, aci350-06/beam-clear-spacing, aci350-06/column-clear-spacing]
      reason: Within a layer. Each face has one layer in each direction.
    - clause: "7.6.5"
      title: Greatest spacing
      status: checked
      rules: [aci350-06/greatest-spacing]
    - clause: "7.7.1"
      title: Cover
      status: checked
      rules: [aci350-06/cover, aci350-06/line-cover]
    - clause: "7.10.4, 7.10.5"
      title: Column ties and spirals
      status: checked
      rules: [aci350-06/tie-size, aci350-06/tie-spacing, aci350-06/tie-legs]
      reason: A spiral is checked as ties, and earns no credit.
    - clause: "7.11"
      title: Ties in beams
      status: checked
      rules: [aci350-06/closed-ties, aci350-06/compression-ties]
    - clause: "7.12.2.1"
      title: Shrinkage and temperature steel
      status: checked
      rules: [aci350-06/shrinkage-steel, aci350-06/ring-steel, aci350-06/row-shrinkage-steel]
    - clause: "7.12.2.2"
      title: Arrangement of that steel
      status: checked
      rules: [aci350-06/face-steel, aci350-06/bar-size, aci350-06/greatest-spacing]
    - clause: "7.13"
      title: Structural integrity
      status: out of scope
      reason: It needs documents or inspection.
    - clause: "8.2"
      title: Situations to analyse
      status: checked
      rules: [aci350-06/service, aci350-06/at-rest-pressure, aci350-06/other-loads, aci350-06/service-lateral]
    - clause: "8.3"
      title: Method of analysis
      status: checked
      rules: [aci350-06/method, aci350-06/continuity]
    - clause: "8.5, 9.4"
      title: Material constants
      status: checked
      rules: [aci350-06/materials]
    - clause: "9.2.1"
      title: Load combinations
      status: checked
      rules: [aci350-06/ultimate, aci350-06/other-loads, aci350-06/ultimate-lateral, aci350-06/load-levels,
              aci350-06/wind-level, aci350-06/earthquake-level]
      reason: Restraint and snow are left for review.
    - clause: "9.2.6"
      title: Environmental durability factor
      status: checked
      rules: [aci350-06/durability-factor, aci350-06/flexure, aci350-06/axial, aci350-06/shear, aci350-06/joint-shear,
              aci350-06/factored-moment, aci350-06/shear-factor, aci350-06/beam-flexure, aci350-06/beam-axial,
              aci350-06/beam-shear, aci350-06/torsion]
    - clause: "9.2.6.1 to 9.2.6.5"
      title: Permitted steel stresses
      status: checked
      rules: [aci350-06/permitted-stress, aci350-06/tension-stress]
    - clause: "9.2.6, 9.2.7"
      title: Where the durability factor is 1
      status: checked
      rules: [aci350-06/flexure, aci350-06/axial, aci350-06/shear, aci350-06/durability-scope, aci350-06/supports]
      reason: On our reading it is 1 in dry supports too. Prestress is not analysed.
    - clause: "9.3.2"
      title: Strength reduction factors
      status: checked
      rules: [aci350-06/phi, aci350-06/design-strength, aci350-06/column-strength]
    - clause: "9.5.2.1"
      title: Thickness of one-way slabs
      status: checked
      rules: [aci350-06/span-depth, aci350-06/beam-depth]
      reason: For flat roofs, suspended floors, galleries and beams.
    - clause: "10.7"
      title: Deep beams
      status: review
      rules: [aci350-06/deep-beam]
      reason: A girder or brace that is deep for its span is named, and not designed as a deep beam.
    - clause: "9.5.3"
      title: Thickness of two-way slabs
      status: checked
      rules: [aci350-06/span-depth]
      reason: For slabs on walls or beams. No tank here has a flat plate on columns.
    - clause: "9.5.2.3 to 9.5.2.6"
      title: Calculated deflection
      status: checked
      rules: [aci350-06/deflection, aci350-06/long-term-deflection]
      reason: For flat roofs and suspended floors. A shallow beam or gallery is left for review.
    - clause: "10.2"
      title: Strength of a section
      status: checked
      rules: [aci350-06/nominal-strength, aci350-06/flexure, aci350-06/beam-flexure, aci350-06/column-section,
              aci350-06/biaxial, aci350-06/column-flexure]
    - clause: "10.3.3 to 10.3.5"
      title: Strain limits
      status: checked
      rules: [aci350-06/design-strength, aci350-06/strain-limit]
    - clause: "10.3"
      title: Cap on axial strength
      status: checked
      rules: [aci350-06/nominal-strength, aci350-06/axial, aci350-06/beam-axial, aci350-06/column-axial]
    - clause: "10.4.1, 10.6.7"
      title: Bracing and skin steel of beams
      status: checked
      rules: [aci350-06/beam-bracing, aci350-06/skin-steel, aci350-06/listed-skin-steel]
    - clause: "10.5"
      title: Least flexural steel
      status: checked
      rules: [aci350-06/minimum-flexural-steel, aci350-06/shrinkage-steel, aci350-06/least-flexural-area,
              aci350-06/beam-minimum-steel]
    - clause: "10.6.4.1 to 10.6.4.3"
      title: Service stress in flexure
      status: checked
      rules: [aci350-06/flexural-stress-limit, aci350-06/steel-stress]
    - clause: "10.6.4.4, 10.6.4.6"
      title: Strain gradient and calculated stress
      status: checked
      rules: [aci350-06/flexural-stress-limit, aci350-06/cracked-section]
      reason: The gradient takes the two simple values.
    - clause: "10.6.2, 10.6.4.5"
      title: Exposure, and one-way or two-way action
      status: checked
      rules: [aci350-06/permitted-stress, aci350-06/flexural-stress-limit, aci350-06/stated-exposure]
    - clause: "10.6.5"
      title: Spacing for appearance
      status: checked
      rules: [aci350-06/appearance]
    - clause: "10.9"
      title: Column steel
      status: checked
      rules: [aci350-06/column-minimum-steel, aci350-06/column-maximum-steel]
      reason: Columns are taken as tied, so the ratio of a spiral is not needed.
    - clause: "10.11"
      title: Sway test and stiffness
      status: checked
      rules: [aci350-06/frame-stiffness]
      reason: Every staging is analysed as one that sways.
    - clause: "10.12"
      title: Slender members without sway
      status: checked
      rules: [aci350-06/slenderness, aci350-06/second-order, aci350-06/column-moment, aci350-06/column-slenderness,
              aci350-06/wall-magnifier, aci350-06/magnified-flexure]
      reason: In a wall, a magnifier of up to 1.05 is ignored.
    - clause: "10.13"
      title: Slender columns with sway
      status: checked
      rules: [aci350-06/column-flexure, aci350-06/sway-limit, aci350-06/frame-stability, aci350-06/shaft-stability]
      reason: By second-order analysis.
    - clause: "10.17.1"
      title: Bearing on concrete
      status: checked
      rules: [aci350-06/concrete-bearing]
      reason: Under each column.
    - clause: "11.1.1, 11.1.2, 11.3.1.1"
      title: Shear strength of concrete
      status: checked
      rules: [aci350-06/concrete-shear, aci350-06/shear, aci350-06/beam-shear, aci350-06/column-shear-strength,
              aci350-06/column-shear]
    - clause: "11.1.3"
      title: Critical section for shear
      status: checked
      rules: [aci350-06/shear]
    - clause: "11.3.1.2, 11.3.1.3, 11.3.2.3"
      title: Shear with axial force
      status: checked
      rules: [aci350-06/concrete-shear, aci350-06/shear]
    - clause: "11.5.6"
      title: Strength of links
      status: checked
      rules: [aci350-06/link-shear, aci350-06/shear, aci350-06/beam-shear]
    - clause: "11.5.4, 11.5.5"
      title: Spacing and least area of links
      status: checked
      rules: [aci350-06/link-limits, aci350-06/beam-links, aci350-06/beam-link-spacing]
    - clause: "11.6"
      title: Torsion
      status: checked
      rules: [aci350-06/torsion-section, aci350-06/torsion, aci350-06/beam-flexure, aci350-06/torsion-threshold,
              aci350-06/torsion-bar-spacing, aci350-06/torsion-side-bars]
    - clause: "11.7"
      title: Shear friction
      status: checked
      rules: [aci350-06/shear-friction, aci350-06/joint-shear]
      reason: At the foot of each wall, and all the way up a shaft.
    - clause: "11.10.3 to 11.10.7"
      title: Shear in the plane of a wall
      status: checked
      rules: [aci350-06/in-plane-shear, aci350-06/shaft-shear-strength, aci350-06/shaft-shear]
      reason: For shafts. A container's wall is left for review where its concrete alone may not carry the shear.
    - clause: "11.10.9"
      title: Steel for in-plane shear
      status: checked
      rules: [aci350-06/in-plane-shear, aci350-06/in-plane-strength, aci350-06/shaft-shear-steel]
      reason: For shafts. A container is undetermined where its shear at any point exceeds the strength.
    - clause: "11.12"
      title: Punching
      status: checked
      rules: [aci350-06/punching-stress, aci350-06/punching, aci350-06/punching-at-edge]
      reason: For columns on footings. Links earn no credit.
    - clause: "12.2"
      title: Development in tension
      status: checked
      rules: [aci350-06/anchorage]
      reason: Left for review where the design states no length.
    - clause: "12.3, 12.5"
      title: Compression bars and hooks
      status: checked
      rules: [aci350-06/bar-details, aci350-06/dowels, aci350-06/hooks]
      reason: The lengths are calculated, and the drawings are left for review.
    - clause: "12.10"
      title: Curtailment
      status: review
      rules: [aci350-06/bar-details]
    - clause: "12.14 to 12.16"
      title: Laps and couplers
      status: checked
      rules: [aci350-06/laps, aci350-06/lapped-bar-size]
      reason: Class B tension laps. Left for review where the design states no length.
    - clause: "12"
      title: Laps in hoop bars
      status: checked
      rules: [aci350-06/laps, aci350-06/hoop-laps]
      reason: The stagger is left for review.
    - clause: "13"
      title: Design methods for two-way slabs
      status: out of scope
      reason: The slabs are analysed as plates.
    - clause: "14.3.2"
      title: Vertical steel in walls
      status: checked
      rules: [aci350-06/shrinkage-steel]
    - clause: "14.3.3"
      title: Horizontal steel in walls
      status: checked
      rules: [aci350-06/shrinkage-steel]
    - clause: "14.3.4 to 14.3.7"
      title: Layers, spacing, ties and openings
      status: checked
      rules: [aci350-06/two-layers, aci350-06/face-steel, aci350-06/greatest-spacing, aci350-06/wall-ties,
              aci350-06/bar-details]
    - clause: "14.5.2"
      title: Empirical strength of walls
      status: out of scope
      reason: Walls are checked for bending with axial force instead.
    - clause: "14.5.3.1, 14.6.1"
      title: Least thickness of walls
      status: checked
      rules: [aci350-06/wall-thickness]
      reason: The 8 in of the empirical method does not apply.
    - clause: "14.6.2"
      title: Least thickness against liquid
      status: checked
      rules: [aci350-06/wall-thickness, aci350-06/row-wall-thickness]
    - clause: "15"
      title: Footings
      status: checked
      rules: [aci350-06/bearing, aci350-06/bearing-review, aci350-06/base-depth, aci350-06/pad-band, aci350-06/punching,
              aci350-06/dowels, aci350-06/footing-equilibrium]
      reason: For bases, pads, rafts and rings. No design has piles.
    - clause: "16 to 18"
      title: Precast, composite and prestressed concrete
      status: out of scope
      reason: Only cast-in-place reinforced concrete is audited.
    - clause: "19"
      title: Shells
      status: checked
      rules: [aci350-06/materials, aci350-06/development, aci350-06/greatest-spacing, aci350-06/shell-spacing,
              aci350-06/axial, aci350-06/shrinkage-steel, aci350-06/cover]
      reason: For domes and cones. A cylinder is detailed as a wall.
    - clause: "20"
      title: Existing structures
      status: out of scope
      reason: It needs documents or inspection.
    - clause: "21"
      title: Seismic detailing
      status: review
      rules: [aci350-06/seismic-detailing]
    - clause: "Appendices B, C and D"
      title: Alternative provisions and anchors
      status: out of scope
      reason: The main body of the code is followed, and anchors are not audited.
    - clause: "Appendix G"
      title: Buckling of domes
      status: checked
      rules: [aci350-06/shell-stiffness, aci350-06/shell-buckling, aci350-06/dome-thickness, aci350-06/hoop-buckling,
              aci350-06/plate-buckling]
      reason: Classical theory extends it to cones, to cylinders in air or in soil, and to the walls of a shaft.
    - clause: "Appendix H, H.3"
      title: Thickness of slabs on soil
      status: checked
      rules: [aci350-06/slab-thickness]
    - clause: "Appendix H, H.4, H.5"
      title: Steel and cover of slabs on soil
      status: checked
      rules: [aci350-06/slab-on-soil, aci350-06/cover, aci350-06/shrinkage-steel, aci350-06/face-steel]
      reason: The smaller covers need the option slab_on_soil.
    - clause: "Appendix H"
      title: Membrane slabs, subgrade and drainage
      status: out of scope
      reason: The base is analysed as a structural slab. Subgrade and drainage need documents or inspection.
    - clause: "Appendix I"
      title: Working-stress design
      status: checked
      rules: [aci350-06/working-steel, aci350-06/working-concrete, aci350-06/working-compression,
              aci350-06/working-shear, aci350-06/working-joint-shear, aci350-06/working-beam-shear,
              aci350-06/working-column, aci350-06/working-punching]
      reason: With the option working_stress. Wind and earthquake earn no higher stress.
  ACI 350-01:
    - clause: "9.2.1 to 9.2.7"
      title: Load combinations
      status: out of scope
      reason: It belongs to the earlier format, which the set aci350-01 checks.
    - clause: "9.2.8"
      title: Sanitary coefficients
      status: out of scope
      reason: It belongs to the earlier format, which the set aci350-01 checks.
    - clause: "9.3.2"
      title: Strength reduction factors
      status: out of scope
      reason: It belongs to the earlier format, which the set aci350-01 checks.
    - clause: "10.3.3"
      title: Greatest tension steel
      status: out of scope
      reason: It belongs to the earlier format, which the set aci350-01 checks.
    - clause: "10.6.4"
      title: Crack control by the z-factor
      status: out of scope
      reason: It belongs to the earlier format, which the set aci350-01 checks.
    - clause: "Appendix A"
      title: Working-stress design
      status: out of scope
      reason: It belongs to the earlier format, which the set aci350-01 checks.
  ACI 350R-89:
    - clause: "2.6.5"
      title: Load factors and sanitary coefficients
      status: out of scope
      reason: It belongs to the earlier format, which the set aci350-01 checks.
    - clause: "2.6.6"
      title: The z-factor
      status: out of scope
      reason: It belongs to the earlier format, which the set aci350-01 checks.
    - clause: "2.6.7"
      title: Working stresses
      status: out of scope
      reason: It belongs to the earlier format, which the set aci350-01 checks.
