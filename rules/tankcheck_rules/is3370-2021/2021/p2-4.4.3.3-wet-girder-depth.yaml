id: is3370-2021/wet-girder-depth
revision: 1
title: No crack through a girder that the liquid touches
topic: compression-depth
citation: {code: IS 3370 Part 2, edition: "2021", clause: "4.4.3.3(c)", evidence: text}
explanation: >-
  Class 3 allows no through-crack, so without a liner part of a girder that is cast with the floor must always be
  compressed.
applies: {subject: beam, state: service, role: girder, tightness_class: 3}
per: [member]
when: is_wet and not lined
not_applicable: The liquid does not reach this girder, or a liner holds it back.
inputs:
  is_wet: is3370-2021/girder-contact
  lined: member.exposure.lined
  x_min: is3370-2021/compression-zone
  x_kept: is3370-2021/compression-zone
require: x_min <= x_kept
note: >-
  Direct tension, or a moment that reverses, cracks the section right through. It needs a liner (exposure.lined) or
  prestress, or the client's agreement to class 2.
fixes: [bar-spacing, bar-size]
examples:
  - title: On the limit
    given: {is_wet: true, lined: false, x_kept: 50 mm}
    expect: {status: pass}
    basis: recomputed
  - title: Under it
    given: {is_wet: true, lined: false, x_kept: 49 mm}
    expect: {status: fail}
    basis: recomputed
  - title: Dry, or lined
    given: {is_wet: [false, true], lined: [false, true]}
    expect: {status: not_applicable}
    basis: recomputed
