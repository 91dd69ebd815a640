id: is456/contact
revision: 2
title: Contact between the base and the soil
topic: contact
citation: {code: General practice, edition: "2000", clause: "with 20.1 and 34.1 of IS 456", evidence: recalled}
explanation: >-
  The code sets no limit on lifting, so this is the classical rule that the resultant of the characteristic loads stays
  within the kern. The whole base, taken as rigid, then presses on the soil. Part of it may lift for the moment that
  wind or earthquake acts, and the check of bearing allows for that. A project may accept other shares. A free-standing
  wall that tilts back into deep backfill raises the earth pressure that stops it, so on our reading half of its base is
  enough.
applies: {subject: foundation, state: characteristic}
when: max(M_along, M_across) > M_least
not_applicable: Nothing tilts the base.
inputs:
  M_along: foundation.moment_along
  M_across: foundation.moment_across
  share: foundation.contact
  has_wind: load.has_wind
  has_earthquake: load.has_earthquake
  leans: foundation.leans_on_backfill
  h_fill: design.ground.level
  H: design.tank.height
parameters:
  share_leaning: {is: 0.5, means: For a wall that leans back on its backfill.}
  fill_least: {is: 0.5, means: "Least height of that backfill, over that of the wall."}
  share_min: {is: 1, means: Least share of the base in contact.}
  share_wind: {is: 0.75, means: With wind.}
  share_earthquake: {is: 0.5, means: With earthquake.}
  M_least: {is: 0.01 kNm, means: A smaller moment is only rounding.}
steps:
  is_propped:
    is: given(leans) and leans and h_fill >= fill_least * H
    means: Whether a wall leans back on backfill that is deep enough to stop it.
  share_free: min(share_min, share_earthquake) if has_earthquake else min(share_min, share_wind) if has_wind else share_min
  share_needed: min(share_free, share_leaning) if is_propped else share_free
require: share_needed <= share
note: Too much of the base lifts. If no share is left in contact, it tips or floats. Widen it, or add weight.
fixes: [heel, thickness]
examples:
  - title: On the limit
    given: {M_along: 0.0105 kNm, M_across: 0 kNm, share: [1, 0.75, 0.5], has_wind: [false, true, false],
            has_earthquake: [false, false, true]}
    expect: {share_needed: [1.000, 0.7500, 0.5000], status: pass}
    basis: recomputed
  - title: Past it
    given: {M_along: 0 kNm, M_across: 50 kNm, share: 0.99, has_wind: false, has_earthquake: false}
    expect: {status: fail}
    basis: recomputed
  - title: No moment
    given: {M_along: 0.01 kNm, M_across: 0 kNm}
    expect: {status: not_applicable}
    basis: recomputed
  - title: A wall that leans on its backfill, one that leans away, and one with too little behind it
    given: {leans: [true, false, true], h_fill: [1.5 m, 3 m, 1.4 m], H: 3 m, has_wind: false, has_earthquake: false}
    expect: {share_needed: [0.5000, 1.000, 1.000]}
    basis: recomputed
