id: aci350-06/deflection
revision: 2
title: Immediate deflection of a roof or floor
topic: deflection
citation: {code: ACI 350-06, edition: "2006", clause: "9.5.2.6, Table 9.5(b)", evidence: recalled}
explanation: >-
  The code limits the deflection of a flat roof or floor under its live load. We take that as the deflection in each
  combination less that in the lightest, each with its own stiffness. So the liquid, finishes and soil count as live,
  which is on the safe side.
applies: {subject: strip, state: service, role: [roof, floor], form: flat}
per: [member]
when: is_soffit and l_n <= l_cross and h < h_min
not_applicable: The slab is thick enough to need no calculation.
inputs:
  is_soffit: aci350-06/roof-deflection
  role: member.role
  l_n: strip.span
  l_cross: strip.cross_span
  h: strip.thickness
  h_min: aci350-06/roof-deflection
  l: strip.effective_span
  delta_i: aci350-06/roof-deflection
  delta_el: strip.deflection
  M: strip.greatest_moment
steps:
  delta_low: least(delta_el)
  delta_high: greatest(delta_el)
  delta_least: {is: "max(delta_low, 0)", means: Elastic deflection in the lightest combination.}
  M_least: {is: M * delta_least / delta_high if delta_least > 0 else 0, unit: kNm/m, means: Its moment.}
  delta_dead:
    use: aci350-06/roof-deflection.delta_i
    with: {M: M_least, delta_el: delta_least}
    means: Immediate deflection in the lightest combination.
  delta_live: {is: delta_i - delta_dead, means: Immediate deflection under the loads that vary.}
  delta_max: {is: l / (180 if role == 'roof' else 360), means: Greatest deflection allowed.}
require: delta_live <= delta_max
fixes: [bar-spacing, bar-size, add-bars, thickness]
examples:
  - title: The slab cracks only under its live load
    given:
      {strip.width: 12 in/ft, strip.thickness: 6 in, strip.steel_area: 0.4 in2/ft, strip.effective_depth: 4 in,
       strip.far_steel_area: 0 in2/ft, strip.far_depth: 2 in, aci350-06/materials.n: 8,
       aci350-06/materials.f_r: 474.3 psi, strip.greatest_moment: 4 kip-ft/ft, strip.axial_force: 0 kip/ft,
       strip.support: pinned, strip.deflection: [0.1 in, 0.05 in]}
    expect: {M_least: 2.000 kip-ft/ft, delta_dead: 0.05000 in, delta_live: [0.1698 in, 0.0599 in]}
    basis: recomputed
  - given:
      {is_soffit: true, l_n: 10 ft, l_cross: 10 ft, h: 4 in, h_min: 5 in, role: roof, l: 180 in, delta_i: 1.5 in,
       delta_dead: 0.5 in}
    expect: {capacity: 1.000 in, status: pass}
    basis: recomputed
  - given:
      {is_soffit: true, l_n: 10 ft, l_cross: 10 ft, h: 4 in, h_min: 5 in, role: roof, l: 15 ft, delta_live: 1.01 in}
    expect: {status: fail}
    basis: recomputed
  - given: {is_soffit: true, l_n: [10 ft, 12 ft], l_cross: 10 ft, h: [5 in, 4 in], h_min: 5 in}
    expect: {status: not_applicable}
    basis: recomputed
  - {given: {role: floor, l: 180 in}, expect: {delta_max: 0.5000 in}, basis: recomputed}
