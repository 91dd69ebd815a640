id: is1893-1984/superseded
revision: 1
title: An earthquake code that has been replaced
topic: earthquake
citation: {code: IS 1893 Part 2, edition: "2014", clause: Foreword, evidence: text}
explanation: Part 2 of 2014 is the later revision of IS 1893 for tanks.
applies: {subject: earthquake}
per: []
when: "given(code) and code in ['IS 1893:1984', 'IS 1893-2']"
not_applicable: The design names no Indian earthquake code.
inputs:
  code: design.earthquake.code
require: code == 'IS 1893-2'
otherwise: advisory
note: >-
  IS 1893:1984 suits the audit of an old design. For a new one name IS 1893-2, whose coefficient for a tank on the ground
  is about three times as great.
examples:
  - {given: {code: IS 1893-2}, expect: {status: pass}, basis: recomputed}
  - {given: {code: "IS 1893:1984"}, expect: {status: advisory}, basis: recomputed}
  - {given: {code: ACI 350.3}, expect: {status: not_applicable}, basis: recomputed}
