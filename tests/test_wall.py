"""Free-standing walls against statics worked here, in kN and m."""

import json
import math

import numpy as np
import pytest

from tankcheck import api
from tankcheck.analysis.cases import Case, Levels
from tankcheck.analysis.fields import Grid, Line
from tankcheck.analysis.wall.cantilever import Cantilever, Concrete
from tankcheck.analysis.wall.response import Response
from tankcheck.analysis.wall.statics import resultant
from tankcheck.errors import InputError
from tankcheck.reports.json_report import effects_data
from tanks import ROOT, audited, example_audit, findings, variant
from verification.sources import Source

POOL = ROOT / "examples" / "pool-wall.yaml"
SOUND = ROOT / "engine" / "tankcheck" / "design" / "templates" / "wall.yaml"
ACTIVE = math.tan(math.radians(45 - 32 / 2)) ** 2
CONCRETE = Concrete(25e-6, 30_000, 0.2)
EXAMPLE = Cantilever(3000, 300, 300, 350, 500, 1200, CONCRETE, CONCRETE)
LEVELS = Levels(3000, 3000, 2800, -np.inf)


def effect(edits, method, member, action, direction):
    effects = effects_data(api.analyse(variant(POOL, edits), "eurocode", method=method))["effects"]
    wanted = (member, action, direction)
    return next(each for each in effects if (each["member"], each["action"], each["direction"]) == wanted)


def weights(**by_case):
    row = np.zeros((1, len(Case)))
    for name, weight in by_case.items():
        row[0, Case[name.upper()]] = weight
    return row


def along(response, zone, *points):
    """Moment, shear, axial force and deflection."""
    fields = response.fields(
        Grid("base" if zone else "walls", (Line(np.zeros(1)), Line(np.array(points, float))), zone)
    )
    return fields.moments[1][:, 0] / 1e3, fields.shears[1][:, 0], fields.axial_forces[1][:, 0], fields.deflection[:, 0]


def at_root(response, zone):
    return [each[0, 0] for each in along(response, zone, 0, 1)[:3]]


def probe(tmp_path, edits, subject, factors, facts, coefficient=1 / 3):
    """The greatest value of each fact in any arrangement of one combination, by a rule set that only reports them."""
    about = {"revision": 1, "title": "Probe", "explanation": "It reports a fact."}
    about["citation"] = {"code": "Test", "edition": "1", "clause": "1", "evidence": "text"}
    case = {"title": "probe", "factors": factors, "earth_coefficient": coefficient}
    example = {"given": {}, "expect": {"cases": "only"}, "basis": "recomputed"}
    rules = [{"id": "probe/case", **about, "state": "probe", "cases": {"only": case}, "examples": [example]}]
    for number, (fact, unit) in enumerate(facts):
        outcomes = (("0", "pass"), ("2e6", "fail"))
        examples = [
            {"given": {"x": f"{x} {unit}"}, "expect": {"status": s}, "basis": "recomputed"} for x, s in outcomes
        ]
        check = {"id": f"probe/fact-{number}", **about, "topic": "probe", "per": [], "require": "x <= most"}
        check |= {"applies": {"subject": subject, "state": "probe"}, "examples": examples}
        rules.append(check | {"inputs": {"x": fact}, "parameters": {"most": f"1e6 {unit}"}})
    parameters = {"modulus": "30 GPa", "poisson_ratio": 0.2, "earth_coefficient": coefficient}
    example = {"given": {}, "expect": {"modulus": "30 GPa"}, "basis": "recomputed"}
    rules.append({"id": "probe/values", **about, "parameters": parameters, "examples": [example]})
    whole = {"id": "probe", "version": "1.0.0", "title": "Probe", "include": ["hazards"], "rules": rules}
    path = tmp_path / "probe.yaml"
    path.write_text(json.dumps(whole | {"analysis": {name: f"probe/values.{name}" for name in parameters}}))
    audit = audited(variant(POOL, {"tank.length": "1 m", **edits}), str(path), method="hand")
    return [findings(audit, rule=f"probe/fact-{number}")[0]["demand"]["value"] for number in range(len(facts))]


@pytest.mark.parametrize("method", ["hand", "panels"])
def test_the_stem_is_a_cantilever_under_each_action(method):
    liquid = effect({}, method, "walls", "liquid", "vertical")
    assert (liquid["moment_inside"], liquid["moment_outside"], liquid["shear"]) == pytest.approx((45, 0, 45))
    earth, surcharge = (effect({}, method, "walls", action, "vertical") for action in ("earth", "surcharge"))
    assert earth["moment_outside"] == pytest.approx(ACTIVE * 18 * 2.8**3 / 6, rel=1e-3)
    assert surcharge["moment_outside"] == pytest.approx(ACTIVE * 5 * 2.8**2 / 2, rel=1e-3)
    assert effect({}, method, "walls", "self_weight", "vertical")["compression"] == pytest.approx(22.5)
    assert effect({}, method, "walls", "liquid", "horizontal")["moment_inside"] == pytest.approx(0.2 * 45)


def test_shell_reports_the_stem_at_the_centre_line_of_the_base():
    moment = effect({}, "shell", "walls", "liquid", "vertical")["moment_inside"]
    assert moment == pytest.approx(45 * (1 + 0.175), rel=1e-3)


def test_the_stem_deflects_as_a_long_plate():
    deflection = along(Response(EXAMPLE, LEVELS, weights(liquid=1e-5)), "", *np.linspace(0, 3000, 25))[3]
    assert deflection[0, -1] == pytest.approx(-0.03 * 3000**4 / (30 * 30_000 * 300**3 / 12 / 0.96), rel=3e-3)


def test_heel_and_toe_under_a_straight_line_of_pressure():
    """A toe of 3 m makes the base 3.8 m wide. Arms are from the edge of the toe."""
    wall = Cantilever(3000, 300, 300, 350, 500, 3000, CONCRETE, CONCRETE)
    response = Response(wall, LEVELS, weights(self_weight=1, liquid=1e-5))
    load = 22.5 + 33.25 + 90
    offset = (22.5 * 3.15 + 33.25 * 1.9 + 90 * 1.5 + 45 * 1.35) / load - 1.9
    toe, inner, outer, heel = (load / 3.8 * (1 + 12 * offset * (x - 1.9) / 3.8**2) for x in (0, 3, 3.3, 3.8))
    assert response.peak_pressure() * 1e3 == pytest.approx([heel])
    moment, shear, tension = at_root(response, "toe")
    assert moment == pytest.approx(38.75 * 9 / 2 - (2 * toe + inner) * 9 / 6)
    assert abs(shear) == pytest.approx(abs(38.75 - (toe + inner) / 2) * 3)
    assert tension == pytest.approx(45 * (toe + inner) / 2 * 3 / load)
    assert at_root(response, "heel")[0] == pytest.approx(8.75 * 0.25 / 2 - (2 * heel + outer) * 0.25 / 6)


def test_a_base_that_lifts_has_a_triangle_of_pressure():
    response = Response(EXAMPLE, LEVELS, weights(self_weight=1, liquid=1e-5))
    contact = 3 * (22.5 * 0.65 + 17.5 * 1.0 + 36 * 1.4 - 45 * 1.35) / 76
    peak = 2 * 76 / contact
    assert response.peak_pressure() * 1e3 == pytest.approx([peak])
    at_wall = peak * (1 - 0.5 / contact)
    assert at_root(response, "heel")[0] == pytest.approx(8.75 * 0.25 / 2 - (2 * peak + at_wall) * 0.25 / 6)


def test_a_long_base_on_springs_is_hetenyis_beam(compare):
    """The stem is a line load, and the base is weightless and twenty times its characteristic length."""
    wall = Cantilever(3000, 10, 10, 150, 7000, 7000, Concrete(1e-3), Concrete(0, 30_000, 0))
    wave = (0.1 / (4 * 30_000 * 150**3 / 12)) ** 0.25
    response = Response(wall, LEVELS, weights(self_weight=1), 0.1, is_glued=True)
    name, moment = "Hetényi's beam on springs", -30 / (4 * wave) / 1e3
    compare(Source.FOOTINGS, f"{name}: pressure", response.peak_pressure(), 30 * wave / 2, "kPa", rel=0.01, per=1e-3)
    compare(Source.FOOTINGS, f"{name}: moment", at_root(response, "toe")[0], moment, "kNm/m", rel=0.02)
    # On soil that cannot pull, it touches for a quarter of a wave each side, and the moment is coth(pi/2) times more.
    lifting = Response(wall, LEVELS, weights(self_weight=1), 0.1)
    found = at_root(lifting, "toe")[0]
    compare(Source.FOOTINGS, f"{name}: moment with lift-off", found, moment / math.tanh(math.pi / 2), "kNm/m", rel=0.02)


def test_on_very_soft_springs_the_base_is_rigid():
    soft, rigid = (Response(EXAMPLE, LEVELS, weights(self_weight=1, liquid=1e-5), k) for k in (1e-5, 0))
    assert soft.peak_pressure() == pytest.approx(rigid.peak_pressure(), rel=0.005)
    for zone in ("heel", "toe"):
        assert at_root(soft, zone) == pytest.approx(at_root(rigid, zone), rel=0.005, abs=0.05)


@pytest.mark.parametrize("seed", range(25))
def test_any_wall_is_in_equilibrium_on_soil_that_never_pulls(seed):
    random = np.random.default_rng(seed)
    height, foot, base, heel, toe = random.uniform((1000, 200, 150, 0, 300), (8000, 700, 900, 4000, 8000))
    wall = Cantilever(height, foot, foot * random.uniform(0.4, 1), base, heel * (seed % 5 > 0), toe, CONCRETE, CONCRETE)
    levels = Levels(*(height * random.uniform((0.5, 0.9, 0, -0.3), 1)))
    sizes = weights(
        liquid=2e-5, groundwater=1e-5, upper_soil_weight=2e-5, upper_soil_thrust=1e-5, surcharge_thrust=0.01
    )
    rows = weights(self_weight=1) + sizes * random.uniform(-0.6, 1, (30, len(Case))).clip(0)
    for modulus in (0, 0.01, 0.1, 2):
        response = Response(wall, levels, rows, modulus, is_tied=True)
        load, _, moment = response.totals
        force, turning = resultant(response.reaction)
        assert force == pytest.approx(load, rel=1e-6, abs=1e-6)
        assert turning == pytest.approx(moment, rel=1e-6, abs=1)
        assert response.reaction[response.stands, :, 2:].min(initial=0) > -1e-6


def test_a_wall_that_would_tip_is_tried_held_by_its_stem_and_by_its_toe():
    """With a toe of 0.6 m the base is 1.4 m wide. Moments are about the edge of the heel."""
    wall, full = Cantilever(3000, 300, 300, 350, 500, 600, CONCRETE, CONCRETE), weights(self_weight=1, liquid=1e-5)
    held, tied = (Response(wall, LEVELS, full, 0.01, is_tied=flag) for flag in (False, True))
    load, pull = 22.5 + 12.25 + 18, (45 * 1.35 - 22.5 * 0.65 - 12.25 * 0.7 - 18 * 1.1) / 1.4
    assert held.peak_pressure() == [np.inf]
    assert at_root(held, "heel")[0] == pytest.approx(8.75 * 0.25 / 2 - load * 0.5, rel=1e-3)
    assert at_root(tied, "heel")[0] == pytest.approx(8.75 * 0.25 / 2 - (load + pull) * 0.5, rel=1e-3)
    assert at_root(tied, "toe") == pytest.approx([38.75 * 0.18 + pull * 0.6, -38.75 * 0.6 - pull, 45], rel=1e-3)


def test_a_wall_that_would_float_is_tried_held_by_its_stem_and_by_its_edges():
    levels, floats = Levels(3000, 3000, 0, 3000), weights(groundwater=1e-5)
    held, tied = (Response(EXAMPLE, levels, floats, 0.01, is_tied=flag) for flag in (False, True))
    assert at_root(held, "toe")[0] == pytest.approx(-33.5 * 1.44 / 2)
    pull = (33.5 * 2 * 1.0 - 10 * 3.35**3 / 6 - 30 * 0.5 * 0.25) / 2
    assert at_root(tied, "toe")[0] == pytest.approx(-33.5 * 1.44 / 2 + pull * 1.2, rel=1e-3)


def test_the_liquid_on_the_ground(tmp_path):
    facts = [("foundation.vertical_load", "kN"), ("foundation.horizontal_load_across", "kN")]
    facts += [("foundation.moment_across", "kNm"), ("foundation.peak_pressure", "kPa")]
    moment = 45 * 1.35 + 22.5 * 0.35 - 36 * 0.4
    contact = 3 * (1 - moment / 76)
    found = probe(tmp_path, {}, "foundation", {"self_weight": 1, "liquid": 1}, facts)
    assert found == pytest.approx([76, 45, moment, 2 * 76 / contact], rel=2e-3)
    wall = Response(EXAMPLE, LEVELS, weights(self_weight=1, liquid=1e-5))
    start, end, *pressures = wall.reaction[0].T
    assert (end - start)[np.maximum(*pressures) > 0].sum() == pytest.approx(1000 * contact, rel=2e-3)


def test_wet_backfill_on_a_tapered_wall(tmp_path):
    """The stem is 400 mm at its foot and 200 mm at its top, and the water stands 1.5 m up the 3 m of soil."""
    edits = {"members.walls.thickness": {"bottom": "400 mm", "top": "200 mm"}, "members.base.thickness": "400 mm"}
    edits |= {"ground.level": "3 m", "ground.water_level": "1.5 m", "ground.saturated_unit_weight": "20 kN/m3"}
    edits |= {"ground.water_unit_weight": "10 kN/m3"}
    # Each weight with its distance from the edge of the toe: stem, base, soil on the heel and on the slope, surcharge.
    down = [(15, 1.3), (7.5, 1.4 + 0.2 / 3), (21, 1.05), (57 * 0.5, 1.85), (18 * 0.1 * 1.5, 1.55)]
    down += [(18 * 0.075, 1.5 - 0.1 / 3), (20 * 0.075, 1.6 - 0.1 / 3), (5 * 0.7, 1.75), (-19 * 2.1, 1.05)]
    inwards = [
        (27 * 0.75 / 3, 2.4),
        (27 * 1.9 / 3, 0.95),
        (19 * 0.95 / 3, 1.9 / 3),
        (19 * 0.95, 1.9 / 3),
        (5 * 3.4 / 3, 1.7),
    ]
    moment = sum(force * arm for force, arm in inwards) - sum(force * (x - 1.05) for force, x in down)
    # The surcharge's weight holds the wall back, so the moment is greatest when it stands behind the heel.
    moment += 5 * 0.7 * (1.75 - 1.05)
    factors = dict.fromkeys(("self_weight", "earth", "surcharge", "groundwater"), 1)
    facts = [("foundation.vertical_load", "kN"), ("foundation.uplift", "kN")]
    facts += [("foundation.horizontal_load_across", "kN"), ("foundation.moment_across", "kNm")]
    expected = [sum(force for force, _ in down[:-1]), 39.9, sum(force for force, _ in inwards), moment]
    assert probe(tmp_path, edits, "foundation", factors, facts) == pytest.approx(expected, rel=1e-3)


def test_backfill_on_one_side_does_not_confine_the_soil_under_the_base(tmp_path):
    assert probe(tmp_path, {}, "foundation", {"self_weight": 1, "earth": 1}, [("foundation.overburden", "kPa")]) == [0]


def test_the_weight_of_a_tapered_stem_acts_off_the_middle_of_its_foot():
    wall = Cantilever(3000, 400, 200, 400, 500, 1200, CONCRETE, CONCRETE)
    moment, _, force = at_root(Response(wall, LEVELS, weights(self_weight=1)), "")
    assert (moment, force) == pytest.approx((15 * (0.1 - 0.2) + 7.5 * (0.2 / 3), -22.5))


@pytest.mark.parametrize(
    ("soil", "surcharge", "upper", "lower", "quoted"),
    [(1.35, 1.5, 0.2585, 0.3078, 124.58), (1, 1.3, 0.315, 0.3693, 118)],
)
def test_the_thrust_on_a_published_gravity_wall(compare, soil, surcharge, upper, lower, quoted):
    """xcfem/xc, test_gravity_wall_01.py: 4 m of one soil over 1 m of another, which is here beside the base."""
    wall, levels = Cantilever(4000, 900, 900, 1000, 0, 900, CONCRETE, CONCRETE), Levels(100, 100, 4000, 0)
    unit = weights(upper_soil_thrust=soil * 18e-6, lower_soil_thrust=soil * 20e-6, surcharge_thrust=surcharge * 0.02)
    response = Response(wall, levels, unit)
    on_stem, on_all = at_root(response, "")[1], -response.totals[1, 0]
    name, thrust = f"Thrust, with a factor of {soil} on the soil", upper * on_stem + lower * (on_all - on_stem)
    note = "Worked from the source's inputs. It gives the ratio of resistance to this thrust."
    compare(Source.GRAVITY_WALL, name, thrust, quoted, "kN/m", rel=5e-4, note=note)


def test_wind_pushes_the_part_above_the_ground_either_way(tmp_path):
    edits = {"ground.level": "1 m", "wind": {"pressure": "2 kPa"}}
    facts = [("foundation.horizontal_load_across", "kN"), ("foundation.moment_across", "kNm")]
    found = probe(tmp_path, edits, "foundation", {"self_weight": 1, "wind": 1}, facts)
    assert found == pytest.approx([4, 4 * 2.35 + 22.5 * 0.35], rel=1e-3)
    wind = effect(edits, "hand", "walls", "wind", "vertical")
    assert (wind["moment_inside"], wind["moment_outside"]) == pytest.approx((8, 8))


def test_an_earthquake_adds_about_westergaards_thrust():
    """Of a wide reservoir, 0.543 to 0.583 times the coefficient, the unit weight and the square of the depth."""
    shear = effect({"earthquake": {"coefficient": "0.1"}}, "hand", "walls", "earthquake", "vertical")["shear"]
    assert 0.543 * 9 <= shear - 0.1 * 22.5 <= 0.584 * 9


@pytest.mark.parametrize(
    ("edits", "words"),
    [
        ({"members.walls.top": "pinned"}, "members.walls.top: is pinned"),
        ({"members.walls.base": "sliding"}, "members.walls.base: is sliding"),
        ({"members.walls.thickness": {"bottom": "250 mm", "top": "300 mm"}}, "members.walls.thickness.top"),
        ({"members.base.heel": "0 mm", "members.base.toe": None}, "neither a heel nor a toe"),
        ({"members.base.bars": None}, "members.base.bars.across"),
        ({"members.base": None}, "members.base: is missing"),
        ({"members.roof": {"thickness": "200 mm"}}, "members.roof: is not a known key"),
        ({"tank.height": "0.5 m", "members.walls.thickness": "600 mm"}, "more than the wall's height"),
        ({"liquid.depth": "3.1 m"}, "liquid.depth"),
        ({"ground.level": "3.5 m"}, "ground.level"),
    ],
)
def test_an_impossible_wall_is_refused_by_its_key(edits, words):
    with pytest.raises(InputError, match=words):
        variant(POOL, edits)


def statuses(audit, **wanted):
    return {each["status"] for each in findings(audit, **wanted)}


def worst(audit, topic):
    return max(
        (each for each in findings(audit, topic=topic) if each["utilisation"]), key=lambda each: each["utilisation"]
    )


@pytest.mark.parametrize("rules", ["eurocode", "aci350-06", "is3370-2021"])
def test_the_example_slides_and_has_findings_for_stem_heel_and_toe(rules):
    """Its friction, 76 tan 30 = 43.9 kN/m, is less than the 45 kN/m of the liquid."""
    audit = example_audit(POOL, rules)
    assert "fail" in statuses(audit, topic="sliding")
    assert statuses(audit, topic="overturning") & {"pass", "fail"}
    places = {(each["member"], each["location"].partition(",")[0]) for each in findings(audit, topic="flexure")}
    assert places >= {("walls", "vertical bars"), ("base", "heel"), ("base", "toe")}


def test_static_equilibrium_takes_nine_tenths_of_what_restores():
    found = worst(example_audit(POOL, "eurocode"), "overturning")
    assert found["capacity"]["value"] == pytest.approx(0.9 * 12 * (22.5 * 0.65 + 17.5 * 1.0 + 36 * 1.4), rel=1e-3)
    assert found["demand"]["value"] >= 1.1 * 12 * 45 * 1.35


def test_a_wall_that_tips_fails_and_its_members_are_still_checked():
    audit = audited(variant(POOL, {"members.base.toe": "300 mm", "ground.allowable_bearing": "900 kPa"}))
    assert all("fail" in statuses(audit, topic=topic) for topic in ("overturning", "bearing", "contact"))
    assert statuses(audit, topic="flexure") <= {"pass", "fail", "not_applicable"}
    assert worst(audit, "flexure")["demand"]["value"] >= 54


def test_without_a_water_level_nothing_that_needs_it_passes():
    audit = audited(variant(SOUND, {"ground.water_level": None}))
    assert audit["verdict"] == "incomplete"
    assert all("undetermined" in statuses(audit, topic=topic) for topic in ("uplift", "sliding", "flexure"))


def test_bars_are_checked_zone_by_zone_on_the_thickness_there():
    zones = [{"up_to": "1.5 m", "inside": "16@100", "outside": "16@100"}, {"up_to": "3 m", "centre": "6@400"}]
    edits = {"members.walls.thickness": {"bottom": "350 mm", "top": "200 mm"}, "members.walls.bars.vertical": zones}
    audit = audited(variant(POOL, {**edits, "ground.level": "0 m"}), method="panels")
    failed = findings(audit, topic="flexure", member="walls", status="fail")
    assert failed
    assert all("zone 2" in each["location"] and "1500 mm above" in each["location"] for each in failed)


def test_the_unsafe_figures_of_a_lecture_note_are_found():
    """Its 2.5 m cantilever has 1552 mm2/m at a depth of 135 mm, 40 mm of cover, and the least steel of a building."""
    edits = {"tank.height": "2.5 m", "liquid.depth": "2.5 m", "ground.level": "0 m", "members.walls.cover": "40 mm"}
    edits |= {
        "members.walls.thickness": "200 mm",
        "materials.concrete": "30 MPa cylinder",
        "materials.steel": "300 MPa",
    }
    edits |= {"members.walls.bars.vertical": {"inside": "24@291", "outside": "8@300"}}
    edits |= {"members.walls.bars.horizontal": "13@530"}
    audit = audited(variant(POOL, edits), "aci350-01", method="hand")
    for topic in ("flexure", "cover", "minimum-steel"):
        assert "fail" in statuses(audit, topic=topic, member="walls"), topic


def test_the_notes_factors_against_sliding_and_floating_are_too_low():
    """They accept 1.25 against sliding and 1.05 against floating."""
    edits = {"members.base.toe": "2000 mm", "members.base.heel": "500 mm", "ground.level": "0 m"}
    weight = 22.5 + 2.8 * 8.75
    assert 1.25 < (weight + 60) * math.tan(math.radians(30)) / 45 < 1.5
    assert "fail" in statuses(audited(variant(POOL, edits), "aci350-06"), topic="sliding")
    assert 1.05 < (weight + 0.5 * 12) / (2.8 * 15.5) < 1.25
    wet = {"ground.water_level": "1.2 m", "ground.water_unit_weight": "10 kN/m3"}
    assert "fail" in statuses(audited(variant(POOL, edits | wet), "aci350-06"), topic="uplift")
