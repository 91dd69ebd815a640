id: aci350.4r/contact
revision: 2
title: Loss of contact with the soil
topic: contact
citation: {code: ACI 350.4R, edition: "2004", clause: "3.2", evidence: recalled}
explanation: >-
  Under normal loads the whole base stays in compression, and with wind three quarters of it. With earthquake the
  resultant need only stay inside it. The shares are recalled with low confidence, so a project may replace them. Each
  pad is judged alone. This is guidance and not code, but a structure that misses it fails the audit. A free-standing
  wall that tilts back into deep backfill raises the earth pressure that stops it, so on our reading half of its base is
  enough.
applies: {subject: foundation, state: service}
when: M_along + M_across > M_none or (contact == 0 and U == 0)
not_applicable: Nothing moves the load off the middle of the base.
inputs:
  contact: foundation.contact
  M_along: foundation.moment_along
  M_across: foundation.moment_across
  U: foundation.uplift
  has_wind: load.has_wind
  has_earthquake: load.has_earthquake
  leans: foundation.leans_on_backfill
  h_fill: design.ground.level
  H: design.tank.height
parameters:
  share_leaning: {is: 0.5, means: For a wall that leans back on its backfill.}
  fill_least: {is: 0.5, means: "Least height of that backfill, over that of the wall."}
  share_normal: {is: 1, means: Least share of the base in contact.}
  share_wind: {is: 0.75, means: With wind.}
  M_none: {is: 0.01 kNm, means: A moment that is only rounding.}
steps:
  is_propped:
    is: given(leans) and leans and h_fill >= fill_least * H
    means: Whether a wall leans back on backfill that is deep enough to stop it.
  share_free: 0 if has_earthquake else share_wind if has_wind else share_normal
  share: {is: "min(share_free, share_leaning) if is_propped else share_free", means: Least share in contact.}
require: share <= contact and contact > 0
note: Too much of the base lifts. If no share is left in contact, it tips or floats. Widen it, or add weight.
fixes: [heel, thickness]
examples:
  - given:
      {M_along: 0.006 kNm, M_across: 0.005 kNm, contact: [1, 0.75, 0.01], has_wind: [false, true, false],
       has_earthquake: [false, false, true]}
    expect: {demand: [1.000, 0.7500, 0], status: pass}
    basis: recomputed
  - given: {M_along: 0 kNm, M_across: 50 kNm, contact: 0.9, has_wind: false, has_earthquake: false}
    expect: {status: fail}
    basis: recomputed
  - title: A pad that is lifted
    given: {M_along: 0 kNm, M_across: 0 kNm, contact: 0, U: 0 kN, has_earthquake: true}
    expect: {status: fail}
    basis: recomputed
  - title: Flotation has its own check
    given: {M_along: 0 kNm, M_across: 0 kNm, contact: [1, 0], U: [0 kN, 500 kN]}
    expect: {status: not_applicable}
    basis: recomputed
  - title: A wall that leans on its backfill, one that leans away, and one with too little behind it
    given: {leans: [true, false, true], h_fill: [1.5 m, 3 m, 1.4 m], H: 3 m, has_wind: false, has_earthquake: false}
    expect: {share: [0.5000, 1.000, 1.000]}
    basis: recomputed
