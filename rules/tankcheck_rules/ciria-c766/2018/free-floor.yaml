id: ciria-c766/free-floor
revision: 1
title: A floor that is stated to be free to shorten
topic: stated-value
citation: {code: Practice, edition: "1", clause: restraint of slabs, evidence: recalled}
explanation: >-
  This is our reading of practice, and no clause. A floor that would fail on the restraint that is assumed for its length
  passes only by the claim that it is free, so it is also tried as restrained.
applies: {subject: strip, role: [base, floor], restraint: none}
per: [member]
inputs:
  kind: member.restraint.kind
  A_s: strip.face_steel_area
  cracks: ciria-c766/floor-cracking
  A_s_min: ciria-c766/floor-cracking
  w_k: ciria-c766/floor-cracking
  w_lim: en1992-3/restraint-crack-limit
when: cracks
not_applicable: The restraint that is assumed for a floor of this length is too slight to crack it.
require: A_s_min <= A_s and w_k <= w_lim
ordinary: {kind: "'edge'"}
note: >-
  The floor would crack too widely under the restraint that is usual for its length. The drawings must show a sliding
  layer under all of it, with no sump, pile or thickening that holds it.
fixes: [bar-spacing, bar-size, add-bars]
examples:
  - given: &floor {cracks: true, A_s: 603 mm2/m, A_s_min: 603 mm2/m, w_k: 0.2 mm, w_lim: 0.2 mm}
    expect: {status: pass}
    basis: recomputed
  - {given: {<<: *floor, A_s: 600 mm2/m}, expect: {status: undetermined}, basis: recomputed}
  - {given: {<<: *floor, w_k: 0.21 mm}, expect: {status: undetermined}, basis: recomputed}
  - {given: {cracks: false}, expect: {status: not_applicable}, basis: recomputed}
