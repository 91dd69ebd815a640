id: is3370-2021/stated-liner
revision: 1
title: Concrete that is stated to be lined
topic: stated-value
citation: {code: IS 3370 Part 2, edition: "2021", clause: "4.4.3.3, 4.5.2, and our reading of practice", evidence: text}
explanation: >-
  A liner lifts the limits of tightness classes 2 and 3. The code allows that, but nothing here checks the liner, so the
  member is also tried without it.
applies: {subject: member}
inputs:
  lined: member.exposure.lined
  tightness: member.exposure.tightness_class
when: given(tightness) and tightness in ['2', '3']
not_applicable: The member is not in tightness class 2 or 3.
require: not lined
ordinary: {lined: "false"}
note: It needs the specification of the liner, with tests or experience to show that it bridges the cracks.
examples:
  - {given: {tightness: ["2", "3"], lined: true}, expect: {status: undetermined}, basis: recomputed}
  - {given: {tightness: ["2", "3"], lined: false}, expect: {status: pass}, basis: recomputed}
  - {given: {tightness: ["0", "1", unknown], lined: true}, expect: {status: not_applicable}, basis: recomputed}
