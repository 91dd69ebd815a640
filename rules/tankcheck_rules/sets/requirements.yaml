id: requirements
version: 2.0.0
title: What holds under any code, such as the capacity that a design asks for
partial: true

corrects:
  1.0.0:
    - Stated strengths, weights, stiffnesses and bearing pressures of the ground were believed, however hopeful.
    - A table's service forces were believed however small, and so were factored forces that have no factor.
    - A working depth or an overflow far below the top of the wall was believed, though the tank might fail when filled.
    - Any unit weight of the liquid or the concrete was believed, however much it helped the design.
    - A nil or token imposed load on a roof or gallery was believed.
    - Finishes, a railing or stairs that the design left out were taken as nil, however little margin there was.
    - Finishes, a railing or stairs of any weight could hold a tank down, and any number of legs of links was credited.
    - An audit by panels or hand could pass with hoop tension that the shell method shows to be far too low.
    - A free-standing wall in an earthquake could pass on an assumed width of pool that is not the worst.
    - A stated settlement or seepage gradient was checked only under the Eurocodes.

coverage: [../coverage/requirements.yaml]

rules:
  - requirements/ground-friction@1
  - requirements/ground-strength@1
  - requirements/ground-soil-weight@1
  - requirements/ground-water-weight@1
  - requirements/ground-active-pressure@1
  - requirements/ground-passive-share@1
  - requirements/ground-subgrade@1
  - requirements/ground-bearing-rise@1
  - requirements/ground-allowable-bearing@1
  - requirements/ground-settlement@1
  - requirements/ground-settlement-limit@1
  - requirements/ground-seepage@1
  - requirements/capacity@1
  - requirements/row-forces@1
  - requirements/freeboard@1
  - requirements/hoop-method@1
  - requirements/hoop-understated@1
  - requirements/bearers@2
  - requirements/pool-width@1
  - requirements/hinged-foot@1
  - requirements/finishes@1
  - requirements/railing@1
  - requirements/stairs@1
  - requirements/liquid-levels@1
  - requirements/liquid-weight@1
  - requirements/concrete-weight@1
  - requirements/imposed-load@1
  - requirements/heavy-finishes@1
  - requirements/heavy-railing@1
  - requirements/heavy-stairs@1
  - requirements/link-legs@1
