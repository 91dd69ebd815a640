"""What the ACI 350 sets decide from a design's data: ties, exposure, slender walls, buried rings and table rows.

Expected values are worked by hand.
"""

import random
from math import pi, sqrt

import pytest

import tankcheck
from some_checks import audited_for
from tanks import ROOT, audited, finding, findings, traced, variant

NEW, OLD = "aci350-06", "aci350-01"
BRACES = ROOT / "tests" / "cases" / "aci-braces-no-links.yaml"
RING = ROOT / "tests" / "cases" / "aci-sliding-ring.yaml"
PSI = 0.00689476
E_C = 57000 * sqrt(35 / PSI) * PSI
SITE = {
    "exposure.frost": "none",
    "exposure.sulfate": "negligible",
    "exposure.chlorides": False,
    "exposure.corrosive": False,
}

editions = pytest.mark.parametrize("rules", [NEW, OLD])


def checked(path, edits, rules, names, method="hand"):
    """Audit a variant by only the checks with these names, from whichever edition."""
    ids = [f"{code}/{name}" for code in (NEW, OLD) for name in names.split()]
    return audited_for(variant(path, edits), rules, *ids, method=method)


def status(audit, name, **where):
    return finding(audit, rule=f"{NEW}/{name}", **where)["status"]


def row(rules, **cells):
    usual = {
        "kind": "slab",
        "thickness": "300 mm",
        "cover": "55 mm",
        "concrete": "C35/45",
        "steel": "B500B",
        "m_uls": "14 kNm/m",
        "n_uls": "0 kN/m",
        "v_uls": "10 kN/m",
        "m_sls": "10 kNm/m",
        "n_sls": "0 kN/m",
        "liquid_head": "2 m",
        "exposure_aci": "normal",
    }
    audit = tankcheck.check_strip(rules, **(usual | cells))
    return {(each.rule.partition("/")[2], each.face): each for each in audit.findings}


@editions
def test_braces_whose_moments_reverse_fail_for_want_of_closed_ties(rules):
    audit = checked(BRACES, {}, rules, "closed-ties beam-links")
    (failure,) = findings(audit, status="fail")
    assert failure["id"] == f"{NEW}/closed-ties:braces"
    assert "has no links" in failure["message"]


def test_ties_mend_the_braces_and_stated_legs_must_hold_the_bars_of_the_columns():
    edits = {"staging.braces.links": "10@200", "staging.columns.link_legs": 2}
    audit = checked(BRACES, edits, NEW, "closed-ties tie-legs")
    assert status(audit, "closed-ties", member="braces") == "pass"
    # Five bars in a side, of which every other one is held.
    legs = finding(audit, rule=f"{NEW}/tie-legs")
    assert (legs["status"], legs["demand"]["value"]) == ("fail", 3)


@editions
def test_the_cylinder_that_these_tests_vary_passes(rules):
    assert audited(variant(RING, SITE), rules)["verdict"] == "pass"


@editions
def test_backfill_holds_the_ring_that_it_loads(rules):
    audit = checked(RING, {"ground.level": "3 m", "tank.diameter": "20 m"}, rules, "hoop-buckling")
    found = finding(audit, rule=f"{NEW}/hoop-buckling")
    radius, stiffness = 10155, 0.6 * 0.5 * 0.44 * E_C * 310**3 / 12 / 0.96
    springs = 0.75 * 5 / 1.3 / radius / 2
    in_air = 3 * stiffness / radius**2
    assert found["demand"]["value"] > in_air
    assert found["capacity"]["value"] == pytest.approx(2 * sqrt(springs * stiffness), rel=0.002)
    assert found["status"] == "pass"


@pytest.mark.parametrize("stated", [{"corrosive": True}, {"sulfate": "moderate"}, {"chlorides": True}])
def test_normal_exposure_is_doubted_where_severe_would_fail(stated):
    # 320 kN/m on 2,513 mm2/m is 127 MPa, between the limits of 17 and 20 ksi.
    edits = {f"exposure.{key}": value for key, value in stated.items()}
    audit = checked(RING, edits, NEW, "stated-exposure tension-stress")
    hoops = finding(audit, rule=f"{NEW}/tension-stress", member="walls", direction="horizontal")
    assert hoops["status"] == "undetermined"
    assert "exposure.aci" in hoops["message"]


def test_normal_exposure_passes_where_severe_would_too():
    edits = {"exposure.corrosive": True, "members.walls.bars.horizontal": "16@125"}
    audit = checked(RING, edits, NEW, "stated-exposure tension-stress")
    assert status(audit, "stated-exposure", member="walls", face="inside") == "pass"
    assert status(audit, "tension-stress", member="walls", direction="horizontal") == "pass"


def test_an_unstated_site_exposure_is_listed_and_reviewed_until_it_is_stated():
    silent, stated = (checked(RING, edits, NEW, "site-exposure durability exposure-strength") for edits in ({}, SITE))
    assert set(SITE) <= {each["key"] for each in silent["assumptions"]}
    assert [each["rule"] for each in findings(silent, status="review")] == [f"{NEW}/site-exposure"]
    assert not findings(stated, status="review")


@editions
def test_a_low_working_depth_and_no_restraint_earn_nothing(rules):
    edits = {"liquid.depth": "1.5 m", "restraint": {"kind": "none"}}
    audit = checked(RING, edits, rules, "axial shrinkage-steel")
    factor = 0.9 * 500 / (20000 * PSI) if rules == NEW else 1.65 * 1.7
    hoops = {"member": "walls", "direction": "horizontal"}
    tension = finding(audit, rule=f"{rules}/axial", **hoops)["demand"]["value"]
    assert tension == pytest.approx(factor * 10 * 4 * 8, rel=0.025)
    assert finding(audit, rule=f"{NEW}/shrinkage-steel", **hoops)["demand"]["value"] == pytest.approx(0.005 * 310e3)


def test_joints_leave_a_plane_wall_its_verdict_and_lower_its_shrinkage_steel():
    edits = {"restraint.joint_spacing": "6 m", "restraint.joint_kind": "full", "tank.length": "20 m"}
    audit = checked(ROOT / "examples" / "pool-wall.yaml", edits, NEW, "continuity shrinkage-steel")
    assert status(audit, "continuity") == "not_applicable"
    steel = finding(audit, rule=f"{NEW}/shrinkage-steel", member="walls", direction="horizontal")
    assert traced(steel, "rho") == pytest.approx(0.003)


@editions
def test_a_slender_wall_carries_its_magnified_moment(rules):
    roof = {
        "thickness": "500 mm",
        "cover": "55 mm",
        "imposed": "20 kPa",
        "bars": {"along": "20@100", "across": "25@100"},
    }
    edits = {
        "tank": {"shape": "rectangular", "length": "20 m", "width": "8 m", "height": "5 m"},
        "members.roof": roof,
        "members.walls.thickness": "200 mm",
        "members.walls.top": "pinned",
        "members.walls.base": "fixed",
    }
    audit = checked(RING, edits, rules, "magnified-flexure", "shell")
    found = finding(audit, rule=f"{rules}/magnified-flexure", member="long_walls")
    limit = 0.75 * pi**2 * 0.4 * E_C * 200**3 / 12 / 2 / 5000**2
    magnifier = 1 / (1 - traced(found, "P_u") / limit)
    assert magnifier > 1.05
    assert found["demand"]["value"] == pytest.approx(magnifier * traced(found, "M_1"), rel=0.002)
    assert found["status"] == "fail"


@editions
@pytest.mark.parametrize(
    ("bars", "least", "by_length"),
    [("12@300", "fail", "review"), ("12@200", "pass", "review"), ("12@150", "pass", "pass")],
)
def test_a_row_fails_below_the_least_ratio_and_is_reviewed_below_the_greatest(rules, bars, least, by_length):
    # The ratios are 0.0025, 0.0038 and 0.0050.
    found = row(rules, inside_bars=bars, outside_bars=bars)
    assert (found["shrinkage-steel", ""].status, found["row-shrinkage-steel", ""].status) == (least, by_length)


@editions
@pytest.mark.parametrize(("bars", "expected"), [("20@150", "fail"), ("16@150", "not_applicable")])
def test_heavy_untied_bars_may_not_be_counted_in_compression(rules, bars, expected):
    # The concrete alone carries 0.8 x 0.85 x 35 x 300 = 7,140 kN/m, times 0.65 or 0.70.
    forces = {"n_uls": "-5100 kN/m", "n_sls": "-3600 kN/m"}
    found = row(rules, kind="wall", direction="vertical", inside_bars=bars, outside_bars=bars, **forces)
    assert found["wall-ties", ""].status == expected


@editions
def test_more_steel_in_both_faces_lowers_no_strength_of_a_compressed_wall(rules):
    generator = random.Random(350)
    for _ in range(3):
        compression = generator.uniform(200, 3000)
        forces = {"n_uls": f"{-compression:.0f} kN/m", "n_sls": f"{-compression / 1.4:.0f} kN/m"}
        strengths = [
            row(rules, kind="wall", inside_bars=bars, outside_bars=bars, **forces)["flexure", "inside"].capacity.value
            for bars in ("12@150", "16@150", "16@125", "20@150")
        ]
        assert strengths == sorted(strengths)
