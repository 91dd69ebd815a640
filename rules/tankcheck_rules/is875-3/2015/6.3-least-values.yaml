id: is875-3/least-values
revision: 1
title: The least speed and risk coefficient
citation: {code: IS 875 Part 3, edition: "2015", clause: "6.2, 6.3.1; Table 1", evidence: text}
explanation: >-
  The table has coefficients below 1 only for temporary works, and for such things as farm buildings with a life of
  25 years. We read a concrete tank as neither.
parameters:
  V_least: {is: 33 m/s, means: The calmest zone of the map}
  k_least: {is: 1.0, means: General structures with a life of 50 years}
examples:
  - {expect: {V_least: 33.0 m/s, k_least: 1.00}, basis: published, source: "IS 875 (Part 3):2015, Table 1"}
