id: is3370-2009/large-tank-steel
revision: 1
title: Least steel of a row that may belong to a large tank
topic: minimum-steel
citation: {code: IS 3370 Part 2, edition: "2009", clause: "8.1.1", evidence: secondary}
explanation: >-
  A section table does not show the size of the tank, and one with any dimension over 15 m needs more steel. A row that
  has less than that needs a person to confirm the size.
applies: {subject: strip, method: table}
per: [member]
inputs:
  b: strip.width
  steel: is456-wsm/bars
  D_zone: is3370-2009/surface-zone
  A_s: is3370-2009/surface-zone
parameters:
  rho_large: {unit: "%", values: {mild: 0.64, deformed: 0.35}}
steps:
  A_large: {is: "rho_large[steel] * b * D_zone", unit: mm2/m, means: Least steel in a large tank.}
require: A_large <= A_s
otherwise: review
note: This is too little steel for a tank with any dimension over 15 m. Confirm that the tank is smaller.
examples:
  - title: On each limit
    given: {b: 1000 mm/m, D_zone: 100 mm, steel: [mild, deformed], A_s: [640 mm2/m, 350 mm2/m]}
    expect: {A_large: [640.0 mm2/m, 350.0 mm2/m], status: pass}
    basis: recomputed
  - title: Under it
    given: {A_large: 350 mm2/m, A_s: 349 mm2/m}
    expect: {status: review}
    basis: recomputed
