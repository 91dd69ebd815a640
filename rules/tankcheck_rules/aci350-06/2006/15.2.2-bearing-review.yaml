id: aci350-06/bearing-review
revision: 2
title: Bearing that relies on the soil dug out
topic: bearing
citation: {code: ACI 350-06, edition: "2006", clause: "15.2.2", evidence: recalled}
explanation: >-
  A net pressure is allowed on top of what the ground already carried. The audit takes the finished ground level for the
  original one, and only the site's drawings show whether it was.
applies: {subject: foundation, state: service}
when: given(A) and given(q_net) and given(q_max) and q_max > q_net and q_allow > q_net
not_applicable: Bearing takes no credit for soil that was dug out.
inputs:
  q_max: foundation.peak_pressure
  q_allow: design.ground.allowable_bearing
  q_net: design.ground.allowable_bearing.net
  A: foundation.area
  phi: design.ground.friction_angle
  c_u: design.ground.undrained_strength
report: q_max
review: >-
  The pressure shown is more than the net allowable pressure, so it relies on the weight of the soil that was dug out.
  Confirm that `ground.level` is not raised by fill, or else state a gross pressure.
examples:
  - {given: {A: 9 m2, q_max: 3100 psf, q_net: 3000 psf, q_allow: 3600 psf}, expect: {status: review}, basis: recomputed}
  - given: {A: 9 m2, q_max: [3000 psf, 3100 psf], q_net: 3000 psf, q_allow: [3600 psf, 3000 psf]}
    expect: {status: not_applicable}
    basis: recomputed
  - {given: {A: 9 m2, q_max: 3100 psf, q_allow: 3600 psf}, expect: {status: not_applicable}, basis: recomputed}
