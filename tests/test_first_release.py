"""What users made with the first release goes on working, and says that its rules are superseded."""

import io
import json
from zipfile import ZipFile

import openpyxl
import pytest

import tankcheck
from released import FOLDER, unpacked
from tankcheck.rulebook.drafting import draft_of, set_path
from tankcheck.rulebook.examples import run_examples
from tankcheck.rulebook.loading import load_rules
from tankcheck.rulebook.packs import installed
from tankcheck.version import engine_build
from tanks import ROOT, audited, finding

SNAPSHOT = ROOT / "rules" / "tankcheck_rules" / "released" / "1.0.0.zip"
FIRE, TABLE = FOLDER / "buried-fire-tank.yaml", FOLDER / "sections.csv"
RELEASED = [name.partition("@")[0] for name in installed().usable() if name.endswith("@1.0.0")]


def recorded(name, folder):
    return json.loads(unpacked(name, folder).read_text(encoding="utf-8"))


def written_rules(reference):
    index = installed()
    return {name: rule for name, (rule, _) in draft_of(set_path(reference, index), index).rules.items()}


def test_the_lock_still_holds_every_hash_that_was_released():
    then = ZipFile(SNAPSHOT).read("sets.lock").decode().splitlines()
    assert len(then) == 1 + len(RELEASED) == 13
    assert set(then) <= set((SNAPSHOT.parent.parent / "sets.lock").read_text(encoding="utf-8").splitlines())


def test_the_rule_folders_hold_one_revision_of_each_rule_and_one_version_of_each_set():
    index = installed()
    for name, versions in (*index.rules.items(), *index.sets.items()):
        assert len([path for paths in versions.values() for path in paths if ".zip" not in str(path)]) == 1, name


@pytest.mark.parametrize("name", RELEASED)
def test_a_rule_keeps_every_name_that_a_users_set_may_use_and_its_revision_rises_when_it_changes(name):
    now = written_rules(name)
    for old in written_rules(f"{name}@1.0.0").values():
        new = now[old.id]
        assert (old.id, old.kind, set(old.parameters) - set(new.parameters)) == (old.id, new.kind, set())
        if old.kind == "formula":
            assert (old.id, {*old.inputs, *old.steps} - {*new.inputs, *new.parameters, *new.steps}) == (old.id, set())
        same = [each.model_dump(exclude={"examples", "revision", "citation"}) for each in (old, new)]
        assert new.revision > old.revision or same[0] == same[1], old.id


def test_an_offices_pinned_set_has_the_hash_that_it_had(tmp_path):
    rules = load_rules(FOLDER / "office" / "pinned.yaml")
    assert rules.sha256 == recorded("sections-office.json", tmp_path)["rule_set"]["sha256"]
    assert run_examples(rules).problems == ()
    assert {old.name for old in rules.superseded} >= {"eurocode-uk", "eurocode", "hazards"}


def test_an_offices_set_that_follows_the_newest_versions_still_loads_and_is_not_superseded():
    audit = audited(tankcheck.load(FIRE), FOLDER / "office" / "following.yaml")
    assert finding(audit, rule="acme/wall-thickness", member="long_walls")["status"] == "pass"
    assert audit["superseded"] == []


@pytest.mark.parametrize("rules", ["eurocode@1.0.0", "eurocode"])
def test_a_released_waiver_file_still_holds(rules):
    audit = tankcheck.check(tankcheck.load(FIRE), rules, False, waivers=FOLDER / "waivers.yaml")
    accepted = {each.id: each.status for each in audit.findings if each.accepted}
    assert accepted == {"en1997-1/uplift:tank": "waived", "en1992-1-1/laps:long_walls:vertical": "review"}


def test_an_audit_under_a_superseded_version_says_so_in_every_format_and_names_its_faults():
    audit = tankcheck.check(tankcheck.load(TABLE), "is3370-2009-wsm@1.0.0", False)
    (own, *_) = json.loads(tankcheck.report(audit, "json"))["superseded"]
    assert (own["id"], own["version"], own["by"]) == ("is3370-2009-wsm", "1.0.0", "2.0.0")
    assert any("shear" in fault for fault in own["known_faults"])
    texts = [tankcheck.report(audit, name) for name in ("text", "html", "sarif", "junit")]
    book = openpyxl.load_workbook(io.BytesIO(tankcheck.report(audit, "xlsx")))
    texts.append(" ".join(str(cell) for sheet in book for row in sheet.values for cell in row))
    opening = " ".join(own["known_faults"][0].split()[:4])
    for text in (" ".join(each.split()) for each in texts):
        assert "is3370-2009-wsm 1.0.0 is superseded by 2.0.0" in text
        assert opening in text


@pytest.mark.parametrize("name", [name for name in RELEASED if not load_rules(name).is_partial])
def test_every_released_set_is_superseded_with_known_faults_of_its_code(name):
    own = [old for old in load_rules(f"{name}@1.0.0").superseded if old.name not in ("hazards", "requirements")]
    assert (own[0].name, any(old.faults for old in own)) == (name, True)


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("sections-aci.json", [TABLE]),
        ("sections-office.json", [TABLE, "--rules", FOLDER / "office" / "pinned.yaml"]),
        ("fire-tank-waived.json", [FIRE, "--waivers", FOLDER / "waivers.yaml"]),
    ],
)
def test_a_released_audit_is_known_as_another_engines_and_never_called_another_audit(run, tmp_path, name, arguments):
    status, printed, _ = run("verify", unpacked(name, tmp_path), *arguments)
    said = " ".join(printed.split())
    assert (status, said.split()[0]) in ((0, "MATCHES"), (1, "ANOTHER"))
    assert f"made by tankcheck 0.1.0, and this is {tankcheck.__version__}, build {engine_build()}" in said


@pytest.mark.parametrize(
    ("build", "verdict", "status", "opening"),
    [
        (engine_build(), "fail", 0, "MATCHES"),
        (engine_build(), "pass", 1, "DIFFERS"),
        ("0123456789abcdef", "fail", 0, "MATCHES"),
        ("0123456789abcdef", "pass", 1, "ANOTHER ENGINE"),
    ],
    ids=["ours", "ours, altered", "another build", "another build, with another result"],
)
def test_verify_tells_another_engine_from_another_audit(run, tmp_path, build, verdict, status, opening):
    audit = audited(tankcheck.load(TABLE), "is3370-1965")
    (path := tmp_path / "audit.json").write_text(json.dumps(audit | {"engine_build": build, "verdict": verdict}))
    found, printed, _ = run("verify", path, TABLE)
    assert (found, printed.startswith(opening), "It was made by" in printed) == (status, True, build != engine_build())


def test_a_released_audit_of_another_design_is_another_audit_whatever_its_engine(run, tmp_path):
    status, printed, _ = run("verify", unpacked("sections-aci.json", tmp_path), FIRE)
    assert (status, printed.split()[0]) == (1, "DIFFERS")
