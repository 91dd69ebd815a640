id: en1992-3/free-to-shorten
revision: 2
title: Member stated to be free to shorten
topic: restraint-cracking
citation: {code: EN 1992-3, edition: "2006", clause: "Annex N, Table N.1", evidence: secondary}
explanation: A member with no restraint is spared the restraint checks, so the details must make it free.
applies: {subject: member, member.restraint_as_built: none}
per: [member]
review: >-
  The design states no restraint, so no restraint crack width or minimum steel was checked. Confirm on the drawings
  that a sliding layer or close, sealed movement joints let this member shorten, and that no corner, sump or pipe
  holds it.
examples:
  - expect: {status: review}
    basis: recomputed
