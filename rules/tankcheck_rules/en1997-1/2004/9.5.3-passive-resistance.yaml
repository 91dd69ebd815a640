id: en1997-1/passive-resistance
revision: 2
title: Passive resistance that sliding leaves out
topic: passive-resistance
citation: {code: EN 1997-1, edition: "2004", clause: "6.5.3(2), 9.3.2.2, 9.5.3, Table A.13", evidence: recalled}
explanation: >-
  Soil in front of a structure resists sliding only if it stays there and the structure moves far enough, so the check
  of sliding takes no credit unless the design claims it. Where it fails without, this gives what the soil could add,
  for a smooth face and level ground, with no cohesion, after unplanned digging. Where groundwater reaches the base, we
  take all the soil as submerged.
applies: {subject: stability, state: sliding, support: ground}
when: is_backfilled and not given(share) and given(H_d) and H_d > 0 and given(is_short) and is_short
not_applicable: "Friction is enough, no soil stands in the way, or the design claims its share."
inputs:
  is_backfilled: tank.is_backfilled
  share: design.ground.passive_share
  H: design.tank.height
  level: design.ground.level
  h_base: tank.base_thickness
  h_w: tank.groundwater_head
  phi_k: design.ground.friction_angle
  gamma_dry: design.ground.unit_weight
  gamma_sat: design.ground.saturated_unit_weight
  gamma_w: design.ground.water_unit_weight
  H_G: stability.permanent_thrust
  gamma_phi: case.gamma_phi
  approach: en1997-1/design-approach
  H_d: en1997-1/sliding-forces
  R_d: en1997-1/sliding-forces
parameters:
  gamma_Re: {keys: text, values: {1 3: 1.0, 2: 1.4}, means: On passive resistance.}
steps:
  is_short: {is: H_d > R_d and H_G == 0, means: "Whether friction fails, and it is not the earth that pushes."}
  D: {is: "max(level + h_base - min(0.1 * H, 0.5 m), 0)", unit: m, means: Depth of soil that is relied on.}
  gamma: gamma_sat - gamma_w if h_w > 0 else gamma_dry
  phi_d: {is: atan(tan(phi_k) / gamma_phi), unit: deg, means: Design friction angle.}
  K_p: {is: (1 + sin(phi_d)) / (1 - sin(phi_d)), means: "Passive, by Rankine."}
  R_p_d: {is: "K_p * gamma * D**2 / 2 / gamma_Re[approach]", unit: kN/m, means: Design passive resistance.}
report: R_p_d
review: >-
  Sliding fails on friction alone. The soil in front could add the force shown for each unit of width, less any active
  thrust behind. To count a part of it once the backfill is placed, state `ground.passive_share`, provided that the soil
  will stay and the movement that mobilises it is acceptable.
examples:
  - given: &wall
      {is_backfilled: true, H: 3 m, level: 2 m, h_base: 300 mm, h_w: 0 m, phi_k: 30 deg, gamma_dry: 18 kN/m3,
       gamma_sat: 20 kN/m3, gamma_w: 10 kN/m3, H_G: 0 kN, gamma_phi: 1, approach: "1", H_d: 500 kN, R_d: 400 kN}
    expect: {D: 2.000 m, K_p: 3.000, R_p_d: 108.0 kN/m, status: review}
    basis: recomputed
  - given: {<<: *wall, H: 6 m, level: [2.2 m, 2.2 m, 0.1 m], h_w: 0.0001 m, gamma_phi: [1.25, 1, 1], approach: ["3", "2", "1"]}
    expect: {R_p_d: [48.88 kN/m, 42.86 kN/m, 0 kN/m]}
    basis: recomputed
  - given: {<<: *wall, is_backfilled: [false, true, true, true], H_G: [0 kN, 1 kN, 0 kN, 0 kN], R_d: [400 kN, 400 kN, 500 kN, unknown]}
    expect: {status: not_applicable}
    basis: recomputed
  - {given: {<<: *wall, share: 50 %}, expect: {status: not_applicable}, basis: recomputed}
