id: en1992-3/overflow-cracks
revision: 1
title: Through-cracks in the water test, or at the overflow
topic: water-test
citation: {code: EN 1992-3, edition: "2006", clause: "7.3.1(111), at our own level of the liquid", evidence: recalled}
explanation: >-
  The limit is for the working depth, but a tank is tested full to its overflow and may fill so in service. Direct tension
  that opens wider cracks then makes it leak, and they do not close fully. The code does not ask for this, so a miss is
  advisory. It is made where the overflow is more than a freeboard above the working depth, under the characteristic
  loads without wind or earthquake.
applies: {subject: [strip, beam], state: characteristic, duty: container, tightness_class: 1,
          role: [wall, base, floor, ring]}
per: [member, direction]
inputs:
  depth: design.liquid.depth
  overflow: design.liquid.overflow
  lined: member.exposure.lined
  has_wind: load.has_wind
  has_earthquake: load.has_earthquake
  h_liquid: strip.liquid_head
  N: strip.axial_force
  x: en1992-3/compression-zone
  x_near: en1992-3/compression-zone
  x_min: en1992-3/compression-zone
  w_k: en1992-1-1/crack-width
parameters:
  freeboard: {is: 0.3 m, means: "A rise that the check at the working depth is taken to cover. It is ours."}
when: rise > freeboard and not (lined or has_wind or has_earthquake) and N > 0 and max(x, x_near) < x_min
not_applicable: The overflow is near the working depth, or no tension cracks the member right through.
steps:
  rise: {is: overflow - depth, unit: m}
  h_D: {is: h_liquid + rise, unit: m, means: "Head at the overflow, which errs high above the working depth."}
  w_k1: {use: en1992-3/through-crack-limit, with: {h_D: h_D}}
require: w_k <= w_k1
otherwise: advisory
note: Filled to its overflow, the tank is likely to leak here, and to fail its water test.
fixes: [bar-spacing, bar-size, thickness]
examples:
  - given: &hoop {depth: 1.5 m, overflow: 4 m, lined: false, has_wind: false, has_earthquake: false, h_liquid: 1.5 m,
                  N: 320 kN/m, x: 0 mm, x_near: 0 mm, x_min: 40 mm, strip.thickness: 200 mm, w_k: 0.52 mm}
    expect: {w_k1: 0.1250 mm, status: advisory}
    basis: recomputed
  - {given: {<<: *hoop, w_k: 0.125 mm}, expect: {status: pass}, basis: recomputed}
  - {given: {<<: *hoop, depth: 3.7 m}, expect: {status: not_applicable}, basis: recomputed}
  - given: {<<: *hoop, x: [40 mm, 0 mm, 0 mm], x_near: [0 mm, 40 mm, 0 mm], N: [320 kN/m, 320 kN/m, 0 kN/m]}
    expect: {status: not_applicable}
    basis: recomputed
  - given: {<<: *hoop, lined: [true, false, false], has_wind: [false, true, false], has_earthquake: [false, false, true]}
    expect: {status: not_applicable}
    basis: recomputed
