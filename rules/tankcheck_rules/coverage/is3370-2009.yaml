# What the `is3370-2009` set does about each clause, where it differs from the other IS 3370 sets.
codes:
  IS 3370 Part 2:
    - clause: "1, 2, 3, 4.1"
      title: Scope, references and general
      status: out of scope
      reason: It requires nothing that a design can be checked against.
    - clause: "4.2"
      title: Loads
      status: checked
      rules: [is456/service, is456/ultimate, is456/lateral-service, is456/lateral-ultimate]
    - clause: "4.3"
      title: Choice of method
      status: out of scope
      reason: The choice of rule set makes it.
    - clause: "4.4.1.1, 4.4.1.3"
      title: Collapse and its factors
      status: checked
      rules: [is456/ultimate, is456/flexure, is456/axial, is456/shear]
    - clause: "4.4.1.2"
      title: Cracking and deflection
      status: checked
      rules:
        [is3370-2009/crack-limit, is3370-2009/crack-width, is3370-2009/early-cracking, is3370-2009/tightness,
         is456/deflection]
    - clause: "4.4.2"
      title: Basis of limit state design
      status: checked
      rules: [is456/method]
      reason: The analysis is elastic, with no redistribution.
    - clause: "4.4.3, 4.4.3.1"
      title: Stresses deemed to satisfy
      status: checked
      rules:
        [is3370-2009/deemed-to-satisfy, is3370-2009/deemed-stress, is3370-2009/crack-width, is3370-2009/wet-girder,
         is3370-2009/wet-girder-crack, is3370-2021/girder-contact]
    - clause: "4.5.1"
      title: Basis of working stress design
      status: out of scope
      reason: This set uses the other method, and the code asks for only one.
    - clause: "4.5.2.1, Table 1"
      title: Tension in the concrete
      status: out of scope
      reason: This set uses the other method, and the code asks for only one.
    - clause: "4.5.2.2, Table 2"
      title: Compression and bond
      status: out of scope
      reason: This set uses the other method, and the code asks for only one.
    - clause: "4.5.2.2, Table 3"
      title: Shear
      status: out of scope
      reason: This set uses the other method, and the code asks for only one.
    - clause: "4.5.3.1"
      title: Steel in the uncracked section
      status: out of scope
      reason: This set uses the other method, and the code asks for only one.
    - clause: "4.5.3.2, Table 4"
      title: Steel for strength
      status: out of scope
      reason: This set uses the other method, and the code asks for only one.
    - clause: "4.5.4"
      title: Moisture and temperature
      status: out of scope
      reason: This set uses the other method, and the code asks for only one.
    - clause: "5.1 to 5.3"
      title: Floors
      status: checked
      rules: [is456/flexure, is3370-2009/crack-width]
    - clause: "6.1, 6.2"
      title: Wall joints and pressures
      status: checked
      rules: [is3370-2009/continuity, is456/service]
      reason: Gas pressure is not analysed.
    - clause: "6.3"
      title: Flat walls
      status: checked
      rules: [is456/flexure, is3370-2009/crack-width]
    - clause: "6.4"
      title: Cylindrical walls
      status: checked
      rules: [is3370-2009/base-fixity, is3370-2009/crack-width, is456/axial]
    - clause: "7.1 to 7.4"
      title: Roofs
      status: checked
      rules: [is3370-2009/faces, is3370-2009/cover, is456/flexure, is3370-2009/crack-width]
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
      rules: [is456/development-length, is456/laps]
      reason: Lengths that the design does not state are left for review.
    - clause: "Annex A"
      title: Cracks in young concrete
      status: checked
      rules:
        [is3370-2009/critical-steel, is3370-2009/early-cracking, is3370-2009/wall-restraint, is3370-2009/slab-restraint,
         is3370-2009/free-to-move, is3370-2009/slab-cracking, is3370-2021/temperature-falls]
    - clause: "Annex B"
      title: Crack width in bending
      status: checked
      rules: [is3370-2009/annex-b, is3370-2009/crack-width, is3370-2009/steel-range, is3370-2009/concrete-range]
    - clause: "Annex B"
      title: Crack width in direct tension
      status: checked
      rules: [is3370-2009/annex-b, is3370-2009/crack-width, is3370-2009/steel-range]
  IS 456:
    - clause: "Table 5"
      title: Durability
      status: checked
      rules:
        [is456/exposure-limits, is456/grade, is3370-2009/grade, is3370-2009/cement, is3370-2009/water-ratio,
         is456/site-exposure, is456/stated-exposure, is456/entrained-air]
    - clause: "26.4.2, Table 16"
      title: Cover
      status: checked
      rules: [is456/exposure-limits, is3370-2009/cover]
    - clause: "B-1.3"
      title: Modular ratio
      status: checked
      rules: [is456-wsm/concrete]
      reason: It comes from the stress in bending of Table 21, and serves the crack calculation.
