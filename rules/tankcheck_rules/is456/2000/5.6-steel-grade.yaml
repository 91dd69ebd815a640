id: is456/steel-grade
revision: 1
title: A grade of bar that the code admits
topic: scope
citation: {code: IS 456, edition: "2000", clause: "5.6", evidence: recalled}
explanation: >-
  Bars must conform to IS 432 or IS 1786. We have not read those, and recall Fe 700 as the strongest grade that an
  amendment to IS 1786 adds.
applies: {subject: member}
inputs:
  f_y: is456/materials
parameters:
  f_y_most: {is: 700 MPa, means: Yield strength of the strongest grade.}
require: f_y <= f_y_most
note: No bar that the code admits is this strong. Check `materials.steel`.
examples:
  - {given: {f_y: [250 MPa, 700 MPa]}, expect: {status: pass}, basis: recomputed}
  - {given: {f_y: 701 MPa}, expect: {status: fail}, basis: recomputed}
