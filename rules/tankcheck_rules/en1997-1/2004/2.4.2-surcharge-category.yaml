id: en1997-1/surcharge-category
revision: 1
title: Stated source of the surcharge
topic: stated-value
citation: {code: General practice, edition: "2004", clause: "with 2.4.2 of EN 1997-1", evidence: recalled}
explanation: >-
  This is our reading. The category sets how much of the surcharge acts for most of the time, and in an earthquake. Each
  category has loads of a likely size, and a surcharge well above that size is tried as storage.
applies: {subject: tank}
when: given(category) and given(q) and q > 0
not_applicable: The design states no surcharge.
inputs:
  category: design.ground.surcharge_category
  q: design.ground.surcharge
parameters:
  q_most:
    unit: kPa
    values: {storage: 500, heavy-vehicles: 25, light-vehicles: 10, maintenance snow: 5}
    means: The largest surcharge that ordinarily comes from each.
require: q <= q_most[category]
ordinary: {category: "'storage'"}
note: >-
  So large a surcharge of this category needs the use of the ground to be restricted to it.
examples:
  - given: {category: [storage, heavy-vehicles, light-vehicles, maintenance, snow], q: [500 kPa, 25 kPa, 10 kPa, 5 kPa,
            5 kPa]}
    expect: {capacity: [500.0 kPa, 25.00 kPa, 10.00 kPa, 5.000 kPa, 5.000 kPa], status: pass}
    basis: recomputed
  - {given: {category: snow, q: 5.1 kPa}, expect: {status: undetermined}, basis: recomputed}
  - {given: {category: snow, q: [0 kPa, unknown]}, expect: {status: not_applicable}, basis: recomputed}
