id: requirements/bearers
revision: 2
title: Local forces where a container meets its staging
topic: analysis-method
citation: {code: Analysis, edition: "1", clause: staging, evidence: text}
explanation: This comes from no code. The container and its staging are analysed in turn, and not as one.
applies: {subject: tank, support: [frame, shaft]}
when: support == 'frame' or shape == 'rectangular'
not_applicable: A round shaft carries a round tank evenly all round.
inputs:
  support: tank.support
  shape: tank.shape
review: >-
  Check by a separate calculation the moments that a frame's sway puts into the floor, the local forces over each column
  in a round tank's shell, and the concentration of load at the top of a shaft that carries a rectangular tank.
examples:
  - {given: {support: frame, shape: intze}, expect: {status: review}, basis: recomputed}
  - {given: {support: shaft, shape: rectangular}, expect: {status: review}, basis: recomputed}
  - {given: {support: shaft, shape: circular}, expect: {status: not_applicable}, basis: recomputed}
