"""Silence on wind and earthquake, hopeful values of them, and what an earthquake asks of joints and roofs."""

import random
from math import acos, pi, sin, sqrt, tan, tanh

import pytest
from scipy.optimize import brentq

from some_checks import audited_for
from tanks import FIRE, OPEN, ROOT, finding, findings, variant

CASES = ROOT / "tests" / "cases"
SILENT, R8, ACI_R8, K1, SLIDING, SLOSH, NOT_DUCTILE = (
    CASES / f"{name}.yaml"
    for name in ("is-no-earthquake", "is-r8", "aci-r8", "is-k1", "aci-sliding-wall", "aci-slosh-roof", "is-not-ductile")
)
SHAFT, WALL = ROOT / "examples" / "intze-on-shaft.yaml", ROOT / "examples" / "pool-wall.yaml"
SETS = ("eurocode", "aci350-06", "is3370-2021")
ACI = {"code": "ACI 350.3", "short_period_acceleration": 0.65, "one_second_acceleration": 0.48}
PART_2 = {"code": "IS 1893-2", "zone": "IV", "reduction": 2}
OLD = {"code": "IS 1893:1984", "zone": "III"}
ASCE = {"code": "ASCE 7-05", "speed": "47 m/s", "exposure": "C"}
IS_WIND = {"code": "IS 875-3", "speed": "44 m/s", "terrain": 2}
FOOT = 0.3048


def judged(path, edits, rule, *topics, rules="is3370-2021"):
    """Return the gravest finding of a rule, in an audit by that rule and these topics alone."""
    order = ("fail", "undetermined", "review", "advisory", "pass", "not_applicable")
    found = findings(audited_for(variant(path, edits), rules, rule, *topics), rule=rule)
    return min(found, key=lambda each: (order.index(each["status"]), not each["message"]))


def in_si(measure):
    return measure["value"] * {"in": 25.4, "mm": 1, "psf": 0.04788026, "kPa": 1}[measure["unit"]]


@pytest.mark.parametrize("rules", SETS)
@pytest.mark.parametrize(("path", "edits"), [(SILENT, {}), (SHAFT, {"earthquake": None})])
def test_staging_that_is_silent_on_earthquake_is_undetermined(path, edits, rules):
    found = judged(path, edits, "hazards/no-earthquake", rules=rules)
    assert (found["status"], found["missing"]) == ("undetermined", ["earthquake"])
    assert judged(path, {"earthquake": "none"}, "hazards/no-earthquake", rules=rules)["status"] == "review"


def test_staging_cannot_do_without_wind():
    found = judged(SHAFT, {"wind": "none"}, "hazards/no-wind")
    assert found["status"] == "undetermined"
    assert "wind: none" in found["message"]


STANDPIPE = {
    "tank": {"shape": "rectangular", "length": "2 m", "width": "2 m", "height": "12 m"},
    "liquid.depth": "11.5 m",
}
PARAPET = {"ground.level": "0 m", "liquid.depth": "1 m"}


@pytest.mark.parametrize(("path", "edits"), [(OPEN, STANDPIPE), (WALL, PARAPET)])
def test_a_slender_structure_on_the_ground_must_state_its_wind(path, edits):
    found = judged(path, edits, "hazards/wind-on-ground")
    assert (found["status"], found["missing"]) == ("undetermined", ["wind"])
    assert judged(path, edits | {"wind": "none"}, "hazards/wind-on-ground")["status"] == "review"
    assert judged(path, edits | {"wind": IS_WIND}, "hazards/wind-on-ground")["status"] == "pass"


@pytest.mark.parametrize("path", [OPEN, FIRE, WALL])
def test_an_ordinary_structure_on_the_ground_need_not_state_its_wind(path):
    assert judged(path, {}, "hazards/wind-on-ground")["status"] == "not_applicable"


@pytest.mark.parametrize("rules", SETS)
def test_a_tank_that_may_be_silent_on_wind_stands_in_a_severe_one(rules):
    chance, excused = random.Random(rules), 0
    for _ in range(5):
        length, width, height = (round(chance.uniform(*ends), 1) for ends in ((3, 9), (1.5, 3), (2, 8)))
        edits = {
            "tank": {"shape": "rectangular", "length": f"{length} m", "width": f"{width} m", "height": f"{height} m"},
            "liquid.depth": f"{height} m",
            "ground.base_friction_angle": "25 deg",
            "wind": {"pressure": "2.5 kPa"},
        }
        audit = audited_for(variant(OPEN, edits), rules, "hazards/wind-on-ground", "sliding", "overturning")
        if finding(audit, rule="hazards/wind-on-ground")["status"] == "not_applicable":
            excused += 1
            assert not findings(audit, status="fail"), edits
    assert excused


@pytest.mark.parametrize(
    ("path", "edits", "rule", "limit"),
    [
        (R8, {}, "is1893-2/reduction", 4),
        (SHAFT, {"earthquake": PART_2 | {"reduction": 4}}, "is1893-2/reduction", 3.5),
        (OPEN, {"earthquake": PART_2 | {"reduction": 4}}, "is1893-2/reduction", 2),
        (SLIDING, {"earthquake": PART_2}, "is1893-2/reduction", 1.5),
        (ACI_R8, {}, "aci350.3/response-factor", 3),
        (SHAFT, {"earthquake": ACI | {"reduction": 3}}, "aci350.3/response-factor", 2),
        (SLIDING, {"earthquake.reduction": 3.25}, "aci350.3/response-factor", 1.5),
    ],
)
def test_a_reduction_above_the_codes_fails(path, edits, rule, limit):
    found = judged(path, edits, rule)
    assert (found["status"], found["capacity"]["value"]) == ("fail", pytest.approx(limit))


@pytest.mark.parametrize(
    ("path", "edits", "rule"),
    [
        (K1, {}, "is875-3/risk"),
        (OPEN, {"wind": IS_WIND | {"speed": "25 m/s"}}, "is875-3/basic-speed"),
        (OPEN, {"wind": ASCE | {"importance": 0.5}}, "asce7-05/least-importance"),
        (OPEN, {"earthquake": PART_2 | {"importance": 0.8}}, "is1893-2/least-importance"),
        (OPEN, {"earthquake": OLD | {"importance": 0.8}}, "is1893-1984/least-importance"),
        (OPEN, {"earthquake": ACI | {"importance": 1.25}, "liquid.kind": "hazardous"}, "aci350.3/least-importance"),
    ],
)
def test_a_factor_below_the_codes_least_fails(path, edits, rule):
    assert judged(path, edits, rule)["status"] == "fail"


ON_PADS = {"foundation": None, "earthquake": OLD | {"spectral_acceleration": 0.2, "soil_factor": 1}}


@pytest.mark.parametrize(
    ("path", "edits", "rule", "key", "ordinary"),
    [
        (K1, {}, "is875-3/stated-wind", "wind.risk", "1"),
        (OPEN, {"wind": IS_WIND | {"terrain": 4}}, "is875-3/stated-wind", "wind.terrain", "3"),
        (SHAFT, {"wind.surface": "smooth"}, "is875-3/stated-wind", "wind.surface", "rough"),
        (OPEN, {"wind": ASCE | {"speed": "20 m/s"}}, "asce7-05/stated-speed", "wind.speed", "38 m/s"),
        (OPEN, {"wind": ASCE | {"importance": 1}}, "asce7-05/importance", "wind.importance", "1.15"),
        (SHAFT, {"wind": ASCE | {"damping": "5 %"}}, "asce7-05/stated-damping", "wind.damping", "2 %"),
        (SHAFT, {"wind": {"pressure": "0 kPa"}}, "hazards/low-wind-pressure", "wind.pressure", "1 kPa"),
        (SHAFT, {"earthquake": {"coefficient": 0}}, "hazards/low-coefficient", "earthquake.coefficient", "0.05"),
        (SHAFT, {"earthquake": PART_2 | {"reduction": 3.5}}, "is1893-2/ductility", "earthquake.reduction", "1.8"),
        (ACI_R8, {"earthquake.reduction": 3}, "aci350.3/frame-response", "earthquake.reduction", "2"),
        (OPEN, {"earthquake": PART_2 | {"importance": 1}}, "is1893-2/importance", "earthquake.importance", "1.5"),
        (OPEN, {"earthquake": ACI | {"importance": 1}}, "aci350.3/importance", "earthquake.importance", "1.25"),
        (OPEN, {"earthquake": OLD | {"importance": 1}}, "is1893-1984/importance", "earthquake.importance", "1.5"),
        (OPEN, {"earthquake": OLD | {"zone": "I"}}, "is1893-1984/stated-zone", "earthquake.zone", "II"),
        (
            OPEN,
            {"earthquake": OLD | {"spectral_acceleration": 0.05}},
            "is1893-1984/stated-spectrum",
            "earthquake.spectral_acceleration",
            "0.2",
        ),
        (
            OPEN,
            {"earthquake": OLD | {"spectral_acceleration": 0.2, "spectral_acceleration_empty": 0.05}},
            "is1893-1984/stated-spectrum",
            "earthquake.spectral_acceleration_empty",
            "0.2",
        ),
        (
            SILENT,
            ON_PADS | {"ground.allowable_bearing": "100 kPa"},
            "is1893-1984/stated-soil-factor",
            "earthquake.soil_factor",
            "1.2",
        ),
        (
            OPEN,
            {"earthquake": PART_2 | {"soil": "hard"}, "ground.allowable_bearing": "60 kPa"},
            "is1893-2/stated-soil",
            "earthquake.soil",
            "soft",
        ),
        (
            OPEN,
            {"earthquake": ACI | {"one_second_acceleration": 0.01}},
            "aci350.3/stated-spectrum",
            "earthquake.one_second_acceleration",
            "0.26",
        ),
        (
            FIRE,
            {"earthquake": {"coefficient": 0.1, "earth_pressure": "0 kPa"}},
            "hazards/low-earth-pressure",
            "earthquake.earth_pressure",
            f"{0.1 * 19.5 * 4.2:.2f} kPa",
        ),
    ],
)
def test_a_hopeful_value_is_tried_at_the_ordinary_one(path, edits, rule, key, ordinary):
    message = judged(path, edits, rule)["message"]
    assert message.startswith(f"{key} is stated as ")
    assert f"where the ordinary value is {ordinary}." in message


def test_a_frame_that_needs_its_ductile_reduction_is_undetermined():
    found = judged(NOT_DUCTILE, {}, "is1893-2/ductility", "shear")
    assert found["status"] == "undetermined"
    assert found["message"].startswith("earthquake.reduction is stated as 4, where the ordinary value is 2.5.")


@pytest.mark.parametrize("edits", [{"earthquake.zone": "II"}, {"earthquake.reduction": 2.5}])
def test_a_frame_that_needs_no_ductile_reduction_is_not_held_up_for_it(edits):
    assert judged(NOT_DUCTILE, edits, "is1893-2/ductility", "flexure")["status"] == "pass"


def test_an_unanchored_wall_fails_in_strong_shaking():
    assert judged(SLIDING, {}, "aci350.3/anchorage", rules="aci350-06")["status"] == "fail"
    # In kips and feet, by ACI 350.3 with an Ri of 1.5.
    liquid, wall, ratio = 0.0624 * pi * 25.5**2 * 20, 0.15 * pi * 52.5 * 1.5 * 21, 51 / 20
    moving = tanh(0.866 * ratio) / (0.866 * ratio) * liquid + (0.0151 * ratio**2 - 0.1908 * ratio + 1.021) * wall
    period = 2 * pi * sqrt(51 / (3.68 * 32.185 * tanh(3.68 / ratio)))
    sloshing = 2.4 * 0.75 / period**2 * 1.25 * 0.23 * ratio * tanh(3.68 / ratio) * liquid
    shear = sqrt((0.75 * 1.25 / 1.5 * moving) ** 2 + sloshing**2)
    found = judged(SLIDING, {}, "hazards/joint-friction", rules="aci350-06")
    assert found["status"] == "fail"
    assert found["utilisation"] == pytest.approx(shear / ((0.9 - 0.15) * wall * tan(pi / 6)), rel=2e-3)


@pytest.mark.parametrize(
    ("earthquake", "status"),
    [
        (PART_2 | {"reduction": 1.5}, "fail"),
        (OLD | {"zone": "V", "soil_factor": 1.5}, "fail"),
        ({"coefficient": 0.2}, "fail"),
        ({"coefficient": 0.05}, "pass"),
        (ACI | {"short_period_acceleration": 0.1, "one_second_acceleration": 0.05}, "pass"),
    ],
)
def test_the_friction_of_a_sliding_joint_is_checked_under_every_code(earthquake, status):
    assert judged(SLIDING, {"earthquake": earthquake}, "hazards/joint-friction")["status"] == status


@pytest.mark.parametrize(("acceleration", "status"), [(0.75, "undetermined"), (0.1, "pass")])
def test_a_kerb_needs_a_checker_only_where_the_wall_needs_the_kerb(acceleration, status):
    edits = {"earthquake.sliding_joint": "contained", "earthquake.short_period_acceleration": acceleration}
    audit = audited_for(variant(SLIDING, edits), "aci350-06", "hazards/stated-joint", "hazards/joint-friction")
    assert finding(audit, rule="hazards/stated-joint")["status"] == status
    assert not findings(audit, status="fail")


def test_a_wave_that_lifts_the_roof_is_undetermined():
    found = judged(SLOSH, {}, "hazards/wave-on-roof", rules="aci350-06")
    assert (found["status"], found["missing"]) == ("undetermined", ["earthquake.roof_uplift"])
    head = 2 * 0.883 * (1 - sqrt(0.3048 / 0.883))
    assert in_si(found["demand"]) == pytest.approx(9.802 * head, rel=2e-3)


@pytest.mark.parametrize(
    ("edits", "status"),
    [
        ({"earthquake": PART_2 | {"zone": "V"}}, "undetermined"),
        ({"liquid.depth": "18.5 ft"}, "pass"),
        ({"liquid.depth": "17 ft"}, "not_applicable"),
        ({"earthquake.roof_uplift": "100 psf"}, "fail"),
        ({"earthquake.roof_uplift": "200 psf"}, "undetermined"),
    ],
)
def test_a_roof_is_judged_by_the_push_of_the_wave(edits, status):
    assert judged(SLOSH, edits, "hazards/wave-on-roof", "hazards/stated-roof-uplift")["status"] == status


@pytest.mark.parametrize("depth", [18.5, 19.5, 20.4])
def test_the_push_on_a_round_roof_is_no_less_than_its_own_geometry_gives(depth):
    """The air under a round lid is a wedge cut from a cylinder, whose volume has a closed form."""
    found = judged(SLOSH, {"liquid.depth": f"{depth} ft"}, "hazards/wave-on-roof")
    wave = in_si(next(line for line in found["trace"] if line["symbol"] == "d_max"))

    def air(wetted):
        angle = acos(wetted - 1)
        return ((1 - wetted) * (angle - sin(2 * angle) / 2) + 2 / 3 * sin(angle) ** 3) / pi

    wetted = brentq(lambda share: air(share) - (21 - depth) * FOOT * 1000 / wave, 0, 2)
    exact = 9.802 * wave / 1000 * wetted
    assert exact <= in_si(found["demand"]) <= 1.1 * exact


@pytest.mark.parametrize(
    ("edits", "status"),
    [
        ({}, "undetermined"),
        ({"earthquake": PART_2}, "undetermined"),
        ({"earthquake.spill": "acceptable"}, "pass"),
        ({"earthquake.spill": "unacceptable"}, "fail"),
        ({"earthquake.spill": "acceptable", "liquid.kind": "hazardous"}, "fail"),
        ({"liquid.depth": "17 ft"}, "not_applicable"),
    ],
)
def test_an_open_tank_may_spill_only_where_the_design_accepts_it(edits, status):
    assert judged(SLIDING, edits, "hazards/spill")["status"] == status
