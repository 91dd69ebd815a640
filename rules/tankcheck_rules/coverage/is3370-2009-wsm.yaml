# What the `is3370-2009-wsm` set does about each clause, where it differs from the other IS 3370 sets.
codes:
  IS 3370 Part 2:
    - clause: "1, 2, 3, 4.1"
      title: Scope, references and general
      status: out of scope
      reason: It requires nothing that a design can be checked against.
    - clause: "4.2"
      title: Loads
      status: checked
      rules: [is456/service, is456/lateral-service]
    - clause: "4.3"
      title: Choice of method
      status: out of scope
      reason: The choice of rule set makes it.
    - clause: "4.4.1.1, 4.4.1.3"
      title: Collapse and its factors
      status: out of scope
      reason: This set uses the other method, and the code asks for only one.
    - clause: "4.4.1.2"
      title: Cracking and deflection
      status: checked
      rules: [is3370-2009/tightness, is456/deflection]
      reason: Crack widths belong to the other method.
    - clause: "4.4.2"
      title: Basis of limit state design
      status: out of scope
      reason: This set uses the other method, and the code asks for only one.
    - clause: "4.4.3, 4.4.3.1"
      title: Stresses deemed to satisfy
      status: out of scope
      reason: This set uses the other method, and the code asks for only one.
    - clause: "4.5.1"
      title: Basis of working stress design
      status: checked
      rules: [is456-wsm/uncracked-section, is456-wsm/cracked-section]
    - clause: "4.5.2.1, Table 1"
      title: Tension in the concrete
      status: checked
      rules:
        [is3370-2009/direct-tension, is3370-2009/bending-tension, is3370-2009/wet-girder-tension,
         is3370-2021/girder-contact]
    - clause: "4.5.2.2, Table 2"
      title: Compression and bond
      status: checked
      rules: [is456-wsm/compression, is456-wsm/anchorage]
    - clause: "4.5.2.2, Table 3"
      title: Shear
      status: checked
      rules: [is3370-2009/shear]
    - clause: "4.5.3.1"
      title: Steel in the uncracked section
      status: checked
      rules: [is456-wsm/uncracked-section]
    - clause: "4.5.3.2, Table 4"
      title: Steel for strength
      status: checked
      rules: [is3370-2009/steel-stress, is3370-2009/shear, is3370-2009/wet-girder-stress]
      reason: No column stands in the liquid, and those of the staging follow IS 456.
    - clause: "4.5.4"
      title: Moisture and temperature
      status: review
      rules: [is3370-2009/shrinkage]
    - clause: "5.1 to 5.3"
      title: Floors
      status: checked
      rules: [is3370-2009/bending-tension, is3370-2009/steel-stress]
    - clause: "6.1, 6.2"
      title: Wall joints and pressures
      status: checked
      rules: [is3370-2009/continuity, is456/service]
      reason: Gas pressure is not analysed.
    - clause: "6.3"
      title: Flat walls
      status: checked
      rules: [is3370-2009/bending-tension, is3370-2009/steel-stress]
    - clause: "6.4"
      title: Cylindrical walls
      status: checked
      rules: [is3370-2009/base-fixity, is3370-2009/direct-tension, is3370-2009/steel-stress]
    - clause: "7.1 to 7.4"
      title: Roofs
      status: checked
      rules: [is3370-2009/faces, is3370-2009/cover, is3370-2009/bending-tension, is3370-2009/steel-stress]
      reason: The underside is taken as a liquid face.
    - clause: "8.1.1"
      title: Least steel
      status: checked
      rules: [is3370-2009/minimum-steel, is3370-2009/surface-zone, is3370-2009/large-tank-steel]
    - clause: "8.1.2"
      title: Layers and spacing
      status: checked
      rules: [is3370-2009/surface-zone, is3370-2009/bar-spacing]
    - clause: "8.2"
      title: Bars and laps
      status: checked
      rules: [is456-wsm/anchorage, is456-wsm/laps]
      reason: Lengths that the design does not state are left for review.
    - clause: "Annex A"
      title: Cracks in young concrete
      status: checked
      rules: [is3370-2009/critical-ratio, is3370-2009/critical-steel]
      reason: Only the critical ratio. Clause 4.5.4 waives the rest.
    - clause: "Annex B"
      title: Crack width in bending
      status: out of scope
      reason: This set uses the other method, and the code asks for only one.
    - clause: "Annex B"
      title: Crack width in direct tension
      status: out of scope
      reason: This set uses the other method, and the code asks for only one.
  IS 456:
    - clause: "Table 5"
      title: Durability
      status: checked
      rules:
        [is456/exposure-limits, is456/grade, is3370-2009/grade, is3370-2009/cement, is3370-2009/water-ratio,
         is456/site-exposure, is456/stated-exposure, is456/entrained-air]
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
      status: checked
      rules: [is456/exposure-limits, is3370-2009/cover]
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
         is3370-2009/shear]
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
