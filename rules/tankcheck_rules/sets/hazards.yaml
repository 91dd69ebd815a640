id: hazards
version: 2.0.0
title: "Wind and earthquake, by the loading code that the design names"
description: >-
  Wind by ASCE 7-05 or IS 875 Part 3, and earthquake by IS 1893:1984, IS 1893 Part 2 or ACI 350.3; or a stated
  pressure or coefficient. The set that includes this one supplies the load factors.
partial: true

corrects:
  1.0.0:
    - A tank on staging that stated no earthquake could pass.
    - Any response reduction factor could pass under IS 1893-2, and on a frame under ACI 350.3, even one above the code's greatest.
    - A response reduction factor that relies on ductile detailing could pass, though that detailing is not checked.
    - A wind speed, risk coefficient or importance factor below the code's least could pass.
    - A hopeful wind pressure, terrain, surface, damping, seismic coefficient, spectrum, class of soil or dynamic earth pressure was believed.
    - A wall on a sliding joint could pass an earthquake that would slide it off its floor, and where ACI 350.3 forbids it.
    - A sloshing wave that would lift the roof, or spill a hazardous liquid, was only a review item.
    - A light or slender tank or wall on the ground could pass with no wind stated.
    - Under IS 875-3, the force coefficient of a slender rectangular shaft was up to 4 % low, and that of a very long wall was too high.

analysis:
  wind_pressure: hazards/wind.p_w
  earthquake_shear: hazards/earthquake.V_E
  earthquake_moment: hazards/earthquake.M_E
  earthquake_pressure: hazards/earthquake.p_E

assume:
  wind.importance: {value: 1.15, because: "The highest, and the usual one for water supply."}
  wind.risk: {value: 1, because: The code's value for general structures with a life of 50 years.}
  wind.topography: {value: 1, because: The code's value on level ground.}
  wind.damping: {value: 1.5 %, because: "Low for reinforced concrete, which gives more resonance."}
  earthquake.importance: {value: 1.5, because: The highest for a water tank.}
  earthquake.soil: {value: soft, because: It gives the highest spectrum.}
  earthquake.sliding_joint: {value: unanchored, because: The design shows no kerb or anchors.}

coverage: [../coverage/hazards.yaml]

rules:
  - hazards/dynamic-earth-pressure@1
  - hazards/earthquake-moment@1
  - hazards/earthquake-pressure@1
  - hazards/earthquake-scope@2
  - hazards/earthquake-shear@1
  - hazards/earthquake@2
  - hazards/frequency@1
  - hazards/no-earthquake@2
  - hazards/no-sloshing@1
  - hazards/shear-path@2
  - hazards/stated-coefficient@1
  - hazards/wind-load@1
  - hazards/wind-scope@1
  - hazards/wind@1
  - hazards/firmest-soil@1
  - hazards/joint-friction@1
  - hazards/low-coefficient@1
  - hazards/low-earth-pressure@1
  - hazards/low-wind-pressure@1
  - hazards/no-wind@1
  - hazards/spill@1
  - hazards/stated-joint@1
  - hazards/stated-roof-uplift@1
  - hazards/wave@1
  - hazards/wave-on-roof@1
  - hazards/wind-on-ground@1
  - asce7-05/velocity-pressure@1
  - asce7-05/force-coefficient@1
  - asce7-05/wind-pressure@1
  - asce7-05/dynamic-effects@1
  - asce7-05/importance@2
  - asce7-05/flexible-gust-factor@1
  - asce7-05/least-importance@1
  - asce7-05/stated-speed@1
  - asce7-05/stated-damping@1
  - is875-3/design-pressure@1
  - is875-3/wind-pressure@2
  - is875-3/dynamic-effects@1
  - is875-3/least-values@1
  - is875-3/basic-speed@1
  - is875-3/risk@1
  - is875-3/stated-wind@1
  - is1893-1/bearing-rise@1
  - is1893-1984/coefficient@1
  - is1893-1984/importance@2
  - is1893-1984/one-mass@1
  - is1893-1984/spectrum@2
  - is1893-1984/least-importance@1
  - is1893-1984/superseded@1
  - is1893-1984/stated-zone@1
  - is1893-1984/stated-soil-factor@1
  - is1893-1984/stated-spectrum@1
  - is1893-2/sloshing@2
  - is1893-2/anchorage@2
  - is1893-2/two-masses@1
  - is1893-2/impulsive-period@1
  - is1893-2/coefficients@1
  - is1893-2/importance@2
  - is1893-2/reduction@2
  - is1893-2/forces@1
  - is1893-2/wall-pressure@1
  - is1893-2/least-importance@1
  - is1893-2/ductility@1
  - is1893-2/ductile-zones@1
  - is1893-2/stated-soil@1
  - aci350.3/forces@1
  - aci350.3/anchorage@2
  - aci350.3/frame-response@2
  - aci350.3/importance@2
  - aci350.3/response-factor@2
  - aci350.3/wall-pressure@1
  - aci350.3/sloshing@2
  - aci350.3/two-masses@1
  - aci350.3/periods@1
  - aci350.3/coefficients@1
  - aci350.3/least-importance@1
  - aci350.3/stated-spectrum@1
