# What both sets of IS 3370:2009 do about each clause of Part 1.
codes:
  IS 3370 Part 1:
    - clause: "1, 2, 3"
      title: Scope, references and materials
      status: checked
      rules: [is3370-2009/scope, is3370-2009/construction]
      reason: The aggregate is left for review.
    - clause: "4"
      title: Exposure
      status: checked
      rules:
        [is3370-2009/exposure, is3370-2009/faces, is3370-2009/cover, is3370-2009/grade, is3370-2009/stated-exposure]
    - clause: "5, Table 1"
      title: Mix limits
      status: checked
      rules: [is3370-2009/grade, is3370-2009/cement, is3370-2009/water-ratio]
      reason: For reinforced concrete. A mix that the design does not state is left for review.
    - clause: "5, Table 1 note"
      title: Cement ceiling and small tanks
      status: checked
      rules: [is3370-2009/cement-ceiling, is3370-2009/small-tank, is3370-2009/grade-concession]
    - clause: "6"
      title: Durability and cover
      status: checked
      rules: [is3370-2009/cover]
    - clause: "7.1"
      title: Site selection
      status: review
      rules: [is3370-2009/site]
    - clause: "7.2"
      title: No relief from earth pressure
      status: checked
      rules: [is456/service]
    - clause: "7.2"
      title: Flotation and submerged members
      status: checked
      rules: [is3370-2009/flotation, is3370-2009/construction-stage, is3370-2009/faces]
    - clause: "8.1"
      title: Causes of cracking
      status: out of scope
      reason: It requires nothing that a design can be checked against.
    - clause: "8.2.1"
      title: Plain concrete
      status: out of scope
      reason: Only reinforced concrete is audited.
    - clause: "8.2"
      title: Crack control on site
      status: review
      rules: [is3370-2009/construction]
    - clause: "9"
      title: Sliding and overturning
      status: checked
      rules: [is456/sliding, is456/overturning, is456/contact]
    - clause: "10.1, 10.2, 10.4, 10.5"
      title: Types, design and making of joints
      status: review
      rules: [is3370-2009/construction, is3370-2009/continuity]
      reason: A movement joint within a panel makes the audit incomplete.
    - clause: "10.3, Table 2"
      title: Options for joints
      status: checked
      rules:
        [is3370-2009/critical-steel, is3370-2009/joint-option, is3370-2021/stated-freedom,
         is3370-2021/temperature-falls, is3370-2021/stated-early-fall, is3370-2021/stated-seasonal-fall,
         is456/stated-expansion]
    - clause: "11"
      title: Construction
      status: review
      rules: [is3370-2009/blinding, is3370-2009/construction]
    - clause: "12"
      title: Leak test
      status: review
      rules: [is3370-2009/construction]
      reason: It is judged on site.
    - clause: "13 onward"
      title: Lightning and ventilation
      status: out of scope
      reason: They are not structural.
