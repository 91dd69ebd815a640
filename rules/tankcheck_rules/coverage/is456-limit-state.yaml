# IS 456 in a set that designs by limit states: bending, shear strength and bond.
codes:
  IS 456:
    - clause: "20.1, 34.1"
      title: Equilibrium of a footing at collapse
      status: checked
      rules: [is456/footing-lift]
    - clause: "26.2.1, 26.2.1.1"
      title: Development length
      status: checked
      rules: [is456/bond, is456/development-length]
      reason: Left for review unless the design states its anchorages.
    - clause: "26.2.5.1"
      title: Laps
      status: checked
      rules: [is456/laps]
      reason: Left for review unless the design states its laps.
    - clause: "38.1, G-1.1"
      title: Bending
      status: checked
      rules: [is456/section-resistance, is456/flexure, is456/beam-flexure, is456/neutral-axis, is456/deep-beam-bending]
    - clause: "G-1.2"
      title: Compression steel
      status: checked
      rules: [is456/section-resistance, is456/flexure]
    - clause: "39.3"
      title: Axial strength
      status: checked
      rules: [is456/axial, is456/beam-axial, is456/column-axial]
    - clause: "39.5, 39.6"
      title: Bending with axial load
      status: checked
      rules: [is456/flexure, is456/beam-flexure, is456/column-resistance, is456/column-bending]
    - clause: "40.2.1.1"
      title: Shear in solid slabs
      status: checked
      rules: [is456/concrete-shear]
    - clause: "40.2.2"
      title: Shear with compression
      status: checked
      rules: [is456/concrete-shear, is456/beam-shear, is456/column-shear]
    - clause: "40.2.3, Table 20"
      title: Greatest shear stress
      status: checked
      rules: [is456/shear-limit, is456/shear-ceiling, is456/beam-shear-ceiling]
    - clause: "40.4, 26.5.1.5, 26.5.1.6"
      title: Links
      status: checked
      rules: [is456/link-shear, is456/beam-shear, is456/column-web, is456/column-shear]
    - clause: "Table 21"
      title: Working stresses as limits on concrete
      status: out of scope
      reason: This set designs by limit states. It uses the table only for the modular ratio of B-1.3.
    - clause: "Table 22"
      title: Working stress in steel
      status: out of scope
      reason: This set designs by limit states.
    - clause: "B-2.3"
      title: Working stress with wind or earthquake
      status: checked
      rules: [is456-wsm/rise]
      reason: Only for the buckling of shells, which IS 2210 checks at working loads.
    - clause: "B-3.1, B-3.3, B-4"
      title: Working stress in columns
      status: out of scope
      reason: This set designs by limit states.
    - clause: "B-5, Tables 23, 24"
      title: Working stress in shear
      status: out of scope
      reason: This set designs by limit states.
    - clause: "31.6.1, 31.6.3"
      title: Punching
      status: checked
      rules: [is456/punching-stress, is456/punching]
      reason: Of footings, with no credit for links.
    - clause: "32.4"
      title: Shear in the plane of a wall
      status: checked
      rules: [is456/wall-shear, is456/shaft-shear, is456/in-plane-shear]
      reason: For shafts, and for the walls of a tank that has wind or earthquake.
    - clause: "39.7.1"
      title: Slender columns
      status: checked
      rules: [is456/column-moments, is456/column-bending]
      reason: No moment is added for the slenderness of a wall.
    - clause: "41.3.1, 41.4.2"
      title: Torsion in beams
      status: checked
      rules: [is456/beam-actions, is456/beam-flexure, is456/beam-shear-ceiling]
    - clause: "41.4.3"
      title: Links for torsion
      status: checked
      rules: [is456/torsion]
