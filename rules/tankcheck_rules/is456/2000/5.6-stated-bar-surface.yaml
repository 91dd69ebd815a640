id: is456/stated-bar-surface
revision: 1
title: Mild steel stated to be ribbed
topic: stated-value
citation: {code: IS 456, edition: "2000", clause: "5.6, 26.2.1.1", evidence: text}
explanation: >-
  The mild steel that the code lists is plain, and its deformed bars are of high strength. Ribs raise the bond and
  narrow the cracks, so ribbed mild steel is tried as plain.
applies: {subject: member}
when: given(surface) and f_y <= f_y_mild
not_applicable: The bars are not of mild steel, or the design does not state their surface.
inputs:
  surface: member.materials.bar_surface
  f_y: member.yield_strength
parameters:
  f_y_mild: {is: 260 MPa, means: Greatest yield strength of mild steel.}
require: surface == 'plain'
ordinary: {surface: "'plain'"}
note: Ribbed bars of this strength need a mill certificate, or a survey of the bars as built.
examples:
  - title: Plain
    given: {surface: plain, f_y: 250 MPa}
    expect: {status: pass}
    basis: recomputed
  - title: Ribbed
    given: {surface: ribbed, f_y: 260 MPa}
    expect: {status: undetermined}
    basis: recomputed
  - title: High-strength bars
    given: {surface: ribbed, f_y: 261 MPa}
    expect: {status: not_applicable}
    basis: recomputed
  - title: Left out
    given: {f_y: 250 MPa}
    expect: {status: not_applicable}
    basis: recomputed
