format: 1
design: Buried fire-water tank, 120 m3
by: A. Checker
date: 2026-03-02

waivers:
  - finding: en1997-1/uplift:tank
    utilisation: 1.017
    reason: A drain to the river holds the groundwater below the roof.

sign_offs:
  - finding: en1992-1-1/laps:long_walls:vertical
    value: 813.5 mm
    reason: Drawing 104 shows 850 mm.
