id: aci350-06/working-joint-shear
revision: 2
title: Working shear across the joint at the foot of a wall
topic: joint-shear
citation: {code: ACI 350-06, edition: "2006", clause: "Appendix I, 11.7", evidence: recalled}
explanation: >-
  Shear friction may work at 55 % of its nominal strength. On our reading its bars keep to the stress permitted in shear
  steel, and net tension takes bars at a third of their yield strength.
applies: {subject: strip, state: service, kind: wall, direction: vertical}
per: [member]
when: working_stress and is_joint
not_applicable: There is no construction joint here, or the set uses strength design.
inputs:
  working_stress: aci350-06/options
  is_joint: aci350-06/shear-friction
  V: aci350-06/shear-friction
  N: strip.axial_force
  f_yt: aci350-06/materials
  f_s_v: aci350-06/permitted-stress
parameters:
  share: 0.55
steps:
  V_n: {use: aci350-06/shear-friction.V_n, with: {T: 3 * N, S: "max(share * f_yt / f_s_v, 1)"}}
  V_allowed: {is: share * V_n, unit: kN/m, means: Permitted shear on the joint.}
require: V <= V_allowed
note: >-
  All the vertical bars are taken to cross the joint, anchored on both sides. A roughened joint is stronger. A strength
  of zero means that tension across the joint uses up its bars.
fixes: [bar-spacing, bar-size, add-bars, thickness]
examples:
  - given:
      {working_stress: true, is_joint: true, member.joint_surface: smooth, strip.width: 12 in/ft,
       strip.thickness: 12 in, strip.total_steel_area: 1 in2/ft, member.cylinder_strength: 4000 psi,
       member.yield_strength: [60 ksi, 40 ksi], N: 4 kip/ft, V: 10 kip/ft, f_s_v: 24 ksi}
    expect: {capacity: [11.52 kip/ft, 9.240 kip/ft], status: fail}
    basis: recomputed
  - given: {working_stress: true, is_joint: true, V: 11 kip/ft, V_n: 20 kip/ft}
    expect: {status: pass}
    basis: recomputed
  - {given: {working_stress: true, is_joint: false}, expect: {status: not_applicable}, basis: recomputed}
  - {expect: {status: not_applicable}, basis: recomputed}
