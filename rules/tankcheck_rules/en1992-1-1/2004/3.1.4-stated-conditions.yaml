id: en1992-1-1/stated-conditions
revision: 1
title: Stated humidity, design life and size of aggregate
topic: stated-value
citation: {code: Practice, edition: "1", clause: conditions of the concrete, evidence: recalled}
explanation: >-
  These bounds are our reading of practice, and no clause. Damp air and a short life give less creep and shrinkage, and
  small aggregate lets the bars lie closer. Beyond the bounds the design is also tried for air out of doors, for the life
  of a common structure, and for the usual aggregate.
applies: {subject: member}
inputs:
  RH: member.exposure.humidity
  life: member.exposure.design_life
  d_g: member.materials.aggregate_size
parameters:
  RH_most: {is: 85 %, means: Mean humidity of a damp climate.}
  RH_outdoors: 80 %
  life_least: 25 years
  life_usual: 50 years
  d_g_least: 10 mm
  d_g_usual: 20 mm
when: RH > RH_outdoors or life < life_usual or d_g < d_g_usual
not_applicable: None of these is more hopeful than the usual value.
require: RH <= RH_most and life >= life_least and d_g >= d_g_least
ordinary:
  RH: RH_outdoors if RH > RH_most else RH
  life: life_usual if life < life_least else life
  d_g: d_g_usual if d_g < d_g_least else d_g
note: It needs the site's records of humidity, the client's agreement to so short a life, or the specification of the mix.
examples:
  - {given: &usual {RH: 80 %, life: 50 years, d_g: 20 mm}, expect: {status: not_applicable}, basis: recomputed}
  - {given: {RH: 85 %, life: 25 years, d_g: 10 mm}, expect: {status: pass}, basis: recomputed}
  - {given: {<<: *usual, RH: 86 %}, expect: {status: undetermined}, basis: recomputed}
  - {given: {<<: *usual, life: 24 years}, expect: {status: undetermined}, basis: recomputed}
  - {given: {<<: *usual, d_g: 9 mm}, expect: {status: undetermined}, basis: recomputed}
