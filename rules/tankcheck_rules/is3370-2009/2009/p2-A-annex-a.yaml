id: is3370-2009/annex-a
revision: 2
title: Width of cracks in young concrete
citation: {code: IS 3370 Part 2, edition: "2009", clause: "Annex A", evidence: recalled}
explanation: >-
  The crack spacing times half the thermal contraction. The half stands for creep and restraint, so no other factor
  applies. The seasonal fall is left out where the design states movement joints as close as those of option 2 in Table
  2 of Part 1. Joints of no stated kind are taken as partial. On our reading a spacing that puts no joint in the member
  earns nothing, and the two layers of a thin wall each control the cracks of their own face.
inputs:
  b: strip.width
  phi: strip.bar_diameter
  surface: member.bar_surface
  alpha: member.restraint.thermal_expansion
  T_1: is3370-2021/temperature-falls.T_1
  T_2: is3370-2021/temperature-falls.T_2
  A_own: strip.steel_area
  A_far: strip.far_steel_area
  L: member.length
  L_stated: member.restraint.joint_spacing
  kind_stated: member.restraint.joint_kind
  D_zone: is3370-2009/surface-zone
  A_zone: is3370-2009/surface-zone.A_s
parameters:
  bond_ratio: {values: {plain: 1, ribbed: 0.6666666667}, means: Tensile strength over bond strength.}
  L_partial: {unit: m, values: {full: 15, alternating: 11.25, partial: 7.5}}
steps:
  A_s: {is: A_own if A_far > 0 else A_zone, unit: mm2/m, means: Steel that controls the cracks of this zone.}
  rho: {is: A_s / (b * D_zone), unit: "%", means: Steel ratio of the surface zone.}
  k_b: bond_ratio[surface]
  S_max: {is: k_b * phi / (2 * rho), means: Greatest crack spacing.}
  joints: kind_stated if given(kind_stated) else 'partial'
  is_jointed: given(L_stated) and L_stated < L and L_stated <= L_partial[joints]
  eps: {is: alpha / 2 * (T_1 if is_jointed else T_1 + T_2), means: Restrained contraction.}
  w: {is: S_max * eps, means: Crack width.}
examples:
  - title: A 600 mm wall, from a sheet to BS 8007, which has the same formula
    given:
      {b: 1000 mm/m, phi: 16 mm, surface: ribbed, alpha: 12e-6 /K, T_1: 28 K, T_2: 10 K, D_zone: 250 mm,
       A_s: 1340 mm2/m}
    expect: {eps: 228e-6, S_max: 995 mm, w: 0.227 mm}
    basis: published
    source: Design sheet "Concrete Cracks", Scribd document 405708948
  - title: The steel for 0.2 mm in a 400 mm wall, with the source's own bond ratio
    given:
      {b: 1000 mm/m, phi: [12 mm, 16 mm, 25 mm], k_b: 0.3406, alpha: 10e-6 /K, T_1: 39 K, T_2: 20 K, D_zone: 200 mm,
       A_s: [603 mm2/m, 804 mm2/m, 1256 mm2/m]}
    expect: {eps: 0.000295, w: [0.2 mm, 0.2 mm, 0.2 mm]}
    basis: published
    source: Design sheet "Thermal Cracking Calc", Scribd document 325593807
  - title: Plain bars, and close joints that need no seasonal fall
    given: {phi: 12 mm, surface: plain, rho: 0.5 %, alpha: 10e-6 /K, T_1: 30 K, L_stated: 7.5 m, L: 20 m}
    expect: {S_max: 1200 mm, w: 0.1800 mm}
    basis: recomputed
  - given:
      {L: 20 m, L_stated: [15 m, 15.1 m, 11.25 m, 11.3 m, 7.5 m, 7.6 m],
       kind_stated: [full, full, alternating, alternating, partial, partial]}
    expect: {is_jointed: [true, false, true, false, true, false]}
    basis: recomputed
  - title: A spacing that puts no joint in the member
    given: {L: 6.8 m, L_stated: [6.7 m, 6.8 m, 7 m]}
    expect: {is_jointed: [true, false, false]}
    basis: recomputed
  - title: The lighter of two layers in a thin wall, and a single layer
    given: {A_own: 335 mm2/m, A_far: [3142 mm2/m, 0.5 mm2/m, 0 mm2/m], A_zone: [1738 mm2/m, 168 mm2/m, 167.5 mm2/m]}
    expect: {A_s: [335.0 mm2/m, 335.0 mm2/m, 167.5 mm2/m]}
    basis: recomputed
