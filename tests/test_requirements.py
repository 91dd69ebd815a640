"""The rules that every set includes: values that belong to no one code, and what the analysis cannot vouch for."""

import pytest

import tankcheck
from drawn_designs import INTZE
from tanks import FIRE, ROOT, SOUND, audited, changed, data_of, design_of, finding, findings, variant

TEMPLATES = SOUND.parent
WALL, CIRCULAR, ELEVATED = (TEMPLATES / f"{name}.yaml" for name in ("wall", "circular", "elevated"))
SHAKEN = {"earthquake": {"coefficient": 0.05}}

# By membrane theory its hoops carry 10 x 8 x 1.5 = 120 kN/m at this depth, and 280 kN/m half a metre below the top.
LOW_WATER = {
    "format": 1,
    "name": "A sliding wall that is stated to stay more than half dry",
    "tank": {"shape": "circular", "diameter": "16 m", "height": "4 m"},
    "liquid": {"depth": "1.5 m"},
    "materials": {"concrete": "M30", "steel": "Fe500"},
    "exposure": {"is": "severe"},
    "members": {
        "walls": {
            "thickness": "200 mm",
            "cover": "45 mm",
            "base": "sliding",
            "bars": {"vertical": "10@200", "horizontal": "10@125"},
        },
        "base": {"thickness": "400 mm", "cover": "50 mm", "bars": {"along": "16@125", "across": "16@125"}},
    },
    "ground": {"level": "0 m", "water_level": "none", "subgrade_modulus": "30 MN/m3"},
}


def judge(audit, name):
    return finding(audit, rule=f"requirements/{name}")


def doubted_topics(audit, key):
    return {each["topic"] for each in findings(audit, status="undetermined") if key in each["message"]}


def hoop_statuses(audit):
    return {each["status"] for each in findings(audit, member="walls", direction="horizontal")}


def test_a_low_overflow_does_not_excuse_walls_that_fail_when_filled():
    """The hoops, 1257 mm2/m, are at 95 MPa as stated and 223 MPa when filled, against 130 MPa."""
    audit = audited(design_of(changed(LOW_WATER, {"liquid.overflow": "1.5 m"})), "is3370-2009-wsm")
    levels = judge(audit, "liquid-levels")
    assert levels["status"] == "undetermined"
    assert "liquid.overflow is stated as 1.5 m, where the ordinary value is 3.5 m" in levels["message"]
    assert "undetermined" in hoop_statuses(audit)


def test_a_light_liquid_is_also_tried_as_water():
    """The hoops are at 5 x 8 x 3.5 / 1.257 = 111 MPa as stated and 219 MPa with water, against 130 MPa."""
    liquid = {"depth": "3.5 m", "overflow": "3.5 m", "unit_weight": "5 kN/m3"}
    audit = audited(design_of(changed(LOW_WATER, {"liquid": liquid})), "is3370-2009-wsm")
    assert judge(audit, "liquid-weight")["status"] == "undetermined"
    assert doubted_topics(audit, "liquid.unit_weight") > {"stated-value"}


def test_heavy_concrete_does_not_hold_down_a_tank_that_floats():
    audit = audited(variant(FIRE, {"materials.concrete_weight": "28 kN/m3"}))
    assert finding(audit, rule="en1997-1/uplift")["status"] == "undetermined"
    assert "materials.concrete_weight is stated as 28 kN/m3" in judge(audit, "concrete-weight")["message"]


def test_hopeful_values_that_decide_nothing_leave_a_sound_design_its_pass():
    audit = audited(variant(CIRCULAR, {"liquid.unit_weight": "8 kN/m3", "members.roof.imposed": "0 kPa"}))
    for name in ("liquid-weight", "imposed-load"):
        assert judge(audit, name)["status"] == "pass"
        assert "No finding is worse" in judge(audit, name)["message"]


def test_more_legs_than_fit_and_stairs_as_ballast_are_tried_at_their_limits():
    edits = {"staging.braces.link_legs": 12, "staging.braces.width": "300 mm", "staging.stair_weight": "2000 kN"}
    audit = audited(variant(ELEVATED, edits), "is3370-2021")
    legs = finding(audit, rule="requirements/link-legs", member="braces")
    assert "link_legs is stated as 12, where the ordinary value is 5" in legs["message"]
    assert "staging.stair_weight is stated as 2000 kN" in judge(audit, "heavy-stairs")["message"]


def test_a_wall_in_an_earthquake_must_state_its_pool():
    silent = judge(audited(variant(WALL, SHAKEN)), "pool-width")
    assert (silent["status"], silent["missing"]) == ("undetermined", ["tank.pool_width"])
    assert judge(audited(variant(WALL, SHAKEN | {"tank.pool_width": "10 m"})), "pool-width")["status"] == "pass"


def test_only_a_foot_that_turns_or_slides_is_put_to_review():
    assert judge(audited(design_of(LOW_WATER), "aci350-06"), "hinged-foot")["status"] == "review"
    assert judge(audited(variant(WALL, {}), "aci350-06"), "hinged-foot")["status"] == "not_applicable"


def test_hoop_tension_that_ideal_edges_miss_is_undetermined():
    """A fixed foot has no hoop tension, but this wall's foot is pushed outwards by the cone under it."""
    audit = audited(design_of(data_of(INTZE)), "is3370-2009", method="panels")
    foot = finding(audit, rule="requirements/hoop-understated", member="walls", zone="zone 1")
    assert foot["status"] == "undetermined"
    assert "Audit by shell" in foot["message"]
    assert judge(audit, "bearers")["status"] == "not_applicable"


@pytest.mark.parametrize("rules", ["eurocode", "aci350-06", "is3370-2021"])
def test_only_the_rule_on_a_rows_forces_applies_to_a_section_table(rules):
    audit = audited(tankcheck.load(ROOT / "examples" / "sections.csv"), rules)
    made = (each["rule"] for each in audit["findings"] if each["status"] != "not_applicable")
    assert {rule for rule in made if rule.startswith("requirements/")} == {"requirements/row-forces"}
