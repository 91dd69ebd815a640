"""`rules diff` shows whatever differs between two sets, and nothing that is only layout."""

import csv
import io
import json
import random
from dataclasses import replace

import pytest

from mutate_rules import EVALUATED, mutations, replaced, texts
from some_checks import loaded
from tankcheck.errors import InputError
from tankcheck.rulebook.compiling import compile_rule
from tankcheck.rulebook.drafting import draft_of, set_path
from tankcheck.rulebook.linking import linked
from tankcheck.rulebook.loading import load_rules
from tankcheck.rulebook.models import RuleFile
from tankcheck.rulebook.packs import Index, installed
from tankcheck.studies.rule_changes.answering import rules_diff
from tankcheck.studies.rule_changes.comparing import difference
from tankcheck.studies.writing import written

SET = """
id: trial
version: 1.0.0
title: Trial
assume: {materials.aggregate_size: {value: 20 mm, because: It is usual.}}
analysis: {poisson_ratio: trial/limits.nu}
rules:
  - id: trial/limits
    revision: 1
    title: Limits
    citation: {code: Trial, edition: "1", clause: "1.1", evidence: secondary}
    explanation: The limits.
    inputs: {kind: member.kind, f: {from: member.cylinder_strength}}
    parameters:
      nu: 0.2
      eta: 0.15
      least: {unit: mm, columns: [dry, wet], rows: {wall: [150, 200], slab beam: [120, 180]}}
      sizes: {is: [1, 2], unit: m}
    steps:
      h_min: {is: "max(least[kind, 'wet'], 100 mm)", means: Least thickness.}
      v: {is: 0.1 * sqrt(f), empirical: {f: MPa}, unit: MPa, assumed: {about: f, because: A guess.}}
    valid: [{if: f <= 90 MPa, else: Too strong.}]
  - id: trial/ultimate
    revision: 1
    title: Loads
    citation: {code: Trial, edition: "1", clause: "2.1", evidence: text}
    explanation: The factors.
    state: ultimate
    cases:
      full: {title: tank full, factors: {liquid: 1.5, self_weight: [1.0, 1.35]}, values: {m: 1}}
      empty: {title: tank empty, when: 1 < 2, factors: {earth: 1.6}, earth_coefficient: 0.5}
  - id: trial/thickness
    revision: 1
    title: Thickness
    topic: thickness
    citation: {code: Trial, edition: "1", clause: "3.1", evidence: text}
    explanation: A check.
    applies: {subject: member, kind: [wall, slab]}
    inputs: {h: member.thickness, h_min: trial/limits}
    require: h_min <= h
  - id: trial/shear
    revision: 1
    title: Shear
    topic: shear
    citation: {code: Trial, edition: "1", clause: "3.2", evidence: text}
    explanation: Another check.
    applies: {subject: strip, state: ultimate}
    inputs: {V: strip.shear, d: strip.effective_depth}
    steps: {v: {use: trial/limits.v, with: {f: 30 MPa}}}
    require: V <= v * d
"""
CHECK = "    require: h_min <= h\n"


@pytest.fixture(scope="module")
def edited(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sets")

    def path_of(*edits):
        text = SET
        for old, new in edits:
            assert old in text
            text = text.replace(old, new)
        path = folder / f"{len(list(folder.iterdir()))}.yaml"
        path.write_text(text, encoding="utf-8")
        return path

    return path_of


@pytest.fixture(scope="module")
def diff(edited):
    index = Index()
    base = load_rules(edited(), index)
    return lambda *edits: rules_diff(base, load_rules(edited(*edits), index))


def changes_in(data):
    changes = [*(change for rule in data["rules"] for change in rule["changes"]), *data["set"]]
    return [(each["item"], each["old"], each["new"]) for each in changes]


EDITS = [
    ("[120, 180]", "[120, 190]", "least[slab, wet]", "180 mm", "190 mm"),
    ("slab beam:", "slab:", "least[beam, dry]", "120 mm", None),
    ("[1, 2], unit: m", "[1, 2], unit: mm", "sizes[2]", "2 m", "2 mm"),
    ("100 mm", "100.0001 mm", "h_min", "max(least[kind, 'wet'], 100 mm)", "max(least[kind, 'wet'], 100.0001 mm)"),
    (
        "{f: MPa}",
        "{f: psi}",
        "v",
        "0.1 * sqrt(f) (with f in MPa, giving MPa)",
        "0.1 * sqrt(f) (with f in psi, giving MPa)",
    ),
    ("cylinder_strength", "cube_strength", "f", "from member.cylinder_strength", "from member.cube_strength"),
    ("30 MPa", "35 MPa", "v", "from trial/limits.v with f = 30 MPa", "from trial/limits.v with f = 35 MPa"),
    ("90 MPa", "50 MPa", "valid if (1)", "f <= 90 MPa", "f <= 50 MPa"),
    ("[1.0, 1.35]", "[1.35]", "case full: self_weight", "1.0 or 1.35", "1.35"),
    ("{m: 1}", "{m: 2}", "case full: value of m", "1", "2"),
    ("tank full,", "tank full, liquid_level: overflow,", "case full: liquid level", "working", "overflow"),
    ("coefficient: 0.5", "coefficient: 0.4", "case empty: earth coefficient", "0.5", "0.4"),
    ("1 < 2", "1 > 2", "case empty: when", "1 < 2", "1 > 2"),
    ("state: ultimate", "state: service", "applies to state", "ultimate", "service"),
    ("[wall, slab]", "wall", "applies to member.kind", "slab or wall", "wall"),
    ("h_min <= h", "h_min < h", "requires", "h_min <= h", "h_min < h"),
    (CHECK, "    review: Look.\n", "status", None, "review"),
    (CHECK, CHECK + "    when: h > 1 mm\n", "when", None, "h > 1 mm"),
    (CHECK, CHECK + "    otherwise: advisory\n", "if not met", "fail", "advisory"),
    (CHECK, CHECK + "    if_missing: review\n", "if an input is missing", "undetermined", "review"),
    (CHECK, CHECK + "    supersedes: trial/shear\n", "supersedes", None, "trial/shear"),
    (CHECK, CHECK + "    ordinary: {h: h_min}\n", "ordinary h", None, "h_min"),
    ("value: 20 mm", "value: 10 mm", "materials.aggregate_size", "20 mm", "10 mm"),
    ("limits.nu", "limits.eta", "poisson_ratio", "trial/limits.nu", "trial/limits.eta"),
]
REWORDINGS = [
    ('"1.1"', '"1.2"', "clause", "Trial 1.1", "Trial 1.2"),
    ("secondary", "recalled", "evidence", "secondary", "recalled"),
    ("nu: 0.2", "nu: {is: 0.2, evidence: recalled}", "evidence for nu", None, "recalled"),
    ("revision: 1", "revision: 2", "revision", "1", "2"),
    ("title: Limits", "title: Bounds", "title", "Limits", "Bounds"),
    ("The limits.", "Bounds.", "explanation", "The limits.", "Bounds."),
    ("Least thickness.", "Thinnest.", "meaning of h_min", "Least thickness.", "Thinnest."),
    ("A guess.", "A hope.", "why v is assumed", "f: A guess.", "f: A hope."),
    ("Too strong.", "No.", "why it is valid if (1)", "Too strong.", "No."),
    ("topic: shear", "topic: punching", "topic", "shear", "punching"),
    (CHECK, CHECK + "    per: []\n", "a finding for each", None, "tank"),
    (CHECK, CHECK + "    fixes: thickness\n", "fixes", None, "thickness"),
    (CHECK, CHECK + "    judges: h\n", "judges", None, "h"),
    (CHECK, CHECK + "    report: h\n", "value reported", None, "h"),
    (CHECK, CHECK + "    note: Thicken.\n", "note", None, "Thicken."),
    (CHECK, CHECK + "    not_applicable: Never.\n", "why it may not apply", None, "Never."),
    ("title: Trial", "title: Trial\ndraft: For comment.", "draft", None, "For comment."),
]


@pytest.mark.parametrize("edit", EDITS + REWORDINGS, ids=lambda edit: edit[2])
def test_each_kind_of_edit_shows_with_its_old_and_new_value(diff, edit):
    answer = diff(edit[:2])
    assert edit[2:] in changes_in(answer.data)
    assert any(row[-1] == "yes" for row in answer.rows) == (edit in EDITS)
    assert edit[2] in " ".join(written(answer, "text").split())


def test_those_edits_reach_every_key_of_a_rule():
    """A key that is added to the format needs a term, and an edit above."""
    written_here = SET + "".join(edit[1] for edit in EDITS + REWORDINGS)
    assert [key for key in RuleFile.model_fields if f" {key}: " not in written_here.replace(":\n", ": ")] == [
        "examples"
    ]


def test_layout_comments_order_and_the_unit_of_a_literal_are_no_change(diff):
    answer = diff(
        ("h_min <= h", "( h_min<=h )  # As before."),
        ("100 mm", "0.1 m"),
        ("value: 20 mm", "value: 0.02 m"),
        ("liquid: 1.5, self_weight: [1.0, 1.35]", "self_weight: [1.350, 1], liquid: 1.50"),
        ("slab beam: [120, 180]", "beam: [120, 180], slab: [120.0, 180]"),
        ("[wall, slab]", "[slab, wall]"),
        ("explanation: A check.", "explanation: >\n      A\n      check."),
        ("h_min: trial/limits", "h_min: {from: trial/limits.h_min}"),
        ("version: 1.0.0", "version: 1.0.1"),
    )
    assert (answer.data["rules"], answer.data["set"], answer.data["touched"], answer.rows[1:]) == ([], [], [], [])
    assert "There is no difference." in written(answer, "text")


def test_seeded_mutations_of_real_rules_each_appear():
    rules, rng, seen = loaded("eurocode"), random.Random(1), 0
    for rule in rng.sample(list(rules.rules.values()), 90):
        data = rule.written.model_dump(by_alias=True, exclude_unset=True)
        found = [(path, text) for key in EVALUATED for path, text in texts(data.get(key), (key,))]
        options = [(path, changed) for path, text in found for changed in mutations(text)]
        for path, changed in rng.sample(options, min(len(options), 3)):
            try:
                mutant = RuleFile.model_validate(replaced(data, path, changed))
                compiled = compile_rule(mutant, rule.place, rules.rules.__getitem__, {})
            except InputError:
                continue
            old, new = (replace(rules, rules={rule.id: each}, coverage=(), defaults={}) for each in (rule, compiled))
            assert [each.is_decisive for each in difference(old, new).rules] == [True], (rule.id, path, changed)
            seen += 1
    assert seen > 100


def test_a_set_does_not_differ_from_itself():
    rules = loaded("eurocode")
    index = installed()
    path = set_path("eurocode", index)
    found = difference(rules, linked(draft_of(path, index), path))
    assert (found.rules, found.of_set) == ((), ())


@pytest.mark.parametrize(
    ("edit", "touched"),
    [
        (("[150, 200]", "[150, 250]"), {"trial/thickness": ["trial/limits"]}),
        (("0.1 * sqrt", "0.2 * sqrt"), {"trial/shear": ["trial/limits"]}),
        (
            ("cylinder_strength", "cube_strength"),
            {key: ["trial/limits"] for key in ("poisson_ratio", "trial/thickness")},
        ),
        (("90 MPa", "20 MPa"), {key: ["trial/limits"] for key in ("poisson_ratio", "trial/thickness", "trial/shear")}),
        (("liquid: 1.5", "liquid: 1.2"), {"trial/shear": ["trial/ultimate"]}),
        (("eta: 0.15", "eta: 0.1"), {}),
        (("The limits.", "Bounds."), {}),
    ],
)
def test_a_change_touches_only_what_uses_the_value(diff, edit, touched):
    assert {each["id"]: each["through"] for each in diff(edit).data["touched"]} == touched


def kinds_in(data):
    return [(each["change"], each["old"], each["new"]) for each in data["rules"]]


def test_the_rules_of_another_edition_are_paired_by_name_or_title(diff):
    data = diff(
        ("trial/limits", "next/limits"),
        ("trial/ultimate", "next/loads"),
        ("id: trial/shear", "id: next/punching"),
        ("title: Shear", "title: Punching"),
    ).data
    assert kinds_in(data) == [
        ("replaced", "trial/limits", "next/limits"),
        ("replaced", "trial/ultimate", "next/loads"),
        ("added", None, "next/punching"),
        ("dropped", "trial/shear", None),
    ]
    assert (data["rules"][0]["changes"], data["set"], data["touched"]) == ([], [], [])


def test_the_draft_is_paired_with_what_it_supersedes_and_back():
    old, new = loaded("eurocode"), loaded("eurocode-2023-draft")
    names = ("concrete-shear", "shear", "beam-shear", "crack-width", "crack-control")
    pairs = [(f"en1992-1-1/{name}", f"en1992-1-1-2023/{name}") for name in names]
    answer = rules_diff(old, new)
    assert kinds_in(answer.data) == [("superseded", *pair) for pair in pairs]
    assert kinds_in(rules_diff(new, old).data) == [("restored", *pair[::-1]) for pair in pairs]
    touched = {each["id"] for each in answer.data["touched"]}
    assert "en1992-3/through-crack-width" in touched
    assert not touched & {"en1992-1-1/flexure", "en1992-3/edge-restraint", "en1992-1-1/crack-control"}
    assert all("NOT FOR COMPLIANCE" in written(answer, form) for form in ("text", "json", "html", "csv"))


def test_the_command_writes_each_format_and_keeps_text_as_text(run, edited, tmp_path):
    old, new = edited(), edited(("0.1 * sqrt", "0.2 * sqrt"), ("title: Limits", "title: =<script>"))
    for suffix in ("json", "csv", "html"):
        assert run("rules", "diff", old, new, "-o", tmp_path / f"out.{suffix}")[:2] == (0, "")
    data, table, page = ((tmp_path / f"out.{each}").read_text("utf-8-sig") for each in ("json", "csv", "html"))
    assert json.loads(data)["counts"]["changed"] == 1
    assert next(csv.DictReader(io.StringIO(table)))["title"] == "'=<script>"
    assert "<script>" not in page
    assert page.index("<mn>0.1</mn>") < page.index("<mn>0.2</mn>")
    assert page.count("<msqrt>") == 2
    assert run("rules", "diff", old, new, "--format", "json", "-o", new)[0] == 2
    status, _, error = run("rules", "diff", old, "eurocod")
    assert (status, 'Did you mean "eurocode"?' in error) == (2, True)
