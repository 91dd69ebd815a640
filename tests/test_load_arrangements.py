"""A load counts only where it hurts: variable loads may be absent or on a part, and soil and liquid never pull."""

import math
import random

import numpy as np
import pytest

import tankcheck
from some_checks import loaded
from tankcheck.analysis.cases import Case
from tankcheck.audit.container.arrangements import span_patterns
from tankcheck.audit.structures import structure_of
from tanks import ROOT, audited, changed, data_of, design_of, finding, findings, variant

CASES = ROOT / "tests" / "cases"
TEMPLATES = ROOT / "engine" / "tankcheck" / "design" / "templates"
TWO_SPANS, LID, WALL = (
    CASES / f"{name}.yaml" for name in ("roof-pattern-load", "resting-lid", "wall-surcharge-on-heel")
)
SHAKEN, SURCHARGED = CASES / "aci-soil-pulls-wall.yaml", CASES / "surcharge-20-passes.yaml"
SETS = ("eurocode", "aci350-06", "aci350-01", "is3370-2021", "is3370-2009", "is3370-1965", "eurocode@1.0.0")


def state_of(path, edits, state="ultimate", rules="eurocode", method="shell"):
    structure = structure_of(variant(path, edits), loaded(rules), method)
    return getattr(structure, "container", structure).analyser.state(state)


def fields_of(state, member):
    model = state.analyser.model
    return [state.fields(grid) for grid in model.grids_for(state.task.method) if grid.member == member]


def sagging(state, member, axis):
    """The greatest moment that stretches the inside face, in kNm/m."""
    return max(fields.moments[axis].max() for fields in fields_of(state, member)) / 1e3


def test_a_surcharge_that_relieves_the_base_is_taken_away():
    """With the earth at rest and no surcharge, a separate calculation gives 0.231 mm against 0.194 mm."""
    crack = "en1992-3/through-crack-width:base:across:inside"
    loaded_tank, bare_tank = (tankcheck.load(path) for path in (SURCHARGED, CASES / "surcharge-0-fails.yaml"))
    at_rest = finding(audited(loaded_tank, "eurocode@1.0.0"), id=crack)
    assert (at_rest["status"], at_rest["demand"]["value"]) == ("fail", pytest.approx(0.231, rel=0.01))
    assert "no surcharge" in at_rest["combination"]
    # The earth's pressure relieves the base as the surcharge does, so its least value is worse still.
    least, bare = (finding(audited(design), id=crack) for design in (loaded_tank, bare_tank))
    assert least["demand"] == bare["demand"]
    assert least["demand"]["value"] > at_rest["demand"]["value"]
    assert "least earth pressure" in least["combination"]


@pytest.mark.sample(2)
@pytest.mark.parametrize("rules", ["eurocode", "aci350-06", "aci350-01", "is3370-2021", "is3370-2009"])
def test_earth_pressed_harder_by_overconsolidation_does_not_relieve_the_base(rules):
    ratios = [{"ground.overconsolidation_ratio": ratio} for ratio in (1, 4)]
    usual, packed = (fields_of(state_of(SURCHARGED, edits, rules=rules), "base")[0].moments[1] for edits in ratios)
    assert packed[:, 0, 0].max() == pytest.approx(usual[:, 0, 0].max())
    assert packed.min() < usual.min()


def two_span_moment(dead, imposed, span):
    """In the loaded one of two equal spans, by the theorem of three moments."""
    reaction = (3 / 8 * dead + 7 / 16 * imposed) * span
    return reaction**2 / (2 * (dead + imposed))


def test_a_roof_fails_with_one_span_loaded():
    found = finding(audited(tankcheck.load(TWO_SPANS)), id="en1992-1-1/flexure:roof:along:inside")
    assert found["status"] == "fail"
    assert found["demand"]["value"] == pytest.approx(two_span_moment(1.35 * 6.25, 1.5 * 20, 5.3), rel=0.02)
    assert "imposed load over cell 1 only" in found["combination"]


@pytest.mark.parametrize(("method", "span"), [("shell", 5.3), ("panels", 5.0), ("hand", 5.3)])
@pytest.mark.parametrize(("rules", "dead", "live"), [("aci350-06", 1.2, 1.6), ("is3370-2021", 1.5, 1.5)])
def test_every_method_loads_one_span(method, span, rules, dead, live):
    edits = {"tank.width": "30 m", "materials.concrete_weight": "25 kN/m3"}
    state = state_of(TWO_SPANS, edits, rules=rules, method=method)
    assert sagging(state, "roof", 0) == pytest.approx(two_span_moment(dead * 6.25, live * 20, span), rel=0.02)


def test_a_surcharge_stands_on_one_span_of_a_buried_roof():
    edits = {"members.roof.imposed": "0 kPa", "ground.level": "3.55 m", "ground.surcharge": "20 kPa"}
    expected = two_span_moment(1.35 * (6.25 + 0.3 * 19), 1.5 * 20, 5.3)
    assert sagging(state_of(TWO_SPANS, edits, method="hand"), "roof", 0) == pytest.approx(expected, rel=0.01)


def test_panels_pin_both_ends_of_a_middle_span_under_half_of_its_imposed_load():
    """A fixed strip has wL²/24 at its middle, and a pinned one wL²/8."""
    edits = {"tank.length": "15.6 m", "tank.cells": ["5 m"] * 3, "tank.width": "30 m"}
    middle = fields_of(state_of(TWO_SPANS, edits, method="panels"), "roof")[1]
    assert middle.moments[0].max() / 1e3 == pytest.approx((1.35 * 6.25 + 15) * 25 / 24 + 15 * 25 / 8, rel=0.01)


@pytest.mark.parametrize("count", [2, 3, 4, 5])
def test_the_patterns_hold_the_worst_of_all_loadings_of_a_continuous_beam(count):
    """Equal spans, by the theorem of three moments."""

    def moments(loads):
        equations = 4 * np.eye(count - 1) + np.eye(count - 1, k=1) + np.eye(count - 1, k=-1)
        supports = np.linalg.solve(equations, -(loads[1:] + loads[:-1]) / 4)
        ends = np.pad(supports, 1)
        return np.concatenate([-supports, loads / 8 + (ends[1:] + ends[:-1]) / 2])

    every = [moments(np.array(loads, float)) for loads in np.ndindex(*[2] * count)]
    tried = [moments(np.array(loads, float)) for loads in [*span_patterns(count), [True] * count]]
    assert np.max(tried, axis=0) == pytest.approx(np.max(every, axis=0))


def test_a_roof_and_a_gallery_are_loaded_together_apart_and_not_at_all():
    state = state_of(TEMPLATES / "intze.yaml", {"members.gallery": GALLERY, "members.roof.finishes": "0 kPa"})
    decks = {tuple((each.weights[[Case.ON_ROOF, Case.ON_GALLERY]] > 0).tolist()) for each in state.loadings}
    assert decks == {(True, True), (True, False), (False, True), (False, False)}


def test_a_wall_fails_in_bearing_with_the_surcharge_behind_its_heel():
    """A separate calculation gives 204.9 kN/m against 178.8 kN/m. The wall is 12 m long."""
    found = finding(audited(tankcheck.load(WALL)), id="en1997-1/drained-bearing:base")
    assert found["status"] == "fail"
    assert (found["demand"]["value"], found["capacity"]["value"]) == pytest.approx((12 * 204.9, 12 * 178.8), rel=0.005)
    assert "surcharge behind the heel only" in found["combination"]


def test_a_wall_part_full_presses_harder_on_its_toe_than_full_or_empty():
    """The backfill tips it towards its toe. The liquid's weight adds to that at once, and its thrust relieves later."""
    edits = {"members.base.toe": "2 m", "members.base.heel": "1 m", "liquid": {"depth": "2.9 m"}}
    state = state_of(WALL, edits, "service", "is3370-2021", "hand")
    at_toe = next(iter(state.solution.soil_pressures()))[1][:, 0, 0]
    rows = [row for row, each in enumerate(state.loadings) if each.has("groundwater")]
    assert "liquid at" in state.loadings[max(rows, key=at_toe.__getitem__)].title


def wall_pressure(state, loading, level):
    """The net outward pressure on a long wall."""
    levels = state.analyser.levels
    across = {case: profile for case, profile in levels.pushes if case.name.endswith("ACROSS")}
    profiles = {**state.analyser.model.wall_pressures(levels), **across}
    return sum(
        loading.weights[case] * np.interp(level, (low, high), (first, last))
        for case, profile in profiles.items()
        for low, high, first, last in profile
        if low <= level < high
    )


def test_shaken_backfill_does_not_pull_a_wall_apart():
    """A separate calculation gives a horizontal shear of 123 kN/m. With the soil pulling it would be 187 kN/m."""
    audit = audited(tankcheck.load(SHAKEN), "aci350-06")
    shear = finding(audit, id="aci350-06/shear:long_walls:horizontal")
    assert shear["demand"]["value"] == pytest.approx(123, rel=0.02)
    assert not findings(audit, status="fail", topic="shear")


@pytest.mark.sample(2)
@pytest.mark.parametrize("rules", ["aci350-06", "aci350-06@1.0.0", "eurocode", "is3370-2021"])
def test_dynamic_earth_pressure_acts_only_inwards_and_only_with_backfill(rules):
    states = [state_of(SHAKEN, {"earthquake.earth_pressure": f"{kpa} kPa"}, rules=rules) for kpa in (10, 30)]
    seen = set()
    for weak, strong in zip(*(state.loadings for state in states), strict=True):
        acts = weak.has("earth") and "earthquake across, pushing the wall inwards" in weak.title
        gain = wall_pressure(states[1], strong, 1000) - wall_pressure(states[0], weak, 1000)
        assert gain == pytest.approx(-0.02 * weak.factors["earthquake"] if acts else 0.0, abs=1e-9)
        seen.add(acts)
    assert seen == {True, False}


@pytest.mark.parametrize(("earth", "shear"), [(0, 0), (1, 20 * 2.8 * 12)])
def test_a_wall_is_pushed_away_from_its_backfill_and_never_towards_it(earth, shear):
    def extremes(pressure):
        edits = {"earthquake": {"coefficient": 0.1, "earth_pressure": f"{pressure} kPa"}}
        state = state_of(WALL, edits, rules="aci350-06")
        rows = [each for each in state.loadings if each.has("earthquake") and each.has("earth") == bool(earth)]
        shears = state.analyser.pushes(rows)[:, 1, 0] / [each.factors["earthquake"] for each in rows] / 1e3
        return np.array([shears.min(), shears.max()])

    assert extremes(25) - extremes(5) == pytest.approx([-shear, 0], abs=0.5)


def test_shaken_liquid_does_not_pull_on_a_wall():
    """At its surface the liquid has no pressure to lose, so only the wall's own inertia draws the wall inwards."""
    state = state_of(SHAKEN, {"ground.level": "0 m", "ground.surcharge": "0 kPa"})
    inwards = [each for each in state.loadings if "earthquake across, pushing the wall inwards" in each.title]
    full, empty = (next(each for each in inwards if each.has("liquid") == is_full) for is_full in (True, False))
    surface = state.analyser.levels.liquid
    assert wall_pressure(state, full, surface) == pytest.approx(wall_pressure(state, empty, surface))
    assert wall_pressure(state, empty, surface) < 0


@pytest.mark.sample(1)
@pytest.mark.parametrize("method", ["shell", "panels", "hand"])
def test_a_lid_that_rests_on_the_walls_needs_no_top_steel(method):
    audit = audited(tankcheck.load(LID), method=method)
    assert not findings(audit, member="roof", status="fail")
    assert findings(audit, member="roof", topic="flexure", face="inside", status="pass")


@pytest.mark.parametrize("method", ["shell", "panels"])
@pytest.mark.parametrize(("ratio", "lifting", "held"), [(1.0, 0.062, 0.0442), (1.5, 0.104, 0.0784)])
def test_a_lid_that_lifts_has_a_greater_span_moment_than_a_slab_held_down(method, ratio, lifting, held):
    """IS 456 Table 27 gives the first coefficient, and Navier's series with a Poisson's ratio of 0.2 the second."""
    size = {"tank.length": f"{2.8 * ratio - 0.3:g} m"}
    load = 1.35 * 5 + 1.5 * 1.5
    resting, pinned = (state_of(LID, size | {"members.walls.top": top}, method=method) for top in ("free", "pinned"))
    assert sagging(resting, "roof", 1) == pytest.approx(lifting * load * 2.8**2, rel=0.015)
    if method == "shell":
        assert sagging(pinned, "roof", 1) == pytest.approx(held * load * 2.8**2, rel=0.03)
    assert np.abs(fields_of(pinned, "roof")[0].twist).max() > 0


def test_a_resting_lid_still_hogs_over_a_dividing_wall():
    """Two equal strips, both loaded, have wL²/8 over their middle support."""
    roof, _ = fields_of(state_of(TWO_SPANS, {"members.walls.top": "free"}), "roof")
    assert -roof.moments[0].min() / 1e3 == pytest.approx((1.35 * 6.25 + 1.5 * 20) * 5.3**2 / 8, rel=0.01)


GALLERY = {"projection": "1.2 m", "thickness": "150 mm", "cover": "40 mm", "imposed": "3 kPa"}
GALLERY |= {"bars": {"radial": "10@150", "hoop": "10@200"}}
NOT_OF_DEMAND = ("/method", "/deemed-width")
"""One compares two methods of analysis. The other hands a point over to another check as its stress rises."""
SHAPES = ("rectangular", "cells", "circular", "wall", "elevated", "intze")


def random_design(shape, rng):
    """Return a template on a random site, and the keys of its variable loads."""
    data = data_of(TWO_SPANS if shape == "cells" else TEMPLATES / f"{shape}.yaml")
    edits = {"ground.surcharge": "10 kPa", "exposure.aci": "normal", "exposure.is": "severe"}
    if "staging" not in data:
        height = float(data["tank"]["height"].split()[0])
        level = rng.choice([0.5, 0.9] if shape == "wall" else [0.5, 0.9, 1.3]) * height
        edits |= {"ground.level": f"{level:.2f} m", "ground.water_level": rng.choice(["none", f"{0.6 * level:.2f} m"])}
        edits |= {"members.base.heel": f"{rng.choice([300, 900])} mm", "ground.saturated_unit_weight": "20 kN/m3"}
        if rng.random() < 0.3:
            edits["earthquake"] = {"coefficient": 0.1, "earth_pressure": "8 kPa"}
    if shape in ("rectangular", "cells"):
        edits["members.walls.top"] = rng.choice(["fixed", "pinned", "free"])
    if shape == "intze":
        edits["members.gallery"] = GALLERY
    data = changed(data, edits)
    decks = [f"members.{name}.imposed" for name in ("roof", "gallery") if name in data["members"]]
    return data, ["ground.surcharge", *decks]


def utilisations(data, rules, method):
    """Of the findings that loads decide. One that failed with no resistance at all has an endless one."""
    found = {}
    for each in audited(design_of(data), rules, method=method)["findings"]:
        if each["combination"] and not each["rule"].endswith(NOT_OF_DEMAND):
            found[each["id"]] = each["utilisation"] or (math.inf if each["status"] == "fail" else 0.0)
    return found


def lowered(lighter, heavier, least):
    pairs = {name: (value, heavier.get(name, 0.0)) for name, value in lighter.items() if value > least}
    return {name: (before, after) for name, (before, after) in pairs.items() if after < 0.999 * before}


@pytest.mark.sample(2)
@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("rules", SETS)
@pytest.mark.parametrize("shape", SHAPES)
def test_adding_or_raising_a_variable_load_lowers_no_utilisation(shape, rules, seed):
    rng = random.Random(f"{shape} {rules} {seed}")
    data, keys = random_design(shape, rng)
    key, method = rng.choice(keys), rng.choice(["shell", "shell", "panels", "hand"])
    loads = 0, rng.choice([2, 5]), rng.choice([10, 25])
    absent, light, heavy = (utilisations(changed(data, {key: f"{load} kPa"}), rules, method) for load in loads)
    assert len(absent) > 5
    assert not lowered(absent, light, 0.0)
    assert not lowered(absent, heavy, 0.0)
    # Where a section is barely stressed, a code's formula may peak at a part load, between tension and bending.
    assert not lowered(light, heavy, 0.3)
