id: is1893-1984/stated-zone
revision: 1
title: A seismic zone that the map no longer has
topic: stated-value
citation: {code: IS 1893 Part 1, edition: "2016", clause: "Table 3", evidence: text}
explanation: Today's map begins at zone II, which has twice the coefficient of the old zone I.
applies: {subject: earthquake}
per: []
when: given(zone)
not_applicable: The design states no seismic zone.
inputs:
  zone: design.earthquake.zone
require: zone != 'I'
ordinary: {zone: "'II'"}
note: Only an audit of an old tank against the map of its day justifies zone I.
examples:
  - {given: {zone: II}, expect: {status: pass}, basis: recomputed}
  - {given: {zone: I}, expect: {status: undetermined}, basis: recomputed}
  - {expect: {status: not_applicable}, basis: recomputed}
