# What the loading codes' clauses become. Each applies only where the design names its code.
codes:
  ASCE 7-05:
    - {clause: "6.5.10", title: Velocity pressure, status: checked, rules: [asce7-05/velocity-pressure]}
    - {clause: "6.5.6.6", title: Height coefficient, status: checked, rules: [asce7-05/velocity-pressure]}
    - {clause: "6.5.4", title: Basic wind speed, status: checked, rules: [asce7-05/stated-speed]}
    - clause: "6.5.5, Table 6-1"
      title: Importance factor
      status: checked
      rules: [asce7-05/importance, asce7-05/least-importance]
    - clause: "6.5.7, Table 6-4"
      title: Topography and directionality
      status: checked
      rules: [asce7-05/velocity-pressure]
    - clause: "6.5.8"
      title: Gust factor
      status: checked
      rules: [asce7-05/flexible-gust-factor, asce7-05/dynamic-effects, asce7-05/stated-damping]
    - clause: "6.5.15, 6.1.4"
      title: Wind force and force coefficient
      status: checked
      rules: [asce7-05/force-coefficient, asce7-05/wind-pressure]
  IS 875 Part 3:
    - {clause: "6.2", title: Basic wind speed, status: checked, rules: [is875-3/basic-speed, is875-3/least-values]}
    - {clause: "6.3", title: Design wind speed, status: checked, rules: [is875-3/design-pressure]}
    - {clause: "6.3.1, Table 1", title: Risk factor, status: checked, rules: [is875-3/risk]}
    - {clause: "6.3.2.1", title: Terrain, status: checked, rules: [is875-3/stated-wind]}
    - {clause: "6.3.2.2, Table 2", title: Height factor, status: checked, rules: [is875-3/design-pressure]}
    - {clause: "6.3.3, 6.3.4", title: Topography and cyclone factors, status: review, rules: [hazards/wind-scope]}
    - {clause: "7.2", title: Wind pressure, status: checked, rules: [is875-3/design-pressure]}
    - {clause: "7.4, Tables 25, 26 and 29", title: Wind force, status: checked, rules: [is875-3/wind-pressure]}
    - {clause: "9.1", title: Dynamic effects, status: checked, rules: [is875-3/dynamic-effects]}
    - {clause: "10", title: Dynamic response along and across the wind, status: review, rules: [is875-3/dynamic-effects]}
    - clause: "1987 edition, 5.3, 5.4"
      title: Older speed and pressure
      status: out of scope
      reason: The 2015 edition replaces it. A design can state the older pressure as `wind.pressure`.
  IS 1893 (1984):
    - {clause: "3.4.2.3", title: Coefficient method, status: checked, rules: [is1893-1984/coefficient, is1893-1984/importance]}
    - {clause: "3.4.2.3", title: Spectrum method, status: checked, rules: [is1893-1984/coefficient, is1893-1984/spectrum]}
    - clause: "3.4.2.3"
      title: "Zone, soil, importance and the reading of the spectrum"
      status: checked
      rules:
        [is1893-1984/stated-zone, is1893-1984/stated-soil-factor, is1893-1984/least-importance, is1893-1984/stated-spectrum]
    - {clause: "5.2", title: Elevated tanks, status: checked, rules: [is1893-1984/one-mass, is1893-1984/superseded]}
    - {clause: "5.2.7", title: Pressure on walls, status: checked, rules: [is1893-1984/one-mass, hazards/no-sloshing]}
  IS 1893 Part 2:
    - {clause: "Part 1, 6.3.5.2", title: Rise in bearing pressure, status: checked, rules: [is1893-1/bearing-rise]}
    - {clause: "4.2.1.1", title: Masses in a circular tank, status: checked, rules: [is1893-2/two-masses]}
    - {clause: "4.2.1.2", title: Masses in a rectangular tank, status: checked, rules: [is1893-2/two-masses]}
    - {clause: "4.2.2, 4.2.3", title: Elevated and Intze tanks, status: checked, rules: [is1893-2/impulsive-period]}
    - {clause: "4.3.1.1", title: "Impulsive period, circular", status: checked, rules: [is1893-2/impulsive-period]}
    - {clause: "4.3.1.2", title: "Impulsive period, rectangular", status: checked, rules: [is1893-2/impulsive-period]}
    - {clause: "4.3.1.3", title: "Impulsive period, elevated", status: checked, rules: [is1893-2/impulsive-period]}
    - {clause: "4.3.2", title: Convective period, status: checked, rules: [is1893-2/two-masses]}
    - {clause: "4.4, 4.5", title: Seismic coefficient, status: checked, rules: [is1893-2/coefficients, is1893-2/importance]}
    - {clause: "4.5", title: Spectrum, status: checked, rules: [is1893-2/coefficients, is1893-2/stated-soil, hazards/firmest-soil]}
    - {clause: "4.5", title: Least importance factor, status: checked, rules: [is1893-2/least-importance]}
    - {clause: "4.5", title: Response reduction factor, status: checked, rules: [is1893-2/reduction, is1893-2/ductility]}
    - {clause: "Part 1, Table 9", title: Ductile detailing, status: review, rules: [is1893-2/ductile-zones]}
    - {clause: "4.6", title: Base shear, status: checked, rules: [is1893-2/forces]}
    - {clause: "4.7", title: Base moment, status: checked, rules: [is1893-2/forces]}
    - {clause: "4.8", title: Direction of shaking, status: checked, rules: [is1893-2/forces]}
    - {clause: "4.9", title: Pressure on walls, status: checked, rules: [is1893-2/wall-pressure]}
    - {clause: "4.10", title: Vertical shaking, status: checked, rules: [is1893-2/wall-pressure]}
    - {clause: "4.11", title: Sloshing height, status: checked, rules: [is1893-2/sloshing, hazards/wave-on-roof, hazards/spill]}
    - {clause: "4.12", title: Anchorage, status: checked, rules: [is1893-2/anchorage]}
    - {clause: "4.13", title: Piping and other matters, status: review, rules: [hazards/earthquake-scope]}
  ACI 350.3-06:
    - {clause: "9.2.1, 9.3.1", title: Impulsive and convective weights, status: checked, rules: [aci350.3/two-masses]}
    - {clause: "9.2.2, 9.2.3, 9.3.2, 9.3.3", title: Heights of those weights, status: checked, rules: [aci350.3/two-masses]}
    - {clause: "9.2.4, 9.3.4", title: Periods, status: checked, rules: [aci350.3/periods]}
    - {clause: "9.4", title: Response coefficients, status: checked, rules: [aci350.3/coefficients, aci350.3/stated-spectrum]}
    - clause: "Tables 4.1.1(a) and (b)"
      title: Importance and response factors
      status: checked
      rules:
        [aci350.3/importance, aci350.3/least-importance, aci350.3/response-factor, aci350.3/frame-response, aci350.3/anchorage]
    - {clause: "4.1.1 to 4.1.3, 9.6", title: Forces and moments, status: checked, rules: [aci350.3/forces]}
    - clause: "4.1.4, 5.3, 6.2"
      title: Vertical motion, wall pressure and hoop force
      status: checked
      rules: [aci350.3/wall-pressure]
    - clause: "7.1"
      title: Sloshing and freeboard
      status: checked
      rules: [aci350.3/sloshing, hazards/wave, hazards/wave-on-roof, hazards/stated-roof-uplift, hazards/spill]
    - {clause: "3.3.2", title: Shear at a sliding joint, status: checked, rules: [hazards/joint-friction, hazards/stated-joint]}
    - {clause: "3.3", title: Transfer of shear, status: review, rules: [hazards/shear-path]}
    - {clause: "8", title: Dynamic earth pressure, status: checked, rules: [hazards/dynamic-earth-pressure]}
  The design:
    - {clause: wind, title: The wind that the analysis takes, status: checked, rules: [hazards/wind-load]}
    - clause: wind
      title: Wind that is left out or next to nil
      status: checked
      rules: [hazards/no-wind, hazards/wind-on-ground, hazards/low-wind-pressure]
    - {clause: wind, title: Other effects of wind, status: review, rules: [hazards/wind-scope]}
    - clause: earthquake
      title: The earthquake that the analysis takes
      status: checked
      rules: [hazards/earthquake-shear, hazards/earthquake-moment, hazards/earthquake-pressure]
    - clause: earthquake
      title: Earthquake that is left out or next to nil
      status: checked
      rules: [hazards/no-earthquake, hazards/low-coefficient, hazards/low-earth-pressure]
    - {clause: earthquake, title: Other effects of earthquake, status: review, rules: [hazards/earthquake-scope]}
