id: aci350-06/face-steel
revision: 2
title: Share of that steel at each face
topic: minimum-steel
citation: {code: ACI 350-06, edition: "2006", clause: "7.12.2.2, 14.3.4", evidence: secondary}
explanation: >-
  Each face needs a third of the shrinkage and temperature steel, and the outside of a wall over 10 in thick needs half.
  On our reading the bottom of a base needs half of its third, and half of what the top bars leave of the whole. A
  central layer serves both faces. A slab on soil may have one mat, and on our reading so may the pad of a column.
applies: {subject: strip}
when: not ((is_on_soil or is_pad) and A_far == 0)
not_applicable: This is a slab on soil or a pad, with one mat.
inputs:
  kind: member.kind
  role: member.role
  footing: design.foundation.kind
  face: strip.face
  h: strip.thickness
  A_face: strip.face_steel_area
  A_far: strip.far_steel_area
  is_base: aci350-06/slab-on-soil
  is_on_soil: aci350-06/slab-on-soil
  A_required: aci350-06/shrinkage-ratio
steps:
  is_pad: is_base and role == 'footing' and footing == 'pads'
  share_base: max(1 / 3, 1 - A_far / A_required) / 2
  share_outside: share_base if is_base else 1 / 2 if kind == 'wall' and h > 10 in else 1 / 3
  A_min: {is: (share_outside if face == 'outside' else 1 / 3) * A_required, unit: mm2/m, means: Least steel here.}
require: A_min <= A_face
note: Each face needs bars in both directions, of at least the area shown, whether or not a load stretches it.
fixes: [bar-spacing, bar-size, add-bars]
examples:
  - given:
      {kind: [wall, wall, wall, slab, slab], is_base: [false, false, false, false, true], face: [inside, outside,
       outside, outside, outside], h: [12 in, 10.5 in, 10 in, 12 in, 12 in], A_required: 0.6 in2/ft, A_face: 0.3 in2/ft,
       A_far: 0.5 in2/ft}
    expect: {A_min: [0.2000 in2/ft, 0.3000 in2/ft, 0.2000 in2/ft, 0.2000 in2/ft, 0.1000 in2/ft], status: pass}
    basis: recomputed
  - title: The top of a base has half of the whole, so the bottom needs a quarter
    given: {is_base: true, face: outside, A_required: 0.6 in2/ft, A_far: 0.3 in2/ft, A_face: 0.14 in2/ft}
    expect: {demand: 0.1500 in2/ft, status: fail}
    basis: recomputed
  - title: A bare face
    given: {kind: slab, face: outside, A_required: 0.6 in2/ft, A_face: 0 in2/ft, A_far: 0 in2/ft}
    expect: {status: fail}
    basis: recomputed
  - {given: {is_on_soil: true, A_far: 0 in2/ft}, expect: {status: not_applicable}, basis: recomputed}
  - given: {role: [footing, footing, base], is_base: true, footing: [pads, raft, pads]}
    expect: {is_pad: [true, false, false]}
    basis: recomputed
  - {given: {is_pad: true, A_far: 0 in2/ft}, expect: {status: not_applicable}, basis: recomputed}
