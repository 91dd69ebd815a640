id: en1990/stated-category
revision: 1
title: Stated category of an imposed load
topic: stated-value
citation: {code: Practice, edition: "1", clause: categories of load, evidence: recalled}
explanation: >-
  This is our reading of practice, and no clause. The category sets how much of a load counts as sustained, which for
  maintenance and snow is none. A load that is too heavy for its category is also tried as storage.
applies: {subject: member, role: [roof, gallery]}
inputs:
  q: member.imposed
  category: member.imposed_category
parameters:
  q_most: {unit: kPa, values: {maintenance: 3, snow light-vehicles: 5, heavy-vehicles storage: 20}}
when: given(q) and category != 'storage'
not_applicable: The load counts as storage, which has the highest factors, or none is stated.
require: q <= q_most[category]
ordinary: {category: "'storage'"}
note: It needs a statement of what so heavy a load comes from, and of how long it stays.
examples:
  - given: {q: [3 kPa, 5 kPa, 20 kPa], category: [maintenance, snow, heavy-vehicles]}
    expect: {status: pass}
    basis: recomputed
  - {given: {q: 3.1 kPa, category: maintenance}, expect: {status: undetermined}, basis: recomputed}
  - {given: {q: 5.1 kPa, category: light-vehicles}, expect: {status: undetermined}, basis: recomputed}
  - {given: {q: [30 kPa, unknown], category: [storage, snow]}, expect: {status: not_applicable}, basis: recomputed}
