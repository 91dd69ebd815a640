# The clauses of IS 456 and of the related codes that every IS 3370 set treats alike.
codes:
  IS 456:
    - clause: "5.6"
      title: Grades of reinforcement
      status: checked
      rules: [is456/steel-grade]
    - clause: "5.6.3, 6.2.3.1"
      title: Moduli
      status: checked
      rules: [is456/materials, is456/stated-bar-surface]
    - clause: "6.2.2, 6.2.6"
      title: Flexural strength and thermal expansion
      status: checked
      rules: [is456/materials]
      reason: The coefficient of expansion comes from the design, not from the aggregate.
    - clause: "19.6"
      title: Earth pressure
      status: checked
      rules: [is456/earth-pressure, is456/at-rest-pressure]
    - clause: "20.1"
      title: Overturning
      status: checked
      rules: [is456/characteristic, is456/overturning, is456/contact]
    - clause: "20.2"
      title: Sliding
      status: checked
      rules: [is456/characteristic, is456/sliding]
      reason: By friction, and any passive resistance that the design claims.
    - clause: "20.5"
      title: Sway
      status: checked
      rules: [is456/frame-sway, is456/shaft-sway]
    - clause: "22.1"
      title: Analysis
      status: review
      rules: [is456/method, is456/frame]
    - clause: "23.2"
      title: Deflection
      status: checked
      rules: [is456/deflection]
      reason: For flat roofs and suspended floors.
    - clause: "23.2.1"
      title: Span over depth
      status: checked
      rules: [is456/span-depth, is456/beam-span-depth]
      reason: For flat roofs, suspended floors and beams.
    - clause: "29"
      title: Deep beams
      status: review
      rules: [is456/deep-beam]
      reason: The lever arm of a deep beam is checked with its bending. The placing of its bars is left for review.
    - clause: "25.1.2, 25.3.1, 25.4"
      title: Slenderness and eccentricity of columns
      status: checked
      rules: [is456/column-length, is456/column-moments]
    - clause: "26.3.2"
      title: Least gap between bars
      status: checked
      rules: [is456/clear-gap, is456/beam-gap, is456/column-gap]
    - clause: "26.3.3(b)"
      title: Spacing of bars in slabs
      status: checked
      rules: [is456/slab-bar-spacing]
    - clause: "26.5.1.1"
      title: Steel in beams
      status: checked
      rules: [is456/beam-minimum-steel, is456/beam-maximum-steel]
    - clause: "26.5.1.3, 26.5.1.7(b)"
      title: Side bars in beams
      status: checked
      rules: [is456/side-bar-limits, is456/side-steel, is456/side-bars]
      reason: They are left for review where the design gives bars by top and bottom.
    - clause: "26.5.2.1"
      title: Least steel in dry slabs
      status: checked
      rules: [is456/slab-steel]
    - clause: "26.5.2.2"
      title: Size of bars in slabs
      status: checked
      rules: [is456/bar-size]
    - clause: "26.5.3.1"
      title: Bars in columns
      status: checked
      rules: [is456/column-minimum-steel, is456/column-maximum-steel, is456/column-bars]
    - clause: "26.5.3.2"
      title: Ties in columns and in compressed rings
      status: checked
      rules: [is456/tie-size, is456/tie-pitch, is456/ring-ties, is11682/details]
      reason: Their arrangement is left for review.
    - clause: "34.1"
      title: Bearing pressure
      status: checked
      rules: [is456/bearing]
      reason: Settlement is not checked.
    - clause: "19.3, 19.4"
      title: Level of wind and earthquake
      status: checked
      rules: [is456/wind-level, is456/earthquake-level, is456/earthquake-stated]
    - clause: "26.3.3(a), Table 15"
      title: Spacing of bars in beams
      status: checked
      rules: [is456/beam-bar-spacing, is456/beam-crack-width, is3370-2009/annex-b, is3370-2009/crack-limit]
    - clause: "26.4.2.1, 26.4.2.2"
      title: Cover in columns and footings
      status: checked
      rules: [is456/member-cover]
    - clause: "26.5.1.5, 26.5.1.6"
      title: Least links in beams
      status: checked
      rules: [is456/beam-link-layout, is456/beam-links, is456/beam-link-spacing]
    - clause: "39.7"
      title: Stability of the staging against sway
      status: checked
      rules: [is456/frame, is456/frame-buckling, is456/shaft-buckling]
  IS 3370 Part 4:
    - clause: "1967 Tables 1 to 3"
      title: Single wall panels
      status: out of scope
      reason: The tables are an aid to analysis, not a requirement. The audit solves the plates itself.
    - clause: "1967 Tables 4 to 8"
      title: Slabs, whole tanks and edge shear
      status: out of scope
      reason: The tables are an aid to analysis, not a requirement. The audit solves the plates itself.
    - clause: "1967 Tables 9 onward"
      title: Cylinders
      status: out of scope
      reason: The tables are an aid to analysis, not a requirement. The panels method solves the same ideal cylinder.
    - clause: "Sec 3, 1.2"
      title: Limits of the tables
      status: out of scope
      reason: The audit does not use the tables. It solves tapered walls and soil pressure itself.
    - clause: "Sec 3, 3.1.1 to 3.1.3"
      title: Use of the tables
      status: out of scope
      reason: The tables are an aid to analysis, not a requirement. The panels method solves the same ideal cylinder.
    - clause: "Sec 3, Tables 3 to 13, 18"
      title: Cylindrical walls
      status: out of scope
      reason: The tables are an aid to analysis, not a requirement. The panels method solves the same ideal cylinder.
    - clause: "Sec 3, Tables 14 to 17, 19, 20"
      title: Circular slabs
      status: out of scope
      reason: The tables are an aid to analysis, not a requirement. The audit solves the slab itself.
    - clause: "Sec 3, 3.2.2"
      title: Fixity of the base on soil
      status: out of scope
      reason: It blends two of the tables. The shell method finds the fixity from the base and its soil.
  IS 11682:
    - clause: "3"
      title: Loads on staging
      status: checked
      rules: [is456/characteristic, is11682/earthquake]
    - clause: "7"
      title: Columns and braces
      status: checked
      rules: [is11682/braces, is11682/details, is456/frame]
      reason: The frame is analysed, and its members are checked to IS 456.
    - clause: "8.2.1"
      title: Thickness of a shaft
      status: checked
      rules: [is11682/shaft-thickness]
    - clause: "8.2.2"
      title: Vertical steel in a shaft
      status: checked
      rules: [is11682/shaft-steel, is11682/shaft-layers, is11682/shaft-bar-size, is11682/shaft-bar-spacing]
    - clause: "8.2.2"
      title: Ring steel in a shaft
      status: checked
      rules: [is11682/shaft-steel, is11682/shaft-bar-spacing]
    - clause: "8.2"
      title: Stresses in a shaft
      status: checked
      rules: [is11682/shaft-stresses, is11682/ovalling, is11682/details]
      reason: Openings are left for review.
    - clause: "8.2"
      title: Permissible stresses in a shaft
      status: checked
      rules: [is11682/shaft-compression, is11682/shaft-tension, is11682/ring-tension, is11682/ring-steel-stress]
  IS 2210:
    - clause: "7.1"
      title: Thickness of shells
      status: checked
      rules: [is2210/thickness]
    - clause: "9"
      title: Buckling of cylinders
      status: checked
      rules: [is2210/buckling-stress, is2210/shaft-buckling, is2210/cylinder-buckling, is2210/hoop-buckling]
      reason: Shear walls and outside pressure take their buckling stress from classical theory.
    - clause: "9"
      title: Buckling of domes
      status: checked
      rules: [is2210/dome-buckling]
