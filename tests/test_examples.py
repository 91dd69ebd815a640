"""Every shipped example, checked as a new user does it: from the command line, with no option but the rule set."""

import json
import re

import pytest

import tankcheck
from some_checks import narrowed
from tankcheck.api import check_against
from tankcheck.reports.formats import FORMATS
from tankcheck.rulebook.packs import installed
from tanks import ROOT, variant

EXAMPLES = sorted(path for path in (ROOT / "examples").iterdir() if path.is_file())
SLOW = [path for path in EXAMPLES if "\nstaging:" in path.read_text(encoding="utf-8")]
"""The search for fixes on staging takes minutes."""
QUICK = [path for path in EXAMPLES if path not in SLOW]
TEMPLATES = ROOT / "engine" / "tankcheck" / "design" / "templates"
SETS = installed().usable(whole_only=True, newest_only=True)
VERDICTS = {0: "PASS", 1: "FAIL", 3: "INCOMPLETE"}


def name_of(path):
    return path.stem


def assert_ends_in_a_verdict(run, path, rules):
    status, printed, message = run("check", path, "--rules", rules)
    assert status in VERDICTS, message
    assert f"Verdict: {VERDICTS[status]}" in printed.splitlines()[-1]


@pytest.mark.sample(2)
@pytest.mark.parametrize("path", QUICK, ids=name_of)
@pytest.mark.parametrize("rules", SETS)
def test_an_example_on_the_ground_ends_in_a_verdict_under_every_set(run, path, rules):
    assert_ends_in_a_verdict(run, path, rules)


@pytest.mark.sample(0)
@pytest.mark.parametrize("path", SLOW, ids=name_of)
@pytest.mark.parametrize("rules", SETS)
def test_an_elevated_example_ends_in_a_verdict_under_every_set(run, path, rules):
    assert_ends_in_a_verdict(run, path, rules)


def assert_is_written_in_every_format(path):
    audit = tankcheck.check(tankcheck.load(path), "eurocode")
    written = {name: tankcheck.report(audit, name) for name in FORMATS}
    assert f"Verdict: {audit.verdict.upper()}" in written["text"]
    assert f"Verdict: {audit.verdict.upper()}" in written["html"]
    assert json.loads(written["json"])["verdict"] == audit.verdict
    assert json.loads(written["sarif"])["runs"][0]["properties"]["audits"][0]["verdict"] == audit.verdict
    assert f'name="verdict" value="{audit.verdict}"' in written["junit"]
    assert (written["pdf"][:4], written["xlsx"][:2]) == (b"%PDF", b"PK")


@pytest.mark.sample(1)
@pytest.mark.parametrize("path", QUICK, ids=name_of)
def test_an_example_on_the_ground_is_written_in_every_format_with_its_fixes(path):
    assert_is_written_in_every_format(path)


@pytest.mark.sample(0)
@pytest.mark.parametrize("path", SLOW, ids=name_of)
def test_an_elevated_example_is_written_in_every_format_with_its_fixes(path):
    assert_is_written_in_every_format(path)


def test_the_fix_of_a_frame_is_worded_in_every_format():
    """A frame's quantities come from NumPy, whose numbers and truths do not mix with text as Python's do."""
    design = variant(TEMPLATES / "elevated.yaml", {"staging.braces.bars": "4x10"})
    audit = check_against(design, narrowed("eurocode", ("en1992-1-1/beam-minimum-steel",)), True, "hand")
    fixes = [fix for finding in audit.findings if finding.member == "braces" for fix in finding.fixes]
    assert {type(amount.value) for fix in fixes for amount in (fix.steel_added, fix.concrete_added)} == {float}
    assert re.search(r"fix: staging, braces.*\+[\d.]+ kg steel", " ".join(tankcheck.report(audit).split()))
    assert all(tankcheck.report(audit, name) for name in FORMATS)
