"""Whole audits, against figures worked apart from the engine."""

import math

import pytest

import tankcheck
from tankcheck.api import analyse
from tanks import FIRE, OPEN, SOUND, US, audited, example_audit, finding, findings, traced, variant


def assumed(audit):
    return {each["key"]: each["value"] for each in audit["assumptions"]}


@pytest.mark.parametrize(("rules", "factor", "utilisation"), [("eurocode", 1.0, 1.017), ("eurocode-uk", 1.1, 1.119)])
def test_the_buried_tank_floats(rules, factor, utilisation):
    audit = example_audit(FIRE, rules)
    uplift = finding(audit, topic="uplift")
    weight = 25 * (6.8 * 5.8 * 0.2 + (6.8 * 5.8 - 30) * 4 + 7.6 * 6.6 * 0.4) + 19.5 * 4.2 * (7.6 * 6.6 - 6.8 * 5.8)
    assert (audit["verdict"], uplift["status"], uplift["member"]) == ("fail", "fail", "tank")
    assert uplift["demand"] == {"value": pytest.approx(factor * 10 * 4.6 * 7.6 * 6.6), "unit": "kN"}
    assert uplift["capacity"] == {"value": pytest.approx(0.9 * weight), "unit": "kN"}
    assert round(uplift["utilisation"], 3) == utilisation


def test_soil_on_a_buried_roof_and_floodwater_hold_the_tank_down():
    audit = audited(variant(FIRE, {"ground.level": "5 m", "ground.water_level": "5.5 m", "members.base.heel": "0 mm"}))
    weight = 25 * (39.44 * 0.6 + 9.44 * 4) + 39.44 * (19.5 * 0.8 + 10 * 0.5)
    assert finding(audit, topic="uplift")["utilisation"] == pytest.approx(59 * 39.44 / (0.9 * weight))


def test_the_buried_tanks_through_cracks_are_limited_by_its_full_head():
    audit = example_audit(FIRE)
    (restraint,) = findings(audit, topic="restraint-cracking", member="long_walls", face="inside")
    assert (restraint["status"], restraint["capacity"]) == ("fail", {"value": 0.175, "unit": "mm"})
    assert restraint["demand"]["value"] == pytest.approx(0.22, abs=0.005)


def test_a_wall_that_is_bent_both_ways_cracks_right_through():
    found = finding(
        example_audit(FIRE),
        rule="en1992-3/through-crack-width",
        member="long_walls",
        direction="vertical",
        face="outside",
    )
    assert found["capacity"]["value"] == pytest.approx(0.225 - 0.005 * 4200 / 400)
    assert "at the base" in found["location"]


def test_the_sound_design_passes():
    assert [example_audit(SOUND, rules)["verdict"] for rules in ("eurocode", "eurocode-uk")] == ["pass", "pass"]


def test_the_open_tank_lacks_cover_and_its_cube_grade_is_converted():
    audit = example_audit(OPEN)
    cover = findings(audit, rule="en1992-1-1/cover", member="long_walls")[0]
    assert (cover["status"], cover["demand"]["value"], cover["capacity"]["value"]) == ("fail", 40, 25)
    assert finding(audit, topic="uplift")["status"] == "not_applicable"
    assert assumed(audit)["materials.concrete"] == "16 MPa"
    assert findings(audit, topic="restraint-cracking", member="long_walls")[0]["missing"] == ["restraint.kind"]


def test_the_tank_in_us_units_floats_and_its_json_is_metric():
    area = (10.10 + 19 / 12) * (6.73 + 19 / 12)
    weight, uplift = 150 * (area * 11 / 12 + (area - 10.10 * 6.73) * 8.74), 62.5 * area * (9.07 + 7 / 12)
    found = finding(example_audit(US), topic="uplift")
    assert found["utilisation"] == pytest.approx(uplift / (0.9 * weight), rel=1e-6)
    assert found["demand"] == {"value": pytest.approx(uplift * 4.448222e-3, rel=1e-6), "unit": "kN"}


@pytest.mark.sample(4)
@pytest.mark.parametrize(
    ("key", "topic"),
    [
        ("ground.water_level", "uplift"),
        ("ground.level", "flexure"),
        ("ground.friction_angle", "flexure"),
        ("ground.saturated_unit_weight", "uplift"),
        ("ground.surcharge", "shear"),
        ("members.roof.imposed", "flexure"),
        ("exposure.en", "cover"),
        ("exposure.tightness_class", "crack-width"),
        ("restraint.early_temperature_fall", "restraint-cracking"),
    ],
)
def test_a_missing_input_is_never_zero(key, topic):
    audit = audited(variant(SOUND, {key: None}))
    open_findings = findings(audit, status="undetermined")
    assert audit["verdict"] == "incomplete"
    assert topic in {each["topic"] for each in open_findings}
    assert all(key in each["missing"] and key in each["message"] for each in open_findings)


def test_a_missing_input_does_not_hide_a_failure_that_is_certain():
    audit = audited(variant(FIRE, {"ground.water_level": None}))
    assert finding(audit, topic="uplift")["status"] == "undetermined"
    assert findings(audit, topic="flexure", member="roof", status="fail")
    assert not findings(audit, topic="flexure", status="pass")


@pytest.mark.parametrize(
    ("edits", "statuses"), [({}, {"pass"}), ({"ground.allowable_bearing": None}, {"undetermined"})]
)
def test_bearing_is_undetermined_only_with_no_soil_data(edits, statuses):
    found = findings(audited(variant(OPEN, edits)), topic="bearing")
    assert {each["status"] for each in found} - {"review", "not_applicable"} == statuses


def test_drained_bearing_in_the_water_test_matches_annex_d():
    found = finding(example_audit(FIRE), rule="en1997-1/drained-bearing")
    tan = math.tan(math.radians(27)) / 1.25
    n_q = math.exp(math.pi * tan) * math.tan(math.pi / 4 + math.atan(tan) / 2) ** 2
    resistance = 0.5 * 9.5 * 6.6 * 2 * (n_q - 1) * tan * (1 - 0.3 * 6.6 / 7.6) * 7.6 * 6.6
    assert found["capacity"]["value"] == pytest.approx(resistance, rel=1e-6)
    assert found["demand"]["value"] == pytest.approx(1642.8 + 1.2 * 1200, rel=1e-6)


@pytest.mark.parametrize("tightness", [2, 3])
def test_an_unlined_tank_never_passes_the_higher_tightness_classes(tightness):
    assert audited(variant(SOUND, {"exposure.tightness_class": tightness}))["verdict"] == "fail"
    lined = audited(variant(SOUND, {"exposure.tightness_class": tightness, "exposure.lined": True}))
    assert (lined["verdict"], finding(lined, rule="en1992-3/liner")["status"]) == ("incomplete", "review")


def test_contents_outside_the_scope_give_no_verdict():
    assert audited(variant(SOUND, {"liquid.kind": "hazardous"}))["verdict"] == "incomplete"


def test_a_design_life_between_the_tabulated_ones_is_listed_as_an_assumption():
    assert "exposure.design_life" in assumed(audited(variant(SOUND, {"exposure.design_life": "75 years"})))


@pytest.mark.sample(3)
@pytest.mark.parametrize(
    ("edits", "vertical", "horizontal"),
    [
        ({}, 400 - 50 - 16 - 8, 400 - 50 - 8),
        ({"members.walls.bars.horizontal": "25@100"}, 400 - 50 - 25 - 8, 400 - 50 - 12.5),
        ({"members.walls.bars.first_layer": None}, 400 - 50 - 16 - 8, 400 - 50 - 16 - 8),
        ({"members.walls.links": "10@150"}, 400 - 60 - 16 - 8, 400 - 60 - 8),
        ({"members.walls.cover": {"inside": "60 mm", "outside": "50 mm"}}, 400 - 60 - 16 - 8, 400 - 60 - 8),
        (
            {"members.long_walls": {"thickness": "450 mm", "bars": {"vertical": {"centre": "20@100"}}}},
            225,
            450 - 50 - 8,
        ),
    ],
)
def test_effective_depths_follow_every_edit(edits, vertical, horizontal):
    audit = audited(variant(FIRE, edits))
    flexure = findings(audit, rule="en1992-1-1/flexure", member="long_walls", face="inside")
    assert [traced(each, "d") for each in flexure] == [vertical, horizontal]


def test_each_zone_is_checked_with_its_own_bars():
    zones = [
        {"up_to": "1.7 m", "inside": "16@75", "outside": "16@75"},
        {"up_to": "4 m", "inside": "6@400", "outside": "6@400"},
    ]
    audit = audited(variant(FIRE, {"members.walls.bars.vertical": zones}))
    flexure = findings(audit, rule="en1992-1-1/flexure", member="long_walls", direction="vertical", face="inside")
    assert [(each["zone"], each["status"]) for each in flexure] == [("zone 1", "pass"), ("zone 2", "fail")]


def test_the_whole_box_has_a_greater_corner_moment_than_the_panels():
    def corner(method, edits):
        effects = analyse(variant(FIRE, edits), "eurocode", method=method).effects
        (effect,) = (e for e in effects if (e.member, e.action, e.direction) == ("long_walls", "liquid", "horizontal"))
        return effect.moment_inside / 1e3

    assert corner("panels", {}) == pytest.approx(0.0355 * 40 * 4**2, rel=0.02)
    assert corner("shell", {}) > 1.1 * corner("panels", {})
    as_the_reference_box = {
        "members.walls.top": "fixed",
        "members.base.heel": "0 mm",
        "ground.subgrade_modulus": "30 MN/m3",
    }
    assert corner("shell", as_the_reference_box) == pytest.approx(31.84, rel=0.05)


def test_an_audit_by_panels_says_where_shell_is_more_severe():
    audit = audited(tankcheck.load(FIRE), method="panels")
    found = finding(audit, topic="analysis-method", member="long_walls", direction="horizontal", face="inside")
    assert (audit["method"], found["status"]) == ("panels", "review")
    assert not findings(example_audit(FIRE), topic="analysis-method", status="review")


@pytest.mark.parametrize(("method", "coefficient"), [("shell", "0.546"), ("panels", "0.376")])
def test_only_panels_follow_a_design_that_states_active_pressure(method, coefficient):
    audit = audited(tankcheck.load(FIRE), method=method)
    found = finding(audit, rule="en1992-1-1/flexure", member="long_walls", direction="vertical", face="outside")
    assert f"K = {coefficient}" in found["combination"]
    assert findings(audit, topic="earth-pressure", status="advisory")


def test_earth_pressure_never_relieves_the_liquid():
    def corner(edits):
        audit = audited(variant(FIRE, edits))
        return finding(audit, rule="en1992-1-1/flexure", member="long_walls", direction="horizontal", face="inside")[
            "utilisation"
        ]

    assert corner({}) >= corner({"ground.level": "0 m", "ground.water_level": "none"})


def test_the_uk_set_sends_cover_to_bs_8500():
    assert (
        "BS 8500" in finding(example_audit(FIRE, "eurocode-uk"), rule="uk-na/bs8500-cover", status="review")["message"]
    )


def test_inputs_of_other_codes_are_listed_as_unused():
    assert example_audit(FIRE)["unused"] == ["exposure.aci", "exposure.is"]


def test_no_heel_is_no_kinder_to_the_foot_of_the_wall_than_a_tiny_one():
    def foot(heel):
        edits = {"members.base.thickness": "400 mm", "members.base.heel": heel, "ground.subgrade_modulus": "100 MN/m3"}
        found = findings(audited(variant(OPEN, edits)), rule="en1992-1-1/flexure", member="long_walls", face="inside")
        return found[0]["utilisation"]

    assert foot("0 mm") >= 0.995 * foot("1 mm")
