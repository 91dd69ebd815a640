id: aci350-01/joint-shear
revision: 2
title: Shear across the joint at the foot of a wall
topic: joint-shear
citation: {code: ACI 350-01, edition: "2001", clause: "11.7, 9.2.8", evidence: recalled}
explanation: >-
  Shear friction carries the shear over the construction joint. On our reading the bars that clamp it take the sanitary
  coefficient for shear steel, and net tension takes its own.
applies: {subject: strip, state: ultimate, kind: wall, direction: vertical}
per: [member]
when: not working_stress and is_joint
not_applicable: There is no construction joint here, or the set uses working-stress design.
inputs:
  working_stress: aci350-06/options
  is_joint: aci350-06/shear-friction
  V: aci350-06/shear-friction
  N_d: aci350-01/design-strength
  S_v: aci350-01/sanitary-coefficients
  phi_t: aci350-01/phi
  phi_v: aci350-01/phi
steps:
  V_n: {use: aci350-06/shear-friction.V_n, with: {T: N_d / phi_t, S: S_v}}
  phi_V_n: {is: phi_v * V_n, unit: kN/m, means: Design strength of the joint.}
require: V <= phi_V_n
note: >-
  All the vertical bars are taken to cross the joint, anchored on both sides. A roughened joint is stronger. A strength
  of zero means that tension across the joint uses up its bars.
fixes: [bar-spacing, bar-size, add-bars, thickness]
examples:
  - given:
      {is_joint: true, member.joint_surface: smooth, strip.width: 12 in/ft, strip.thickness: 12 in,
       strip.total_steel_area: 1 in2/ft, member.cylinder_strength: 4000 psi, member.yield_strength: 60 ksi,
       V: 19 kip/ft, N_d: 10.8 kip/ft}
    expect: {capacity: 18.83 kip/ft, status: fail}
    basis: recomputed
  - {given: {is_joint: true, V: 17 kip/ft, V_n: 20 kip/ft}, expect: {status: pass}, basis: recomputed}
  - {given: {is_joint: false}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {aci350-06/options.working_stress: true}, expect: {status: not_applicable}, basis: recomputed}
