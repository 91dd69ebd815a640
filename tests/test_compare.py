import csv
import html
import io
import json
import math
from functools import cache
from pathlib import Path

import pytest

from made_studies import THICKNESS_RULE, changed, checked, seeded_table, strip, table, trial_set
from tankcheck import InputError
from tankcheck.rulebook.loading import load_rules
from tankcheck.studies.compare.study import Comparison
from tankcheck.studies.running import answered
from tankcheck.studies.study import Lost, Source
from tankcheck.studies.writing import written

ROOT = Path(__file__).parent.parent
INDIAN = ("is3370-1965", "is3370-2021")
FORMS = ("text", "json", "csv", "html", "svg")


def compared(source, rules=INDIAN, cost=False, **options):
    return answered(Comparison(designs=(source,), rules=rules, cost=cost, **options), jobs=1)


@cache
def pool_wall():
    """With no word of groundwater, so that uplift is undetermined."""
    text = (ROOT / "examples/pool-wall.yaml").read_text().replace("water_level: none", "")
    source = Source(name="wall.yaml", content=text.encode(), is_table=False)
    return source, compared(source, topics=("steel-stress", "crack-width"))


def assert_equals_separate_checks(source, answer):
    for rules, result in zip(INDIAN, answer.data["results"], strict=True):
        audit = checked(source, rules)
        assert (result["rule_set"], result["verdict"], result["topics"]) == (rules, audit["verdict"], audit["topics"])
        applied = [each for each in audit["findings"] if each["status"] != "not_applicable"]
        by_id = {each["id"]: each for each in applied}
        cells = {(each["topic"], each["member"]): each for each in result["findings"]}
        assert cells.keys() == {(each["topic"], each["member"]) for each in applied}
        assert all(cell.items() <= by_id[cell["id"]].items() for cell in cells.values())
        for finding in applied:
            cell = cells[finding["topic"], finding["member"]]
            if finding["status"] in ("fail", "undetermined"):
                assert {cell["status"], result["statuses"][finding["topic"]]} <= {"fail", finding["status"]}
            if finding["status"] == cell["status"]:
                assert (finding["utilisation"] or 0) <= (cell["utilisation"] or 0)


@pytest.mark.parametrize("seed", range(2))
def test_each_result_for_a_table_is_that_of_a_separate_check(seed):
    source = seeded_table(seed, 3)
    assert_equals_separate_checks(source, compared(source))


def test_each_result_for_a_structure_is_that_of_a_separate_check():
    assert_equals_separate_checks(*pool_wall())


def test_no_requirement_is_told_from_one_that_does_not_apply_or_is_undetermined():
    answer = pool_wall()[1]
    old = answer.data["results"][0]["statuses"]
    assert (old["crack-width"], old["punching"], old["uplift"]) == (
        "no_requirement",
        "not_applicable",
        "undetermined",
    )
    rows = {(row["topic"], row["rule_set"]): row for row in csv.DictReader(io.StringIO(written(answer, "csv")))}
    assert rows["crack-width", "is3370-1965"]["status"] == "no_requirement"
    assert "ground.water_level" in rows["uplift", "is3370-1965"]["note"]
    for form in ("text", "html", "svg"):
        assert all(words in written(answer, form).lower() for words in ("no such requirement", "undetermined"))


def test_workings_are_at_one_place_though_the_sets_are_governed_by_different_ones():
    # The 1965 edition has one limit for both rows, and the 2021 edition a lower one for direct tension.
    hoop, foot = strip("hoop", 300, "10@200", 0, 140, shear=0), strip("foot", 300, "10@200", 17, shear=0)
    answer = compared(table(hoop, foot), topics=("steel-stress",))
    governing = [next(f for f in each["findings"] if f["topic"] == "steel-stress") for each in answer.data["results"]]
    assert [each["member"] for each in governing] == ["foot", "hoop"]
    assert {each["place"] for each in answer.data["workings"][0]["sets"]} == {"foot, main bars, inside face"}
    (working,) = compared(table(hoop, foot), topics=("steel-stress",), member="hoop").data["workings"]
    on_two_layers = 140e3 / (2 * 5 * math.pi * 5**2)
    assert [each["demand"] for each in working["sets"]] == [f"{on_two_layers:.4g} MPa"] * 2


def test_a_working_has_its_combination_and_every_line_of_the_audit():
    source, answer = pool_wall()
    stress, cracks = answer.data["workings"]
    assert cracks["sets"][0]["status"] == "no_requirement"
    finding = next(each for each in checked(source, INDIAN[1])["findings"] if each["id"] == stress["sets"][1]["id"])
    steps = [*stress["sets"][1]["given"], *stress["sets"][1]["worked"]]
    assert {each["symbol"] for each in steps} == {each["symbol"] for each in finding["trace"]}
    assert html.escape(finding["combination"].partition(";")[0]) in written(answer, "html")


def test_the_cost_takes_away_as_well_as_adds_and_a_set_with_no_pass_has_none(tmp_path):
    hopeless = trial_set(tmp_path, "hopeless", THICKNESS_RULE.replace("fixes: [thickness]", ""))
    source, sets = table(strip("wall", 350, "20@100")), (INDIAN[0], trial_set(tmp_path), hopeless)
    answer = compared(source, sets, cost=True)
    plain, thicker, none = (each["cost"] for each in answer.data["results"])
    assert plain["submitted"]["concrete"] == {"value": 0.35, "unit": "m3"}
    assert plain["submitted"]["steel"]["value"] == pytest.approx(2 * 10 * math.pi * 100 * 7850e-6, rel=1e-3)
    assert plain["least"]["concrete"]["value"] < 0.35
    assert plain["least"]["steel"]["value"] < plain["submitted"]["steel"]["value"]
    assert thicker["least"]["concrete"]["value"] == 0.4
    assert {"key": "wall.thickness", "from": "350 mm", "to": "400 mm"} in thicker["changes"]
    for rules, cost in zip(sets, (plain, thicker), strict=False):
        assert checked(changed(source, cost["changes"]), rules)["verdict"] == cost["verdict"] == "pass"
    assert (none["verdict"], none["least"], none["failing"]) == ("fail", None, ["trial/thickness:wall"])
    assert all("no lever gives a pass" in written(answer, form).lower() for form in ("text", "csv", "html", "svg"))


def test_a_change_to_both_faces_lines_up_with_another_sets_change_to_one():
    study, material = Comparison(designs=(table(strip("wall")),), rules=INDIAN), {"value": 1, "unit": "kg"}
    figures = {when: {"steel": material, "concrete": material | {"unit": "m3"}} for when in ("submitted", "least")}
    costs = [
        {"verdict": "pass", **figures, "changes": [{"key": key, "from": "16@100", "to": to}]}
        for key, to in (("bars", "12@100"), ("bars.inside", "10@100"))
    ]
    text = written(study.answer(study.pieces(load_rules), [Lost("Not needed here."), *costs]), "text")
    rows = [line.split() for line in text.splitlines() if line.startswith("bars")]
    assert rows == [["bars.inside", "16@100", "12@100", "10@100"], ["bars.outside", "16@100", "12@100", "same"]]


def test_a_large_table_shows_its_worst_rows_and_keeps_all_in_its_data():
    answer = compared(table(*(strip(f"row {n}.", moment=n) for n in range(1, 21))), topics=("steel-stress",))
    text = written(answer, "text")
    assert "All 20 rows" in text and "row 20." in text and "row 10." not in text
    assert sum(each["topic"] == "steel-stress" for each in answer.data["results"][0]["findings"]) == 20


def test_a_draft_is_marked_in_every_format_and_names_stay_text(tmp_path):
    answer = compared(table(strip("=<b>x</b>")), (INDIAN[0], trial_set(tmp_path, more="draft: A trial clause.")))
    assert all("NOT FOR COMPLIANCE" in written(answer, form) for form in FORMS)
    assert "<b>" not in written(answer, "html") and ",'=<b>" in written(answer, "csv")


def test_lost_pieces_are_named_and_give_no_verdict():
    study = Comparison(designs=(table(strip("wall")),), rules=INDIAN)
    pieces = study.pieces(load_rules)
    answer = study.answer(pieces, [Lost("It died.")] * len(pieces))
    assert [each["verdict"] for each in answer.data["results"]] == [None, None] and answer.not_audited
    assert all("It died." in written(answer, form) and "PASS" not in written(answer, form) for form in FORMS[:4])


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"rules": INDIAN[:1]}, "from 2 to"),
        ({"rules": INDIAN[:1] * 2}, "given twice"),
        ({"topics": ("sheer",)}, 'Did you mean "shear"'),
        ({"member": "wal"}, 'Did you mean "wall"'),
    ],
)
def test_bad_options_are_refused_with_advice(options, message):
    with pytest.raises(InputError, match=message):
        compared(table(strip("wall")), **options)


def test_the_command_exits_0_whatever_the_verdicts(run):
    sets = ("--rules", INDIAN[0], "--rules", INDIAN[1])
    status, output, _ = run("compare", ROOT / "examples/sections.csv", *sets, "--no-cost", "--format", "json")
    data = json.loads(output)
    assert (status, data["format"], data["results"][0]["verdict"], data["results"][0]["inputs"]) == (0, 1, "fail", {})


def test_the_study_in_the_manual_is_current():
    audit = checked(Source.at(ROOT / "examples/buried-fire-tank.yaml"), "is3370-2021")
    page = (ROOT / "docs/studies/three-codes.md").read_text(encoding="utf-8")
    for topic in ("uplift", "flexure", "shear"):
        ratios = [
            f"{each['utilisation']:.3f}" for each in audit["findings"] if each["topic"] == topic and each["utilisation"]
        ]
        row = next(line for line in page.splitlines() if line.startswith(f"| {topic} |"))
        assert max(ratios, key=float) in row.split("|")[-2], "run docs/_generate/studies/three_codes.py"
