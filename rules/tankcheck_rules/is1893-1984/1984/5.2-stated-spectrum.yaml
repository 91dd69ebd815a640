id: is1893-1984/stated-spectrum
revision: 1
title: The stated spectral acceleration against the code's curve
topic: stated-value
citation: {code: IS 1893, edition: "1984", clause: "5.2, Figure 2", evidence: recalled}
explanation: >-
  The curve for 5 % damping is recalled at a few periods, so it doubts a reading only where that is well below it, and
  never supplies one. A tank on the ground has a period of zero, and takes the top of the curve.
applies: {subject: earthquake}
when: given(code) and code == 'IS 1893:1984' and given(S) and given(T)
not_applicable: The design states no reading from the spectrum of IS 1893:1984.
inputs:
  code: design.earthquake.code
  S_full: design.earthquake.spectral_acceleration
  S_empty: design.earthquake.spectral_acceleration_empty
  is_full: shaking.is_full
  T: is1893-1984/one-mass.T
parameters:
  periods: {is: [0.3, 0.5, 1.0, 1.5, 2.0, 3.0], unit: s}
  curve: {is: [0.20, 0.16, 0.105, 0.075, 0.055, 0.04]}
  leeway: {is: 0.85, means: For the reading of a graph and for a period that is worked out another way}
steps:
  S: S_full if is_full else S_empty
  S_curve: interpolate(T, periods, curve)
require: leeway * S_curve <= S
ordinary: {S_full: S_curve if is_full else S_full, S_empty: S_empty if is_full else S_curve}
note: "The printed curve would justify it, at this period or at a longer one that a calculation supports."
examples:
  - given: {code: "IS 1893:1984", is_full: true, S_full: 0.17, T: 0.49 s}
    expect: {status: pass}
    basis: published
    source: A course unit on water tanks to IS 3370, example 22.4
  - {given: {code: "IS 1893:1984", is_full: true, S_full: 0.17, T: 0 s}, expect: {status: pass}, basis: recomputed}
  - given: {code: "IS 1893:1984", is_full: false, S_full: 0.2, S_empty: 0.165, T: 0 s}
    expect: {status: undetermined}
    basis: recomputed
  - given: {T: [0.4 s, 0.75 s, 1.25 s, 1.75 s, 2.5 s]}
    expect: {S_curve: [0.1800, 0.1325, 0.0900, 0.0650, 0.0475]}
    basis: recomputed
  - {given: {code: "IS 1893:1984", is_full: false, S_full: 0.1, T: 0 s}, expect: {status: not_applicable}, basis: recomputed}
