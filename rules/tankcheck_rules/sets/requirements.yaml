id: requirements
version: 2.0.0
title: What holds under any code, such as the capacity that a design asks for
partial: true
rules: [requirements/capacity@1, requirements/freeboard@1, requirements/hoop-method@1, requirements/bearers@1]
coverage: [../coverage/requirements.yaml]
