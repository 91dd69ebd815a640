id: aci350-06/joint-shear
revision: 2
title: Shear across the joint at the foot of a wall
topic: joint-shear
citation: {code: ACI 350-06, edition: "2006", clause: "11.7, 9.2.6", evidence: recalled}
explanation: >-
  Shear friction carries the shear over the construction joint. On our reading the bars that clamp it take the
  durability factor for shear steel, and net tension takes its own. The shear along the wall is taken to carry the least
  factor that the code puts on the liquid.
applies: {subject: strip, state: ultimate, kind: wall, direction: vertical}
per: [member]
when: not working_stress and is_joint
not_applicable: There is no construction joint here, or the set uses working-stress design.
inputs:
  working_stress: aci350-06/options
  is_joint: aci350-06/shear-friction
  V: aci350-06/shear-friction
  V_along: strip.in_plane_shear
  gamma_0: aci350-06/durability-factor
  V_service: strip.unfactored_shear
  N_d: aci350-06/factored-axial-force
  f_yt: aci350-06/materials
  f_s_v: aci350-06/permitted-stress
  phi_t: aci350-06/phi
  phi_v: aci350-06/phi
steps:
  V_s: {is: sqrt(V_service**2 + (V_along / gamma_0)**2), unit: kN/m, means: Service shear on the joint.}
  ratio: V / V_s if V_s != 0 else 0
  S_d:
    use: aci350-06/durability-factor.S_d
    with: {ratio: ratio, phi: phi_v, f_y: f_yt, f_s: f_s_v}
    means: Durability factor in shear.
  V_n: {use: aci350-06/shear-friction.V_n, with: {T: N_d / phi_t, S: S_d}}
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
       V: 14 kip/ft, V_along: [9.6 kip/ft, 0 kip/ft], V_service: [6 kip/ft, 0 kip/ft], N_d: 10.8 kip/ft, f_s_v: 24 ksi}
    expect: {ratio: [1.400, 0], capacity: [16.13 kip/ft, 13.82 kip/ft], status: fail}
    basis: recomputed
  - {given: {is_joint: true, V: 15 kip/ft, V_n: 20 kip/ft}, expect: {status: pass}, basis: recomputed}
  - {given: {is_joint: false}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {aci350-06/options.working_stress: true}, expect: {status: not_applicable}, basis: recomputed}
