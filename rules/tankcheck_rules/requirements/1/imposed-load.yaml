id: requirements/imposed-load
revision: 1
title: Nil or token imposed load
topic: stated-value
citation: {code: Stated values, edition: "1", clause: imposed load, evidence: recalled}
explanation: >-
  This is ordinary practice, and stands in for the loading codes, which are not encoded. People walk on every roof to
  maintain it and along every gallery, and a slab that is stated to carry vehicles carries at least the lightest of
  their kind. A roof under the ground carries the surcharge instead.
applies: {subject: member, role: [roof, gallery]}
when: given(q) and not is_buried
not_applicable: No imposed load is stated, or the roof is under the ground.
inputs:
  q: member.imposed
  category: member.imposed_category
  role: member.role
  form: member.form
  support: tank.support
  H: design.tank.height
  t: member.thickness
  level: design.ground.level
parameters:
  q_flat: {is: 0.75 kPa, means: "On a flat roof, for maintenance."}
  q_dome: {is: 0.4 kPa, means: "On a dome, for maintenance."}
  q_gallery: {is: 1.5 kPa, means: On a walkway.}
  q_use: {unit: kPa, values: {light-vehicles: 1.5, heavy-vehicles: 5, storage maintenance snow: 0}}
steps:
  is_buried:
    is: role == 'roof' and form == 'flat' and support == 'ground' and given(level) and level > H + t + 5 mm
    means: Whether soil covers a flat roof. Within 5 mm it is flush.
  q_access: {is: q_gallery if role == 'gallery' else (q_dome if form == 'dome' else q_flat), unit: kPa}
  q_least: {is: "max(q_access, q_use[category] if given(category) else 0)", unit: kPa, means: Least ordinary load.}
  is_ordinary: q >= q_least
require: is_ordinary
ordinary: {q: q_least}
note: It needs the clause of the project's loading code that allows so little.
examples:
  - {given: {q: 0 kPa, role: roof, form: flat, support: frame}, expect: {q_least: 0.7500 kPa, status: undetermined}, basis: recomputed}
  - {given: {q: 0.4 kPa, role: roof, form: dome, support: ground}, expect: {q_least: 0.4000 kPa, status: pass}, basis: recomputed}
  - {given: {q: 1 kPa, role: gallery, form: flat, category: storage}, expect: {q_least: 1.500 kPa, status: undetermined}, basis: recomputed}
  - title: Lorries on a roof that is flush with the ground
    given: {q: 2.5 kPa, role: roof, form: flat, support: ground, category: heavy-vehicles, H: 4 m, t: 200 mm, level: 4.205 m}
    expect: {q_least: 5.000 kPa, status: undetermined}
    basis: recomputed
  - {given: {q: 2 kPa, role: roof, form: flat, support: ground, category: light-vehicles}, expect: {q_least: 1.500 kPa, status: pass}, basis: recomputed}
  - {given: {q: 0 kPa, role: roof, form: flat, support: ground, H: 4 m, t: 200 mm, level: 4.206 m}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {role: gallery}, expect: {status: not_applicable}, basis: recomputed}
