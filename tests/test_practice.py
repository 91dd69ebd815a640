"""The advisory set, included in each of the others."""

from math import pi, sqrt

import pytest

import tankcheck
from some_checks import audited_for
from tanks import FIRE, OPEN, ROOT, finding, findings, traced, variant

WITH_PRACTICE = str(ROOT / "examples" / "rule-sets" / "eurocode-with-practice.yaml")
ROUND = ROOT / "examples" / "circular-sliding-base.yaml"
SETS = "eurocode eurocode-uk aci350-06 aci350-01 is3370-2021 is3370-2009 is3370-2009-wsm is3370-1965"


def advice(design):
    return audited_for(design, WITH_PRACTICE, "practice/")


@pytest.mark.sample(3)
@pytest.mark.parametrize("name", SETS.split())
def test_any_set_can_include_it_and_it_only_advises(name, tmp_path):
    path = tmp_path / "set.yaml"
    path.write_text(f"id: mine\nversion: 1.0.0\ntitle: Mine\nextends: {name}\ninclude: [practice]\n")
    advised = audited_for(tankcheck.load(ROUND), str(path), "practice/")
    statuses = {each["status"] for each in advised["findings"] if each["rule"].startswith("practice/")}
    assert statuses == {"pass", "advisory", "review", "not_applicable"}
    # The foot of the wall, full to its working depth or to the overflow. M20 pairs with a cylinder strength of 16.
    steel, ratio = pi * 36 / 0.083, 200_000 / (4700 * 4)
    low, high = ((0.0003 * 200_000 * steel + head * 55_000) / (160_000 + ratio * steel) for head in (3.7, 4.2))
    worst = max(findings(advised, rule="practice/ring-stress", member="walls"), key=lambda each: each["utilisation"])
    assert low < worst["demand"]["value"] < high
    assert (worst["status"], worst["capacity"]["value"]) == ("advisory", pytest.approx(1.6))


def test_it_gives_no_verdict_alone():
    with pytest.raises(tankcheck.InputError, match="include"):
        tankcheck.check(tankcheck.load(OPEN), "practice")


def test_a_wall_that_is_held_at_its_foot_is_referred_for_the_other_joint():
    for base, status in (("fixed", "review"), ("sliding", "not_applicable")):
        audit = advice(variant(ROUND, {"members.walls.base": base}))
        assert finding(audit, rule="practice/base-fixity")["status"] == status


def test_grid_index_takes_both_spacings_of_the_outer_layer():
    found = finding(advice(tankcheck.load(FIRE)), id="practice/grid-index:roof:inside")
    index = 8 * 250 * 300 * 36 / (pi * 12)
    assert traced(found, "G_1") == pytest.approx(index, rel=1e-5)
    width = 2.8e-5 * 1.25 * traced(found, "f_s") / 6.894757 * sqrt(index)
    assert found["demand"]["value"] == pytest.approx(width, rel=1e-4)


def test_drag_thermal_steel_and_joints():
    restraint = {"kind": "edge", "early_temperature_fall": "30 K", "seasonal_temperature_fall": "20 K"}
    edits = {"tank.length": "20 m", "restraint": restraint}
    whole = advice(variant(OPEN, edits))
    edits["restraint"] |= {"joint_spacing": "10 m", "joint_kind": "full"}
    jointed = advice(variant(OPEN, edits))
    for direction, length in (("along", 20.56), ("across", 4.76)):
        found = finding(whole, id=f"practice/subgrade-drag:base:{direction}")
        assert found["demand"]["value"] == pytest.approx(0.75 * (3.75 + 33) * length * 1000 / 207.5, rel=1e-5)
    for audit, fall, status in ((whole, 50, "advisory"), (jointed, 30, "pass")):
        found = finding(audit, id="practice/thermal-steel:long_walls:horizontal")
        assert found["demand"]["value"] == pytest.approx(12e-6 * fall / 0.8 * 0.8 * 20 * 140_000, rel=1e-5)
        assert finding(audit, id="practice/joint-spacing:long_walls")["status"] == status


def test_the_ring_stress_that_a_thesis_accepts_is_too_high(tmp_path):
    """It prints 2.79 MPa against 2.8 MPa for this wall."""
    path = tmp_path / "wall.csv"
    path.write_text(
        "name,kind,direction,thickness [mm],cover [mm],inside_bars,outside_bars,concrete,steel,"
        "m_sls [kNm/m],n_sls [kN/m]\n"
        "ring,wall,horizontal,325,50,20@200,20@200,28 MPa cylinder,420 MPa,0,812.467\n"
    )
    found = finding(advice(tankcheck.load(path)), rule="practice/ring-stress")
    assert (found["status"], found["demand"]["value"]) == ("advisory", pytest.approx(2.86, abs=0.005))
