id: en1992-3/slab-restraint-kind
revision: 1
title: Restraint of a slab is stated without its kind
topic: restraint-cracking
citation: {code: EN 1992-3, edition: "2006", clause: "7.3.4, Annex M", evidence: recalled}
explanation: A slab that gives a factor or an early fall of temperature of its own is restrained, but cannot be checked until it says how.
applies: {subject: member, role: [roof, base, floor, gallery, footing, shaft], restraint: unstated}
per: [member]
inputs:
  restraint: member.restraint.kind
  R_1: member.restraint.early_factor
  R_2: member.restraint.long_term_factor
  T_1: member.restraint.early_temperature_fall
when: given(R_1) or given(R_2) or given(T_1)
not_applicable: The member says nothing of its restraint.
require: restraint == 'none'
examples:
  - {given: {R_1: 0.8}, expect: {status: undetermined}, basis: recomputed}
  - {given: {R_2: 0.8, restraint: none}, expect: {status: pass}, basis: recomputed}
  - title: A restrained slab needs the checks of its method, which take the place of this one
    given: {T_1: 30 K, restraint: edge}
    expect: {status: fail}
    basis: recomputed
  - {expect: {status: not_applicable}, basis: recomputed}
