import json

import pytest
from rig import TABLE, strip

from tanks import OPEN, ROOT

PROJECT = ROOT / "examples" / "project-rules" / "project.yaml"


@pytest.fixture
def row(tmp_path):
    (path := tmp_path / "row.csv").write_bytes(strip())
    return path


@pytest.fixture
def saved(run, tmp_path):
    def save(*arguments, rules="is3370-1965"):
        run("check", *arguments, "--rules", rules, "-o", tmp_path / "audit.json")
        return tmp_path / "audit.json"

    return save


@pytest.mark.sample(1)
@pytest.mark.parametrize(
    "arguments", [(TABLE,), (OPEN, "--no-fixes", "--method", "panels"), (OPEN, TABLE, "--no-fixes")]
)
def test_an_audit_is_confirmed_whatever_its_options(run, saved, arguments):
    status, printed, _ = run("verify", saved(*arguments), TABLE if TABLE in arguments else OPEN)
    assert (status, printed.split()[0], "fail" in printed) == (0, "MATCHES", True)


def test_saving_either_file_another_way_changes_nothing(run, saved, tmp_path):
    audit = saved(TABLE, "--no-fixes")
    audit.write_text(json.dumps(json.loads(audit.read_text()), indent=4, sort_keys=True), encoding="utf-16")
    (copy := tmp_path / "copy.csv").write_text(TABLE.read_text(), encoding="utf-8-sig", newline="\r\n")
    assert run("verify", audit, copy)[0] == 0


def failure(audit):
    return next(each for each in audit["findings"] if each["status"] == "fail" and each["utilisation"])


@pytest.mark.parametrize(
    ("alter", "words"),
    [
        (lambda audit: audit.update(verdict="pass"), 'verdict: recorded "pass", now "fail"'),
        (lambda audit: failure(audit).update(status="pass"), 'status: recorded "pass"'),
        (lambda audit: failure(audit).update(utilisation=failure(audit)["utilisation"] * 0.9999), "utilisation"),
        (lambda audit: audit["findings"].remove(failure(audit)), "not recorded"),
        (lambda audit: audit["findings"].append(failure(audit)), "entries"),
        (lambda audit: audit["rule_set"].update(sha256="0"), "other rules"),
        (lambda audit: audit["design"].update(sha256="0"), "another design"),
        (lambda audit: audit.update(audit=dict(audit), verdict="pass"), "the job's verdict"),
    ],
)
def test_any_alteration_is_found_and_named(run, saved, row, alter, words):
    path = saved(row, "--no-fixes")
    alter(audit := json.loads(path.read_text()))
    path.write_text(json.dumps(audit))
    status, printed, _ = run("verify", path, row)
    assert (status, words in " ".join(printed.split())) == (1, True)


def test_a_set_that_is_not_installed_must_be_given(run, saved, row):
    audit = saved(row, "--no-fixes", rules=PROJECT)
    status, _, message = run("verify", audit, row)
    assert (status, "--rules" in message) == (2, True)
    assert [run("verify", audit, row, "--rules", rules)[0] for rules in (PROJECT, "is3370-1965")] == [0, 1]


@pytest.mark.parametrize("text", ["", "Verdict: PASS", "[]", "{}", "3", '{"audit": null}', '{"a": 1, "a": 2}'])
def test_what_is_not_an_audit_is_refused(run, tmp_path, text):
    (path := tmp_path / "audit.json").write_text(text)
    status, _, message = run("verify", path, TABLE)
    assert (status, message.startswith(str(path))) == (2, True)
