id: practice
version: 2.0.0
title: Good practice that is in no code, as advice
description: >-
  Rules of thumb from the Portland Cement Association and from teaching. None of them can change a verdict.
partial: true

coverage: [../coverage/practice.yaml]

rules:
  - practice/ring-stress@1
  - practice/base-fixity@1
  - practice/grid-index@1
  - practice/subgrade-drag@1
  - practice/thermal-steel@2
  - practice/joint-spacing@1
  - practice/modular-ratio@1
  - en206/strength@1
