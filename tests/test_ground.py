"""Bearing, sliding and overturning, and the values that a design states for the ground.

Expected values are worked here by statics, in kN and m unless a test says otherwise.
"""

import json
import math
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

import tankcheck
from tankcheck import units
from tankcheck.api import check_against
from tankcheck.errors import InputError
from tankcheck.rulebook.loading import load_rules
from tanks import FIRE, OPEN, finding, findings, traced, variant

CASES = Path(__file__).parent / "cases"
WALL, PADS, RAFT = (CASES / f"{name}.yaml" for name in ("wall-da2-uplift", "no-allowable-bearing", "is-bearing-rise"))
CLEARWELL, WEAK = CASES / "aci-buried-sliding.yaml", CASES / "allowable-bearing-stiff-default.yaml"
BEARING = "ground.allowable_bearing"
KN_IN_A_POUND, KN_IN_A_TONNE = 0.0044482216, 9.80665
TOPICS = ("bearing", "sliding", "overturning", "uplift", "settlement")
NO_EARTHQUAKE = {"earthquake": "none"}


@cache
def ground_checks(name):
    """The set without its checks of the concrete, which take most of an audit's time."""
    whole = load_rules(name)
    kept = {
        key: rule
        for key, rule in whole.rules.items()
        if rule.written.kind != "check" or rule.written.topic in TOPICS or key.startswith("requirements/ground-")
    }
    return replace(whole, rules=kept)


def audited(design, rules="eurocode", method="shell"):
    return json.loads(tankcheck.report(check_against(design, ground_checks(rules), False, method), "json"))


def found(path, rules, rule, edits=None, method="shell"):
    return finding(audited(variant(path, edits or {}), rules, method=method), rule=rule)


def measures(result):
    return result["demand"]["value"], result["capacity"]["value"]


def active(angle):
    return (1 - math.sin(angle)) / (1 + math.sin(angle))


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("18 t/m2", "176.5197 kPa"),
        ("18 T/sq.m", "176.5197 kPa"),
        ("18 tonnes/m²", "176.5197 kPa"),
        ("1.8 t/m3", "17.65197 kN/m3"),
        ("1.5 kg/cm2", "147.09975 kPa"),
    ],
)
def test_tonnes_and_kilograms_on_the_ground_are_weights(typed, meant):
    read, expected = units.quantity(typed), units.quantity(meant)
    assert (read.value, read.unit.dimension) == (pytest.approx(expected.value), expected.unit.dimension)


@pytest.mark.parametrize(
    ("stated", "complaint"),
    [
        ({"with_wind_or_earthquake": "200 kPa"}, "needs a gross or a net pressure"),
        ({"gross": "150 kPa", "net": "120 kPa"}, "Give one or the other"),
        ({"net": "150 kPa", "with_wind_or_earthquake": "50 kPa"}, "not its rise"),
        ({"nett": "150 kPa"}, 'Did you mean "net"'),
        ({"net": "150"}, "has no unit"),
    ],
)
def test_an_allowable_pressure_that_is_unclear_is_refused(stated, complaint):
    with pytest.raises(InputError, match=complaint):
        variant(OPEN, {BEARING: stated})


@pytest.mark.parametrize(
    ("approach", "on_ground", "on_surcharge", "on_friction", "on_resistance", "status"),
    [(2, 1.35, 1.5, 1.0, 1.1, "fail"), (3, 1.0, 1.3, 1.25, 1.0, "pass")],
)
def test_groundwater_takes_one_factor_on_its_thrust_and_its_uplift(
    approach, on_ground, on_surcharge, on_friction, on_resistance, status
):
    coefficient = active(math.atan(math.tan(math.radians(32)) / on_friction))
    soil = 19 * 0.8**2 / 2 + 19 * 0.8 * 2.4 + 10 * 2.4**2 / 2
    thrust = on_ground * (coefficient * soil + 10 * 2.4**2 / 2) + on_surcharge * coefficient * 10 * 3.2
    weight = 25 * (0.3 * 3 + 0.4 * 6) + (19 * 0.8 + 10 * 2) * 4.2
    net_uplift = 10 * 2.4 * 6 - 10 * 2 * 4.2
    friction = (weight - on_ground * net_uplift) * math.tan(math.radians(30)) / on_friction / on_resistance
    sliding = found(WALL, "eurocode", "en1997-1/sliding", {"ground.design_approach": approach})
    assert measures(sliding) == pytest.approx((12 * thrust, 12 * friction), rel=1e-4)
    assert sliding["status"] == status


def test_a_surcharge_behind_the_heel_alone_governs_bearing():
    edits = {
        "members.base.heel": "3 m",
        "members.base.toe": "500 mm",
        "ground.water_level": "0 m",
        "ground.surcharge": "20 kPa",
        "ground.design_approach": None,
    }
    bearing = found(WALL, "eurocode", "en1997-1/drained-bearing", edits)
    load = 25 * (0.3 * 3 + 0.4 * 3.8) + 19 * 2.8 * 3 - 10 * 0.4 * 3.8
    assert measures(bearing) == pytest.approx((12 * load, 12 * 178.8), rel=1e-3)
    assert bearing["status"] == "fail"


@pytest.mark.parametrize(("path", "rules"), [(PADS, "is3370-2021"), (WALL, "aci350-06")])
def test_a_friction_angle_does_not_settle_bearing_under_a_code_with_no_formula(path, rules):
    audit = audited(variant(path, NO_EARTHQUAKE), rules)
    bearing = [each for each in findings(audit, topic="bearing") if each["rule"].endswith("/bearing")]
    assert [(each["status"], each["missing"]) for each in bearing] == [("undetermined", [BEARING])]


def test_an_undrained_strength_alone_does_not_settle_bearing():
    edits = {BEARING: None, "ground.friction_angle": None, "ground.undrained_strength": "60 kPa"}
    bearing = found(WEAK, "eurocode", "en1997-1/drained-bearing", edits)
    assert (bearing["status"], "ground.friction_angle" in bearing["missing"]) == ("undetermined", True)


def test_the_friction_angle_of_a_clay_asks_for_its_undrained_strength():
    edits = {BEARING: None, "ground.friction_angle": "24 deg", "members.base.thickness": "1 m"}
    bearing = found(
        WEAK, "eurocode", "en1997-1/undrained-bearing", edits | {"tank.height": "8 m", "liquid.overflow": "8 m"}
    )
    assert (bearing["status"], bearing["missing"]) == ("undetermined", ["ground.undrained_strength"])


@pytest.mark.parametrize("rules", ["is3370-2021", "is3370-2021@1.0.0"])
def test_a_net_pressure_is_raised_by_the_soil_dug_out(rules):
    bearing = found(RAFT, rules, "is456/bearing", NO_EARTHQUAKE | {BEARING: {"net": "12 t/m2"}})
    assert measures(bearing)[1] == pytest.approx(12 * KN_IN_A_TONNE + 18 * (1.5 + 0.65))


def test_a_released_set_takes_a_net_pressure_with_the_least_overburden_and_no_rise():
    stated = {BEARING: {"net": "50 kPa", "with_wind_or_earthquake": "60 kPa"}}
    bearing = found(FIRE, "eurocode@1.0.0", "en1997-1/allowable-bearing", stated, method="hand")
    assert measures(bearing)[1] == pytest.approx(50 + (19.5 - 10) * 4.6)


def test_a_net_pressure_counts_as_gross_where_the_soil_has_no_weight_stated():
    bearing = found(OPEN, "eurocode@1.0.0", "en1997-1/allowable-bearing", {BEARING: {"net": "20 kPa"}}, method="hand")
    assert (bearing["status"], measures(bearing)[1]) == ("fail", pytest.approx(20))


def test_a_rise_counts_only_with_wind_or_earthquake():
    stated = {BEARING: {"gross": "150 kPa", "with_wind_or_earthquake": "175 kPa"}}
    audit = audited(variant(RAFT, stated), "is3370-2021")
    assert measures(finding(audit, rule="is456/bearing"))[1] == pytest.approx(150)
    demand, capacity = measures(finding(audit, rule="is3370-2021/lateral-bearing"))
    assert 150 < demand < capacity == pytest.approx(175)


def test_leaving_out_the_soil_on_a_foundation_does_not_pass_its_bearing():
    bearing = found(RAFT, "is3370-2021", "is3370-2021/lateral-bearing", {"ground.level": None})
    assert (bearing["status"], "ground.level" in bearing["message"]) == ("undetermined", True)


def test_weak_ground_is_not_tried_as_stiff():
    audit = audited(tankcheck.load(WEAK))
    bearing = finding(audit, rule="en1997-1/allowable-bearing")
    mean = 25 * 0.5 + (25 * 0.45 * 5 * 2 * (12.45 + 8.45) + 10 * 4.85 * 12 * 8) / (12.9 * 8.9)
    assert mean < measures(bearing)[0] < 100
    (assumed,) = (each for each in audit["assumptions"] if each["key"] == "ground.subgrade_modulus")
    assert assumed["value"] == "10 MN/m3 and 20 MN/m3"


@pytest.mark.parametrize("rules", ["aci350-06", "eurocode", "is3370-2021"])
@pytest.mark.parametrize("case", ["aci-wind-overturns-buried", "is-wind-overturns-buried"])
def test_a_light_wind_does_not_overturn_a_tank_that_does_not_float(case, rules):
    audit = audited(tankcheck.load(CASES / f"{case}.yaml"), rules, method="hand")
    overturning = [each for each in findings(audit, topic="overturning") if each["status"] != "not_applicable"]
    assert overturning
    assert all(each["status"] == "pass" and each["utilisation"] < 0.1 for each in overturning)


def test_uplift_is_netted_off_the_weight_that_restores():
    audit = audited(tankcheck.load(CASES / "is-wind-overturns-buried.yaml"), "is3370-2009", method="hand")
    radius, weight = 13 / 2 + 0.275 + 0.3, measures(finding(audit, rule="is3370-2009/flotation"))[1]
    uplift = 10 * (1.65 + 0.45) * math.pi * radius**2
    restoring = measures(finding(audit, rule="is456/overturning"))[1]
    assert restoring == pytest.approx((0.9 * weight - uplift) * radius, rel=1e-4)


def test_passive_resistance_counts_only_as_far_as_it_is_claimed():
    assert found(CLEARWELL, "aci350-06", "aci350.4r/sliding", method="hand")["status"] == "fail"
    sliding = found(CLEARWELL, "aci350-06", "aci350.4r/sliding", {"ground.passive_share": "50 %"}, method="hand")
    # In lb and ft. The walls' top is 1 ft down, the groundwater 7 ft down, and the underside 9 ft 8 in below that.
    wet, angle = 8 + 20 / 12, math.radians(32)
    stress = 120 * (7**2 - 1) / 2 + 120 * 7 * wet + (125 - 62.5) * wet**2 / 2
    width = (24 if "earthquake along" in sliding["combination"] else 40) + 2 * 16 / 12
    passive = (1 / active(angle) - (1 - math.sin(angle))) * stress * width * KN_IN_A_POUND
    assert traced(sliding, "R_p") == pytest.approx(passive / 2, rel=1e-4)
    assert sliding["status"] == "pass"


def test_a_raft_has_the_passive_resistance_of_its_edge():
    edits = {"ground.passive_share": "50 %", "wind": "none", "earthquake.zone": "II"}
    sliding = found(RAFT, "is3370-2009", "is456/sliding", edits)
    stress = 18 * (2.15**2 - 1.5**2) / 2
    assert traced(sliding, "R_p") == pytest.approx(0.5 * (3 - 0.5) * stress * 9)


@pytest.mark.parametrize(
    ("rules", "rule"),
    [("eurocode", "en1997-1/sliding"), ("aci350-06", "aci350.4r/sliding"), ("is3370-2021", "is456/sliding")],
)
@pytest.mark.parametrize(
    "edits",
    [{}, {"ground.level": "1 m", "ground.water_level": "none", "liquid.depth": "3 m", "liquid.overflow": "3 m"}],
    ids=["pushed towards its toe", "full before backfilling"],
)
def test_a_wall_has_no_passive_resistance_where_no_soil_stands(rules, rule, edits):
    unclaimed = found(WALL, rules, rule, edits)
    assert measures(found(WALL, rules, rule, edits | {"ground.passive_share": "50 %"})) == measures(unclaimed)


@pytest.mark.parametrize(
    ("path", "rules", "edits", "judge", "resting"),
    [
        (WALL, "eurocode", {"ground.friction_angle": "44 deg"}, "friction", "en1997-1/sliding"),
        (
            WALL,
            "is3370-2021",
            {"ground.base_friction_angle": "45 deg"},
            "friction",
            "is456/sliding",
        ),
        (
            WALL,
            "eurocode",
            {"ground.cohesion": "40 kPa", "members.base.heel": "3 m"},
            "strength",
            "en1997-1/drained-bearing",
        ),
        (FIRE, "eurocode", {"ground.saturated_unit_weight": "25 kN/m3"}, "soil-weight", "en1997-1/uplift"),
        (
            FIRE,
            "eurocode",
            {"ground.water_unit_weight": "9.5 kN/m3", "members.base.heel": "375 mm"},
            "water-weight",
            "en1997-1/uplift",
        ),
        (
            WEAK,
            "aci350-06",
            {BEARING: "400 kPa", "ground.undrained_strength": "20 kPa"},
            "allowable-bearing",
            "aci350-06/bearing",
        ),
        (
            WEAK,
            "aci350-06",
            {"ground.settlement_limit": "100 mm", "ground.settlement": "80 mm"},
            "settlement-limit",
            "requirements/ground-settlement",
        ),
    ],
)
def test_a_finding_that_rests_on_a_hopeful_value_is_undetermined(path, rules, edits, judge, resting):
    """The first edit is the hopeful one."""
    audit = audited(variant(path, edits), rules, method="hand")
    key = next(iter(edits))
    judging = finding(audit, rule=f"requirements/ground-{judge}")
    assert (judging["status"], key in judging["message"]) == ("undetermined", True)
    assert finding(audit, rule=resting)["status"] == "undetermined"


def test_a_hopeful_value_that_decides_nothing_passes():
    share = found(
        CLEARWELL, "aci350-06", "requirements/ground-passive-share", {"ground.passive_share": "100 %"}, "hand"
    )
    assert (share["status"], "No finding is worse" in share["message"]) == ("pass", True)


def test_active_pressure_on_a_box_is_tried_at_rest_where_the_method_follows_it():
    rule = "requirements/ground-active-pressure"
    whole = tankcheck.check(tankcheck.load(FIRE), "eurocode", False, method="hand")
    assert [each.status for each in whole.findings if each.rule == rule] == ["undetermined"]
    assert found(WALL, "eurocode", rule, method="hand")["status"] == "not_applicable"
