"""A partial draft says so in every report, and the one that is installed follows its sources."""

import io
import json
import math
import random
import sys
from functools import cache
from itertools import islice
from types import SimpleNamespace
from xml.etree import ElementTree

import openpyxl
import pytest
from pypdf import PdfReader
from structuralcodes.codes import ec2_2023

import tankcheck
from some_checks import loaded, narrowed
from tankcheck.api import check_against
from tankcheck.design.loading import loads
from tankcheck.errors import InputError
from tankcheck.rulebook.drafting import is_draft
from tankcheck.rulebook.examples import run_examples
from tankcheck.rulebook.loading import load_rules
from tankcheck.rulebook.packs import Index, installed
from tankcheck.rulebook.scope import Evaluation
from tanks import ROOT
from verification.sources import Source

DRAFT, MARK, WHY = "eurocode-2023-draft", "PARTIAL DRAFT, NOT FOR COMPLIANCE", "Clause <4> is out for comment."
TABLE = ROOT / "examples" / "sections.csv"
RULES = """
rules:
  - id: trial/limit
    revision: 1
    title: Least thickness
    citation: {code: Trial, edition: "1", clause: "1", evidence: text}
    explanation: A limit.
    parameters: {h_min: 200 mm}
    examples: [{expect: {h_min: 200 mm}, basis: recomputed}]
  - id: trial/thickness
    revision: 1
    title: Thickness
    topic: thickness
    citation: {code: Trial, edition: "1", clause: "2", evidence: text}
    explanation: A check.
    applies: {subject: member}
    inputs: {h: member.thickness, h_min: trial/limit}
    require: h_min <= h
    examples:
      - {given: {h: 200 mm}, expect: {status: pass}, basis: recomputed}
      - {given: {h: 199 mm}, expect: {status: fail}, basis: recomputed}
  - id: trial/shear
    revision: 1
    title: Shear
    topic: shear
    citation: {code: Trial, edition: "1", clause: "3", evidence: text}
    explanation: A check that reads the forces, without which no audit passes.
    applies: {subject: strip, state: ultimate}
    inputs: {V: strip.shear}
    parameters: {V_max: 500 kN/m}
    require: V <= V_max
    examples:
      - {given: {V: 500 kN/m}, expect: {status: pass}, basis: recomputed}
      - {given: {V: 501 kN/m}, expect: {status: fail}, basis: recomputed}
  - id: trial/ultimate
    revision: 1
    title: Factored loads
    citation: {code: Trial, edition: "1", clause: "4", evidence: text}
    explanation: A combination.
    state: ultimate
    cases: {full: {title: full, factors: {self_weight: 1.5, liquid: 1.5}}}
    examples: [{expect: {full.liquid: 1.5}, basis: recomputed}]
"""


@pytest.fixture
def write(tmp_path):
    def written(name, text):
        (tmp_path / f"{name}.yaml").write_text(f"id: {name}\nversion: 1.0.0\ntitle: Trial\n{text}", encoding="utf-8")
        return tmp_path / f"{name}.yaml"

    return written


@pytest.fixture
def trial(write):
    return write("trial", f"draft: {WHY}\n{RULES}")


def test_no_set_that_builds_on_a_draft_can_shed_the_mark(write, trial):
    write("part", "partial: true\ndraft: Annex B is new.")
    plain = write("plain", RULES)
    paths = [
        plain,
        write("child", "extends: trial.yaml"),
        write("host", "extends: plain.yaml\ninclude: [part.yaml]"),
        write("all", f"extends: child.yaml\ninclude: [part.yaml]\ndraft: {WHY}"),
    ]
    assert [load_rules(path).draft for path in paths] == ["", WHY, "Annex B is new.", f"{WHY} Annex B is new."]
    index = installed()
    assert [is_draft(path, index) for path in paths] == [False, True, True, True]
    assert load_rules(plain).sha256 != load_rules(trial).sha256 == load_rules(paths[1]).sha256


@pytest.mark.parametrize("value", ["false", "true", "''"])
def test_a_draft_needs_a_sentence(write, trial, value):
    with pytest.raises(InputError, match=r"child.yaml:5: draft: needs a sentence"):
        load_rules(write("child", f"extends: trial.yaml\ndraft: {value}"))


def test_a_rule_keeps_its_examples_when_a_formula_that_it_uses_is_superseded(write, trial):
    thicker = RULES.partition("  - id: trial/thickness")[0].replace("200", "350").replace("/limit", "/new-limit")
    rules = load_rules(write("child", f"extends: trial.yaml\n{thicker}    supersedes: trial/limit\n"))
    assert run_examples(rules).problems == ()
    assert check_against(tankcheck.load(TABLE), rules, False, "shell").verdict == "fail"


def test_every_format_of_a_passing_audit_says_so(write, trial):
    audits = [tankcheck.check(tankcheck.load(TABLE), path, False) for path in (trial, write("plain", RULES))]
    text, data, html, sarif, junit = (
        tankcheck.report(audits[0], form) for form in ("text", "json", "html", "sarif", "junit")
    )
    notice = f"{MARK}. {WHY}"
    assert text.splitlines()[2] == notice
    assert text.splitlines()[-1].startswith(f"Verdict: PASS [{MARK}]")
    assert json.loads(data)["rule_set"]["draft"] == notice
    assert html.index(MARK) < html.index("Clause &lt;4&gt;") < html.index("Verdict: PASS")
    (run,) = json.loads(sarif)["runs"]
    assert (run["results"][0]["level"], run["results"][0]["message"]["text"]) == ("warning", notice)
    assert run["properties"]["audits"][0]["ruleSet"]["draft"] == notice
    (suite,) = ElementTree.fromstring(junit.encode())
    assert MARK in suite.get("name")
    assert next(suite.iter("skipped")).get("message") == notice
    book = openpyxl.load_workbook(io.BytesIO(tankcheck.report(audits[0], "xlsx")))
    assert MARK in book["Findings"]["C1"].value
    assert [book["Summary"][cell].value for cell in ("B2", "B3")] == [f"Pass [{MARK}]", notice]
    pages = PdfReader(io.BytesIO(tankcheck.report(audits[0], "pdf"))).pages
    assert len(pages) > 1
    assert all(MARK.replace(" ", "") in "".join(page.extract_text().split()) for page in pages)
    for form in ("text", "json", "html", "sarif", "junit"):
        assert "draft" not in tankcheck.report(audits[1], form).lower()


def test_every_command_that_names_the_set_says_so(run, trial, tmp_path):
    audit = tmp_path / "audit.json"
    assert MARK in run("check", TABLE, "--rules", trial, "-o", audit)[2]
    for command in (
        ("verify", audit, TABLE, "--rules", trial),
        ("fix", TABLE, "--rules", trial, "-o", tmp_path / "fixed.csv"),
        ("diff", TABLE, TABLE, "--rules", trial),
        ("diff", TABLE, TABLE, "--rules", trial, "--format", "json"),
        ("rules", "list", trial),
        ("rules", "show", trial),
        ("rules", "show", "trial/limit", "--rules", trial),
        ("rules", "coverage", trial),
        ("rules", "coverage", trial, "--format", "json"),
    ):
        status, out, _ = run(*command)
        assert (status, MARK in " ".join(out.split())) == (0, True), command


def test_the_manual_and_the_service_mark_the_installed_draft(monkeypatch):
    from tankcheck_services.api import rule_sets
    from tankcheck_services.api.page import starts

    monkeypatch.setattr(sys, "path", [*sys.path, str(ROOT / "docs" / "_generate")])
    import rule_pages

    monkeypatch.setattr(rule_pages, "installed", lambda: Index(sets={"eurocode": {}, DRAFT: {}}))
    openings = {name: "".join(islice(page, 6)) for name, page in rule_pages.rule_pages().items()}
    assert {name for name in openings if MARK in openings[name]} == {f"set-{DRAFT}", "code-en1992-1-1-2023", "coverage"}
    assert [each["id"] for each in starts._sets() if MARK in each["title"]] == [DRAFT]
    lone = SimpleNamespace(versions=lambda name: [])
    assert [rule_sets._summary(loaded(name), lone).draft[: len(MARK)] for name in ("eurocode", DRAFT)] == ["", MARK]


def test_the_crack_width_in_bending_agrees_with_structuralcodes(compare):
    rule, rng = loaded(DRAFT).rules["en1992-1-1-2023/crack-width"], random.Random(1)
    for _ in range(100):
        h, c, phi, s = rng.uniform(200, 900), rng.uniform(25, 60), rng.choice([10, 16, 25]), rng.uniform(75, 300)
        x, sigma_s, is_good = rng.uniform(0.1, 0.4) * h, rng.uniform(50, 400), rng.random() < 0.5
        given = {"b": 1.0, "h": h, "d": h - c - phi / 2, "c": c, "phi": phi, "s": s, "A_s": math.pi * phi**2 / 4 / s}
        given |= {"layer": "face", "N": 0.0, "x": x, "sigma_s": sigma_s, "eps_face": 1e-3, "eps_far": -1e-3}
        given |= {"good_bond": float(is_good), "f_ct_eff": 2.9, "E_cm": 33e3, "E_s": 2e5}
        scope = Evaluation(lambda path: math.nan, {rule.id: given}).scope(rule)
        depth, ratio, bond = scope.value("h_c_eff"), scope.value("rho_p_eff"), 0.9 if is_good else 1.2
        width, *_ = ec2_2023.wk_cal(1.7, h, h / 2, depth, c, bond, phi, ratio, x, sigma_s, 0.4, 2.9, 200 / 33, 2e5)
        note = "The library takes the effective area and the factor of 1.7 as given, so this does not verify those."
        compare(Source.EC2_2023, "Crack width in bending", scope.value("w_k"), width, note=note)


@cache
def row_findings(old="", new=""):
    design = loads(TABLE.read_text(encoding="utf-8").replace(old, new).encode(), "rows.csv", as_table=True)
    return check_against(design, narrowed(DRAFT, ("crack-width", "shear")), False, "shell").findings


def test_a_section_table_is_judged_by_the_new_formulas_alone():
    made = {(each.rule, each.member): each for each in row_findings() if each.status == "fail" or each.utilisation}
    assert {rule for rule, _ in made} == {
        *("en1992-1-1-2023/shear", "en1992-1-1-2023/crack-control"),
        *("en1992-3/through-crack-width", "en1992-1-1/shear-crushing"),
    }
    # Under tension, (8.20) with 16 mm aggregate on a lever arm of 0.9 d.
    least = 11 / 1.4 * math.sqrt(30 * 32 / (500 / 1.15 * 250)) * 0.9 * 250
    assert made["en1992-1-1-2023/shear", "corner with pull"].capacity.magnitude == pytest.approx(least)
    # Pure tension, poor bond, and the floor on the strain.
    area = math.pi * 100 * 8
    width = 1.7 * (1.5 * 50 + 1.2 / 7.2 * 20 / (area / 150e3)) * 0.6 * 255e3 / area / 2e5
    assert made["en1992-3/through-crack-width", "hoop"].demand.magnitude == pytest.approx(width)


def test_a_row_that_lacks_an_input_leaves_its_crack_width_open():
    found = {each.status for each in row_findings(",XC4,", ",,") if each.member == "hoop" and "2023/crack" in each.rule}
    assert found == {"undetermined"}
