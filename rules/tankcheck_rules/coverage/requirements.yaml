codes:
  Design brief:
    - {clause: capacity, title: Volume that is needed, status: checked, rules: [requirements/capacity]}
    - {clause: freeboard, title: Freeboard that is needed, status: checked, rules: [requirements/freeboard]}
  Analysis:
    - {clause: compatibility, title: Hoop tension by other methods, status: checked, rules: [requirements/hoop-method]}
    - {clause: understated hoops, title: Hoop tension that is far too low, status: checked, rules: [requirements/hoop-understated]}
    - {clause: staging, title: Local forces at the top of the staging, status: review, rules: [requirements/bearers]}
    - {clause: pool width, title: Width of a pool that is shaken, status: checked, rules: [requirements/pool-width]}
    - {clause: joints, title: Joints that turn or slide, status: review, rules: [requirements/hinged-foot]}
  Stated values:
    - {clause: finishes, title: Finishes that are left out, status: checked, rules: [requirements/finishes]}
    - {clause: railing, title: A railing that is left out, status: checked, rules: [requirements/railing]}
    - {clause: stairs, title: Stairs that are left out, status: checked, rules: [requirements/stairs]}
    - {clause: row forces, title: Ratios of a row's forces, status: checked, rules: [requirements/row-forces]}
    - {clause: liquid levels, title: Working depth and overflow, status: checked, rules: [requirements/liquid-levels]}
    - {clause: liquid weight, title: Unit weight of the liquid, status: checked, rules: [requirements/liquid-weight]}
    - {clause: concrete weight, title: Unit weight of concrete, status: checked, rules: [requirements/concrete-weight]}
    - {clause: imposed load, title: Least imposed load, status: checked, rules: [requirements/imposed-load]}
    - {clause: heavy finishes, title: Finishes as ballast, status: checked, rules: [requirements/heavy-finishes]}
    - {clause: heavy railing, title: A railing as ballast, status: checked, rules: [requirements/heavy-railing]}
    - {clause: heavy stairs, title: Stairs as ballast, status: checked, rules: [requirements/heavy-stairs]}
    - {clause: link legs, title: Number of legs of links, status: checked, rules: [requirements/link-legs]}
  The ground, by general practice:
    - clause: friction
      title: Stated friction angles
      status: checked
      rules: [requirements/ground-friction]
    - clause: strength
      title: Stated cohesion and undrained strength
      status: checked
      rules: [requirements/ground-strength]
    - clause: unit weights
      title: Stated weights of soil and groundwater
      status: checked
      rules: [requirements/ground-soil-weight, requirements/ground-water-weight]
    - clause: earth pressure
      title: Active pressure on a stiff tank
      status: checked
      rules: [requirements/ground-active-pressure]
    - clause: passive resistance
      title: Stated share of passive resistance
      status: checked
      rules: [requirements/ground-passive-share]
    - clause: subgrade
      title: Stated subgrade modulus
      status: checked
      rules: [requirements/ground-subgrade]
    - clause: bearing
      title: Stated allowable pressure, and its rise
      status: checked
      rules: [requirements/ground-allowable-bearing, requirements/ground-bearing-rise]
    - clause: settlement
      title: Stated settlement and its limit
      status: checked
      rules: [requirements/ground-settlement, requirements/ground-settlement-limit]
    - clause: seepage
      title: Heave by stated seepage
      status: checked
      rules: [requirements/ground-seepage]
