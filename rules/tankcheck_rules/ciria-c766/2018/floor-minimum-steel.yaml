id: ciria-c766/floor-minimum-steel
revision: 1
title: Minimum steel in a floor that states no restraint
topic: minimum-steel
citation: {code: CIRIA C766, edition: "2018", clause: "Eq 3.20, with our own restraint", evidence: recalled}
explanation: Where the assumed restraint cracks a floor, the bars of each face must carry the force that cracked it.
applies: {subject: strip, role: [base, floor], member.restraint_as_built: unstated}
inputs:
  A_s: strip.face_steel_area
  cracks: ciria-c766/floor-cracking
  A_s_min: ciria-c766/floor-cracking
when: cracks
not_applicable: The restraint that is assumed for a floor of this length is too slight to crack it.
require: A_s_min <= A_s
note: >-
  With less steel the bars yield at the first crack, which then takes all the movement. The restraint is assumed from
  the length of the floor. Give the floor a `restraint` of its own, with its factors, if they are known.
fixes: [bar-spacing, bar-size, add-bars]
examples:
  - {given: {cracks: true, A_s: 603 mm2/m, A_s_min: 603 mm2/m}, expect: {status: pass}, basis: recomputed}
  - {given: {cracks: true, A_s: 349 mm2/m, A_s_min: 603 mm2/m}, expect: {status: fail}, basis: recomputed}
  - {given: {cracks: false, A_s: 0 mm2/m}, expect: {status: not_applicable}, basis: recomputed}
