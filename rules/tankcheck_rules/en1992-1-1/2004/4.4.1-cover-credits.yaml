id: en1992-1-1/cover-credits
revision: 1
title: Less cover for measurement or for special quality control
topic: stated-value
citation: {code: EN 1992-1-1, edition: "2004", clause: "4.4.1.2(5), Table 4.3N, 4.4.1.3(3)", evidence: text}
explanation: >-
  The code allows less cover where it is measured under a quality system, and where production has special control. An
  ordinary site has neither, so the design is also tried without. A stated structural class takes no credit for control.
applies: {subject: member}
inputs:
  measured: member.exposure.cover_measured
  quality_control: member.exposure.special_quality_control
  stated_class: member.exposure.structural_class
when: measured or quality_control
not_applicable: The design claims neither.
require: not measured and given(stated_class)
ordinary: {measured: "false", quality_control: "false"}
note: The specification must call for the measurement or the control that is claimed.
examples:
  - {given: {measured: false, quality_control: true, stated_class: S4}, expect: {status: pass}, basis: recomputed}
  - {given: {measured: false, quality_control: true}, expect: {status: undetermined}, basis: recomputed}
  - {given: {measured: true, quality_control: false, stated_class: S4}, expect: {status: undetermined}, basis: recomputed}
  - {given: {measured: false, quality_control: false}, expect: {status: not_applicable}, basis: recomputed}
