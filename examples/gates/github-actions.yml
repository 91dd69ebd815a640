# Save as .github/workflows/tankcheck.yml, fill in TANKCHECK, and make the job a required status check.
# Copy CODEOWNERS and waivers.yaml too: without the first, a designer can waive their own failure or edit this file.
name: tankcheck

on:
  pull_request:
  push:
    branches: [main]

permissions:
  actions: read
  contents: read
  security-events: write

env:
  # The address of your copy of tankcheck, and the commit to use.
  TANKCHECK: git+https://git.example.com/YOUR-GROUP/tankcheck.git@COMMIT

jobs:
  audit:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - name: Install tankcheck
        run: pip install "$TANKCHECK"
      # Every file in designs/ is audited. Add --strict to block on advisories and unsigned review items too.
      - name: Audit the designs
        run: tankcheck check designs/* --rules eurocode@2.0.0 --waivers checker/waivers.yaml --format sarif -o tankcheck.sarif
      - name: Keep the report
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v6
        with:
          name: tankcheck
          path: tankcheck.sarif
      # Delete this step if the repository has no code scanning.
      - name: Show the findings on their lines
        if: ${{ !cancelled() }}
        uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: tankcheck.sarif
          category: tankcheck
