import re

import pytest

import tankcheck
from tankcheck.rulebook.examples import run_examples
from tankcheck.rulebook.loading import load_rules
from tankcheck.rulebook.packs import installed
from tanks import FIRE, SOUND, audited, example_audit, finding, findings, traced, variant

RULE = """\
id: acme/thickness
revision: 1
title: Least wall thickness
topic: thickness
citation: {code: ACME, edition: "2026", clause: "7.10", evidence: text}
explanation: Walls are thick.
applies: {subject: member, kind: wall}
inputs:
  h: member.thickness
parameters:
  h_min: 450 mm
steps:
  spare: h - h_min
require: h_min <= h
fixes: [thickness]
examples:
  - {given: {h: 450 mm}, expect: {status: pass}, basis: recomputed}
  - {given: {h: 400 mm}, expect: {spare: -50 mm, status: fail}, basis: recomputed}
"""


@pytest.fixture
def project(tmp_path):
    def write(rule=RULE, more="", extends="extends: eurocode"):
        (tmp_path / "rule.yaml").write_text(rule, encoding="utf-8")
        text = f"id: acme\nversion: 1.0.0\ntitle: ACME\n{extends}\nrules: [rule.yaml]\n{more}"
        (tmp_path / "set.yaml").write_text(text, encoding="utf-8")
        return tmp_path / "set.yaml"

    return write


@pytest.mark.parametrize("name", installed().usable(newest_only=True))
def test_every_example_of_a_built_in_set_holds(name):
    run = run_examples(load_rules(name))
    assert [str(problem) for problem in run.problems] == []
    assert run.count >= len(load_rules(name).rules)


def test_every_installed_rule_belongs_to_a_set():
    used = {rule for name in installed().usable(newest_only=True) for rule in load_rules(name).as_written}
    assert set(installed().rules) - used == set()


def test_a_project_adds_a_clause_of_its_own(project):
    audit = audited(tankcheck.load(SOUND), project())
    found = finding(audit, rule="acme/thickness", member="long_walls")
    assert (found["status"], found["utilisation"], found["citation"]["clause"]) == ("fail", 1.5, "7.10")
    assert audit["rule_set"]["id"] == "acme"


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("h - h_min", "h - 450", 13, "mixes mm with a plain number"),
        ("h - h_min", "h - h_mn", 13, 'Did you mean "h_min"?'),
        ("h - h_min", "spare + h", 13, "circle"),
        ("h - h_min", "h - (h_min", 13, "not an expression"),
        ("h - h_min", "{is: h, unit: MPa}", 13, "cannot be given in MPa"),
        ("member.thickness", "member.thicknes", 9, 'Did you mean "member.thickness"?'),
        ("member.thickness", "en1992-1-1/concret.f_ctm", 9, 'Did you mean "en1992-1-1/concrete"?'),
        ("member.thickness", "en1992-3/through-crack-limit.w_k1", 9, "needs values for its arguments"),
        ("member.thickness", "strip.thickness", 7, "a member does not have"),
        ("kind: wall", "kind: walls", 7, 'Did you mean "wall"?'),
        ("subject: member", "subject: strip, state: ultimat", 7, 'Did you mean "ultimate"?'),
        ("h_min <= h", "h_min - h", 14, "true or false"),
        ("require:", "requires:", 14, 'Did you mean "require"?'),
        ("[thickness]", "[thicker]", 15, "not a lever"),
        ("evidence: text", "evidence: certain", 5, "recalled"),
    ],
)
def test_a_faulty_rule_is_reported_with_its_line(project, old, new, line, words):
    with pytest.raises(tankcheck.InputError) as caught:
        load_rules(project(RULE.replace(old, new)))
    (problem,) = caught.value.problems
    assert (problem.file.endswith("rule.yaml"), problem.line) == (True, line)
    assert words in problem.message


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ("parameters: {acme/thickness: {h_min: 3 MPa}}", "replaces mm"),
        ("parameters: {acme/thickness: {spare: 3 mm}}", "not a parameter"),
        ("parameters: {acme/thicknes: {h_min: 3 mm}}", "not a rule of this set"),
        ("drop: [en1997-1/uplfit]", 'Did you mean "en1997-1/uplift"?'),
        ("assume: {ground.cohesion: {value: 3 m, because: x}}", "wrong kind of unit"),
    ],
)
def test_a_faulty_set_is_reported_with_its_line(project, more, words):
    with pytest.raises(tankcheck.InputError) as caught:
        load_rules(project(more=more))
    assert re.search(rf"set\.yaml:6: .*{re.escape(words)}", str(caught.value))


def test_a_set_cannot_extend_itself_or_check_nothing(project, tmp_path):
    with pytest.raises(tankcheck.InputError, match="leads back"):
        load_rules(project(extends="extends: set.yaml"))
    (tmp_path / "empty.yaml").write_text("id: empty\nversion: 1\ntitle: Empty\n")
    with pytest.raises(tankcheck.InputError, match="no checks"):
        load_rules(tmp_path / "empty.yaml")


@pytest.mark.parametrize(("value", "demand"), [("350 mm", 350), ("h / 2 + 10 mm", 160)])
def test_a_set_replaces_a_parameter_by_a_number_or_a_formula(project, value, demand):
    path = project(more=f"parameters: {{acme/thickness: {{h_min: {value}}}}}")
    found = finding(audited(tankcheck.load(SOUND), path), rule="acme/thickness", member="long_walls")
    assert found["demand"] == {"value": demand, "unit": "mm"}
    assert any("as acme sets it" in line["source"] for line in found["trace"])
    assert run_examples(load_rules(path)).problems == ()


def test_a_check_supersedes_another_only_where_it_applies(project):
    audit = audited(
        tankcheck.load(SOUND),
        project(RULE.replace("subject: member", "subject: strip") + "supersedes: en1992-1-1/cover\n"),
    )
    assert {each["member"] for each in findings(audit, rule="en1992-1-1/cover")} == {"roof", "base"}


def test_a_formula_supersedes_another_for_all_who_use_it(project):
    head = RULE[: RULE.index("applies")].replace("acme/thickness", "acme/steel")
    rule = head + "supersedes: en1992-1-1/steel\ninputs: {f_yk: en1992-1-1/steel}\nparameters: {E_s: 210 GPa}\n"
    audit = audited(tankcheck.load(SOUND), project(rule))
    assert traced(findings(audit, rule="en1992-1-1/crack-control")[0], "E_s") == 210000


def test_a_dropped_rule_gives_no_finding(project):
    assert not findings(audited(tankcheck.load(FIRE), project(more="drop: [en1997-1/uplift]")), rule="en1997-1/uplift")


@pytest.mark.parametrize(
    ("requirement", "status"),
    [
        ("2 <= -2", "fail"),
        ("1 <= 0", "fail"),
        ("-3 <= -2", "pass"),
        ("1 <= 1 / 0", "undetermined"),
        ("0 / 0 <= 1", "undetermined"),
    ],
)
def test_the_status_comes_from_the_comparison_and_never_from_a_ratio(project, requirement, status):
    audit = audited(tankcheck.load(SOUND), project(RULE.replace("h_min <= h", requirement), extends=""))
    assert [(each["status"], each["utilisation"]) for each in findings(audit, topic="thickness")] == [
        (status, None)
    ] * 2


def test_outside_its_range_a_check_is_undetermined_and_says_why(project):
    rule = RULE + "valid: [{if: h > 350 mm, else: Thin walls are not covered.}]\n"
    found = audited(tankcheck.load(SOUND), project(rule, extends=""))["findings"][0]
    assert (found["status"], found["message"]) == ("undetermined", "Thin walls are not covered.")


def test_a_class_that_the_design_omits_leaves_its_rules_undetermined(project):
    path = project(RULE.replace("kind: wall", "tightness_class: 2").replace("450 mm\nsteps", "1 mm\nsteps"), extends="")
    audit = audited(variant(SOUND, {"exposure.tightness_class": None}), path)
    assert {(each["status"], *each["missing"]) for each in findings(audit, topic="thickness")} == {
        ("undetermined", "exposure.tightness_class")
    }


def test_a_wrong_example_and_a_missing_one_are_reported(project):
    (problem,) = run_examples(load_rules(project(RULE.replace("-50 mm", "-51 mm"), extends=""))).problems
    assert (problem.line, problem.message) == (18, "expected -51 mm, but the rule gives -50 mm.")
    (problem,) = run_examples(load_rules(project(RULE.replace(", status: fail", ""), extends=""))).problems
    assert "whose status is fail" in problem.message


def test_an_edited_rule_is_never_served_stale_and_only_its_meaning_changes_the_hash(project):
    hashes = [
        load_rules(project(rule, extends="")).sha256
        for rule in (RULE, "# note\n" + RULE, RULE.replace(": 450", ": 451", 1))
    ]
    assert hashes[0] == hashes[1] != hashes[2]


def test_a_set_is_named_with_or_without_its_version():
    assert example_audit(FIRE, "eurocode@2.0.0") == example_audit(FIRE)
    with pytest.raises(tankcheck.InputError, match=r"Installed: 1\.0\.0, 2\.0\.0"):
        load_rules("eurocode@9")
    with pytest.raises(tankcheck.InputError, match='Did you mean "eurocode"'):
        load_rules("eurocod")


def test_an_input_that_is_both_asked_about_and_needed_is_named_when_missing(project):
    rule = RULE.replace("member.thickness", "design.ground.settlement").replace(
        "h_min <= h", "h_min <= h and (given(h) or true)"
    )
    assert audited(tankcheck.load(SOUND), project(rule, extends=""))["findings"][0]["missing"] == ["ground.settlement"]
