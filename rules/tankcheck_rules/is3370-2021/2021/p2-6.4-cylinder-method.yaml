id: is3370-2021/cylinder-method
revision: 2
title: A cylinder that is not analysed with its base
topic: analysis-method
citation: {code: IS 3370 Part 2, edition: "2021", clause: "4.2.8.1, 6.4(b), (c)", evidence: text}
explanation: >-
  The code puts the pressure at mid-thickness of an unlined wall. Unless the base is analysed too, it takes the base
  moment of a fixed foot, and the mean of the fixed and hinged span moments. The shell method analyses both together.
applies: {subject: member, role: wall, form: cylinder, method: [panels, hand]}
review: >-
  This method takes the foot of the wall as the design states it, and every method uses the inside radius. Confirm
  the hoop force at mid-thickness. Confirm the base moment of a fixed foot, and the mean of the fixed and hinged span
  moments, or audit by shell.
examples:
  - title: Always for review
    expect: {status: review}
    basis: recomputed
