id: is456-wsm/beam-shear-ceiling
revision: 2
title: Greatest shear with torsion in a beam
topic: shear-crushing
citation: {code: IS 456, edition: "2000", clause: "B-5.2.3, B-6.3.1, Table 24", evidence: recalled}
explanation: >-
  No amount of links lets the equivalent shear stress, which includes the torsion, pass this ceiling. B-2.3 does not
  name Table 24, so it does not rise with wind or earthquake.
applies: {subject: beam, state: service}
per: [member]
inputs:
  b: beam.width
  d: strip.effective_depth
  V_e: is456/beam-actions
  k_rise: is456-wsm/rise
steps:
  tau_c_max: {use: is456-wsm/concrete-shear.tau_max, with: {slab_share: "1"}, means: Greatest shear stress.}
  V_max: {is: tau_c_max * b * d, unit: kN, means: Greatest equivalent shear.}
require: V_e <= V_max
fixes: [thickness, grade]
examples:
  - title: On the limit, which does not rise with wind
    given: {k_rise: 1.25, b: 400 mm, d: 500 mm, member.cube_strength: 25 MPa, V_e: 380 kN}
    expect: {V_max: 380.0 kN, status: pass}
    basis: recomputed
  - title: Past it
    given: {V_e: 621 kN, V_max: 620 kN}
    expect: {status: fail}
    basis: recomputed
