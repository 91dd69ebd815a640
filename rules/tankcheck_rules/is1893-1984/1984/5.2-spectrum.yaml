id: is1893-1984/spectrum
revision: 2
title: The period at which to read the spectrum
topic: earthquake
citation: {code: IS 1893, edition: "1984", clause: "5.2", evidence: secondary}
explanation: The spectrum is a graph, of which the audit has only enough to doubt a reading that is far too low.
applies: {subject: earthquake}
when: given(code) and code == 'IS 1893:1984' and (support != 'ground' or given(S_full))
not_applicable: The design does not use the spectrum of IS 1893:1984.
inputs:
  code: design.earthquake.code
  S_full: design.earthquake.spectral_acceleration
  support: tank.support
  T: is1893-1984/one-mass.T
report: T
review: >-
  Confirm that the spectral acceleration is no less than the graph gives at this period, for 5 % damping. A tank on
  the ground is stiff, so take the top of the curve.
examples:
  - {given: {code: "IS 1893:1984", support: shaft, T: 0.49 s}, expect: {status: review}, basis: recomputed}
  - {given: {code: "IS 1893:1984", support: ground, S_full: 0.2}, expect: {status: review}, basis: recomputed}
  - {given: {code: "IS 1893:1984", support: ground}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {support: shaft}, expect: {status: not_applicable}, basis: recomputed}
