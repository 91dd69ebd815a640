id: requirements/ground-active-pressure
revision: 1
title: Active earth pressure on a stiff tank
topic: stated-value
citation: {code: General practice, edition: "1", clause: earth pressure, evidence: recalled}
explanation: >-
  This comes from no code. The walls of a box or a cylinder prop each other, and seldom move enough for the soil to
  reach its active state. The shell method loads them at rest whatever the design states. The other methods follow the
  design, so its claim is tried here.
applies: {subject: tank, support: ground, shape: [rectangular, circular, intze], method: [panels, hand]}
when: given(stated) and given(is_backfilled) and is_backfilled
not_applicable: The tank is not backfilled.
inputs:
  stated: design.ground.earth_pressure
  is_backfilled: tank.is_backfilled
require: stated == 'at-rest'
ordinary: {stated: "'at-rest'"}
note: >-
  Active pressure needs a calculation that shows the walls to move enough, or a compressible layer behind them.
examples:
  - {given: {stated: at-rest, is_backfilled: true}, expect: {status: pass}, basis: recomputed}
  - {given: {stated: active, is_backfilled: true}, expect: {status: undetermined}, basis: recomputed}
  - {given: {stated: active, is_backfilled: [false, unknown]}, expect: {status: not_applicable}, basis: recomputed}
