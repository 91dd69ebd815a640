id: aci350-06/contents
revision: 2
title: Contents that the rules suit
topic: scope
citation: {code: ACI 350-06, edition: "2006", clause: "1.1, 4.5", evidence: recalled}
explanation: >-
  The rules here are those for water and watery liquids near ambient temperature. Hazardous or other contents need
  measures that the audit does not check. The limits on temperature are ours.
applies: {subject: tank}
inputs:
  liquid: design.liquid.kind
  T: design.liquid.temperature
steps:
  is_covered: liquid == 'aqueous' and T >= 0 degC and T <= 50 degC
valid:
  - if: is_covered
    else: Hazardous, non-aqueous, hot or freezing contents need measures that the audit does not check.
require: is_covered
judges: [liquid, T]
examples:
  - {given: {liquid: aqueous, T: [0 degC, 50 degC]}, expect: {status: pass}, basis: recomputed}
  - given: {liquid: [aqueous, hazardous, aqueous], T: [51 degC, 20 degC, -1 degC]}
    expect: {is_covered: [false, false, false], status: undetermined}
    basis: recomputed
