id: is11682/earthquake
revision: 2
title: Earthquake on an elevated tank
topic: earthquake
citation: {code: IS 11682, edition: "1985", clause: "3", evidence: recalled}
explanation: Staging is designed full and empty, each with wind and with earthquake.
applies: {subject: tank, support: [frame, shaft]}
when: has_earthquake or given(statement)
not_applicable: The design is silent on earthquake, which another check reports.
inputs:
  statement: tank.earthquake_statement
  has_earthquake: tank.has_earthquake
require: has_earthquake
otherwise: review
note: The design states that there is no earthquake, which often governs staging. Confirm that IS 1893 asks for none.
examples:
  - title: Stated
    given: {has_earthquake: true}
    expect: {status: pass}
    basis: recomputed
  - title: Stated as none
    given: {has_earthquake: false, statement: none}
    expect: {status: review}
    basis: recomputed
  - title: Left out
    given: {has_earthquake: false}
    expect: {status: not_applicable}
    basis: recomputed
