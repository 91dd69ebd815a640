"""Silent, hopeful and sound designs under the IS 3370 sets."""

import math
import random

import numpy as np
import pytest

import tankcheck
from tankcheck.errors import InputError
from tankcheck.rulebook.loading import load_rules
from tankcheck.sections import columns, curved_steel, ultimate
from tankcheck.sections.section import Section
from tanks import ROOT, audited, finding, findings, traced, variant

CASES = ROOT / "tests" / "cases"
GROUND = CASES / "is-ground-no-earthquake.yaml"
OLD, WORKING, LIMIT, NEW = SETS = ("is3370-1965", "is3370-2009-wsm", "is3370-2009", "is3370-2021")
CALM = {"earthquake": "none"}
COLD_WORKED = curved_steel.Curve((0.8, 0.85, 0.9, 0.95, 0.975, 1.0), (0, 1e-4, 3e-4, 7e-4, 1e-3, 2e-3))
M30_FE500 = ultimate.Materials(0.36 * 30 / 0.84, 0.84, 0.0035, 0.002, 0.87 * 500, 200e3)
HEADINGS = (
    "name,kind,thickness [mm],cover [mm],inside_bars,outside_bars,concrete,steel,m_uls [kNm/m],n_uls [kN/m],"
    "v_uls [kN/m],m_sls [kNm/m],n_sls [kN/m],liquid_head [m],tightness_class,exposure_is"
)


def case(name, rules, edits=CALM):
    return audited(variant(CASES / f"{name}.yaml", edits), rules)


def ground(rules, edits):
    return audited(variant(GROUND, CALM | edits), rules)


def table(folder, rules, *rows):
    path = folder / "rows.csv"
    path.write_text("\n".join([HEADINGS, *rows]) + "\n", encoding="utf-8")
    return audited(tankcheck.load(path), rules)


def figures(found):
    return found["status"], found["demand"]["value"], found["capacity"]["value"]


def near(value, share=0.002):
    return pytest.approx(value, rel=share)


@pytest.mark.sample(1)
@pytest.mark.parametrize("rules", SETS)
def test_a_tank_on_the_ground_must_say_whether_it_has_an_earthquake(rules):
    found = finding(audited(variant(GROUND, {}), rules), rule="is456/earthquake-stated")
    assert (found["status"], found["missing"]) == ("undetermined", ["earthquake"])


@pytest.mark.sample(1)
@pytest.mark.parametrize("rules", [LIMIT, NEW])
def test_an_ordinary_reservoir_passes_once_it_says_none(rules):
    assert ground(rules, {})["verdict"] == "pass"


def test_a_section_table_needs_no_earthquake_and_no_restraint(tmp_path):
    rows = (f"{kind},{kind},300,45,16@150,16@150,M30,Fe500,45,0,50,30,0,3,1,severe" for kind in ("wall", "slab"))
    assert table(tmp_path, NEW, *rows)["verdict"] == "pass"


@pytest.mark.parametrize("rules", [LIMIT, NEW])
def test_the_wet_top_of_a_ring_girder_has_the_crack_limit_of_the_container(rules):
    found = finding(case("is-wet-ring-crack", rules, CALM | {"wind": "none"}), rule=f"{rules}/wet-girder-crack")
    assert figures(found) == ("fail", near(0.27, 0.04), near(0.2))


@pytest.mark.parametrize(("rules", "edition"), [(WORKING, LIMIT), (NEW, NEW)])
def test_a_wet_ring_girder_has_the_grade_and_cover_of_the_container(rules, edition):
    audit = case("is-wet-ring-m25", rules)
    assert figures(finding(audit, id=f"{edition}/grade:bottom_ring")) == ("fail", near(30), near(25))
    assert figures(finding(audit, id=f"{edition}/cover:bottom_ring:top")) == ("fail", near(45), near(30))
    assert finding(audit, id=f"{edition}/cover:bottom_ring:bottom")["status"] == "pass"
    assert finding(audit, id="is456/side-bars:bottom_ring")["status"] == "review"


def test_a_girder_under_a_bottom_ring_stays_dry():
    girder = {"width": "500 mm", "depth": "750 mm", "cover": "30 mm", "bars": "12x20", "links": "12@100"}
    dry = girder | {"materials": {"concrete": "M25"}, "exposure": {"is": "moderate"}}
    audit = case("is-sway", NEW, CALM | {"staging.girders": dry})
    of_girders = findings(audit, member="girders")
    assert {each["status"] for each in of_girders if each["topic"] == "cover"} == {"pass"}
    assert not [each for each in of_girders if each["topic"] == "concrete-grade" and each["status"] == "fail"]


@pytest.mark.parametrize("name", ["is-shaft-more-steel", "is-dome-more-steel"])
def test_a_compressed_shell_does_not_fail_for_having_more_steel(name):
    assert case(name, NEW)["verdict"] == "pass"


def test_sway_in_the_wind_is_worked_on_the_gross_sections():
    assert figures(finding(case("is-sway", NEW), rule="is456/frame-sway")) == ("pass", near(16.1, 0.02), near(32))


def test_more_steel_never_lowers_the_resistance_of_a_compressed_row(tmp_path):
    chance, spacings, rows = random.Random(39), (300, 250, 200, 150, 125, 100, 75), []
    for group in range(12):
        thickness, size = chance.choice((150, 200, 300)), chance.choice((12, 16, 20))
        thrust = round(chance.uniform(0.02, 0.3) * 30 * thickness)
        section = (f"wall,{thickness},45,{size}@{spacing},{size}@{spacing},M30,Fe500" for spacing in spacings)
        rows += [f"{group}-{step},{each},15,{-thrust},0,10,0,1,1,severe" for step, each in enumerate(section)]
    found = findings(table(tmp_path, NEW, *rows), rule="is456/flexure", face="inside")
    by_name = {each["member"]: each["capacity"]["value"] for each in found}
    resistances = np.array([[by_name[f"{group}-{step}"] for step in range(len(spacings))] for group in range(12)])
    assert (np.diff(resistances) > 0).all()


def test_more_steel_never_lowers_the_resistance_of_a_column():
    forces = np.linspace(-3000e3, 200e3, 33)
    pillars = (columns.Pillar(500, 400, 4, 3, area, 60) for area in np.linspace(113, 804, 15))
    resistances = [curved_steel.column_resistance(each, M30_FE500, COLD_WORKED, forces) for each in pillars]
    assert (np.diff(resistances, axis=0) >= 0).all()


def test_a_curve_with_one_point_gives_the_closed_form_for_elastic_and_plastic_bars():
    forces, sharp = np.linspace(-3000e3, 200e3, 33), curved_steel.Curve((1.0,), (0.0,))
    pillar = columns.Pillar(300, 1000, 2, 5, 268, 50)
    per_width = ultimate.resistance(Section(300, 1.34, 250, 1.34, 50), M30_FE500, forces / 1000).moment
    assert curved_steel.column_resistance(pillar, M30_FE500, sharp, forces) == pytest.approx(1000 * per_width)


def test_a_strip_has_the_resistance_of_the_same_section_as_a_column():
    forces = np.linspace(-4000e3, 1000e3, 51)
    whole = curved_steel.column_resistance(columns.Pillar(300, 1000, 2, 5, 268, 50), M30_FE500, COLD_WORKED, forces)
    strip = curved_steel.strip_resistance(Section(300, 1.34, 250, 1.34, 50), M30_FE500, COLD_WORKED, forces / 1000)
    assert 1000 * strip == pytest.approx(whole)


def test_a_curve_whose_lists_differ_in_length_is_refused(tmp_path):
    path = tmp_path / "set.yaml"
    path.write_text(
        f"id: short\nversion: 1\ntitle: Short\nextends: {NEW}\n"
        "parameters: {is456/section-resistance: {shares: [0.8, 1]}}\n",
        encoding="utf-8",
    )
    with pytest.raises(InputError, match=r"two lists of one length|list of 6"):
        load_rules(str(path))


THICK_FLOOR = {
    "members.base.thickness": "300 mm",
    "members.base.bars": {"along": "16@250", "across": "16@250"},
    "restraint.early_temperature_fall": "30 K",
    "restraint.seasonal_temperature_fall": "15 K",
}
CRACK_SPACING = 2 / 3 * 16 / (2 * math.pi * 8**2 / 250 / 150)


def test_a_floor_that_states_no_restraint_is_taken_as_restrained():
    audit = ground(LIMIT, THICK_FLOOR)
    found = finding(audit, id=f"{LIMIT}/slab-cracking:base:along:inside")
    assert figures(found) == ("fail", near(CRACK_SPACING * 10e-6 / 2 * 45), near(0.2))
    assert "members.base.restraint.kind" in [each["key"] for each in audit["assumptions"]]


def test_where_the_code_may_waive_the_calculation_a_silent_floor_needs_a_signature():
    found = finding(ground(NEW, THICK_FLOOR), id=f"{NEW}/slab-cracking:base:along:inside")
    assert found["status"] == "undetermined"
    assert [each["key"] for each in found["rests_on"]] == ["members.base.restraint.kind"]
    assert f"{CRACK_SPACING * 12e-6 / 2 * 45:.4f} mm against 0.2 mm" in found["message"]


def test_a_long_floor_that_is_called_free_needs_a_signature_if_it_matters():
    audit = ground(NEW, THICK_FLOOR | {"members.base.restraint": {"kind": "none"}})
    found = finding(audit, id="is3370-2021/stated-freedom:base")
    assert (audit["verdict"], found["status"]) == ("incomplete", "undetermined")
    assert "members.base.restraint.kind" in found["message"]


@pytest.mark.parametrize("rules", [LIMIT, NEW])
@pytest.mark.parametrize(
    "edits",
    [
        {"restraint": None},
        {"restraint.seasonal_temperature_fall": None},
        {"restraint.kind": "none"},
        {"restraint.seasonal_temperature_fall": "0 K"},
        {"restraint.thermal_expansion": "5e-6 /K"},
    ],
)
@pytest.mark.sample(2)
def test_no_silence_or_hope_about_restraint_passes_a_wall_that_cracks(rules, edits):
    """The wall's cracks are 0.22 mm wide or more at ordinary values, and under 0.2 mm with either hopeful one."""
    cracking = {
        "tank.diameter": "4 m",
        "tank.roof_rise": "0.7 m",
        "members.walls.bars.horizontal": "12@225",
        "restraint.early_temperature_fall": "36 K",
        "restraint.seasonal_temperature_fall": "14 K",
        "members.base.bars": {"along": "12@100", "across": "12@100"},
    }
    audit = ground(rules, cracking | edits)
    statuses = {each["status"] for each in findings(audit, member="walls", topic="restraint-cracking")}
    assert statuses & {"fail", "undetermined"}


def test_a_stated_coast_raises_a_moderate_exposure_to_severe():
    edits = {"staging.braces.exposure": {"is": "moderate", "chlorides": True}, "staging.braces.cover": "30 mm"}
    found = finding(case("is-sway", NEW, CALM | edits), id="is3370-2021/cover:braces:top")
    assert figures(found) == ("fail", near(45), near(30))


def test_an_outer_face_of_the_container_in_a_milder_exposure_needs_a_signature():
    audit = ground(NEW, {"exposure.is": "moderate", "members.walls.cover": {"inside": "45 mm", "outside": "30 mm"}})
    assert finding(audit, id="is3370-2021/stated-exposure:walls")["status"] == "undetermined"


def test_hiding_a_coast_does_not_earn_a_small_tank_its_m25():
    small = {"tank.diameter": "4 m", "tank.roof_rise": "0.7 m", "materials.concrete": "M25"}
    found = finding(ground(LIMIT, small), id="is3370-2009/grade:walls")
    assert (found["status"], found["missing"]) == ("undetermined", ["exposure.chlorides", "exposure.corrosive"])


def test_the_compression_zone_of_class_2_is_taken_at_first_filling(tmp_path):
    audit = table(tmp_path, NEW, "foot,wall,300,45,12@150,12@150,M30,Fe500,45,0,0,30,0,4,2,severe")
    steel = 200e3 / (5000 * math.sqrt(30)) * math.pi * 6**2 / 150
    depth = math.sqrt(4 * steel**2 + 2 * steel * 300) - 2 * steel
    assert traced(finding(audit, rule="is3370-2021/crack-width", face="inside"), "x_kept") == near(depth)


def test_a_slab_row_with_no_direction_needs_the_critical_steel(tmp_path):
    audit = table(tmp_path, LIMIT, "floor,slab,300,45,10@200,10@200,M30,Fe415,4,0,5,3,0,3,1,severe")
    found = finding(audit, rule="is3370-2009/critical-steel", face="inside")
    assert figures(found) == ("fail", near(1.3 / 415 * 150e3), near(392.7))


def test_backfill_holds_the_ring_that_it_loads():
    found = finding(case("buried-ring-buckling", NEW), rule="is2210/hoop-buckling")
    assert found["status"] == "pass"
    # In air the ring would fail. Its radius is 10.15 m, and its cube strength 37 MPa.
    in_air = 5000 * math.sqrt(37) * (300 / 10150) ** 2 / (4 * 0.96) / 3
    assert found["demand"]["value"] > 0.25 * 37 / (1 + 37 / in_air)
