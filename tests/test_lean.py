"""The search for the least material: against closed forms, a separate audit, and its own single steps."""

import math
import random
from functools import cache
from pathlib import Path

import pytest

from some_checks import loaded, narrowed
from tankcheck.api import check_against
from tankcheck.design.loading import loads
from tankcheck.fixes.reducing.lean import leanest, material_of

EXAMPLES = Path(__file__).parents[1] / "examples"
HEADING = (
    "name,kind,direction,thickness [mm],cover [mm],inside_bars,outside_bars,concrete,steel,m_uls [kNm/m],n_uls [kN/m],"
    "v_uls [kN/m],m_sls [kNm/m],n_sls [kN/m],liquid_head [m],tightness_class,exposure_en,exposure_aci,exposure_is"
)
HOOP, FOOT = "0,600,0,0,400", "75,0,90,50,0"
SPACINGS = sorted({*range(60, 301, 10), *range(75, 401, 25)})
SIZES = [8, 10, 12, 16, 20, 25, 32, 40]


def table(*rows):
    """Each row is a thickness, the bars of both faces, and forces."""
    lines = (
        f"row {i},wall,horizontal,{thickness},50,{bars},{bars},M30,Fe415,{forces},4,1,XC4,normal,severe"
        for i, (thickness, bars, forces) in enumerate(rows)
    )
    return loads("\n".join((HEADING, *lines)).encode(), "rows.csv")


def lean_of(design, rules, **options):
    return leanest(design, rules, "hand", lambda _: None, **options)


@cache
def lean_row(thickness, bars, forces, name):
    return lean_of(table((thickness, bars, forces)), loaded(name))


def statuses(design, rules):
    return {each.id: each.status for each in check_against(design, rules, False, "hand").findings}


def example(name, *replacements):
    text = (EXAMPLES / name).read_text(encoding="utf-8")
    for old, new in replacements:
        assert old in text
        text = text.replace(old, new)
    return loads(text.encode(), name)


def test_material_is_that_of_the_bars_and_the_section():
    found = material_of(table((300, "12@150", HOOP), (200, "10@100", HOOP)), loaded("is3370-1965"), "hand")
    area = 2 * math.pi / 4 * (12**2 / 0.15 + 10**2 / 0.1) * 1e-6
    assert (found.steel.magnitude, found.concrete.magnitude) == pytest.approx((7850 * area, 0.5))


@pytest.mark.parametrize(("thickness", "bars"), [(150, "8@300"), (600, "25@100")])
def test_a_hoop_gets_the_steel_and_the_concrete_of_the_closed_form(thickness, bars):
    # The bars carry all 400 kN/m at 150 MPa. With them, at a modular ratio of 9.33, M30 carries it at 1.5 MPa.
    least_area = 400e3 / 150
    least_thickness = (400e3 / 1.5 - 8.33 * least_area) / 1000
    lean = lean_row(thickness, bars, HOOP, "is3370-1965")
    assert lean.verdict == "pass"
    assert 1 <= lean.steel.magnitude / (7850e-6 * least_area) < 1.02
    assert lean.concrete.magnitude * 1000 == pytest.approx(25 * math.ceil(least_thickness / 25))


def test_bars_only_leaves_the_concrete_and_reports_what_bars_cannot_clear():
    lean = lean_of(table((400, "25@100", HOOP), (150, "25@100", HOOP)), loaded("is3370-1965"), bars_only=True)
    assert all(change.key.endswith("_bars") for change in lean.changes)
    assert lean.verdict == "fail"
    assert lean.failing and all(":row 1" in key for key in lean.failing)
    area = sum(lean.design.values.get(f"members.1.bars.main.{face}").area for face in ("inside", "outside"))
    assert area * 1000 == pytest.approx(400e3 / 150, rel=0.02)


def single_steps(design):
    values = design.values
    yield {"members.1.thickness": f"{25 * math.ceil(values.number('members.1.thickness') / 25 - 1)} mm"}
    for key in ("members.1.bars.main.inside", "members.1.bars.main.outside"):
        size, spacing = map(int, values.written(key).split("@"))
        yield from [{key: f"{size}@{wider}"} for wider in SPACINGS if wider > spacing][:1]
        yield from [{key: f"{finer}@{spacing}"} for finer in SIZES if finer < size][-1:]


@pytest.mark.parametrize("name", ["eurocode", "aci350-06", "is3370-2021"])
def test_it_passes_a_separate_check_and_no_single_step_down_does(name):
    written = loads(lean_row(500, "20@100", FOOT, name).design.saved_as(".csv"), "lean.csv")
    assert check_against(written, loaded(name), False, "shell").verdict == "pass"
    steps = list(single_steps(written))
    assert len(steps) >= 3
    for step in steps:
        assert check_against(written.edited(step), loaded(name), False, "shell").verdict != "pass", step


@pytest.mark.parametrize("seed", range(3))
def test_any_row_ends_as_a_local_least_that_passes(seed):
    draw, rules = random.Random(seed), loaded("is3370-1965")
    moment, pull, shear = draw.randint(-120, 120), draw.randint(0, 300), draw.randint(0, 100)
    forces = f"{1.5 * moment},{1.5 * pull},{shear},{moment},{pull}"
    bars = f"{draw.choice(SIZES[:5])}@{draw.choice(SPACINGS)}"
    lean = lean_of(table((draw.randrange(200, 800, 10), bars, forces)), rules).design
    assert check_against(lean, rules, False, "hand").verdict == "pass"
    for step in single_steps(lean):
        assert check_against(lean.edited(step), rules, False, "hand").verdict != "pass", step


@pytest.mark.parametrize("name", ["eurocode", "aci350-06", "is3370-2021"])
def test_a_light_start_and_a_heavy_one_cost_about_the_same(name):
    assert lean_row(200, "8@300", FOOT, name).cost == pytest.approx(lean_row(500, "20@100", FOOT, name).cost, rel=0.03)


def test_no_pass_is_lost_and_a_second_search_gives_the_same_design():
    given, rules = table((500, "20@100", FOOT)), loaded("is3370-2021")
    lean = lean_row(500, "20@100", FOOT, "is3370-2021")
    after = statuses(lean.design, rules)
    required = {rule.id for rule in rules.of_kind("check") if rule.written.otherwise == "fail"}
    passes = [key for key, status in statuses(given, rules).items() if status == "pass"]
    assert {after.get(key) for key in passes if key.partition(":")[0] in required} == {"pass"}
    assert lean_of(given, rules).design.text == lean.design.text


def test_a_row_whose_strength_is_undetermined_is_not_slimmed():
    lean = lean_of(table((500, "20@100", ",,,50,0"), (500, "20@100", FOOT)), loaded("is3370-2021"))
    assert lean.verdict == "incomplete"
    assert lean.undetermined and all(":row 0" in key for key in lean.undetermined)
    assert {change.key.partition(".")[0] for change in lean.changes} == {"row 1"}
    assert "row 0.thickness" in lean.held


def of_the_set(ids):
    """Without the engine's findings on all that a narrowed set leaves out."""
    return [each for each in ids if not each.startswith("tankcheck/")]


def test_the_heel_and_the_weight_are_kept_only_while_uplift_is_undetermined():
    rules = narrowed("eurocode", ("uplift",))
    unknown = example("two-cell-tank.yaml", ("water_level: 1.5 m", ""))
    kept = lean_of(unknown, rules)
    assert of_the_set(kept.undetermined) == ["en1997-1/uplift:tank"]
    assert kept.concrete.magnitude == pytest.approx(material_of(unknown, rules, "hand").concrete.magnitude)
    known = lean_of(example("two-cell-tank.yaml"), rules)
    assert (known.failing, of_the_set(known.undetermined)) == ((), [])
    assert known.concrete.magnitude < 0.7 * kept.concrete.magnitude
    assert known.design.values.get("tank.cells") == unknown.values.get("tank.cells")


@pytest.mark.sample(0)
def test_a_footing_is_not_shrunk_while_bearing_is_unchecked():
    design = example("pool-wall.yaml", ("toe: 1200 mm", "toe: 3000 mm"))
    lean = lean_of(design, narrowed("is3370-1965", ("bearing",)))
    assert {lean.held[f"members.base.{size}"] for size in ("heel", "toe", "thickness")} == {"is456/bearing:base"}
    assert not [change for change in lean.changes if change.key in lean.held]


def test_a_failure_that_sizes_have_no_part_in_is_reported_and_holds_nothing_back():
    design = example("pool-wall.yaml", ("tightness_class: 1", "tightness_class: 3"))
    lean = lean_of(design, rules := narrowed("eurocode", ("en1992-3/special-measures", "flexure")), bars_only=True)
    assert lean.failing and all(key.startswith("en1992-3/special-measures") for key in lean.failing)
    assert lean.steel.magnitude < 0.7 * material_of(design, rules, "hand").steel.magnitude


def test_bars_of_both_faces_can_be_written_face_by_face():
    edit = {"members.walls.bars.vertical.inside": "12@100", "members.walls.bars.vertical.outside": "10@200"}
    text = example("pool-wall.yaml").edited(edit).text
    assert "{vertical: {inside: 12@100, outside: 10@200}, horizontal: 12@125," in text
    shared = example(
        "pool-wall.yaml", ("vertical: 16@150", "vertical: &main 16@150"), ("across: 16@150", "across: *main")
    )
    values = loads(shared.edited(edit).saved_as(".yaml"), "tank.yaml").values
    assert [values.written(key) for key in (*edit, "members.base.bars.across")] == ["12@100", "10@200", "16@150"]


def test_a_member_is_not_thinned_out_of_the_reach_of_a_check_that_it_passed():
    # From 225 mm this set asks for two layers. The pull alone would need less than half of that.
    lean = lean_row(400, "12@100", "0,150,0,0,100", "is3370-1965")
    assert lean.concrete.magnitude == pytest.approx(0.225)
    assert "two-layers" in lean.held["row 0.thickness"]


def test_fix_lean_writes_a_lighter_design_that_passes(run, tmp_path):
    source, target = tmp_path / "rows.csv", tmp_path / "lean.csv"
    source.write_text(table((600, "25@100", HOOP)).text, encoding="utf-8")
    status, out, _ = run("fix", source, "--rules", "is3370-1965", "--lean", "-o", target)
    assert (status, run("check", target, "--rules", "is3370-1965")[0]) == (0, 0)
    assert "thickness: 600 mm -> 250 mm" in out
    assert "Concrete: 0.6 m3 -> 0.25 m3" in out
    assert ",250,50," in target.read_text(encoding="utf-8")
