id: en1992-3/slab-restraint
revision: 2
title: Restraint of a slab is not stated
topic: restraint-cracking
citation: {code: EN 1992-3, edition: "2006", clause: "7.3.4, Annex M", evidence: recalled}
explanation: >-
  Whether a slab, a shell or a shaft is restrained depends on what it is cast against and on the order of the pours,
  which the design file does not show. A floor is checked on the restraint of its support alone, and other members not
  at all. We ask where a member is too long to be sure that it is cast in one pour.
applies: {subject: member, role: [roof, base, floor, gallery, footing, shaft], member.restraint_as_built: unstated}
per: [member]
inputs:
  L: member.length
parameters:
  L_pour: {is: 15 m, means: "Length of a usual pour. It is ours, not the code's."}
when: L > L_pour
not_applicable: The member is short enough to be cast in one pour.
report: L
review: >-
  This member is long enough to be cast in several pours. Confirm that earlier pours, piles, sumps or walls do not stop it
  from shortening, or give it a `restraint` of its own, with its factors.
examples:
  - {given: {L: 15.1 m}, expect: {status: review}, basis: recomputed}
  - {given: {L: 15 m}, expect: {status: not_applicable}, basis: recomputed}
