"""Wind and earthquake through the public audit, against loading_codes.py and published figures."""

import json
import random
from dataclasses import replace
from math import pi, sqrt

import numpy as np
import pytest

import tankcheck
from loading_codes import Tank, aci, gust_factor, housner, is_part_2, one_mass, velocity_pressure
from some_checks import audited_for, loaded
from tankcheck.audit.structures import structure_of
from tankcheck.reports.json_report import dumps, effects_data
from tanks import FIRE, OPEN, ROOT, finding, findings, traced, variant
from verification.sources import Source

ROUND, CELLS, WALL, INTZE, FRAME = (
    ROOT / "examples" / f"{name}.yaml"
    for name in ("circular-sliding-base", "two-cell-tank", "pool-wall", "intze-on-shaft", "elevated-on-columns")
)
ACI = {"code": "ACI 350.3", "short_period_acceleration": 0.65, "one_second_acceleration": 0.48, "importance": 1.25}
PART_2 = {"code": "IS 1893-2", "zone": "IV", "soil": "medium", "reduction": 2}
ASCE = {"code": "ASCE 7-05", "speed": "60 m/s", "exposure": "C"}
CODES = {
    "aci": (ACI | {"reduction": 1.5}, lambda tank, y=0: aci(tank, 0.65, 0.48, 1.25, 1.5, y)),
    "part 2": (PART_2, lambda tank, y=0: is_part_2(tank, 0.24, 1.5, 2, "medium", y)),
    "1984": ({"code": "IS 1893:1984", "zone": "IV"}, lambda tank, y=0: one_mass(tank, 1.5 * 0.05, y)),
    "stated": ({"coefficient": 0.12}, lambda tank, y=0: one_mass(tank, 0.12, y)),
}
M20 = 5000e3 * sqrt(20)


def shaken(path, edits, rules="is3370-2009", topics=("wind", "earthquake")):
    return audited_for(variant(path, edits), rules, *topics)


def load(audit, name, zone):
    kind = "wind-load" if name == "wind" else f"earthquake-{name}"
    return finding(audit, id=f"hazards/{kind}:tank:{zone.replace(' ', '-')}")


def value(audit, name, zone):
    return load(audit, name, zone)["demand"]["value"]


def status(audit, rule):
    return finding(audit, rule=rule)["status"]


def assumed(audit):
    return {each["key"]: each["value"] for each in audit["assumptions"]}


def open_box(length, width, depth):
    """The open example, with other sizes."""
    walls, base = (
        25 * 3.3 * ((length + 0.56) * (width + 0.56) - length * width),
        3.75 * (length + 0.56) * (width + 0.56),
    )
    centroid = (walls * 1.8 + base * 0.075) / (walls + base)
    return Tank(False, length, depth, 10 * length * width * depth, 3.3, 0.28, walls, walls + base, centroid, 0.15, M20)


def assert_loads(audit, zone, tank, worked, rel=2e-3):
    for name, key in (("shear", "V"), ("moment", "M")):
        assert value(audit, name, zone) == pytest.approx(worked(tank)[key], rel=rel), (zone, name)
    peak = max(worked(tank, y)["p"] for y in np.linspace(0, tank.depth, 41))
    assert value(audit, "pressure", zone) == pytest.approx(peak, rel=0.01), zone


@pytest.mark.parametrize("code", CODES)
def test_a_box_on_the_ground_is_shaken_each_way_full_and_empty(code):
    earthquake, worked = CODES[code]
    chance = random.Random(code)
    length, width, depth = (round(chance.uniform(*ends), 2) for ends in ((5, 9), (2, 4.5), (2, 3.3)))
    sizes = {"tank.length": f"{length} m", "tank.width": f"{width} m", "liquid.depth": f"{depth} m"}
    audit = shaken(OPEN, sizes | {"earthquake": earthquake})
    for way, tank in (("along", open_box(length, width, depth)), ("across", open_box(width, length, depth))):
        assert_loads(audit, f"full {way}", tank, worked)
        assert_loads(audit, f"empty {way}", replace(tank, liquid=0), worked)
    assert not [key for key in audit["unused"] if key.startswith("earthquake")]


@pytest.mark.parametrize("code", CODES)
def test_a_cylinder_on_the_ground_is_shaken_full_and_empty(code):
    earthquake, worked = CODES[code]
    edits = {"members.walls.thickness": "200 mm", "members.walls.base": "fixed", "earthquake": earthquake}
    walls, base = 25 * pi * 11.2 * 0.2 * 4, 3.75 * pi * 5.7**2
    centroid = (walls * 2.15 + base * 0.075) / (walls + base)
    tank = Tank(True, 11, 3.8, 38 * pi * 5.5**2, 4, 0.2, walls, walls + base, centroid, 0.15, M20)
    audit = shaken(ROUND, edits)
    assert_loads(audit, "full", tank, worked)
    assert_loads(audit, "empty", replace(tank, liquid=0), worked)


def test_the_published_aci_tank(compare):
    """Villamarín Barón's Tables 37 and 38, with the wall's mass factor and the vertical floor that they get wrong."""
    edits = {
        "tank": {"shape": "rectangular", "length": "6 m", "width": "4.5 m", "height": "3 m"},
        "liquid": {"depth": "3 m", "unit_weight": "9.81 kN/m3"},
        "materials": {"concrete": "28 MPa cylinder", "steel": "420 MPa", "concrete_weight": "24 kN/m3"},
        "members.walls.thickness": "200 mm",
        "earthquake": ACI | {"reduction": 3},
    }
    audit = shaken(OPEN, edits, "aci350-06")
    printed = {
        "along": {"W_i": 430.93, "W_c": 385.4, "T_i": 0.0947, "T_c": 2.88, "P_i": 116.71, "P_c": 90.35},
        "across": {"W_i": 526.97, "W_c": 305.49, "T_i": 0.0923, "T_c": 2.43, "P_i": 142.72, "P_c": 100.92},
    }
    for way, figures in printed.items():
        found = load(audit, "shear", f"full {way}")
        for name, figure in figures.items():
            unit = "s" if name.startswith("T") else "kN"
            compare(Source.SHAKEN, f"`{name}`, {way}", traced(found, name), figure, unit, rel=0.005)
    note = "Corrected. The source prints 0.843, from typing 0.051 for 0.0151."
    compare(
        Source.SHAKEN, "`epsilon`", traced(load(audit, "shear", "full along"), "epsilon"), 0.7, rel=0.005, note=note
    )
    note = "Corrected. The source prints 0.073, which is under the code's floor."
    compare(Source.SHAKEN, "`u_v`", traced(load(audit, "pressure", "full along"), "u_v"), 0.13, note=note)
    wave = finding(audit, rule="aci350.3/sloshing")
    assert (wave["status"], wave["demand"]["value"]) == ("review", pytest.approx(743, abs=1))
    # Its Ri is that of a buried tank.
    assert status(audit, "aci350.3/response-factor") == "fail"


def test_the_published_intze_tank(compare):
    audit = shaken(INTZE, {})
    found = load(audit, "shear", "full")
    compare(Source.INTZE, "Seismic coefficient", traced(found, "alpha_h"), 0.051)
    compare(Source.INTZE, "Seismic weight", traced(found, "W"), 10113.8, "kN", rel=0.01)
    compare(Source.INTZE, "Design wind speed", traced(load(audit, "wind", "container"), "V_z"), 48.4, "m/s", rel=0.002)
    period = finding(audit, id="is1893-1984/spectrum:tank:full")
    assert period["status"] == "review"
    note = "The text takes its height to the middle of the cylinder, which is above the centroid."
    compare(Source.INTZE, "Period", period["demand"]["value"], 0.49, "s", rel=0.06, note=note)
    assert traced(load(audit, "shear", "empty"), "alpha_h") == pytest.approx(1.5 * 0.2 * 0.2)
    assert status(audit, "hazards/no-sloshing") == "review"


def effects(path, edits, method="shell"):
    found = effects_data(structure_of(variant(path, edits), loaded("is3370-2009"), method).effects())
    return {(each["member"], each["action"], each["direction"]): each for each in json.loads(dumps(found))["effects"]}


def test_the_shaft_takes_the_shear_and_moment_at_its_top():
    audit = shaken(INTZE, {})
    moment = value(audit, "moment", "full") + 17.5 * value(audit, "shear", "full")
    pull = effects(INTZE, {}, "hand")["shaft", "earthquake", "vertical"]["tension"]
    assert pull == pytest.approx(moment / (pi * 4.4**2), rel=0.03)


@pytest.mark.parametrize("code", ["aci", "part 2"])
def test_a_tank_on_a_frame_sways_on_it(code):
    earthquake, worked = CODES[code]
    audit = shaken(FRAME, {"earthquake": earthquake, "liquid.depth": "8.5 m"})
    walls, slab, girders = 24 * 9 * (8.65**2 - 64), 24 * 8.65**2, 24 * 28 * 0.4 * 0.7
    container = walls + slab * 0.545 + girders
    centroid = (walls * 4.825 + slab * (0.325 * 0.1625 + 0.22 * 9.435)) / container
    staging = 24 * 0.16 * (8 * 15 + 3 * 28)
    for zone, liquid in (("full along", 5440), ("empty along", 0)):
        found = load(audit, "shear", zone)
        # The frame's stiffness has tests of its own. Its members overlap at the joints.
        assert traced(found, "W_st") == pytest.approx(staging, rel=0.12)
        tank = Tank(False, 8, 8.5, liquid, 9, 0.325, walls, container, centroid, 0.325, concrete=24, has_roof=True)
        tank = replace(tank, staging=traced(found, "W_st"), stiffness=traced(found, "K_s"))
        assert worked(tank)["Ti"] > 0.75
        assert_loads(audit, zone, tank, worked, rel=0.005)


def test_the_published_wind_on_a_frame_with_what_it_leaves_out():
    audit = shaken(FRAME, {"earthquake": "none"}, topics=("wind", "earthquake", "asce7-05"))
    found = load(audit, "wind", "container along")
    q_z = velocity_pressure(47, "B", 15 + 9.545 / 2, 0.9)
    gust = gust_factor(47, "B", 24.545, 7.4, 1 / traced(found, "T"), 0.015)
    assert gust > 1
    assert found["demand"]["value"] == pytest.approx(q_z * gust * 1.3017, rel=0.002)
    assert "wind.importance is stated as 1.0" in finding(audit, rule="asce7-05/importance")["message"]
    assert status(audit, "asce7-05/dynamic-effects") == "review"
    assert status(audit, "hazards/no-earthquake") == "review"


def test_a_round_tank_takes_the_coefficient_of_a_cylinder():
    audit = shaken(ROUND, {"wind": ASCE})
    pressure = velocity_pressure(60, "C", 2, 0.95, 1.15) * 0.85 * 0.5
    assert value(audit, "wind", "container") == pytest.approx(pressure, rel=0.001)
    assert assumed(audit).items() >= {"wind.importance": "1.15", "wind.surface": "smooth"}.items()


@pytest.mark.parametrize(
    ("edits", "rule", "key"),
    [
        ({"wind": None}, "hazards/wind-load", "wind.pressure"),
        ({"wind.terrain": None}, "hazards/wind-load", "wind.terrain"),
        ({"earthquake": {"code": "IS 1893-2", "zone": "IV"}}, "hazards/earthquake-shear", "earthquake.reduction"),
        ({"earthquake.spectral_acceleration": None}, "hazards/earthquake-shear", "earthquake.spectral_acceleration"),
    ],
)
def test_missing_data_leave_the_load_and_the_shaft_undetermined(edits, rule, key):
    audit = shaken(INTZE, edits, topics=(rule, "buckling"))
    assert {(each["status"], *each["missing"]) for each in findings(audit, rule=rule)} == {("undetermined", key)}
    assert any(key in each["missing"] for each in findings(audit, member="shaft", status="undetermined"))


def test_hoop_force_in_a_sliding_wall_is_the_pressure_times_the_radius():
    edits = {"members.walls.thickness": "200 mm", "earthquake": PART_2, "wind": {"pressure": "1.5 kPa"}}
    found, tank = effects(ROUND, edits), Tank(True, 11, 3.8, 1, 4, 0.2, 1, 1, 1, 0, M20)
    peak = is_part_2(tank, 0.24, 1.5, 2, "medium")["p"]
    assert found["walls", "earthquake", "horizontal"]["tension"] == pytest.approx(peak * 5.55, rel=0.04)
    assert found["walls", "wind", "horizontal"]["compression"] == pytest.approx(1.5 * 5.6, rel=0.02)


def test_a_free_standing_wall_bends_under_the_liquid_its_own_mass_and_the_backfill():
    edits = {"earthquake": {"coefficient": 0.1, "earth_pressure": "2 kPa"}}
    found = effects(WALL, edits, "hand")
    # Housner's parabola on a long pool has a resultant of w h² / √3, at three eighths of the depth.
    liquid, own, earth = 0.1 * 90 / sqrt(3) * 1.125, 0.1 * 22.5 * 1.5, 2 * 2.8 * 1.4
    moments = [found["walls", "earthquake", "vertical"][f"moment_{face}"] for face in ("inside", "outside")]
    assert max(moments) == pytest.approx(liquid + own + earth, rel=0.01)
    # The ground also takes the inertia of the base, which is 2 m wide and 350 mm thick, along all 12 m.
    lateral = structure_of(variant(WALL, edits), loaded("is3370-2009"), "hand").lateral
    pushes = lateral.push("earthquake", 1, is_full=True), lateral.backfill_pushes(1)[0]
    shear = 0.1 * 90 / sqrt(3) + 2.25 + 5.6
    assert sum(push.shear for push in pushes) == pytest.approx(12e3 * (shear + 1.75), rel=0.005)
    moment = liquid + own + earth + shear * 0.35 + 1.75 * 0.175
    assert sum(push.moment for push in pushes) == pytest.approx(12e6 * moment, rel=0.005)


@pytest.mark.parametrize("rules", ["eurocode", "aci350-06", "is3370-2021"])
def test_the_loads_reach_the_walls_the_bearing_and_the_sliding(rules):
    topics = ("bearing", "sliding", "overturning")

    def worst(edits):
        audit = shaken(OPEN, {"ground.base_friction_angle": "30 deg"} | edits, rules, (*topics, "flexure"))
        found = [findings(audit, topic=topic) for topic in topics]
        found.append(findings(audit, topic="flexure", member="long_walls"))
        return np.array([max(each["utilisation"] or 0 for each in some) for some in found])

    calm = worst({})
    assert (worst({"earthquake": {"coefficient": 0.4}}) > calm * 1.05).all()
    assert (worst({"wind": {"pressure": "15 kPa"}}) > calm * 1.05).all()


def test_backfill_needs_its_dynamic_pressure():
    without, low = (shaken(FIRE, {"earthquake": ACI | more}) for more in ({}, {"earth_pressure": "8 kPa"}))
    found = finding(without, rule="hazards/dynamic-earth-pressure")
    assert (found["status"], found["missing"]) == ("undetermined", ["earthquake.earth_pressure"])
    assert status(low, "hazards/dynamic-earth-pressure") == "review"
    assert traced(finding(low, rule="hazards/dynamic-earth-pressure"), "p_estimate") == pytest.approx(0.26 * 19.5 * 4.2)
    for name, added in (("pressure", 8), ("shear", 8 * 4.2 * 5.8), ("moment", 8 * 4.2 * 5.8 * 2.5)):
        assert value(low, name, "empty along") - value(without, name, "empty along") == pytest.approx(added, rel=1e-4)


def test_a_roof_with_no_freeboard_traps_the_wave_and_its_soil_is_shaken():
    audit = shaken(FIRE, {"earthquake": ACI, "ground.level": "4.7 m", "ground.water_level": "none"})
    shares, found = housner(False, 6, 4), load(audit, "shear", "full along")
    assert traced(found, "P_c") == 0
    assert traced(found, "P_t") == pytest.approx(0.65 * 1.25 / 2 * shares["c"] * 1200, rel=1e-4)
    roof, walls = 6.8 * 5.8 * (5 + 1 + 0.5 * 19.5), 100 * (6.8 * 5.8 - 30)
    assert traced(found, "W_t") == pytest.approx(roof + walls + 10 * 7.6 * 6.6, rel=1e-4)


def test_each_length_of_cell_is_shaken():
    audit = shaken(CELLS, {"earthquake": PART_2})
    for cell, length in ((1, 4), (2, 3)):
        found = load(audit, "shear", f"full along cell {cell}")
        assert traced(found, "W_i") == pytest.approx(housner(False, length, 2.7)["i"] * 756, rel=1e-4)


def test_us_units_give_the_same_wind():
    pressures = [
        value(shaken(OPEN, {"wind": ASCE | {"speed": speed}}), "wind", "container along")
        for speed in ("44.704 m/s", "100 mph")
    ]
    assert pressures[0] == pytest.approx(pressures[1])


@pytest.mark.parametrize(
    ("edits", "message"),
    [
        ({"wind": ASCE | {"terrain": 2}}, "wind.terrain: belongs to IS 875-3, not to ASCE 7-05"),
        ({"wind": {"pressure": "1 kPa", "speed": "40 m/s"}}, "wind.speed: .* not to a stated pressure"),
        ({"wind": ASCE | {"pressure": "1 kPa"}}, "wind: needs either a code or a pressure"),
        ({"earthquake": {"zone": "III"}}, "earthquake: needs either a code or a coefficient"),
        ({"earthquake": ACI | {"zone": "III"}}, "earthquake.zone: belongs to IS 1893:1984 and IS 1893-2"),
        ({"earthquake": {"coefficient": 0.1, "importance": 1.5}}, "earthquake.importance: belongs to"),
        ({"earthquake": PART_2 | {"zone": "I"}}, "earthquake.zone: is I"),
        ({"earthquake": PART_2 | {"code": "EN 1998"}}, "earthquake.code: .* is not allowed"),
    ],
)
def test_a_key_of_another_code_is_refused(edits, message):
    with pytest.raises(tankcheck.InputError, match=message.replace(": ", ":? ", 1)):
        variant(OPEN, edits)
