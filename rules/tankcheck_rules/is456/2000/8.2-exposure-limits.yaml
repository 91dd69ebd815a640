id: is456/exposure-limits
revision: 2
title: Grade, mix and cover for the exposure
citation: {code: IS 456, edition: "2000", clause: "8.2.4.1, 26.4.2, Tables 5, 16", evidence: recalled}
explanation: >-
  The limits for reinforced concrete. The tables agree with a program of unknown origin. The 5 mm that M35 or better
  takes off the cover in severe and very severe exposure is recalled. The concession for small bars in mild exposure is
  not taken, nor is the cement adjusted for the size of the aggregate.
inputs:
  exposure: is456/site-exposure
  f_ck: is456/materials
parameters:
  grades: {unit: MPa, values: {mild: 20, moderate: 25, severe: 30, very-severe: 35, extreme: 40}}
  cements: {unit: kg/m3, values: {mild moderate: 300, severe: 320, very-severe: 340, extreme: 360}}
  ratios: {values: {mild: 0.55, moderate: 0.50, severe very-severe: 0.45, extreme: 0.40}}
  covers: {unit: mm, values: {mild: 20, moderate: 30, severe: 45, very-severe: 50, extreme: 75}}
  c_relief: {is: 5 mm, means: Taken off the cover for M35 or better.}
steps:
  f_ck_min: {is: "grades[exposure]", means: Least grade.}
  cement_min: {is: "cements[exposure]", unit: kg/m3, means: Least cement content.}
  ratio_max: {is: "ratios[exposure]", means: Greatest free water/cement ratio.}
  c_nom:
    is: covers[exposure] - (c_relief if f_ck >= 35 MPa and exposure in ['severe', 'very-severe'] else 0)
    means: Nominal cover required.
examples:
  - title: Each exposure
    given: {exposure: [mild, moderate, severe, very-severe, extreme], f_ck: 34 MPa}
    expect:
      f_ck_min: [20 MPa, 25 MPa, 30 MPa, 35 MPa, 40 MPa]
      cement_min: [300 kg/m3, 300 kg/m3, 320 kg/m3, 340 kg/m3, 360 kg/m3]
      ratio_max: [0.550, 0.500, 0.450, 0.450, 0.400]
      c_nom: [20 mm, 30 mm, 45 mm, 50 mm, 75 mm]
    basis: recomputed
  - title: M35
    given: {exposure: [mild, moderate, severe, very-severe, extreme], f_ck: 35 MPa}
    expect: {c_nom: [20 mm, 30 mm, 40 mm, 45 mm, 75 mm]}
    basis: recomputed
  - title: Mild exposure stated on the coast
    given: {member.exposure.is: mild, member.exposure.chlorides: true, f_ck: 30 MPa}
    expect: {f_ck_min: 30 MPa, c_nom: 45 mm}
    basis: recomputed
