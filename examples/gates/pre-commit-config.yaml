# Save as .pre-commit-config.yaml, fill in repo and rev, and run "pre-commit install".
# A designer can skip a hook or edit their copy of the waivers, so this is an early warning. The gate is the one in CI.
repos:
  # The address of your copy of tankcheck, and the commit to use.
  - repo: https://git.example.com/YOUR-GROUP/tankcheck.git
    rev: COMMIT
    hooks:
      - id: tankcheck
        files: ^designs/
        # Without --no-fixes it takes longer, and offers a fix for each failure.
        args: [--rules, eurocode@2.0.0, --waivers, checker/waivers.yaml, --no-fixes]
        log_file: tankcheck.log
