id: requirements/hoop-understated
revision: 1
title: Hoop bars that the chosen method cannot vouch for
topic: analysis-method
citation: {code: Analysis, edition: "1", clause: understated hoops, evidence: text}
explanation: >-
  This comes from no code, and its limits are ours. The checks of hoop bars use the chosen method's tension. Where that
  of the whole tank is more than a tenth greater, and is not too small for any of the codes to object to, those checks
  settle nothing.
applies: {subject: [strip, beam], state: [service, quasi-permanent, characteristic], method: [panels, hand], duty: container}
per: [member, direction, zone]
when: is_hoop and N_shell > k_close * max(N_method, 0)
not_applicable: These bars do not run round a circle, or the method's tension is close to that of the whole tank.
inputs:
  is_hoop: strip.is_hoop
  N_shell: strip.greatest_shell_tension
  N_method: strip.greatest_tension
  A_s: strip.total_steel_area
  h: strip.thickness
parameters:
  k_close: {is: 1.1, means: The ratio of the two tensions up to which the difference is left to review.}
  sigma_s_small: {is: 100 MPa, means: A service stress in the bars that every code allows.}
  sigma_c_small: {is: 1.1 MPa, means: A direct tension in the concrete that every code allows.}
steps:
  sigma_s: {is: N_shell / A_s, unit: MPa}
  sigma_c: {is: N_shell / h, unit: MPa}
  is_small: sigma_s <= sigma_s_small and sigma_c <= sigma_c_small
valid:
  - if: is_small
    else: The chosen method understates the tension in these hoop bars by enough to matter. Audit by shell.
require: is_small
examples:
  - given: {is_hoop: true, N_shell: 110 kN/m, N_method: -8 kN/m, A_s: 1100 mm2/m, h: 100 mm}
    expect: {sigma_s: 100.0 MPa, sigma_c: 1.100 MPa, status: pass}
    basis: recomputed
  - {given: {is_hoop: true, N_shell: 111 kN/m, N_method: 100 kN/m, A_s: 1100 mm2/m, h: 200 mm}, expect: {status: undetermined}, basis: recomputed}
  - {given: {is_hoop: true, N_shell: 111 kN/m, N_method: 50 kN/m, A_s: 2000 mm2/m, h: 100 mm}, expect: {status: undetermined}, basis: recomputed}
  - {given: {is_hoop: true, N_shell: 330 kN/m, N_method: 300 kN/m}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {is_hoop: false}, expect: {status: not_applicable}, basis: recomputed}
