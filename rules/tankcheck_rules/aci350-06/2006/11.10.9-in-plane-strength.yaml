id: aci350-06/in-plane-strength
revision: 1
title: Strength of a container in its own plane
topic: in-plane-shear
citation: {code: ACI 350-06, edition: "2006", clause: "11.10.3 to 11.10.5, 11.10.9", evidence: recalled}
explanation: >-
  The concrete and the bars carry the shear over 0.8 of the section, up to a cap. The code checks the mean along a whole
  wall. Our reading checks each point and both directions, with the bars that direct tension leaves. That is stricter,
  so a member that misses it is undetermined, and does not fail.
applies: {subject: strip, state: ultimate, duty: container}
per: [member]
when: V_u > phi_v * V_c
not_applicable: The concrete alone carries the shear in the plane.
inputs:
  b: strip.width
  h: strip.thickness
  A_st: strip.total_steel_area
  V_u: strip.in_plane_shear
  N_u: strip.axial_force
  k_N: aci350-06/concrete-shear
  f_y: aci350-06/materials
  f_yt: aci350-06/materials
  root_f_c: aci350-06/materials
parameters:
  phi_v: {is: 0.75, means: For shear.}
  phi_t: {is: 0.90, means: For tension.}
steps:
  V_c: {is: "2 * min(k_N, 1) * root_f_c * b * 0.8 * h", unit: kN/m, means: Nominal strength of the concrete.}
  A_v: {is: "max(A_st - max(N_u, 0) / (phi_t * f_y), 0)", unit: mm2/m, means: Steel that direct tension leaves.}
  phi_V_n:
    is: phi_v * min(V_c + 0.8 * A_v * f_yt, 10 * root_f_c * b * 0.8 * h)
    unit: kN/m
    means: Design shear strength.
valid:
  - if: V_u <= phi_V_n
    else: >-
      At this point the shear in the plane is more than the concrete and the bars can carry. Add bars or thickness, or
      show by 11.10 that the member carries it as a whole.
require: V_u <= phi_V_n
examples:
  - title: With compression, with tension, and at the cap
    given:
      {strip.width: 12 in/ft, strip.thickness: 10 in, member.cylinder_strength: 3600 psi, member.yield_strength: 75 ksi,
       A_st: [0.5 in2/ft, 0.9 in2/ft, 2 in2/ft], strip.axial_force: [-20 kip/ft, 27 kip/ft, 0 kip/ft],
       V_u: 22.752 kip/ft}
    expect: {capacity: [26.64 kip/ft, 22.75 kip/ft, 43.20 kip/ft], status: pass}
    basis: recomputed
  - given: {V_u: 21 kip/ft, V_c: 10 kip/ft, phi_V_n: 20 kip/ft}
    expect: {in_range: false, status: undetermined}
    basis: recomputed
  - {given: {V_u: 7.5 kip/ft, V_c: 10 kip/ft}, expect: {status: not_applicable}, basis: recomputed}
