id: is456/frame-sway
revision: 2
title: Sway of a frame in the wind
topic: sway
citation: {code: IS 456, edition: "2000", clause: "20.5, 22.3.1", evidence: text}
explanation: >-
  The top should not move more than a five-hundredth of the height under wind. The sway includes second-order effects.
  On our reading it is worked on the gross sections, which 22.3.1 allows, and with no lean. Strength and buckling are
  checked on cracked sections.
applies: {subject: column, state: characteristic}
per: [member]
when: has_wind
not_applicable: No wind acts.
inputs:
  has_wind: load.has_wind
  a: column.gross_sway
  H: column.staging_height
steps:
  a_max: {is: H / 500, unit: mm, means: Greatest sway.}
require: a <= a_max
fixes: [thickness, grade]
examples:
  - title: On the limit
    given: {has_wind: true, H: 15 m, a: 30 mm}
    expect: {status: pass}
    basis: recomputed
  - title: Past it
    given: {has_wind: true, H: 15 m, a: 30.1 mm}
    expect: {status: fail}
    basis: recomputed
  - title: No wind
    given: {has_wind: false}
    expect: {status: not_applicable}
    basis: recomputed
