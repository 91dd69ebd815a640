id: office-pinned
version: 1.0.0
title: An office's set, which pins all that it names
extends: eurocode-uk@1.0.0
include: [practice@1.0.0]
rules: [wall-thickness.yaml, en1992-3/through-crack-width@1, en1992-1-1/slab-bar-spacing@1]
drop: [en1992-3/self-healing]
parameters:
  en1992-1-1/crack-limit: {w_project: 0.1 mm}
assume:
  materials.aggregate_size: {value: 20 mm, because: The specification allows no larger.}
