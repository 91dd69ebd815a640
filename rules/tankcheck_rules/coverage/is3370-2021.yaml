# What the `is3370-2021` set does about each clause.
codes:
  IS 3370 Part 1:
    - clause: "1.1, 1.2"
      title: Scope
      status: checked
      rules: [is3370-2021/scope]
    - clause: "1.3, 2"
      title: Staging and references
      status: checked
      rules: [is11682/shaft-thickness, is11682/shaft-compression, is11682/braces, is11682/details]
      reason: Staging follows IS 11682.
    - clause: "3"
      title: Terms
      status: checked
      rules: [is3370-2021/small-tank, is3370-2021/crack-limit]
      reason: They define the gross capacity and the ratio of head to thickness.
    - clause: "4.1 to 4.5"
      title: Materials
      status: review
      rules: [is3370-2021/construction]
    - clause: "5"
      title: Exposure
      status: checked
      rules:
        [is3370-2021/exposure, is3370-2021/stated-exposure, is3370-2021/chlorinated-water, is3370-2021/girder-contact]
    - clause: "6(a), Table 1"
      title: Grade and mix
      status: checked
      rules: [is3370-2021/grade, is3370-2021/cement, is3370-2021/water-ratio]
      reason: The mix is left for review unless the design states it.
    - clause: "Table 1 Note 2"
      title: Concession for small tanks
      status: checked
      rules: [is3370-2021/small-tank, is3370-2021/grade, is3370-2021/grade-concession]
    - clause: "6(b)"
      title: Ceiling on cement
      status: checked
      rules: [is3370-2021/cement-ceiling]
    - clause: "6(c), 7.1, 7.2"
      title: Plaster, durability and coatings
      status: out of scope
      reason: It concerns workmanship or materials, and gives nothing to calculate.
    - clause: "7.3"
      title: Cover
      status: checked
      rules: [is3370-2021/cover]
    - clause: "8(a)(1)"
      title: No relief from soil
      status: checked
      rules: [is3370-2021/ultimate, is3370-2021/service]
    - clause: "8(a)(2), 8(b)"
      title: Settlement and aggressive ground
      status: review
      rules: [is3370-2021/site]
    - clause: "8(c)(1)"
      title: Flotation
      status: checked
      rules: [is3370-2021/flotation, is3370-2021/site]
      reason: The factor against rotation is left for review.
    - clause: "8(c)(2), (3), (5)"
      title: Drainage, relief valves and sudden rise
      status: review
      rules: [is3370-2021/site]
    - clause: "8(c)(4)"
      title: Submerged members
      status: checked
      rules: [is3370-2021/exposure, is3370-2021/cover]
    - clause: "9.1"
      title: Causes of cracking
      status: out of scope
      reason: It explains, and requires nothing.
    - clause: "9.2.1"
      title: Plain concrete tanks
      status: out of scope
      reason: Only reinforced concrete is audited.
    - clause: "9.2.2, 9.2.4, 9.2.7 to 9.2.9"
      title: Guidance on mix, joints, bars, restraint and fibres
      status: out of scope
      reason: It advises, and sets no limits.
    - clause: "9.2.3"
      title: Curing
      status: review
      rules: [is3370-2021/construction]
    - clause: "9.2.5"
      title: Thermal expansion
      status: checked
      rules: [is3370-2021/annex-a]
    - clause: "9.2.6"
      title: First filling
      status: review
      rules: [is3370-2021/construction]
    - clause: "10"
      title: Stability
      status: checked
      rules: [is456/sliding, is456/overturning, is456/contact, is3370-2021/lateral-bearing]
    - clause: "10.1"
      title: Overturning
      status: checked
      rules: [is3370-2021/overturning]
      reason: As printed. The factors of IS 456 are checked too.
    - clause: "10.2"
      title: Stages of construction and repair
      status: review
      rules: [is3370-2021/construction-stage]
    - clause: "11.1, 11.2(a), 11.2(c), 11.3"
      title: Types of joint
      status: review
      rules: [is3370-2021/joints, is3370-2021/continuity]
      reason: A movement joint within a panel makes the audit incomplete.
    - clause: "11.2(b)"
      title: Construction joints
      status: review
      rules: [is3370-2021/shear-key, is3370-2021/joints]
      reason: The need for a key is calculated. Shear friction is not.
    - clause: "11.4, Table 2 option 1"
      title: Continuous members
      status: checked
      rules: [is3370-2021/critical-steel, is3370-2021/joints]
    - clause: "Table 2 option 2"
      title: Partly restrained members
      status: checked
      rules: [is3370-2021/critical-steel, is3370-2021/joint-option]
    - clause: "Table 2 option 3"
      title: Members free to move
      status: checked
      rules: [is3370-2021/critical-steel]
      reason: Only between ends or full joints within 4.8 m. Any other member needs the whole critical ratio.
    - clause: "11.4(1), (2)"
      title: Vertical steel in walls
      status: checked
      rules: [is3370-2021/critical-steel]
      reason: All vertical bars meet the critical ratio. Their crack width near a free end is not calculated.
    - clause: "11.5.1"
      title: Making construction joints
      status: review
      rules: [is3370-2021/joints]
    - clause: "11.5.2 to 11.5.4, 11.5.6"
      title: Making other joints
      status: review
      rules: [is3370-2021/joints]
    - clause: "11.5.5"
      title: Joints in walls
      status: review
      rules: [is3370-2021/joints]
    - clause: "12, 12.1 to 12.3"
      title: Jointing materials
      status: review
      rules: [is3370-2021/joints]
    - clause: "13.1, 13.2"
      title: Construction
      status: out of scope
      reason: It concerns workmanship or materials, and gives nothing to calculate.
    - clause: "13.3.1.1"
      title: Blinding
      status: review
      rules: [is3370-2021/construction]
    - clause: "13.3.1.2"
      title: Separating sheet
      status: review
      rules: [is3370-2021/construction]
    - clause: "13.3.1.3"
      title: Thickness of floors
      status: checked
      rules: [is3370-2021/floor-thickness, is3370-2021/suspended-floor]
    - clause: "13.4.3"
      title: Thickness of walls
      status: checked
      rules: [is3370-2021/wall-thickness]
    - clause: "13.4.1, 13.4.2, 13.5 to 13.7"
      title: Lifts, coatings, formwork and lining
      status: out of scope
      reason: It concerns workmanship or materials, and gives nothing to calculate.
    - clause: "14.1, 14.2"
      title: Leak test
      status: review
      rules: [is3370-2021/construction]
    - clause: "14.3"
      title: Test of the roof
      status: review
      rules: [is3370-2021/construction]
    - clause: "15, 16, Annexes A, B"
      title: Lightning, ventilation and lists
      status: out of scope
      reason: They do not concern the structure.
  IS 3370 Part 2:
    - clause: "1, 2, 3, 4.1"
      title: Scope and general
      status: out of scope
      reason: They refer to Part 1 and IS 456, and add no requirement.
    - clause: "4.2.1"
      title: States of loading
      status: checked
      rules: [is3370-2021/ultimate, is3370-2021/service]
    - clause: "4.2.2 to 4.2.5, 4.2.7"
      title: Dead, imposed, earthquake, wind and snow loads
      status: checked
      rules: [is3370-2021/lateral-ultimate, is3370-2021/lateral-service, is3370-2021/other-loads]
      reason: Each is applied as the design states it. Snow must be given as an imposed load.
    - clause: "4.2.6"
      title: Earth pressure
      status: checked
      rules: [is456/earth-pressure, is3370-2021/ultimate, is3370-2021/service]
      reason: The coefficient is never less than 0.5, and no relief is taken.
    - clause: "4.2.8"
      title: Liquid load
      status: checked
      rules: [is3370-2021/ultimate, is3370-2021/service]
      reason: The tank is tried full and empty, and a suspended floor part full too.
    - clause: "4.2.8.1"
      title: Radius for hoop force
      status: not encoded
      reason: >-
        The pressure acts on the inside face, and not at mid-thickness. So the hoop force of an unlined wall is low by
        its thickness over its diameter, which is commonly 1 to 4 per cent.
    - clause: "4.2.9, 4.2.11, 4.2.12"
      title: Roof movement, shrinkage and rigid junctions
      status: review
      rules: [is3370-2021/other-loads]
    - clause: "4.2.10"
      title: Groundwater
      status: checked
      rules: [is3370-2021/flotation, is3370-2021/ultimate, is3370-2021/service]
    - clause: "4.3.1, 4.3.3"
      title: Dry members
      status: checked
      rules: [is456/grade, is456/slab-steel, is456/shear, is456/beam-flexure, is456/column-bending]
      reason: The staging, the foundation and a gallery follow IS 456.
    - clause: "4.3.2"
      title: Analysis
      status: checked
      rules: [is456/method]
      reason: The analysis is elastic, with no redistribution.
    - clause: "4.4.1.1"
      title: Collapse
      status: checked
      rules: [is456/flexure, is456/axial, is456/beam-flexure, is456/beam-axial, is456/in-plane-shear, is3370-2021/shear]
      reason: Shear in the plane of a wall is checked only with wind or earthquake, and never in a slab.
    - clause: "4.4.1.2(a)"
      title: Deflection
      status: checked
      rules: [is456/deflection, is456/span-depth]
      reason: For flat roofs and suspended floors.
    - clause: "4.4.1.2(b)"
      title: Ceiling on crack width
      status: checked
      rules: [is3370-2021/crack-width, is3370-2021/early-cracking, is3370-2021/wet-girder-crack]
    - clause: "4.4.1.3, 4.4.1.4, Table 1"
      title: Partial factors
      status: checked
      rules: [is3370-2021/ultimate, is3370-2021/service, is3370-2021/lateral-ultimate, is3370-2021/lateral-service]
    - clause: "4.4.2(a)"
      title: Shear with direct tension
      status: checked
      rules: [is3370-2021/concrete-shear, is3370-2021/shear, is456/beam-shear]
    - clause: "4.4.2(b), (c)"
      title: Shear at joints
      status: review
      rules: [is3370-2021/shear-key]
    - clause: "4.4.3"
      title: Calculation of cracks
      status: checked
      rules: [is3370-2021/crack-width, is3370-2021/early-cracking]
    - clause: "4.4.3.1, Table 2"
      title: Stresses deemed to satisfy
      status: checked
      rules: [is3370-2021/deemed-stress, is3370-2021/deemed-to-satisfy, is3370-2021/deemed-width, is3370-2021/wet-girder]
    - clause: "4.4.3.1, Table 3"
      title: Stresses deemed to satisfy in walls and slabs
      status: checked
      rules: [is3370-2021/deemed-stress, is3370-2021/deemed-to-satisfy, is3370-2021/deemed-width]
    - clause: "4.4.3.2, Table 4"
      title: Tightness classes
      status: checked
      rules: [is3370-2021/crack-limit]
    - clause: "4.4.3.3(a)"
      title: Class 1
      status: checked
      rules: [is3370-2021/crack-limit, is3370-2021/crack-width]
    - clause: "4.4.3.3(b)"
      title: Class 2
      status: checked
      rules: [is3370-2021/crack-limit, is3370-2021/compression-zone, is3370-2021/crack-width]
    - clause: "4.4.3.3(c)"
      title: Class 3
      status: checked
      rules: [is3370-2021/crack-limit, is3370-2021/compression-depth, is3370-2021/wet-girder-depth]
    - clause: "4.4.3.4"
      title: Allowance for a low head
      status: checked
      rules: [is3370-2021/crack-limit]
    - clause: "4.4.3.5"
      title: Cracks at a construction joint
      status: checked
      rules: [is3370-2021/crack-width]
      reason: At the foot of each wall. The design does not show other joints.
    - clause: "4.4.3.6"
      title: Widening of cracks by shear
      status: checked
      rules: [is3370-2021/cracked-section]
    - clause: "4.5.1"
      title: Waiver for temperature and moisture
      status: checked
      rules:
        [is3370-2021/early-cracking, is3370-2021/restraint-waiver, is3370-2021/slab-cracking,
         is3370-2021/temperature-falls, is3370-2021/stated-seasonal-fall, is3370-2021/stated-freedom,
         is456/stated-expansion, is3370-2021/stated-early-fall]
      reason: The waiver is not taken for walls and floors, because 4.4.1.2(b) still limits their cracks.
    - clause: "4.5.2"
      title: Lined tanks
      status: review
      rules: [is3370-2021/liner, is3370-2021/stated-liner]
    - clause: "5.1, 5.2"
      title: Floors on the ground
      status: checked
      rules: [is3370-2021/ultimate, is3370-2021/service, is456/flexure]
    - clause: "5.3, 5.3.1"
      title: Suspended floors
      status: checked
      rules: [is456/flexure, is3370-2021/crack-width]
      reason: With the forces of their junctions, at the worst level of the liquid.
    - clause: "6.1.1, 6.1.1.1"
      title: Sliding bases and wall joints
      status: out of scope
      reason: They permit, and require nothing.
    - clause: "6.1.1.2"
      title: Spacing of wall joints
      status: checked
      rules: [is3370-2021/wall-joints, is3370-2021/joint-option]
    - clause: "6.2"
      title: Pressures on walls
      status: checked
      rules: [is3370-2021/ultimate, is3370-2021/service, is3370-2021/other-loads]
      reason: Gas pressure is left for review.
    - clause: "6.3(a), (b)"
      title: Flat walls
      status: checked
      rules: [is456/flexure, is3370-2021/crack-width]
      reason: Each takes the moment with the pull that acts with it.
    - clause: "6.4(a)"
      title: Cylinders in hoop tension
      status: checked
      rules: [is456/axial, is3370-2021/hoop-tension]
      reason: The code gives no limit on the stress, so that of 2009 is advice.
    - clause: "6.4(b), (c)"
      title: Fixity at the base of a cylinder
      status: checked
      rules: [is3370-2021/cylinder-method]
      reason: The shell method analyses it. The other methods are left for review.
    - clause: "7.1"
      title: Joints in roofs
      status: review
      rules: [is3370-2021/joints]
    - clause: "7.2"
      title: Loads on roofs
      status: review
      rules: [is3370-2021/other-loads]
      reason: The stated loads are applied to the whole roof. Uplift and uneven fill are not.
    - clause: "7.3, 7.4"
      title: The roof as a liquid member
      status: checked
      rules: [is3370-2021/exposure, is3370-2021/cover, is3370-2021/crack-limit]
    - clause: "8.1.1, Table 5, Figs 1, 2"
      title: Least steel
      status: checked
      rules: [is3370-2021/surface-zone, is3370-2021/minimum-steel, is3370-2021/long-member-steel]
    - clause: "8.1.2"
      title: One layer or two
      status: checked
      rules: [is3370-2021/minimum-steel, is3370-2021/floor-steel-depth]
    - clause: "8.2.1"
      title: Sizes and bends of bars
      status: checked
      rules: [is456/bar-size, is456/development-length]
      reason: Bends are not checked.
    - clause: "8.2.2"
      title: Laps
      status: checked
      rules: [is456/laps, is3370-2021/laps]
      reason: Left for review unless the design states its laps.
    - clause: "8.2.3"
      title: Spacing of bars
      status: checked
      rules: [is3370-2021/bar-spacing]
    - clause: "8.3, Fig. 3"
      title: Opening corners
      status: review
      rules: [is3370-2021/opening-corners]
    - clause: "A-1.1, A-1.3"
      title: Range of Annex A
      status: checked
      rules: [is3370-2021/early-cracking]
    - clause: "A-1.2, Tables 6, 7"
      title: Critical steel ratio
      status: checked
      rules: [is3370-2021/surface-zone, is3370-2021/critical-steel]
    - clause: "A-1.4"
      title: Crack spacing and width
      status: checked
      rules: [is3370-2021/annex-a, is3370-2021/early-cracking]
      reason: The width comes from the falls of temperature. A stated drying shrinkage is not added.
    - clause: "A-2.1, A-2.2"
      title: Cooling after hydration
      status: checked
      rules: [is3370-2021/annex-a, is3370-2021/early-cracking]
    - clause: "A-2.3"
      title: Seasonal fall
      status: checked
      rules: [is3370-2021/annex-a, is3370-2021/early-cracking]
    - clause: "A-3"
      title: Thick sections
      status: checked
      rules: [is3370-2021/surface-zone, is3370-2021/annex-a]
      reason: The design's early fall of temperature must allow for the hotter core.
    - clause: "B-1, B-2"
      title: Cracks in bending
      status: checked
      rules:
        - is3370-2021/modular-ratio
        - is3370-2021/cracked-section
        - is3370-2021/annex-b
        - is3370-2021/steel-stress
        - is3370-2021/concrete-stress
    - clause: "B-3"
      title: Stiffening in bending
      status: checked
      rules: [is3370-2021/annex-b]
    - clause: "B-4, B-5"
      title: Cracks in direct tension
      status: checked
      rules: [is3370-2021/cracked-section, is3370-2021/annex-b, is3370-2021/steel-stress]
    - clause: "B-6"
      title: Stiffening in tension
      status: checked
      rules: [is3370-2021/annex-b]
  IS 456:
    - clause: "Table 5"
      title: Grade and mix for the exposure
      status: checked
      rules:
        [is456/exposure-limits, is456/grade, is3370-2021/grade, is3370-2021/cement, is3370-2021/water-ratio,
         is456/site-exposure, is456/stated-exposure, is456/entrained-air]
    - clause: "26.4.2, Table 16"
      title: Cover
      status: checked
      rules: [is456/exposure-limits, is3370-2021/cover]
    - clause: "36.4, Table 18"
      title: Load factors
      status: out of scope
      reason: IS 3370 Part 2 has its own Table 1.
    - clause: "40.1, 40.2.1, Table 19"
      title: Shear
      status: checked
      rules: [is456/concrete-shear, is456/shear, is456/beam-shear, is3370-2021/shear]
    - clause: "B-1.3"
      title: Modular ratio
      status: checked
      rules: [is3370-2021/modular-ratio]
      reason: It comes from the stress in bending of Table 21, and serves the crack calculation.
