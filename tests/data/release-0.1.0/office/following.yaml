id: office-following
version: 1.0.0
title: An office's set, which follows the newest versions
extends: eurocode-uk
include: [practice]
rules: [wall-thickness.yaml, en1992-3/through-crack-width, en1992-1-1/slab-bar-spacing]
drop: [en1992-3/self-healing]
parameters:
  en1992-1-1/crack-limit: {w_project: 0.1 mm}
assume:
  materials.aggregate_size: {value: 20 mm, because: The specification allows no larger.}
