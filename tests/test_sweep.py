"""Sweeps: every point against a separate check of files written for it, and what the reports say of the points."""

import csv
import io
import json
import random
from functools import cache
from pathlib import Path

import pytest
import yaml

import tankcheck
from tankcheck.api import check_against
from tankcheck.errors import InputError
from tankcheck.rulebook.loading import load_rules
from tankcheck.studies.marks import marks_in, marks_of
from tankcheck.studies.running import answered, result_of
from tankcheck.studies.study import Lost, Source
from tankcheck.studies.sweep.ranges import scale_of
from tankcheck.studies.sweep.reusing import Series
from tankcheck.studies.sweep.study import Sweep
from tankcheck.studies.writing import written

EXAMPLES = Path(__file__).parents[1] / "examples"
TABLE, WALL, ROUND = "sections.csv", "pool-wall.yaml", "circular-sliding-base.yaml"
BURIED, OLD = "buried-fire-tank.yaml", "is3370-1965"
loaded = cache(load_rules)


def sweep_of(design, rules, *vary, **options):
    names = (rules,) if isinstance(rules, str) else rules
    return Sweep(designs=(Source.at(EXAMPLES / design),), rules=names, vary=vary, **options)


def answer_of(study):
    pieces = study.pieces(loaded)
    return study.answer(pieces, [result_of(study, each, loaded, lambda text: None) for each in pieces])


def design_file(design, inputs, folder):
    """Written without the engine's own editing."""
    if design == TABLE:
        rows = list(csv.DictReader(io.StringIO((EXAMPLES / design).read_text())))
        for key, value in inputs.items():
            name, _, column = key.rpartition(".")
            heading = next((each for each in rows[0] if each.split()[0] == column), column)
            for row in rows:
                row[heading] = value if name in ("", row["name"]) else row.get(heading, "")
        with (folder / design).open("w", newline="") as file:
            csv.writer(file).writerows([rows[0], *(row.values() for row in rows)])
        return folder / design
    data = yaml.load((EXAMPLES / design).read_text(), yaml.BaseLoader)
    for key, value in inputs.items():
        *parents, last = (int(step) if step.isdigit() else step for step in key.split("."))
        holder = data
        for step in parents:
            if isinstance(step, str) and isinstance(holder.setdefault(step, {}), str):
                holder[step] = dict.fromkeys(("inside", "outside"), holder[step])
            holder = holder[step]
        holder[last] = value
    (folder / "design.json").write_text(json.dumps(data))
    return folder / "design.json"


def set_file(extends, path, **more):
    path.write_text(json.dumps({"id": "trial", "version": "1", "title": "A trial", "extends": extends, **more}))
    return str(path)


def checked(design, rules, inputs, folder, method="shell"):
    parameters = {}
    for key in (each for each in inputs if "/" in each):
        rule, _, name = key.rpartition(".")
        parameters.setdefault(rule, {})[name] = inputs[key]
    own = set_file(rules, folder / "set.json", parameters=parameters) if parameters else rules
    path = design_file(design, {key: value for key, value in inputs.items() if "/" not in key}, folder)
    return tankcheck.check(tankcheck.load(path), own, fixes=False, method=method)


def assert_equals(result, audit):
    assert result["verdict"] == audit.verdict
    greatest = {}
    for each in (each for each in audit.findings if each.utilisation is not None):
        greatest[each.topic] = max(greatest.get(each.topic, 0.0), each.utilisation)
    assert result["topics"] == pytest.approx(greatest, rel=1e-6)
    failing, open_topics = ({f.topic for f in audit.findings if f.status == s} for s in ("fail", "undetermined"))
    assert {topic for topic, status in result["statuses"].items() if status == "fail"} == failing
    assert {topic for topic, status in result["statuses"].items() if status == "undetermined"} == open_topics - failing


BARS = "10@250,12@200,16@150,16@100,20@125"
CASES = {
    "cells": (TABLE, "eurocode", {"hoop.n_sls": "100,400,700", "cover": "30,45,60"}),
    "column and parameter": (TABLE, OLD, {"concrete": "M15,M25,M35", f"{OLD}/grade.f_ck_min": "20MPa,30MPa,40MPa"}),
    "faces": (WALL, OLD, {"members.walls.bars.vertical.outside": BARS, "members.base.bars.across": BARS}),
    "soil": (WALL, OLD, {"ground.friction_angle": "20deg,28deg,38deg", "members.walls.cover": "1in,2in,2.5in"}),
    "zones": (
        ROUND,
        OLD,
        {"members.walls.bars.horizontal.0.up_to": "0.5m,0.8m,1.4m", "members.walls.bars.horizontal.1.centre": BARS},
    ),
    "limits": (
        BURIED,
        "eurocode",
        {"en1992-1-1/crack-limit.w_project": "0.1mm,0.15mm,0.25mm", "members.roof.cover": "25mm,40mm"},
    ),
    "classes": (WALL, "eurocode-uk", {"exposure.tightness_class": "0,1,2", "members.walls.laps.vertical": "0.3m,1m"}),
    "groundwater": (BURIED, "is3370-2021", {"ground.water_level": "none,1m,3m", "members.walls.links": "none,10@150"}),
    "us units": (
        "buried-tank-us-units.yaml",
        "aci350-06",
        {"members.walls.bars.vertical": "#5@6in:#5@12in:2in", "liquid.unit_weight": "62.4pcf,70pcf"},
    ),
    "stiffness": (WALL, "eurocode", {"en1992-1-1/concrete.nu": "0,0.1,0.2", "members.base.bars.along": BARS}),
    "staging": (
        "elevated-on-columns.yaml",
        "is3370-2021",
        {"staging.columns.bars": "4x20:12x20:4", "foundation.cover": "50mm,90mm"},
    ),
    "shaft": (
        "intze-on-shaft.yaml",
        OLD,
        {"staging.bars.vertical": "8@200,8@300,10@250", "members.walls.cover": "20mm,25mm"},
    ),
}
QUICK = ("column and parameter", "faces", "zones")


def assert_every_point_equals_a_check(case, folder):
    design, rules, pools = CASES[case]
    chance = random.Random(case)
    vary = [
        f"{key}={','.join(chance.sample([s.text for s in scale_of(pool).settings], 2))}" for key, pool in pools.items()
    ]
    results = answer_of(sweep_of(design, rules, *vary)).data["results"]
    assert len(results) == 4
    assert len({json.dumps(each["topics"]) for each in results}) > 1
    for result in results:
        assert_equals(result, checked(design, rules, result["inputs"], folder))


@pytest.mark.parametrize("case", QUICK)
def test_every_point_equals_a_separate_check(case, tmp_path):
    assert_every_point_equals_a_check(case, tmp_path)


@pytest.mark.sample(1)
@pytest.mark.parametrize("case", [each for each in CASES if each not in QUICK])
def test_every_point_of_more_sweeps_equals_a_separate_check(case, tmp_path):
    assert_every_point_equals_a_check(case, tmp_path)


@pytest.mark.sample(0)
def test_no_finding_depends_on_the_designs_that_came_before():
    design, rules, chance = tankcheck.load(EXAMPLES / WALL), loaded("is3370-2021"), random.Random(7)
    pools = {
        "members.walls.bars.vertical": ["12@200", "20@125"],
        "members.base.bars.across": ["12@250", "16@100"],
        "members.walls.laps.vertical": ["300 mm", "900 mm"],
    }
    series, edits = Series("hand"), {}
    for key in chance.choices(list(pools), k=7):
        edits[key] = pools[key][edits.get(key) == pools[key][0]]
        found, afresh = series.marks(design.edited(edits), rules), marks_of(design.edited(edits), rules, "hand")
        assert [each[:5] for each in found.findings] == [each[:5] for each in afresh.findings]
        assert [each.utilisation for each in found.findings] == pytest.approx([m.utilisation for m in afresh.findings])
    assert afresh == marks_in(check_against(design.edited(edits), rules, False, "hand"))


def own_rule(**written):
    cited = {"code": "Trial", "edition": "1", "clause": "1", "evidence": "text"}
    return {"id": "trial/own", "revision": 1, "title": "Own", "citation": cited, "explanation": "A trial.", **written}


def test_links_that_a_set_feeds_to_the_analysis_reach_the_other_members(tmp_path):
    state = loaded(OLD).rules[f"{OLD}/steel-stress"].state
    case = {"title": "Own", "factors": {"liquid": "c / 4 mm"}}
    rule = own_rule(inputs={"c": "member.link_diameter"}, state=state, cases={"own": case})
    rules = set_file(OLD, tmp_path / "own.json", rules=[rule])
    results = answer_of(sweep_of(WALL, rules, "members.base.links=8@200,12@200")).data["results"]
    assert results[0]["topics"]["steel-stress"] < results[1]["topics"]["steel-stress"]
    assert_equals(results[1], checked(WALL, rules, results[1]["inputs"], tmp_path))


@pytest.mark.sample(0)
def test_a_detail_that_a_rule_reads_from_afar_is_never_stale(tmp_path):
    rule = own_rule(
        topic="own", applies={"subject": "tank"}, inputs={"c": "design.staging.laps.vertical"}, require="c <= 400 mm"
    )
    rules = set_file(OLD, tmp_path / "own.json", rules=[rule])
    results = answer_of(sweep_of("intze-on-shaft.yaml", rules, "staging.laps.vertical=300mm,500mm")).data["results"]
    assert [each["topics"]["own"] for each in results] == [0.75, 1.25]


def test_one_entry_of_a_parameters_table_can_be_varied():
    vary = "en1992-1-1/crack-limit.w_table.XD2=0.02mm,0.04mm"
    tight, loose = (
        each["topics"]["crack-width"] for each in answer_of(sweep_of(TABLE, "eurocode", vary)).data["results"]
    )
    assert tight == pytest.approx(2 * loose)


@pytest.mark.parametrize(
    ("typed", "values"),
    [
        ("0.1:0.4:0.1", ["0.1", "0.2", "0.3", "0.4"]),
        ("0deg:44deg:20deg", ["0 deg", "20 deg", "40 deg", "44 deg"]),
        ("1m:0:500mm", ["1000 mm", "500 mm", "0 mm"]),
        ("1ft:1'-6\":3in", ["12 in", "15 in", "18 in"]),
        ("-1m:1m:1m,none", ["-1 m", "0 m", "1 m", "none"]),
        ("16kN/m3, 19.5kN/m3", ["16 kN/m3", "19.5 kN/m3"]),
        ("16@75:16@85:5", ["16@75", "16@80", "16@85"]),
        ("#5@6in:#5@7in:0.5in", ["#5@6in", "#5@6.5in", "#5@7in"]),
        ("16@150:25@150:1", ["16@150", "20@150", "25@150"]),
        ("4x16:8x16:2", ["4x16", "6x16", "8x16"]),
        ("IS 1893:1984", ["IS 1893:1984"]),
        ("C30/37,C35/45", ["C30/37", "C35/45"]),
    ],
)
def test_a_range_has_both_ends_and_round_values(typed, values):
    assert [each.text for each in scale_of(typed).settings] == values


@pytest.mark.parametrize(
    ("design", "vary", "said"),
    [
        (WALL, "members.base.heel", "needs a key and its values"),
        (WALL, "members.base.heal=0mm:1m:1m", 'Did you mean "members.base.heel"'),
        (WALL, "tank.diameter=5m,6m", "not a key of a design of this shape"),
        (WALL, "members.walls.bars=16@100", "holds keys of its own"),
        (WALL, "members.base.heel=0:800:50", "has no unit"),
        (WALL, "members.base.heel=0kN:8kN:1kN", "wrong kind of unit"),
        (WALL, "members.base.heel=0mm:800mm", "is not a range"),
        (WALL, "members.base.heel=0mm:800mm:0mm", "never leads"),
        (WALL, "members.base.heel=0mm:1e9m:1e-9mm", "more than 10,000 values"),
        (WALL, "members.base.heel=0mm:800mm:1mm members.base.toe=0mm:800mm:1mm", "641,601 points"),
        (WALL, "members.walls.cover=30mm members.walls.cover.inside=40mm", "the same value"),
        (WALL, "members.walls.bars.vertical=12@100:16@200:50", "both the size and the spacing"),
        (WALL, "members.walls.cover.top=40mm", 'has no "top"'),
        (ROUND, "members.walls.bars.horizontal.4.centre=12@100", "is a list"),
        (WALL, f"{OLD}/grade.f_ck_min=20mm:30mm:5mm", "is mm, but it replaces MPa"),
        (WALL, f"{OLD}/grade.f_ck=20MPa", "Its parameters are f_ck_min"),
        (WALL, f"{OLD}/grades.f_ck_min=20MPa", f'Did you mean "{OLD}/grade.f_ck_min"'),
        (WALL, f"{OLD}/grade.f_ck_min=f_ck", "is not a value"),
        (TABLE, "hop.thickness=300", 'Did you mean "hoop"'),
        (TABLE, "thicknes=300", 'Did you mean "thickness"'),
    ],
)
def test_a_bad_vary_is_refused_before_any_audit(design, vary, said):
    with pytest.raises(InputError, match=r"^--vary") as refusal:
        sweep_of(design, OLD, *vary.split()).pieces(loaded)
    assert said in str(refusal.value)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """A row whose one tension the bars carry, and a draft of a set."""
    made = tmp_path_factory.mktemp("sweep")
    (made / "ring.csv").write_text(
        "name,kind,direction,thickness [mm],cover [mm],inside_bars,outside_bars,concrete,steel,m_uls [kNm/m],"
        "n_uls [kN/m],v_uls [kN/m],m_sls [kNm/m],n_sls [kN/m],liquid_head [m],exposure_is\n"
        '"=ring, <b>",wall,horizontal,400,50,12@200,12@200,M30,Fe415,0,150,0,0,100,3,severe\n'
    )
    set_file(OLD, made / "draft.json", draft="A trial clause.")
    return made


@pytest.fixture(scope="module")
def pulled(folder):
    return answer_of(
        sweep_of(folder / "ring.csv", (OLD, str(folder / "draft.json")), "=ring, <b>.n_sls=100:250:50,1e6")
    )


def test_the_change_of_verdict_is_bracketed_and_estimated(pulled):
    # Two layers of 12@200 are 1131 mm2/m, which carry 169.6 kN/m at the 150 MPa that the code allows.
    change = pulled.data["changes"][0]
    assert [(each["verdict"], *each["inputs"].values()) for each in (change["from"], change["to"])] == [
        ("pass", "150 kN/m"),
        ("fail", "200 kN/m"),
    ]
    assert change["governing"]["topic"] == "steel-stress"
    assert change["estimate"] == {"value": "169.6 kN/m", "basis": "interpolated, and not audited"}


@pytest.mark.parametrize("form", ["text", "json", "csv", "html", "svg"])
def test_every_format_names_what_was_not_audited_and_marks_a_draft(pulled, form):
    report = " ".join(written(pulled, form).split())
    assert pulled.not_audited == 2
    assert ("not audited" if form == "svg" else "is not plausible") in report
    assert "NOT FOR COMPLIANCE" in report
    assert form in ("text", "json", "csv") or "<b>" not in report


def test_a_point_that_was_not_audited_has_no_verdict_and_no_figures(pulled):
    assert [(r["verdict"], r["topics"]) for r in pulled.data["results"] if r["error"]] == [(None, {})] * 2
    assert next(csv.reader(io.StringIO(written(pulled, "csv"))))[1] == "'=ring, <b>.n_sls [kN/m]"


def test_the_points_of_a_lost_piece_are_named(folder):
    study = sweep_of(folder / "ring.csv", OLD, "n_sls=100,200", "cover=40,50")
    answer = study.answer(study.pieces(loaded), [Lost("Its worker died.")])
    assert [each["error"] for each in answer.data["results"]] == ["Its worker died."] * 4
    assert "Its worker died." in written(answer, "text")


def test_two_inputs_give_a_map(folder):
    answer = answer_of(
        sweep_of(folder / "ring.csv", OLD, "inside_bars,outside_bars=12@200,12@100", "n_sls=100:400:100")
    )
    assert [figure.title for figure in answer.plots] == [f"Verdicts under {OLD}"]
    rows = [line.split() for line in written(answer, "text").splitlines() if line.startswith("12@")]
    assert rows[:2] == [["12@200", "+xxx"], ["12@100", "+++x"]]


def test_an_undetermined_topic_is_never_a_bare_number(folder):
    (folder / "open.csv").write_text((EXAMPLES / TABLE).read_text().replace(",510,", ",,"))
    answer = answer_of(sweep_of(folder / "open.csv", OLD, "inside_bars,outside_bars=25@75,25@100"))
    result, row = answer.data["results"][0], next(csv.DictReader(io.StringIO(written(answer, "csv"))))
    assert result["topics"]["steel-stress"] < 1
    assert result["statuses"]["steel-stress"] == row["steel-stress"] == "undetermined"


def test_the_least_steel_rises_with_the_tension(folder):
    # Without a factored force, which working stresses do not read and which would soon be below the service one.
    (folder / "pulled.csv").write_text((folder / "ring.csv").read_text().replace("0,150,0,0,100", "0,,0,0,100"))
    answer = answer_of(sweep_of(folder / "pulled.csv", OLD, "n_sls=200,400,2000", steel=True))
    *masses, beyond = (each["steel"]["mass"] for each in answer.data["results"])
    for tension, mass in zip((200, 400), masses, strict=True):
        needed = tension * 1000 / 150 * 7850e-6
        assert needed <= mass["value"] < 1.25 * needed
    assert beyond is None


def test_the_command_warns_of_an_input_that_changes_nothing(run, folder):
    vary = ("--vary", "exposure_aci=normal,severe", "--vary", f"{OLD}/flotation.F=1:1.2:0.2")
    status, output, messages = run("sweep", folder / "ring.csv", "--rules", OLD, *vary, "--format", "json", "--jobs", 1)
    assert status == 0
    assert len(json.loads(output)["results"]) == 4
    assert f"exposure_aci changes no finding under {OLD}. It is unused" in messages
    assert "flotation.F changes no finding" in messages


def test_an_input_that_matters_brings_no_warning(pulled):
    assert pulled.data["warnings"] == []


@pytest.mark.sample(0)
def test_two_processes_give_the_same_answer_as_one(folder):
    study = sweep_of(folder / "ring.csv", (OLD, "is3370-2021"), "n_sls=100:250:50")
    assert answered(study, 2).data == answered(study, 1).data


def test_the_study_in_the_manual_is_current(tmp_path):
    audit = checked(BURIED, "eurocode", {"ground.friction_angle": "20 deg"}, tmp_path)
    page = (EXAMPLES.parent / "docs/studies/soil.md").read_text(encoding="utf-8")
    topics = ("uplift", "bearing", "shear")
    greatest = (max(each.utilisation or 0 for each in audit.findings if each.topic == topic) for topic in topics)
    row = f"| 20 deg | {audit.verdict.upper()} | {' | '.join(f'{each:.3f}' for each in greatest)} |"
    assert row in page, "run docs/_generate/studies/soil.py"
