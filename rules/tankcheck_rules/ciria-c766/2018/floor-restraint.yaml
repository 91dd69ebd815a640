id: ciria-c766/floor-restraint
revision: 1
title: Restraint cracks in a floor that states no restraint
topic: restraint-cracking
citation: {code: CIRIA C766, edition: "2018", clause: "Eq 3.6, Eq 3.22, with our own restraint", evidence: recalled}
explanation: >-
  A floor that holds liquid is never free to shorten merely because the design is silent. It is checked on an assumed
  restraint, and where that cracks it the cracks must meet the limit of EN 1992-3. A face with no bars cannot then pass.
applies: {subject: strip, role: [base, floor], member.restraint_as_built: unstated}
inputs:
  layer: strip.layer
  cracks: ciria-c766/floor-cracking
  w_k: ciria-c766/floor-cracking
  w_lim: en1992-3/restraint-crack-limit
when: cracks
not_applicable: The restraint that is assumed for a floor of this length is too slight to crack it.
require: w_k <= w_lim and layer != 'bare'
note: >-
  The restraint is assumed from the length of the floor. Give the floor a `restraint` of its own, with its factors, if
  they are known. Tightness classes 2 and 3 allow no such crack, whatever the steel.
fixes: [bar-spacing, bar-size, add-bars]
examples:
  - {given: {cracks: true, layer: face, w_k: 0.2 mm, w_lim: 0.2 mm}, expect: {status: pass}, basis: recomputed}
  - {given: {cracks: true, layer: face, w_k: 0.21 mm, w_lim: 0.2 mm}, expect: {status: fail}, basis: recomputed}
  - {given: {cracks: true, layer: bare, w_lim: 0.2 mm}, expect: {status: fail}, basis: recomputed}
  - {given: {cracks: false, layer: bare}, expect: {status: not_applicable}, basis: recomputed}
