# What the `eurocode-uk` set does about each UK difference. The `eurocode` table applies as well.
codes:
  UK NA to EN 1992-1-1:
    - clause: "3.1.6(1)P"
      title: Long-term factor on strength
      status: checked
      rules: [en1992-1-1/design-strengths]
    - clause: "4.4.1.2(5)"
      title: Cover to BS 8500
      status: review
      rules: [uk-na/bs8500-cover]
    - clause: "4.4.1.2(5)"
      title: Mix to BS 8500
      status: checked
      rules: [en206/mix-limits, en206/water-cement-ratio, en206/cement-content]
      reason: A stated mix is held only to the widest limits that any cement and cover allow.
    - clause: "4.4.1.3(4)"
      title: Cover against the ground
      status: review
      rules: [uk-na/bs8500-cover]
    - clause: "6.2"
      title: Greatest grade in shear
      status: checked
      rules: [en1992-1-1/shear-strengths]
    - clause: "6.2.3(2)"
      title: Strut angle under tension
      status: checked
      rules: [en1992-1-1/link-shear]
    - clause: "6.4.5(3)"
      title: Punching limits
      status: checked
      rules: [en1992-1-1/punching-resistance, en1992-1-1/punching-face, en1992-1-1/punching]
      reason: Links earn no credit, so the limit of twice the strength of the concrete is never reached.
    - clause: "7.3.1(5)"
      title: General crack limit
      status: checked
      rules: [en1992-1-1/crack-limit, en1992-1-1/crack-control]
    - clause: "7.4.2(2)"
      title: Caps on span over depth
      status: checked
      rules: [en1992-1-1/span-depth]
    - clause: "9.5.2(1)"
      title: Least bar in a column
      status: checked
      rules: [en1992-1-1/column-bar-size]

  UK NA to EN 1992-3:
    - clause: "7.3.1(111), 7.3.1(112), 9.11.1(102)"
      title: Recommended values kept
      status: checked
      rules: [en1992-3/through-crack-limit, en1992-3/compression-zone, en1992-3/wall-thickness]

  UK NA to EN 1990:
    - clause: "Table A1.1"
      title: Combination factor for wind
      status: checked
      rules: [en1990/ultimate-lateral, en1990/characteristic-wind, en1990/reduced-factors]
      reason: Wind acts in full with the other variable loads, so the lower factor counts only in (6.10a).
    - clause: "Table A1.2(B)"
      title: Reduction in (6.10b)
      status: checked
      rules: [en1990/reduced-factors]
      reason: It is used only where a set chooses `reduced_combinations`.

  UK NA to EN 1991-4:
    - clause: "B.3"
      title: Factor on the liquid
      status: checked
      rules: [en1991-4/liquid-factor]
      reason: >-
        B.3 is not in the annex's list of national choices, so the recommended value stands. We have not seen its ruling
        on the status of Annex B.

  UK NA to EN 1997-1:
    - clause: "2.4.6.1"
      title: Design water level
      status: review
      rules: [en1997-1/groundwater-level]
    - clause: "2.4.7.3.4.1"
      title: Design approach 1
      status: checked
      rules: [en1997-1/design-approach, en1997-1/national-approach]
    - clause: "Table A.15"
      title: Factor on uplift
      status: checked
      rules: [en1997-1/uplift]
