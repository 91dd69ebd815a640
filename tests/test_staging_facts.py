"""What an elevated tank gives the rules, against statics worked out here. Values are in N and mm."""

import json
import math
from functools import cache

import numpy as np
import pytest
from pytest import approx

import tankcheck
from tankcheck.audit.auditing import parts_of
from tankcheck.audit.structures import structure_of
from tankcheck.errors import InputError
from tankcheck.rulebook.facts import SUBJECTS, worked_facts
from tankcheck.rulebook.loading import load_rules
from tanks import ROOT, changed, data_of, design_of, variant

EXAMPLE = ROOT / "examples" / "elevated-on-columns.yaml"
INTZE = ROOT / "examples" / "intze-on-shaft.yaml"
TEMPLATE = ROOT / "engine" / "tankcheck" / "design" / "templates" / "elevated.yaml"

SLAB = {"thickness": "700 mm", "cover": "60 mm"}
MESH, POLAR = {"bars": {"along": "20@150", "across": "20@150"}}, {"bars": {"radial": "20@150", "hoop": "20@150"}}
PADS = {"kind": "pads", "length": "3 m", "width": "2.5 m", **SLAB, **MESH}
RING = {"kind": "ring", "diameter": "8.8 m", "width": "3 m", **SLAB, **POLAR}
WALLS = {
    "kind": "shaft",
    "height": "12 m",
    "length": "4.25 m",
    "width": "4.25 m",
    "thickness": "200 mm",
    "cover": "50 mm",
    "bars": {"vertical": "12@200", "horizontal": "12@200"},
}
CIRCLE = {
    "kind": "frame",
    "levels": ["5 m", "10 m", "15 m"],
    "columns": {
        "count": 8,
        "circle": "8.8 m",
        "diameter": "600 mm",
        "cover": "45 mm",
        "bars": "8x25",
        "links": "10@200",
    },
    "braces": {"width": "400 mm", "depth": "600 mm", "cover": "45 mm", "bars": "8x25", "links": "10@150"},
}
DESIGNS = {
    "frame on pads": (TEMPLATE, {"foundation": PADS}),
    "frame on a raft": (TEMPLATE, {}),
    "walls on a round raft": (
        TEMPLATE,
        {"staging": WALLS, "foundation": {"kind": "raft", "diameter": "8 m", **SLAB, **MESH}},
    ),
    "ring of columns on a ring": (INTZE, {"staging": CIRCLE, "foundation": RING}),
    "shaft with no foundation": (INTZE, {}),
}

# The template's parts, in kN and m.
CONTAINER = 25 * (4.5**2 * 0.5 + 4 * 4.25 * 3 * 0.25)
FRAME = 25 * (4 * 0.25 * 10.5 + 4 * 3.75 * (2 * 0.35 * 0.55 + 0.4 * 0.7)) + 20
WATER, RAFT = 10 * 16 * 2.7, 25 * 49 * 0.6
SAILS = [(4.5 * 3.5, 12.3), (4 * 0.5 * 9.5, 5.75), (7.5 * 0.55, 3.5), (7.5 * 0.55, 7.0), (7.5 * 0.7, 10.5)]
"""Projected areas, and their heights above the foundation."""


@cache
def rules(name="is3370-2009"):
    return load_rules(name)


def structure(path, edits, method="shell", name="is3370-2009"):
    return structure_of(variant(path, edits), rules(name), method)


def subject(tank, name, state="", member=""):
    (found,) = tank.subjects(name, state, {member} if member else parts_of(tank.reader.design))
    return found


def at(found, path, title):
    """The values at each point, in the first combination whose title ends so."""
    row = next(n for n, each in enumerate(found.combinations) if each.endswith(title))
    value = np.asarray(found.value(path))
    return np.broadcast_to(
        value, (len(found.items), len(found.combinations), np.shape(value)[-1] if value.ndim else 1)
    )[0, row]


def effect(tank, member, action):
    return next(each for each in tank.effects().effects if (each.member, each.action) == (member, action))


def promised(kind):
    """The glossary's facts for a subject, less those that it gives only to walls and slabs."""
    for path, fact in worked_facts().items():
        family = path.partition(".")[0]
        of_plates = path in ("strip.cross_bar_spacing", "strip.deflection") or (kind == "column" and fact.loaded)
        if family in SUBJECTS[kind] and not (family == "strip" and kind != "strip" and of_plates):
            yield path, fact


@pytest.mark.parametrize("name", DESIGNS)
def test_every_subject_has_all_its_facts(name):
    tank = structure(*DESIGNS[name])
    for member in (*tank.tower.members, *filter(None, [tank.footing.member])):
        for kind in ("strip", "beam", "column", "shaft", "punching", "foundation", "stability"):
            for found in tank.subjects(kind, "ultimate", {member.name}):
                for path, fact in promised(kind):
                    value = found.value(path)
                    assert not fact.loaded or np.isfinite(value).any(), (kind, path)
    assert {each.member for each in tank.effects().effects} == {each.name for each in tank.reader.design.members}


def test_the_ground_carries_the_weights_and_the_wind():
    tank, title = structure(TEMPLATE, {}), "1 self-weight + 1 wind + 1 earth; wind along"
    ground, whole = (subject(tank, name, "characteristic") for name in ("foundation", "stability"))
    shear, moment = 1.2 * sum(area for area, _ in SAILS), 1.2 * sum(area * (z + 0.6) for area, z in SAILS)
    soil = 19 * 1 * (7 * 7 - 4 * 0.5 * 0.5)
    weight = CONTAINER + FRAME + RAFT + soil
    assert at(ground, "foundation.vertical_load", title) == approx(1e3 * weight)
    assert at(whole, "stability.permanent_restoring", title) == approx(3.5e6 * weight)
    # The wind on the partly buried storey is spread over all of it, with the true moment and so a little more force.
    assert 1e3 * shear <= at(whole, "stability.variable_thrust", title) < 1.04e3 * shear
    assert at(whole, "stability.variable_overturning", title) == approx(1e6 * moment, rel=0.003)
    # The frame's lean and sway add to what statics alone gives.
    tilt = at(ground, "foundation.moment_along", title)
    assert 1e6 * moment < tilt < 1.1e6 * moment
    assert at(ground, "foundation.peak_pressure", title) == approx(1e3 * weight / 49e6 + 6 * tilt / 7000**3)


def test_flotation_sees_the_foundation_and_what_lies_on_it():
    tank = subject(
        structure(
            TEMPLATE,
            {
                "ground.water_level": "0.4 m",
                "ground.saturated_unit_weight": "21 kN/m3",
                "ground.water_unit_weight": "10 kN/m3",
            },
        ),
        "tank",
    )
    weights = [tank.value(f"tank.{name}_weight") for name in ("roof", "wall", "base")]
    assert sum(weights) == approx(1e3 * (CONTAINER + FRAME + RAFT))
    assert tank.value("tank.soil_weight") == approx(48e3 * (0.6 * 19 + 0.4 * 21))
    assert (tank.value("tank.base_area"), tank.value("tank.groundwater_head")) == approx((49e6, 1000))


def test_groundwater_lifts_a_pad_and_soil_holds_it_down():
    wet = {
        "foundation": PADS,
        "ground.water_level": "1 m",
        "ground.saturated_unit_weight": "20 kN/m3",
        "ground.water_unit_weight": "10 kN/m3",
    }
    found = subject(structure(TEMPLATE, wet), "foundation", "characteristic")
    row = next(n for n, each in enumerate(found.combinations) if "groundwater" in each and "liquid" not in each)
    extra = 1.5 * 4.5**2 / 4 * ("imposed" in found.combinations[row]) + 5 * 7.25 * (
        "surcharge" in found.combinations[row]
    )
    assert found.value("foundation.uplift")[0, row] == approx(7.5e3 * 17)
    load = (CONTAINER + FRAME) / 4 + 7.5 * 0.7 * 25 + 7.25 * 20 + extra
    assert found.value("foundation.vertical_load")[0, row].mean() == approx(1e3 * load)


def test_a_pad_is_a_cantilever_and_is_punched_by_what_lies_outside_the_perimeter():
    tank, load = structure(TEMPLATE, {"foundation": PADS}, name="aci350-06"), 1e3 * WATER / 4
    assert effect(tank, "columns", "liquid").compression == approx(load)
    # The frame spreads a little at its feet, which tilts the pads.
    assert 1 <= effect(tank, "foundation", "liquid").moment_outside / (load / 7.5e6 * 1250**2 / 2) < 1.02
    punching, columns = subject(tank, "punching", "ultimate"), subject(tank, "column", "ultimate")
    side = 500 + 700 - 60 - 30
    assert punching.value("punching.reach")[0, 0, 2] == 0.5
    assert punching.value("punching.square_perimeter")[0, 0, 2] == approx(4 * side)
    thrust = -columns.value("column.axial_force")[0, 0, 0]
    assert punching.value("punching.square_force")[0, 0, 2] == approx(thrust * (1 - side**2 / 7.5e6))


def test_by_hand_the_columns_bend_about_mid_height():
    # Half of the wind on the lowest storey goes straight down. Just off a face, a box catches up to 4 % more.
    shear = 1.2e3 * (sum(area for area, _ in SAILS) + 2 - 3.5)
    found = effect(structure(TEMPLATE, {"ground.level": "0 m"}, "hand"), "columns", "wind")
    assert 1 <= found.moment_inside / (shear / 4 * 1750) < 1.04


def test_eight_round_columns_weigh_what_they_should():
    """A thesis gives 101.7 kN for eight columns of 0.6 m, 15 m high, which is the weight of one."""
    tank = structure(INTZE, {"staging": CIRCLE, "materials.concrete_weight": "24 kN/m3"})
    columns = next(each for each in tank.tower.members if each.name == "columns")
    assert 24e-9 * tank.tower.volumes(columns)[1] == approx(814, abs=0.5)
    assert effect(tank, "bottom_ring", "liquid").shear == approx(
        effect(tank, "columns", "liquid").compression / 2, rel=0.01
    )


def test_a_thin_tube_peaks_at_twice_its_mean_shear():
    found = subject(structure(INTZE, {}), "shaft", "characteristic")
    assert found.value("shaft.peak_shear") == approx(2 * found.value("shaft.shear") / (math.pi * 8800))


def test_stated_beams_replace_the_neighbours():
    tank = structure(TEMPLATE, {"staging.braces.between": [[1, 2], [3, 4], [1, 3]]})
    assert subject(tank, "member", member="braces").value("member.long_span") == approx(4250 * 2**0.5 - 500 * 2**0.5)
    unbraced = structure(TEMPLATE, {"staging.braces.between": [[1, 2], [2, 3]]})
    assert subject(unbraced, "column").value("column.longest_length") == approx(10500 - 350)


def test_a_frame_that_buckles_has_no_forces():
    slender = {
        "staging.levels": ["30 m"],
        "staging.braces": None,
        "staging.columns.width": "300 mm",
        "staging.columns.bars": "4x20",
    }
    found = subject(structure(TEMPLATE, slender), "column", "ultimate")
    has_buckled = found.value("column.buckling_ratio")[0, :, 0] > 1.01
    assert has_buckled.any() and np.isnan(found.value("column.moment_along")[0, has_buckled]).all()


def test_without_wind_data_only_the_windy_combinations_are_unknown():
    found = subject(structure(TEMPLATE, {"wind": None}), "column", "ultimate")
    is_unknown = np.isnan(found.value("column.axial_force")[0]).all(1)
    assert is_unknown.tolist() == (found.value("load.has_wind")[0, :, 0] == 1).tolist() and not is_unknown.all()
    assert any(key.startswith("wind") for key in found.known("column.axial_force", 0).missing)


def test_other_units_give_the_same_forces():
    data = (
        json.dumps(data_of(TEMPLATE)).replace("2.125 m", f"{2125 / 25.4!r} in").replace("3.5 m", f"{3500 / 304.8!r} ft")
    )
    feet = design_of(changed(json.loads(data), {"staging.stair_weight": "4.49617886 kip"}))
    one, other = (
        subject(structure_of(each, rules(), "shell"), "column", "ultimate") for each in (tankcheck.load(TEMPLATE), feet)
    )
    assert other.value("column.moment_along") == approx(one.value("column.moment_along"), rel=1e-5, abs=100)


@pytest.mark.parametrize(
    ("path", "edits", "key"),
    [
        (EXAMPLE, {"staging.levels": ["8 m", "4 m", "15 m"]}, "staging.levels.1"),
        (EXAMPLE, {"staging.levels": []}, "staging.levels"),
        (EXAMPLE, {"staging.levels": None}, "staging.levels"),
        (EXAMPLE, {"staging.levels": ["15 m"]}, "staging.braces"),
        (EXAMPLE, {"staging.braces": None}, "staging.braces"),
        (EXAMPLE, {"staging.girders": None}, "staging.girders"),
        (EXAMPLE, {"staging.columns": None}, "staging.columns"),
        (EXAMPLE, {"staging.columns.at": None}, "staging.columns"),
        (EXAMPLE, {"staging.columns.at": []}, "staging.columns.at"),
        (EXAMPLE, {"staging.columns.count": 8}, "staging.columns.count"),
        (EXAMPLE, {"staging.columns.at": [["1 m"], ["2 m", "2 m"], ["0 m", "3 m"]]}, "staging.columns.at"),
        (EXAMPLE, {"staging.columns.at": [["-3 m", "0 m"], ["0 m", "0 m"], ["3 m", "0 m"]]}, "staging.columns.at"),
        (
            EXAMPLE,
            {"staging.columns.at": [["0 m", "0 m"], ["7 m", "0 m"], ["0 m", "7 m"], ["7 m", "7 m"]]},
            "staging.columns.at",
        ),
        (
            EXAMPLE,
            {"staging.columns.at": [["3 m", "3 m"], ["3 m", "3 m"], ["-3 m", "0 m"], ["0 m", "-3 m"]]},
            "staging.columns.at",
        ),
        (EXAMPLE, {"staging.braces.between": [[1, 9]]}, "staging.braces.between"),
        (EXAMPLE, {"staging.braces.between": [[1, 3]]}, "staging.braces.between"),
        (EXAMPLE, {"staging.braces.between": [[1, 2], [2, 1]]}, "staging.braces.between"),
        (EXAMPLE, {"staging.girders.between": [[1, 2]]}, "staging.girders.between"),
        (EXAMPLE, {"staging.thickness": "200 mm"}, "staging.thickness"),
        (EXAMPLE, {"ground.level": "15 m"}, "ground.level"),
        (EXAMPLE, {"ground.level": "-1 m"}, "ground.level"),
        (EXAMPLE, {"foundation.length": "3.6 m"}, "foundation.length"),
        (EXAMPLE, {"foundation.width": None}, "foundation.width"),
        (EXAMPLE, {"foundation.diameter": "3 m"}, "foundation.diameter"),
        (EXAMPLE, {"foundation.kind": "raft"}, "foundation.length"),
        (EXAMPLE, {"foundation.bars": POLAR["bars"]}, "foundation.bars"),
        (EXAMPLE, {"foundation.laps.hoop": "1 m"}, "foundation.laps.hoop"),
        (EXAMPLE, {"staging": None}, "foundation"),
        (INTZE, {"staging.levels": ["4 m"]}, "staging.levels"),
        (INTZE, {"staging.height": None}, "staging.height"),
        (INTZE, {"staging.length": "6 m"}, "staging.diameter"),
        (INTZE, {"staging.thickness": "2.5 m"}, "staging.thickness"),
        (INTZE, {"staging.bars.vertical": [{"up_to": "17.5 m", "centre": "8@200"}]}, "staging.bars.vertical"),
        (INTZE, {"foundation": PADS}, "foundation.kind"),
        (INTZE, {"foundation": RING | {"diameter": "12 m"}}, "foundation.width"),
        (INTZE, {"staging": changed(CIRCLE, {"columns.count": 7.5})}, "staging.columns.count"),
    ],
)
def test_impossible_staging_is_refused_with_its_key(path, edits, key):
    with pytest.raises(InputError) as error:
        variant(path, edits)
    assert key in [each.key for each in error.value.problems]


def test_a_key_left_out_or_spoilt_never_crashes_the_reading():
    def keys(node, above):
        children = node.items() if isinstance(node, dict) else ()
        return [above, *(key for name, child in children for key in keys(child, f"{above}.{name}"))]

    for path, edits in (DESIGNS["frame on pads"], (INTZE, {"foundation": RING})):
        data = changed(data_of(path), edits)
        for key in (*keys(data["staging"], "staging"), *keys(data["foundation"], "foundation")):
            with pytest.raises(InputError):
                design_of(changed(data, {key: "wrong"}))
            try:
                design = design_of(changed(data, {key: None}))
            except InputError:
                continue
            assert not design.values.has(key)
