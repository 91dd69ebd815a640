# What the `is3370-1965` set does about each clause, where it differs from the other IS 3370 sets.
codes:
  IS 3370 Part I:
    - clause: "1, 2"
      title: Scope and materials
      status: checked
      rules: [is3370-1965/scope]
    - clause: "3"
      title: Grade
      status: checked
      rules: [is3370-1965/grade]
    - clause: "3"
      title: Cement content
      status: checked
      rules: [is3370-1965/cement, is3370-1965/cement-ceiling]
      reason: A mix that the design does not state is left for review.
    - clause: "4"
      title: Impermeability
      status: review
      rules: [is3370-1965/construction]
    - clause: "5"
      title: Site and flotation
      status: checked
      rules: [is3370-1965/flotation, is3370-1965/flotation-margin, is3370-1965/construction-stage, is3370-1965/site]
      reason: We know of no factor of safety in this edition, so it is 1.0.
    - clause: "6, 7"
      title: Corrosion and crack control
      status: review
      rules: [is3370-1965/site, is3370-1965/construction]
    - clause: "8"
      title: Spacing of joints
      status: review
      rules: [is3370-1965/joint-spacing, is3370-1965/continuity, is3370-1965/construction]
      reason: A movement joint within a panel makes the audit incomplete.
    - clause: "9"
      title: Construction
      status: review
      rules: [is3370-1965/blinding, is3370-1965/construction]
    - clause: "10"
      title: Leak test
      status: review
      rules: [is3370-1965/construction]
      reason: It is judged on site.
  IS 3370 Part II:
    - clause: "1, 2, 3.1"
      title: Scope and general
      status: out of scope
      reason: It requires nothing that a design can be checked against.
    - clause: "3.2"
      title: Basis of design
      status: checked
      rules: [is3370-1965/faces, is3370-1965/tightness, is456-wsm/uncracked-section, is456-wsm/cracked-section]
    - clause: "3.3.1, Table 1"
      title: Tension in the concrete
      status: checked
      rules:
        [is3370-1965/direct-tension, is3370-1965/bending-tension, is3370-1965/wet-girder-tension,
         is3370-2021/girder-contact]
    - clause: "3.3.1, Table 1"
      title: Shear for resistance to cracking
      status: checked
      rules: [is3370-1965/shear-cracking]
    - clause: "3.3.2"
      title: Concrete for strength
      status: checked
      rules: [is456-wsm/compression, is3370-1965/shear]
    - clause: "3.4.1"
      title: Steel in the uncracked section
      status: checked
      rules: [is456-wsm/uncracked-section]
    - clause: "3.4.2, Table 2"
      title: Tension in the bars
      status: checked
      rules: [is3370-1965/steel-stress, is3370-1965/wet-girder-stress]
    - clause: "Table 2"
      title: Links and columns
      status: checked
      rules: [is3370-1965/shear]
      reason: No column stands in the liquid, and those of the staging follow IS 456.
    - clause: "3.5"
      title: Shrinkage and temperature
      status: review
      rules: [is3370-1965/shrinkage, is3370-1965/joint-spacing]
    - clause: "4.1, 4.2"
      title: Floors on the ground
      status: checked
      rules: [is3370-1965/bending-tension, is3370-1965/steel-stress]
      reason: The floor is always analysed, even where its panels are small.
    - clause: "4.3"
      title: Suspended floors
      status: checked
      rules: [is3370-1965/bending-tension, is3370-1965/direct-tension, is3370-1965/steel-stress]
      reason: With the forces of their junctions, at the worst level of the liquid.
    - clause: "5.1, 5.2"
      title: Wall joints and pressures
      status: checked
      rules: [is3370-1965/continuity, is456/service]
      reason: The earth never relieves the liquid.
    - clause: "5.3"
      title: Flat walls
      status: checked
      rules: [is3370-1965/bending-tension]
    - clause: "5.4"
      title: Cylindrical walls
      status: checked
      rules: [is3370-1965/base-fixity, is3370-1965/direct-tension, is3370-1965/steel-stress]
    - clause: "6.1 to 6.4"
      title: Roofs
      status: checked
      rules: [is3370-1965/faces, is3370-1965/cover, is3370-1965/bending-tension, is3370-1965/steel-stress]
      reason: The underside is taken as a liquid face.
    - clause: "7.1.1"
      title: Least steel
      status: checked
      rules: [is3370-1965/minimum-steel, is3370-1965/two-layers]
    - clause: "7.1.2"
      title: Less steel in a floor on the ground
      status: checked
      rules: [is3370-1965/minimum-steel]
    - clause: "7.2"
      title: Cover
      status: checked
      rules: [is3370-1965/cover, is3370-1965/other-faces, is456-wsm/design-section]
  IS 456:
    - clause: "Table 5"
      title: Durability
      status: out of scope
      reason: IS 3370:1965 has its own limits, and these tables came later.
    - clause: "26.2.1, 26.2.1.1"
      title: Development length
      status: checked
      rules: [is456-wsm/anchorage]
    - clause: "26.2.5.1"
      title: Laps
      status: checked
      rules: [is456-wsm/laps]
    - clause: "26.4.2, Table 16"
      title: Cover
      status: out of scope
      reason: IS 3370:1965 has its own limits, and these tables came later.
    - clause: "32.5"
      title: Spacing of wall bars
      status: checked
      rules: [is456-wsm/wall-bar-spacing]
    - clause: "36.4, Table 18"
      title: Load factors
      status: checked
      rules: [is456/service, is456/lateral-service]
    - clause: "38.1, G-1.1"
      title: Bending
      status: out of scope
      reason: It belongs to limit state design.
    - clause: "G-1.2"
      title: Compression steel
      status: out of scope
      reason: It belongs to limit state design.
    - clause: "39.3"
      title: Axial strength
      status: out of scope
      reason: It belongs to limit state design.
    - clause: "39.5, 39.6"
      title: Bending with axial load
      status: out of scope
      reason: It belongs to limit state design.
    - clause: "40.1, 40.2.1, Table 19"
      title: Shear in concrete
      status: out of scope
      reason: It belongs to limit state design.
    - clause: "40.2.1.1"
      title: Shear in solid slabs
      status: out of scope
      reason: It belongs to limit state design.
    - clause: "40.2.2"
      title: Shear with compression
      status: out of scope
      reason: It belongs to limit state design.
    - clause: "40.2.3, Table 20"
      title: Greatest shear
      status: out of scope
      reason: It belongs to limit state design.
    - clause: "40.4, 26.5.1.5, 26.5.1.6"
      title: Links
      status: out of scope
      reason: It belongs to limit state design.
    - clause: "B-1.3, Table 21"
      title: Permissible stresses in concrete
      status: checked
      rules: [is456-wsm/concrete, is456-wsm/compression]
    - clause: "Table 22"
      title: Permissible stresses in dry steel
      status: checked
      rules:
        [is456-wsm/dry-steel, is456-wsm/steel-stress, is456-wsm/beam-steel-stress, is456-wsm/column-steel-stress,
         is456-wsm/deep-beam-bending]
    - clause: "B-2.3"
      title: Increase for wind or earthquake
      status: checked
      rules: [is456-wsm/rise]
      reason: No limit of IS 3370 on cracking, steel stress or shear rises.
    - clause: "B-3.1, B-3.3, B-4"
      title: Compression with bending
      status: checked
      rules:
        [is456-wsm/compression, is456-wsm/beam-compression, is456-wsm/column-stresses, is456-wsm/column-axial,
         is456-wsm/column-compression]
      reason: Walls and slabs take no reduction for slenderness.
    - clause: "B-5, Tables 23 and 24"
      title: Permissible shear
      status: checked
      rules:
        [is456-wsm/concrete-shear, is456-wsm/links, is456-wsm/shear, is456-wsm/beam-shear, is456-wsm/column-shear,
         is3370-1965/shear]
    - clause: "31.6.1, 31.6.3"
      title: Punching
      status: checked
      rules: [is456/punching-stress, is456-wsm/punching]
      reason: Of footings, with no credit for links.
    - clause: "32.4"
      title: Shear in the plane of a wall
      status: checked
      rules: [is456-wsm/wall-shear, is456-wsm/shaft-shear, is456-wsm/in-plane-shear]
      reason: For shafts, and for the walls of a tank that has wind or earthquake.
    - clause: "39.7.1"
      title: Slender columns
      status: out of scope
      reason: It belongs to limit state design. B-3.3 takes its place.
    - clause: "41.3.1, 41.4.2"
      title: Torsion in beams
      status: checked
      rules: [is456/beam-actions, is456-wsm/beam-steel-stress, is456-wsm/beam-compression, is456-wsm/beam-shear-ceiling]
      reason: In the form of B-6.
    - clause: "41.4.3"
      title: Links for torsion
      status: checked
      rules: [is456-wsm/torsion]
      reason: In the form of B-6.
