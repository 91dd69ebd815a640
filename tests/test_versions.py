"""Released sets never change, and other people's rules need no change to the engine."""

import json
import re
import shutil

import pytest

import tankcheck
from tankcheck.rulebook.coverage import coverage_of
from tankcheck.rulebook.examples import run_examples
from tankcheck.rulebook.loading import load_rules
from tankcheck.rulebook.locking import lock_state
from tankcheck.rulebook.packs import installed
from tanks import ROOT, SOUND, audited, finding, findings

PROJECT = ROOT / "examples" / "project-rules"
RULE = (PROJECT / "wall-thickness.yaml").read_text(encoding="utf-8")


@pytest.fixture
def pack(tmp_path, monkeypatch):
    """A rule pack, laid out as pip installs one."""
    folder, info = tmp_path / "acme_rules", tmp_path / "acme_rules-1.0.dist-info"
    folder.mkdir()
    info.mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: acme-rules\nVersion: 1.0\n")
    (info / "entry_points.txt").write_text("[tankcheck.rules]\nacme = acme_rules\n")
    (folder / "__init__.py").write_text("raise RuntimeError('a pack is data, and is never run')\n")
    (folder / "thickness.yaml").write_text(RULE, encoding="utf-8")
    (folder / "acme.yaml").write_text(
        "id: acme\nversion: 1.0.0\ntitle: ACME\nextends: eurocode@1.0.0\nrules: [acme/wall-thickness@1]\n"
    )
    monkeypatch.syspath_prepend(tmp_path)
    return folder


def test_the_built_in_sets_are_as_they_were_released():
    state = lock_state(ROOT / "rules" / "tankcheck_rules")
    assert (state.broken, state.new) == ([], [])


def test_releasing_a_changed_set_leaves_the_earlier_audit_reproducible(pack, run):
    design = tankcheck.load(SOUND)
    assert run("rules", "lock", pack, "--check")[0] == 1
    assert run("rules", "lock", pack)[0] == 0
    earlier = tankcheck.report(tankcheck.check(design, "acme"), "json")
    stricter = RULE.replace("h_min: 300 mm", "h_min: 350 mm")

    (pack / "thickness.yaml").write_text(stricter, encoding="utf-8")
    status, out, _ = run("rules", "lock", pack)
    assert (status, out.startswith("acme@1.0.0 has changed")) == (1, True)

    (pack / "thickness.yaml").write_text(RULE, encoding="utf-8")
    (pack / "thickness-2.yaml").write_text(stricter.replace("revision: 1", "revision: 2"), encoding="utf-8")
    (pack / "acme-1.1.0.yaml").write_text(
        "id: acme\nversion: 1.1.0\ntitle: ACME\nextends: acme@1.0.0\nrules: [acme/wall-thickness@2]\n"
    )
    assert run("rules", "lock", pack)[:2] == (0, "Locked acme@1.1.0\n2 versions in the lock\n")

    latest, before = audited(design, "acme"), json.loads(earlier)
    assert (before["verdict"], latest["verdict"], latest["rule_set"]["version"]) == ("pass", "fail", "1.1.0")
    assert f"acme@1.0.0 {before['rule_set']['sha256']}" in (pack / "sets.lock").read_text()
    assert tankcheck.report(tankcheck.check(design, "acme@1.0.0"), "json") == earlier

    (pack / "acme-1.1.0.yaml").unlink()
    assert "acme@1.1.0 was released, but is gone" in run("rules", "lock", pack, "--check")[1]


def test_a_pack_cannot_quietly_replace_a_built_in_set(pack):
    shutil.copy(ROOT / "rules" / "tankcheck_rules" / "sets" / "eurocode.yaml", pack)
    with pytest.raises(tankcheck.InputError, match="also defined"):
        load_rules("eurocode")


def test_a_set_file_beside_a_design_tightens_the_crack_limit_and_adds_a_clause():
    audit = audited(tankcheck.load(SOUND), PROJECT / "project.yaml")
    cracks = [
        each
        for each in audit["findings"]
        if each["topic"] in ("crack-width", "restraint-cracking") and each["capacity"]
    ]
    assert {each["capacity"]["value"] for each in cracks} == {0.1}
    assert finding(audit, rule="acme/wall-thickness", member="long_walls")["status"] == "pass"
    assert findings(audit, rule="uk-na/bs8500-cover")
    assert run_examples(load_rules(PROJECT / "project.yaml")).problems == ()


def test_the_how_to_shows_the_example_files_as_they_are():
    page = (ROOT / "docs" / "your-own-rules.md").read_text(encoding="utf-8")
    blocks = re.findall(r"```yaml\n(id: .*?)```", page, re.DOTALL)
    assert {(PROJECT / name).read_text(encoding="utf-8") for name in ("project.yaml", "wall-thickness.yaml")} <= set(
        blocks
    )


def test_asking_for_aci_350_20_says_why_there_is_no_verdict(run):
    status, out, err = run("check", SOUND, "--rules", "aci350-20")
    assert (status, out) == (2, "")
    assert "too little evidence" in err


@pytest.mark.parametrize("name", installed().usable(newest_only=True))
def test_the_coverage_table_accounts_for_every_check(name):
    rules = load_rules(name)
    named = {rule for _, entry in rules.coverage for rule in entry.rules}
    assert named - rules.rules.keys() == set()
    assert {rule.id for rule in rules.of_kind("check")} - named == set()
    assert [e.title for _, e in rules.coverage if not (e.rules if e.status == "checked" else e.rules or e.reason)] == []


def test_coverage_counts_clauses_by_status_and_evidence(run):
    data = json.loads(run("rules", "coverage", "eurocode", "--format", "json")[1])
    assert sum(data["clauses_by_status"].values()) == len(data["clauses"])
    assert sum(data["rules_by_evidence"].values()) == len(load_rules("eurocode").rules)
    assert re.search(
        r"Encoded clauses by evidence: \d+ text, \d+ secondary, \d+ recalled", run("rules", "coverage", "eurocode")[1]
    )


def test_a_dropped_check_is_reported_as_not_covered(tmp_path):
    (tmp_path / "set.yaml").write_text("id: lax\nversion: 1\ntitle: Lax\nextends: eurocode\ndrop: [en1997-1/uplift]\n")
    clauses = coverage_of(load_rules(tmp_path / "set.yaml")).clauses
    assert [
        each.status for each in clauses if "en1997-1/uplift" in (*each.rules, *each.reason.rstrip(".").split())
    ] == ["not encoded"]


def test_a_set_can_weaken_a_mark_but_never_raise_one(tmp_path):
    def marked(mark):
        text = f"id: s\nversion: 1\ntitle: S\nextends: eurocode\nevidence: {{en1997-1/uplift: {mark}}}\n"
        (tmp_path / "set.yaml").write_text(text)
        return load_rules(tmp_path / "set.yaml").rules["en1997-1/uplift"].written.citation.evidence

    assert marked("recalled") == "recalled"
    with pytest.raises(tankcheck.InputError, match="only weaken"):
        marked("text")
