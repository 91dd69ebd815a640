# What the `eurocode` set does about each clause.
codes:
  EN 1992-3:
    - clause: "1.1.2"
      title: Scope
      status: checked
      rules: [en1992-3/scope]
    - clause: "1.2, 1.6, 1.7"
      title: References and symbols
      status: out of scope
      reason: They define terms and require nothing.
    - clause: "2.1.1"
      title: Design situations
      status: checked
      rules: [en1990/ultimate, en1990/characteristic, en1990/quasi-permanent, en1991-4/water-test]
    - clause: "2.3.1.1"
      title: Factors on actions
      status: checked
      rules: [en1991-4/liquid-factor, en1990/partial-factors]
    - clause: "2.3.2.3"
      title: Mix for thin walls
      status: review
      rules: [en1992-3/thin-wall-mix]
    - clause: "3.1.1"
      title: Concrete and temperature
      status: checked
      rules: [en1992-3/temperature-range]
      reason: Hot contents make the audit incomplete.
    - clause: "3.1.3"
      title: Thermal expansion
      status: checked
      rules: [en1992-3/edge-restraint-width]
    - clause: "3.1.4"
      title: Creep when hot
      status: checked
      rules: [en1992-3/temperature-range]
      reason: Hot contents make the audit incomplete.
    - clause: "3.1.11"
      title: Heat of hydration
      status: review
      rules: [ciria-c766/early-temperature]
      reason: >-
        The code gives no model, so the design states the early fall of temperature. A wall's is compared with CIRIA's.
    - clause: "3.2.2"
      title: Bars and temperature
      status: checked
      rules: [en1992-3/temperature-range, en1992-3/scope]
    - clause: "3.3.2"
      title: Prestressing steel
      status: out of scope
      reason: Prestress is outside the product.
    - clause: "4.3"
      title: Abrasion
      status: review
      rules: [en1992-1-1/abrasion]
    - clause: "5.12"
      title: Temperature effects
      status: review
      rules: [en1992-3/temperature-effects, en1992-3/temperature-difference]
      reason: They are not calculated, so contents that are frozen or above 35 degC make the audit incomplete.
    - clause: "5.13"
      title: Pressure on circular walls
      status: out of scope
      reason: It permits a way of modelling, and requires nothing.
    - clause: "6.2.3(109)"
      title: Strut angle under tension
      status: checked
      rules: [en1992-1-1/link-shear, en1992-1-1/shear]
    - clause: "6.9"
      title: Dust explosions
      status: out of scope
      reason: It concerns silos.
    - clause: "7.3.1(110), Table 7.105"
      title: Tightness classes
      status: checked
      rules: [en1992-3/through-crack-width, en1992-3/compression-depth, en1992-3/special-measures,
              en1992-3/stated-tightness]
    - clause: "7.3.1(111)"
      title: Limit on through-cracks
      status: checked
      rules: [en1992-3/through-crack-limit, en1992-3/through-crack-width, en1992-3/restraint-crack-limit,
              en1992-3/restraint-groundwater, en1992-3/overflow-cracks]
    - clause: "7.3.1(111)"
      title: Limit for each class
      status: checked
      rules: [en1992-1-1/crack-control, en1992-3/through-crack-width, en1992-3/compression-depth,
              en1992-3/special-measures]
    - clause: "7.3.1(111)"
      title: Liners
      status: review
      rules: [en1992-3/liner]
    - clause: "7.3.1(112)"
      title: Least compression depth
      status: checked
      rules: [en1992-3/compression-zone, en1992-3/compression-depth]
    - clause: "7.3.1(113)"
      title: Self-healing under load
      status: checked
      rules: [en1992-3/self-healing]
      reason: A miss is advisory.
    - clause: "7.3.1(113)"
      title: Self-healing under temperature
      status: checked
      rules: [en1992-3/self-healing, en1992-3/seasonal-strain]
      reason: A miss is advisory.
    - clause: "7.3.1(114) onward"
      title: Acceptable leakage
      status: out of scope
      reason: It is qualitative, or a matter for the contract.
    - clause: "7.3.3, (7.122)"
      title: Bar size in a member held at its ends
      status: review
      rules: [en1992-3/restraint-bar-size]
      reason: It is shown where it could answer a failed width, with Table 7.2N standing in for the chart.
    - clause: "7.3.3, Figures 7.103N, 7.104N"
      title: Bar size and spacing charts
      status: not encoded
      reason: >-
        No source that we have gives their curves. They are an alternative to the widths that the audit calculates.
    - clause: "7.3.4"
      title: Restraint cracking of walls
      status: checked
      rules: [en1992-3/wall-restraint, en1992-3/edge-restraint, en1992-3/end-restraint]
    - clause: "7.3.4"
      title: Restraint cracking of slabs
      status: checked
      rules: [en1992-3/slab-restraint, en1992-3/slab-restraint-kind, ciria-c766/floor-restraint,
              ciria-c766/floor-minimum-steel, ciria-c766/floor-cracking, ciria-c766/ground-restraint, ciria-c766/free-floor]
      reason: >-
        A floor that states no restraint is checked on an assumed one. Other slabs are checked where they state one, and
        a long one that does not is for review.
    - clause: "7.3.5"
      title: Uncracked restrained members
      status: review
      rules: [en1992-3/uncracked]
      reason: It is shown where it could answer a failed width, and never clears the failure.
    - clause: "8.10.1.3"
      title: Ducts and tendons
      status: out of scope
      reason: Prestress is outside the product.
    - clause: "8.10.4"
      title: Tendon anchorages
      status: out of scope
      reason: Prestress is outside the product.
    - clause: "9.6.5"
      title: Opening corners
      status: review
      rules: [en1992-3/opening-corners]
    - clause: "9.6.6"
      title: Joints and waterstops
      status: review
      rules: [en1992-3/joints]
    - clause: "9.6.6"
      title: Panels with movement joints
      status: not encoded
      rules: [en1992-3/continuity]
      reason: >-
        The clause gives no calculation. Panels are analysed as continuous, so a joint within one makes the audit
        incomplete, except in a free-standing wall.
    - clause: "9.11.1(101)"
      title: Prestressed walls
      status: out of scope
      reason: Prestress is outside the product.
    - clause: "9.11.1(102)"
      title: Least wall thickness
      status: checked
      rules: [en1992-3/wall-thickness]
      reason: A miss is advisory.
    - clause: "Annex K"
      title: Hot and cold concrete
      status: not encoded
      reason: >-
        No source that we have gives its data. Properties are those at ambient temperature, and other contents go to
        review or leave the audit incomplete.
    - clause: "Annex L, Table L.1"
      title: Restraint factors
      status: checked
      rules: [en1992-3/edge-restraint-width]
      reason: The factor at the foot of a wall is used over its whole height.
    - clause: "Annex L, (L.1), (L.2)"
      title: Uncracked restraint stress
      status: review
      rules: [en1992-3/restraint-stress, en1992-3/uncracked]
      reason: It is worked for a contraction that is the same through the thickness.
    - clause: "Annex M, (M.1)"
      title: End restraint
      status: checked
      rules: [en1992-3/end-restraint, en1992-3/end-restraint-width, en1992-3/end-restraint-strain,
              en1992-3/restrained-section]
    - clause: "Annex M, (M.2)"
      title: Steel stress for the charts
      status: review
      rules: [en1992-3/restraint-bar-size]
    - clause: "Annex M, (M.3)"
      title: Edge restraint
      status: checked
      rules: [en1992-3/edge-restraint, en1992-3/edge-restraint-width, en1992-3/restraint-crack-spacing]
    - clause: "Annex N, Table N.1"
      title: Spacing of movement joints
      status: checked
      rules: [en1992-3/movement-joints]
    - clause: "Annex N, Table N.1"
      title: Freedom to shorten
      status: review
      rules: [en1992-3/free-to-shorten]

  EN 1992-1-1:
    - clause: "2.4.2.4, 3.1.6"
      title: Design strengths
      status: checked
      rules: [en1992-1-1/design-strengths, en1992-1-1/shear-strengths]
    - clause: "3.1.2, 3.1.3"
      title: Strength and stiffness
      status: checked
      rules: [en1992-1-1/concrete, en1992-1-1/concrete-at-age, en1992-1-1/material-range, en206/strength]
    - clause: "3.1.4, Annex B"
      title: Creep and shrinkage
      status: checked
      rules: [en1992-1-1/creep, en1992-1-1/drying-shrinkage, en1992-1-1/autogenous-shrinkage,
              en1992-1-1/stated-conditions]
    - clause: "3.2.2, 3.2.7"
      title: Reinforcement
      status: checked
      rules: [en1992-1-1/steel, en1992-1-1/steel-type, en1992-1-1/material-range]
    - clause: "4.2, Table 4.1"
      title: Exposure classes
      status: checked
      rules: [en1992-1-1/exposure-class, en1992-1-1/dry-or-submerged, en1992-1-1/chloride-class,
              en1992-1-1/stated-chloride-reach]
    - clause: "4.4.1"
      title: Cover
      status: checked
      rules: [en1992-1-1/cover, en1992-1-1/cover-against-ground, en1992-1-1/structural-class,
              en1992-1-1/stated-structural-class, en1992-1-1/cover-credits]
    - clause: "4.4.1, Table 4.1"
      title: Frost and chemical attack
      status: checked
      rules: [en1992-1-1/mix, en1992-1-1/frost-cracking, en206/mix-limits, en206/water-cement-ratio, en206/cement-content,
              en206/air-content]
      reason: What the design states is checked against EN 206, and the rest is for review.
    - clause: "5.1.1"
      title: Method of analysis
      status: review
      rules: [en1992-1-1/method]
    - clause: "5.8.2, 5.8.3"
      title: Slenderness of walls
      status: checked
      rules: [en1992-1-1/slenderness, en1992-1-1/wall-slenderness]
    - clause: "5.2"
      title: Imperfections
      status: checked
      rules: [en1992-1-1/imperfection, en1992-1-1/column-moment, en1992-1-1/second-order]
      reason: A frame takes no reduction for its height or the number of its columns.
    - clause: "5.8.2, 5.8.7"
      title: Sway of a staging
      status: checked
      rules: [en1992-1-1/nominal-stiffness, en1992-1-1/frame-buckling, en1992-1-1/shaft-buckling]
    - clause: "5.8.2"
      title: Buckling of shells
      status: checked
      rules: [en1992-1-1/shell-buckling, en1992-1-1/hoop-buckling, en1992-1-1/buckling-modulus]
      reason: The code has no rule, so classical theory is used with a reduction of our own.
    - clause: "5.2, 5.8.8"
      title: Second-order effects in walls
      status: checked
      rules: [en1992-1-1/second-order]
    - clause: "5.8.3, 5.8.8, 5.8.9"
      title: Slender columns
      status: checked
      rules: [en1992-1-1/column-slenderness, en1992-1-1/column-slenderness-ratio, en1992-1-1/column-moment,
              en1992-1-1/column-bending]
    - clause: "5.3.1(3)"
      title: Deep beams
      status: review
      rules: [en1992-1-1/deep-beam]
      reason: A girder or brace that is deep for its span is named, and not designed as a deep beam.
    - clause: "5.9"
      title: Lateral buckling of beams
      status: review
      rules: [en1992-1-1/lateral-buckling]
      reason: It is for review only where a brace is slender.
    - clause: "6.1, 3.1.7"
      title: Bending with axial force
      status: checked
      rules: [en1992-1-1/flexure, en1992-1-1/axial, en1992-1-1/section-resistance, en1992-1-1/stress-block]
    - clause: "6.1"
      title: Beams, rings, columns and shafts
      status: checked
      rules: [en1992-1-1/beam-flexure, en1992-1-1/beam-axial, en1992-1-1/column-resistance, en1992-1-1/column-axial,
              en1992-1-1/shaft-compression]
    - clause: "6.2.1, 6.2.2"
      title: Shear without links
      status: checked
      rules: [en1992-1-1/shear, en1992-1-1/concrete-shear, en1992-1-1/shear-crushing]
      reason: No credit is taken under 6.2.2(6) for load near a support.
    - clause: "6.2.3"
      title: Shear with links
      status: checked
      rules: [en1992-1-1/shear, en1992-1-1/link-shear, en1992-1-1/shear-crushing]
    - clause: "6.2"
      title: Shear in beams and columns
      status: checked
      rules: [en1992-1-1/beam-shear, en1992-1-1/beam-truss, en1992-1-1/column-shear,
              en1992-1-1/column-shear-resistance]
    - clause: "6.2.3(7)"
      title: Added tension in the bars
      status: review
      rules: [en1992-1-1/chord-tension]
    - clause: "6.2.5"
      title: Joint at the foot of a wall
      status: checked
      rules: [en1992-1-1/joint-shear, en1992-1-1/joint-stress, en1992-1-1/stated-joint-surface]
    - clause: "6.2.5"
      title: Other construction joints
      status: checked
      rules: [en1992-1-1/other-joints]
      reason: A joint is tried at every point of the container, and a miss is for review.
    - clause: "6.3"
      title: Torsion
      status: checked
      rules: [en1992-1-1/torsion, en1992-1-1/torsion-truss, en1992-1-1/torsion-bars]
    - clause: "6.4"
      title: Punching of footings
      status: checked
      rules: [en1992-1-1/punching, en1992-1-1/punching-face, en1992-1-1/punching-stress,
              en1992-1-1/punching-resistance]
      reason: Links earn no credit, so (6.52) and (6.54) are not used.
    - clause: "7.2"
      title: Service stresses
      status: checked
      rules: [en1992-1-1/steel-stress, en1992-1-1/longitudinal-cracking, en1992-1-1/linear-creep,
              en1992-1-1/concrete-stress]
    - clause: "7.2"
      title: Service stresses in columns
      status: checked
      rules: [en1992-1-1/column-stresses, en1992-1-1/column-steel-stress, en1992-1-1/column-longitudinal-cracking,
              en1992-1-1/column-frost-cracking, en1992-1-1/column-linear-creep]
    - clause: "7.2(5)"
      title: Stress from imposed deformation
      status: checked
      rules: [en1992-3/restraint-minimum-steel, ciria-c660/minimum-steel, ciria-c766/minimum-steel]
      reason: The minimum steel is this limit, at the force that cracks a restrained section. Load is checked apart.
    - clause: "7.3.1(5), Table 7.1N"
      title: General crack limit
      status: checked
      rules: [en1992-1-1/crack-control, en1992-1-1/crack-limit]
    - clause: "7.3.1(5)"
      title: Cracks in columns
      status: checked
      rules: [en1992-1-1/column-cracking]
    - clause: "7.3.1(7)"
      title: Special measures for XD3
      status: review
      rules: [en1992-1-1/chloride-measures]
    - clause: "7.3.2"
      title: Least steel for crack control
      status: checked
      rules: [en1992-1-1/minimum-crack-steel, en1992-1-1/cracking-force, en1992-1-1/size-factor,
              en1992-3/restraint-minimum-steel, en1992-3/restraint-steel-area, en1992-1-1/beam-crack-steel]
    - clause: "7.3.3, Table 7.2N"
      title: Bar size in pure tension
      status: checked
      rules: [en1992-1-1/bar-size-table, en1992-1-1/size-stress]
      reason: A miss is advisory, because widths are calculated.
    - clause: "7.3.3, Table 7.3N"
      title: Tables for bending and spacing
      status: checked
      rules: [en1992-1-1/crack-tables, en1992-1-1/bending-tables]
      reason: They are used only where a set chooses `crack_tables`.
    - clause: "7.3.4"
      title: Calculated crack width
      status: checked
      rules: [en1992-1-1/crack-control, en1992-1-1/crack-width, en1992-1-1/cracked-section,
              en1992-3/restraint-crack-spacing]
    - clause: "7.3.4(4)"
      title: Cracks skew to the bars
      status: checked
      rules: [en1992-1-1/skew-cracks]
      reason: It is for the flat plates of the container. The strain is our estimate, so a miss is for review.
    - clause: "7.4.1, 7.4.2, 7.4.3"
      title: Deflection of roofs, floors, galleries and girders
      status: checked
      rules: [en1992-1-1/span-depth, en1992-1-1/deflection, en1992-1-1/sag, en1992-1-1/cracking-moment,
              en1992-1-1/roof-load-ratio]
    - clause: "7.4.1(5)"
      title: Deflection after construction
      status: checked
      rules: [en1992-1-1/later-deflection]
      reason: The whole sag of a flat roof or floor is counted, and a miss is for review.
    - clause: "8.2(2)"
      title: Clear gap between bars
      status: checked
      rules: [en1992-1-1/clear-gap, en1992-1-1/beam-clear-gap, en1992-1-1/column-clear-gap, en1992-1-1/gap-factors]
    - clause: "8.4"
      title: Anchorage
      status: checked
      rules: [en1992-1-1/anchorage, en1992-1-1/bond]
      reason: It is for review until the design states the lengths.
    - clause: "8.7.3"
      title: Lap length
      status: checked
      rules: [en1992-1-1/laps, en1992-1-1/stated-lapped-share]
      reason: It is for review until the design states the lengths.
    - clause: "8.7.2, 8.7.4"
      title: Arrangement of laps
      status: review
      rules: [en1992-1-1/lap-arrangement]
    - clause: "9.2.1.1"
      title: Least and most steel
      status: checked
      rules: [en1992-1-1/minimum-flexural-steel, en1992-1-1/maximum-steel, en1992-1-1/beam-minimum-steel,
              en1992-1-1/beam-maximum-steel]
    - clause: "9.2.1.2 to 9.2.1.5, 9.2.5"
      title: Ends and joints of beams
      status: review
      rules: [en1992-1-1/beam-detailing]
    - clause: "9.2.2"
      title: Links in beams
      status: checked
      rules: [en1992-1-1/beam-link-ratio, en1992-1-1/beam-link-spacing, en1992-1-1/link-legs, en1992-1-1/ring-links]
      reason: A miss is advisory in a ring that is carried all round.
    - clause: "9.2.3"
      title: Steel for torsion
      status: checked
      rules: [en1992-1-1/torsion-links, en1992-1-1/torsion-bar-spacing]
    - clause: "9.3.1.1"
      title: Bars in slabs
      status: checked
      rules: [en1992-1-1/minimum-flexural-steel, en1992-1-1/secondary-steel, en1992-1-1/slab-bar-spacing, en1992-1-1/row-bar-spacing,
              en1992-1-1/two-way-bar-spacing, en1992-1-1/spacing-limits, en1992-1-1/row-main-bar-spacing,
              en1992-1-1/row-peak-bar-spacing]
    - clause: "9.3.1.2"
      title: Bars at supports
      status: review
      rules: [en1992-1-1/top-steel-at-supports, en1992-1-1/edges]
    - clause: "9.3.2"
      title: Links in slabs
      status: checked
      rules: [en1992-1-1/link-limits, en1992-1-1/link-ratio, en1992-1-1/link-spacing, en1992-1-1/link-thickness]
    - clause: "9.5"
      title: Columns
      status: checked
      rules: [en1992-1-1/column-bar-size, en1992-1-1/column-minimum-steel, en1992-1-1/column-maximum-steel,
              en1992-1-1/column-link-size, en1992-1-1/column-link-limit, en1992-1-1/column-link-spacing]
    - clause: "9.5.3(4), 9.5.3(6)"
      title: Closer links and cross-ties in columns
      status: review
      rules: [en1992-1-1/column-end-links, en1992-1-1/column-held-bars]
    - clause: "9.6.1 to 9.6.3"
      title: Bars in walls
      status: checked
      rules: [en1992-1-1/wall-vertical-minimum, en1992-1-1/row-wall-minimum, en1992-1-1/wall-vertical-maximum, en1992-1-1/wall-horizontal-minimum,
              en1992-1-1/wall-bar-spacing, en1992-1-1/central-layer]
    - clause: "9.6.4"
      title: Links in walls
      status: review
      rules: [en1992-1-1/links-for-heavy-steel, en1992-1-1/links-for-outer-bars]
    - clause: "9.6.4"
      title: Links in a shaft
      status: checked
      rules: [en1992-1-1/shaft-links, en1992-1-1/shaft-outer-bars]
    - clause: "9.6, 9.9"
      title: Openings in a shaft
      status: review
      rules: [en1992-1-1/shaft-detailing]
    - clause: "9.8.2.1"
      title: Least bar in a footing
      status: checked
      rules: [en1992-1-1/footing-bar-size]
    - clause: "9.8.2.2"
      title: Anchorage in a footing
      status: review
      rules: [en1992-1-1/footing-anchorage]
    - clause: "9.8.1, 9.8.3 to 9.8.5"
      title: Piles, tie beams and footings on rock
      status: out of scope
      reason: A design cannot describe them.
    - clause: "Annex E"
      title: Grade for the exposure
      status: checked
      rules: [en1992-1-1/indicative-strength, en1992-1-1/least-strength]
      reason: A miss by one class is advisory.
    - clause: "Annex F"
      title: In-plane shear
      status: review
      rules: [en1992-1-1/in-plane-shear]
    - clause: "Annex F"
      title: Shear in a shaft
      status: checked
      rules: [en1992-1-1/shaft-shear]

  EN 1990:
    - clause: "6.4.3, Tables A1.2"
      title: Ultimate combinations
      status: checked
      rules: [en1990/ultimate, en1990/partial-factors, en1997-1/combination-equilibrium]
    - clause: "6.4.3, (6.10a), (6.10b)"
      title: Reduced combinations
      status: checked
      rules: [en1990/options, en1990/reduced-factors, en1990/ultimate-permanent]
      reason: They are used only where a set chooses `reduced_combinations`. The checks of the ground keep (6.10).
    - clause: "3.2, 6.4.3, (6.11b)"
      title: Accidental situations and other actions
      status: review
      rules: [en1990/other-actions]
      reason: A design cannot state an accidental action.
    - clause: "6.4.3, (6.12b)"
      title: Earthquake
      status: checked
      rules: [en1990/ultimate-lateral, en1990/seismic-level, en1990/seismic-service, en1997-1/combination-seismic]
    - clause: "4.1.2"
      title: Wind and earthquake of EN 1991-1-4 and EN 1998
      status: review
      rules: [en1990/wind-source, en1990/earthquake-source]
      reason: The forces come from the loading code that the design names, or from the value that it states.
    - clause: "6.5.3, Table A1.1"
      title: Service combinations
      status: checked
      rules: [en1990/characteristic, en1990/quasi-permanent, en1990/combination-factors, en1990/stated-category]
    - clause: "6.5.3, (6.15b)"
      title: Frequent combination
      status: out of scope
      reason: The checks of these codes that use it are for prestress and fatigue, which are outside the product.
    - clause: "Table A1.1"
      title: Wind
      status: checked
      rules: [en1990/ultimate-lateral, en1990/characteristic-wind]
      reason: Wind and the other variable loads act together in full.
    - clause: "A1.4.3"
      title: Sway
      status: review
      rules: [en1990/frame-sway, en1990/shaft-sway]

  EN 1991-4:
    - clause: "7.2, B.2.1, B.3"
      title: Liquid load and its factor
      status: checked
      rules: [en1991-4/liquid-factor, en1991-4/water-test, en1990/ultimate]
    - clause: "B.4"
      title: Load cases
      status: checked
      rules: [en1990/ultimate, en1990/characteristic, en1990/quasi-permanent, en1991-4/water-test]
    - clause: "B.4"
      title: Cells and elevated tanks
      status: checked
      rules: [en1990/ultimate, en1990/ultimate-lateral]
      reason: Each case with liquid is tried for every pattern of full cells, and part full on a suspended floor.

  EN 1997-1:
    - clause: "2.4.2"
      title: Source of the surcharge
      status: checked
      rules: [en1997-1/surcharge-category]
    - clause: "2.4.6.1, 9.6"
      title: Design groundwater
      status: review
      rules: [en1997-1/groundwater-level]
    - clause: "2.4.7.2"
      title: Overturning
      status: checked
      rules: [en1997-1/overturning, en1997-1/combination-equilibrium, en1997-1/equilibrium-factors,
              en1997-1/pad-overturning, en1997-1/combination-pads, en1997-1/unbalanced-earth]
      reason: The ground is taken as level on all sides of a tank.
    - clause: "2.4.7.3.4"
      title: Design approaches
      status: checked
      rules: [en1997-1/design-approach, en1997-1/set-a1, en1997-1/set-a2, en1997-1/combination-a1,
              en1997-1/combination-a2, en1997-1/combination-a1-lateral, en1997-1/combination-a2-lateral,
              en1990/ultimate]
    - clause: "2.4.7.4, 10.2"
      title: Uplift
      status: checked
      rules: [en1997-1/uplift]
      reason: Side friction, piles and anchors earn no credit.
    - clause: "2.4.7.4"
      title: Uplift during construction
      status: review
      rules: [en1997-1/construction-stage]
    - clause: "2.4.7.5, 10.3"
      title: Heave
      status: checked
      rules: [en1997-1/heave]
      reason: It is for review until the design states the seepage gradient.
    - clause: "2.4.8, 2.4.9, 6.6"
      title: Settlement
      status: review
      rules: [en1997-1/settlement]
      reason: It is not calculated, but a stated settlement is checked against a stated limit.
    - clause: "6.5.2, Annex D"
      title: Bearing
      status: checked
      rules: [en1997-1/drained-bearing, en1997-1/undrained-bearing, en1997-1/allowable-bearing,
              en1997-1/long-term-bearing, en1997-1/effective-area, en1997-1/founding-soil, en1997-1/seismic-bearing]
    - clause: "6.5.3"
      title: Sliding
      status: checked
      rules: [en1997-1/sliding, en1997-1/sliding-forces, en1997-1/undrained-sliding, en1997-1/sliding-a1,
              en1997-1/sliding-a2]
      reason: The ground is taken as level on all sides of a tank.
    - clause: "6.5.4"
      title: Large eccentricity
      status: checked
      rules: [en1997-1/eccentricity]
      reason: A miss is advisory.
    - clause: "6.5.4"
      title: Loss of contact
      status: checked
      rules: [en1997-1/contact, en1997-1/seismic-contact, en1997-1/sustained-contact, en1997-1/footing-equilibrium]
      reason: Making half the area a requirement is our reading.
    - clause: "9.3.2.2"
      title: Unplanned excavation
      status: review
      rules: [en1997-1/overall-stability]
    - clause: "9.5.1, 9.5.3"
      title: Active pressure
      status: checked
      rules: [en1997-1/earth-pressure]
    - clause: "9.5.2"
      title: Pressure at rest
      status: checked
      rules: [en1997-1/earth-pressure, en1997-1/at-rest-pressure]
    - clause: "9.5.2, (9.2)"
      title: Sloping ground
      status: checked
      rules: [en1997-1/earth-pressure]
      reason: The ground is level unless a set gives the slope `beta`, which raises only the earth pressure.
    - clause: "9.5.3, 9.5.4"
      title: Passive pressure
      status: checked
      rules: [en1997-1/unbalanced-earth, en1997-1/passive-resistance]
      reason: It counts as far as the design claims it. With no claim, it is shown where sliding fails towards the soil.
    - clause: "9.5.1, Annex C"
      title: Wall friction
      status: not encoded
      reason: Walls are taken as smooth, which gives more earth pressure and less resistance than the annex allows.
    - clause: "9.5.5"
      title: Compaction pressure
      status: review
      rules: [en1997-1/compaction]
    - clause: "10.4, 10.5"
      title: Internal erosion and piping
      status: review
      rules: [en1997-1/piping, en1997-1/heave]
    - clause: "11"
      title: Overall stability
      status: review
      rules: [en1997-1/overall-stability, en1997-1/wall-overall-stability]

  CIRIA C766:
    - clause: "Eq 3.1, Eq 3.6"
      title: Edge restraint
      status: checked
      rules: [ciria-c766/edge-restraint, ciria-c766/edge-restraint-width, ciria-c766/restrained-strain,
              ciria-c766/crack-spacing, ciria-c766/concrete, ciria-c766/contraction]
    - clause: "Eq 3.12"
      title: End restraint
      status: checked
      rules: [ciria-c766/end-restraint, ciria-c766/end-restraint-width]
    - clause: "Eq 3.19, Eq 3.20"
      title: Minimum steel
      status: checked
      rules: [ciria-c766/minimum-steel]
    - clause: "Table 3.3"
      title: Early temperature fall
      status: checked
      rules: [ciria-c766/early-temperature, ciria-c766/usual-temperature]
      reason: The design states the fall. A wall's is for review if it is below the table's for plywood forms in summer.
    - clause: "Table 3.3, Table 4.6, 3.5.2"
      title: Stated contraction and bond
      status: checked
      rules: [ciria-c766/stated-contraction, ciria-c766/ordinary-contraction, ciria-c766/stated-bond]
      reason: A hopeful value is also tried at the ordinary one.

  CIRIA C660:
    - clause: "edge restraint"
      title: Edge restraint
      status: checked
      rules: [ciria-c660/edge-restraint, ciria-c660/edge-restraint-width, ciria-c660/restrained-strain,
              ciria-c660/restraint-factor, ciria-c660/crack-spacing, ciria-c660/concrete, ciria-c660/stated-restraint]
    - clause: "end restraint"
      title: End restraint
      status: checked
      rules: [ciria-c660/end-restraint, ciria-c660/end-restraint-width]
    - clause: "minimum reinforcement"
      title: Minimum steel
      status: checked
      rules: [ciria-c660/minimum-steel]
    - clause: "combined cracking"
      title: Restraint added to load
      status: out of scope
      reason: The guide does not ask for the two widths to be added, so the audit checks them apart.

  EN 1992-1-1:2023:
    - clause: "8.2.1, 8.2.2"
      title: Shear
      status: out of scope
      reason: It belongs to the second generation.
    - clause: "9.2.3"
      title: Crack width
      status: out of scope
      reason: It belongs to the second generation.
    - clause: "Annex D"
      title: Restraint cracking
      status: out of scope
      reason: It belongs to the second generation.
    - clause: "Annex H"
      title: Water-tightness
      status: out of scope
      reason: It belongs to the second generation.

  EN 1990:2023:
    - clause: "Table A.1.8"
      title: Verification cases
      status: out of scope
      reason: It belongs to the second generation, as do EN 1997-1:2024 and EN 1997-3:2025.
