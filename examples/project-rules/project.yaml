id: acme-reservoirs
version: 1.0.0
title: ACME reservoir specification
extends: eurocode-uk@2.0.0

parameters:
  en1992-1-1/crack-limit:
    w_project: 0.1 mm

rules:
  - wall-thickness.yaml
