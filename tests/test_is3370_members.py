"""Staging, rings, shells and stability under the IS 3370 sets, against the textbook's own errors and hand figures."""

import math
import random
from functools import cache

import pytest

from tankcheck.rulebook.coverage import coverage_of
from tankcheck.rulebook.loading import load_rules
from tanks import ROOT, audited, finding, findings, traced, variant

INTZE, COLUMNS, WALL = (
    ROOT / "examples" / f"{name}.yaml" for name in ("intze-on-shaft", "elevated-on-columns", "pool-wall")
)
OLD, NEW = "is3370-1965", "is3370-2021"
SETS = (OLD, "is3370-2009-wsm", "is3370-2009", NEW)


@cache
def example(path, rules, method="shell"):
    return audited(variant(path, {}), rules, method=method)


def of(audit, rule, member=""):
    return [each for each in audit["findings"] if f"{each['id']}:".startswith(f"{rule}:{member}")]


def worst(audit, rule, member=""):
    return max(of(audit, rule, member), key=lambda each: each["utilisation"] or 0)


def figures(found):
    return found["status"], found["demand"]["value"], found["capacity"]["value"]


def near(value, share=0.002):
    return pytest.approx(value, rel=share)


@pytest.mark.parametrize("rules", [OLD, NEW])
def test_the_intze_shaft_is_too_thin_and_has_one_layer(rules):
    audit = example(INTZE, rules)
    assert figures(worst(audit, "is11682/shaft-thickness")) == ("fail", near(150 + (8700 - 6000) / 120), near(100))
    assert {each["status"] for each in of(audit, "is11682/shaft-layers")} == {"fail"}


@pytest.mark.parametrize("rules", [OLD, NEW])
def test_the_intze_shaft_buckles_in_the_earthquake_without_the_age_factor(rules):
    found = worst(example(INTZE, rules), "is2210/shaft-buckling")
    buckling = 0.2 * 5000 * math.sqrt(20) * 100 / 4400
    # The textbook's 6.18 MPa has the moment of 12565.5 kNm, which should be 11872.
    stress = 6.18 - (12565.5 - 11872) * 1e6 / (math.pi * 4400**2 * 100)
    assert figures(found) == ("fail", near(stress, 0.03), near(4 / 3 * 5 / (1 + 20 / buckling)))
    assert found["combination"].startswith("earthquake")


def test_the_shear_in_the_intze_shaft_peaks_at_twice_the_mean():
    found = worst(example(INTZE, OLD), "is456-wsm/shaft-shear")
    peak = 2 * 570e3 / (math.pi * 8800 * 100)
    # The shaft is twice as high as it is wide, so it has the least strength of 32.4.3. Its ring bars are too light.
    assert figures(found) == ("pass", near(peak, 0.06), near(0.10 * math.sqrt(20)))


def test_the_intze_top_ring_cracks_under_the_membrane_thrust():
    stress = 105.9e3 / (250 * 300 + (280 / 21 - 1) * 804.2)
    found = worst(example(INTZE, OLD, "hand"), "is3370-1965/direct-tension", "top_ring")
    assert figures(found) == ("fail", near(stress, 0.01), near(1.2))


def test_the_intze_middle_ring_fails_with_the_water_on_its_own_depth():
    audit = audited(variant(INTZE, {"earthquake": None}), OLD, method="hand")
    assert figures(worst(audit, "is3370-1965/direct-tension", "middle_ring")) == ("fail", near(1.68, 0.03), near(1.2))
    assert figures(worst(audit, "is3370-1965/steel-stress", "middle_ring")) == ("fail", near(208, 0.03), near(150))


def test_the_intze_roof_may_not_be_of_m15():
    assert figures(worst(example(INTZE, OLD), "is3370-1965/grade", "roof")) == ("fail", near(20), near(15))


def test_an_earthquake_raises_the_stresses_of_the_staging_but_no_limit_on_cracking():
    audit = example(INTZE, OLD, "hand")
    ring = worst(audit, "is3370-1965/direct-tension", "middle_ring")
    shaft = worst(audit, "is456-wsm/compression", "shaft")
    assert all(each["combination"].startswith("earthquake") for each in (ring, shaft))
    assert (ring["capacity"]["value"], shaft["capacity"]["value"]) == (near(1.2), near(4 / 3 * 7))


@pytest.mark.parametrize("rules", [OLD, NEW])
def test_with_no_foundation_nothing_on_the_soil_passes(rules):
    for topic in ("bearing", "sliding", "overturning", "contact"):
        found = findings(example(INTZE, rules), topic=topic)
        assert found and all(each["status"] == "undetermined" and "foundation" in each["missing"] for each in found)


def test_an_elevated_cylinder_takes_the_least_steel_of_its_circumference():
    found = worst(example(INTZE, NEW), "is3370-2021/minimum-steel", "walls:vertical")
    assert figures(found) == ("fail", near(0.0042 * 1000 * 230 / 2), near(201.1))


def test_the_staging_is_checked_as_dry_members_but_for_the_top_of_the_girders():
    audit = example(COLUMNS, NEW)
    topics = {name: set() for name in ("columns", "girders", "braces", "foundation")}
    for each in audit["findings"]:
        topics.get(each["member"], set()).add(each["topic"])
    assert {"axial", "flexure", "shear", "links", "slenderness", "buckling", "sway", "cover"} <= topics["columns"]
    assert {"shear", "torsion", "links", "minimum-steel", "maximum-steel"} <= topics["girders"] & topics["braces"]
    assert {"punching", "shear", "bearing", "sliding", "overturning", "contact"} <= topics["foundation"]
    assert not {"concrete-tension", "restraint-cracking"} & set().union(*topics.values())
    assert "crack-width" not in topics["columns"] | topics["foundation"]
    assert [each["id"] for each in of(audit, "is3370-2021/wet-girder-crack")] == [
        "is3370-2021/wet-girder-crack:girders:top"
    ]
    assert figures(worst(audit, "is456/beam-links", "braces")) == ("fail", near(0.4 * 400e3 / (0.87 * 415)), 0)
    assert worst(audit, "is456/sliding")["missing"] == ["ground.base_friction_angle"]


def test_a_pad_that_the_factored_wind_lifts_is_a_failure():
    found = worst(example(COLUMNS, NEW), "is456/footing-lift")
    assert found["status"] == "fail"
    assert found["combination"].startswith("wind")


def test_the_soil_carries_the_whole_wind_though_the_service_row_of_2021_has_three_tenths():
    audit = example(COLUMNS, NEW)
    whole, service = worst(audit, "is3370-2021/lateral-bearing"), worst(audit, "is456/bearing")
    assert "+ 1 wind" in whole["combination"] and "+ 0.3 wind" in service["combination"]
    assert whole["demand"]["value"] > 1.1 * service["demand"]["value"]


@pytest.mark.parametrize("seed", range(2))
def test_a_wall_against_liquid_alone_matches_its_statics(seed):
    chance = random.Random(seed)
    depth, heel, toe = (round(chance.uniform(*span), 1) for span in ((2, 3), (0.3, 1), (1, 2.5)))
    edits = {"liquid.depth": f"{depth} m", "members.base.heel": f"{heel} m", "members.base.toe": f"{toe} m"}
    edits |= {"liquid.overflow": f"{depth} m", "ground.level": "0 m", "ground.surcharge": "0 kPa"}
    audit = audited(variant(WALL, edits), NEW, method="hand")
    width, thrust = heel + 0.3 + toe, 12 * 10 * depth**2 / 2
    weights = [(25 * 0.3 * 3, heel + 0.15), (25 * 0.35 * width, width / 2), (10 * depth * toe, width - toe / 2)]
    weight, restoring = 12 * sum(w for w, _ in weights), 12 * sum(w * arm for w, arm in weights)
    overturning = thrust * (depth / 3 + 0.35)
    for rule, demand, capacity in (
        ("is456/sliding", 1.4 * thrust, 0.9 * weight * math.tan(math.radians(30))),
        ("is456/overturning", 1.4 * overturning, 0.9 * restoring),
        ("is3370-2021/overturning", 1.4 * overturning, restoring),
    ):
        assert figures(worst(audit, rule)) == ("pass" if demand <= capacity else "fail", near(demand), near(capacity))


@pytest.mark.parametrize(("rules", "coefficient"), [(OLD, math.tan(math.radians(45 - 32 / 2)) ** 2), (NEW, 0.5)])
def test_a_wall_follows_the_stated_earth_pressure_down_to_the_floor_of_the_code(rules, coefficient):
    audit = audited(variant(WALL, {"liquid.depth": "0.5 m", "liquid.overflow": "0.5 m"}), rules)
    height = 2.8 + 0.35
    thrust = 12 * coefficient * (18 * height**2 / 2 + 5 * height)
    assert traced(finding(audit, topic="sliding"), "H") == near(thrust, 0.005)
    assert finding(audit, rule="is456/at-rest-pressure")["status"] == "not_applicable"


@pytest.mark.parametrize("rules", SETS)
def test_no_clause_of_these_codes_is_left_unencoded_but_the_radius_for_hoop_force(rules):
    codes = ("IS 3370", "IS 456", "IS 11682", "IS 2210")
    clauses = [each for each in coverage_of(load_rules(rules)).clauses if each.code.startswith(codes)]
    assert len(clauses) > 80
    known_gaps = ["4.2.8.1"] if rules == "is3370-2021" else []
    assert [each.clause for each in clauses if each.status == "not encoded"] == known_gaps
