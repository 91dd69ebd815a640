"""The author's figures. Expected values are worked by hand from the sizes, or come from the published study."""

import json
import math
import random
from dataclasses import replace
from functools import cache

import jsonschema
import pytest

import tankcheck
from tankcheck.api import analyse
from tankcheck.design import files
from tankcheck.design.claims import QUALIFIERS, Figures
from tankcheck.design.loading import loads
from tankcheck.design.schema import json_schema
from tankcheck.reports.gathering import dossier_of
from tankcheck.review.claims.weighing import with_claims
from tankcheck.rulebook.facts import all_facts
from tankcheck.rulebook.loading import load_rules
from tanks import FIRE, ROOT, changed, data_of, design_of, variant
from verification.sources import Source

WALL = ROOT / "examples" / "pool-wall.yaml"
ROUND = ROOT / "examples" / "circular-sliding-base.yaml"
TOWER = ROOT / "examples" / "elevated-on-columns.yaml"
KIP = 4.4482216152605

# The buried tank: 6.8 x 5.8 m over its walls, on a base of 7.6 x 6.6 m that lies 4.6 m below the water.
WALLS, ROOF, BASE = (6.8 * 5.8 - 6 * 5) * 4 * 25, 6.8 * 5.8 * 0.2 * 25, 7.6 * 6.6 * 0.4 * 25
SOIL, UPLIFT = (7.6 * 6.6 - 6.8 * 5.8) * 4.2 * 19.5, 7.6 * 6.6 * 4.6 * 10
HOLDING = WALLS + ROOF + BASE + SOIL


@cache
def bare(path, rules, method, edits):
    data = {key: value for key, value in data_of(path).items() if key != "claims"}
    return tankcheck.check(design_of(changed(data, dict(edits))), rules, fixes=False, method=method)


def weighed(path, *claims, rules="eurocode", method="shell", edits=()):
    """On one audit of each design, which is what takes the time."""
    # The tower's would take seconds, and no finding has a part in its weights or forces.
    audit = replace(fire(), method=method) if path == TOWER else bare(path, rules, method, edits)
    source = variant(path, dict(edits) | {"claims": list(claims)})
    return with_claims(replace(audit, source=source), load_rules(rules)).claims


@cache
def fire():
    return tankcheck.check(tankcheck.load(FIRE), fixes=False)


def test_the_buried_tanks_author_overstated_the_weight_of_its_walls(compare):
    walls, base, *_ = json.loads(tankcheck.report(fire(), "json"))["claims"]
    assert (walls["status"], walls["stated"]["value"], walls["found"]) == ("unsafe", 1080, {"value": 944, "unit": "kN"})
    note = "The case study has 1080 kN. It takes the long walls as 5 m high, which is unsafe against uplift."
    compare(
        Source.OTHER_ERRORS, "Buried fire tank: weight of the walls", walls["found"]["value"], WALLS, "kN", note=note
    )
    assert "14.4 % higher, which is unsafe against uplift" in walls["message"]
    assert "1080 kN" in FIRE.read_text(encoding="utf-8").splitlines()[walls["line"] - 1]
    assert (base["status"], base["found"]["value"]) == ("agrees", pytest.approx(BASE))


def test_the_reports_show_unsafe_figures_early_and_say_what_ours_is():
    text = tankcheck.report(fire())
    marks = ["\nFAIL  ", "\nUNSAFE FIGURES", "1080 kN against 944 kN", "\nADVISORY  ", "501.6 kN, agrees"]
    assert [text.index(mark) for mark in marks] == sorted(text.index(mark) for mark in marks)
    moment = next(each for each in dossier_of(fire(), is_brief=True).claims if each.key.endswith("moment"))
    assert all(words in moment.message for words in ("ultimate", "long_walls", "at the base", "1.35 groundwater"))


def test_claims_change_no_finding_and_no_rule_can_read_them():
    without = bare(FIRE, "eurocode", "shell", ())
    assert [(each.id, each.status, each.utilisation) for each in fire().findings] == [
        (each.id, each.status, each.utilisation) for each in without.findings
    ]
    assert (fire().verdict, fire().unused, fire().assumptions) == (without.verdict, without.unused, without.assumptions)
    assert not [path for path in all_facts() if "claims" in path]


@pytest.mark.parametrize(
    ("path", "about", "figure", "expected", "unit"),
    [
        (FIRE, {"member": "roof"}, "weight", ROOF, "kN"),
        (FIRE, {}, "weight", WALLS + ROOF + BASE, "kN"),
        (FIRE, {}, "soil_weight", SOIL, "kN"),
        (FIRE, {}, "uplift", UPLIFT, "kN"),
        (FIRE, {"topic": "uplift"}, "factor_of_safety", HOLDING / UPLIFT, ""),
        (FIRE, {"topic": "uplift"}, "capacity", 0.9 * HOLDING, "kN"),
        (FIRE, {"topic": "uplift"}, "demand", UPLIFT, "kN"),
        # Three metres of water against a stem of 22.5 kN/m, on a base of 17.5 kN/m with 36 kN/m of water on its toe.
        (WALL, {"member": "walls"}, "weight", 22.5, "kN/m"),
        (WALL, {"member": "walls", "face": "inside", "state": "service"}, "moment", 10 * 3**3 / 6, "kNm/m"),
        (WALL, {"member": "walls", "direction": "vertical", "action": "liquid"}, "shear", 45, "kN/m"),
        (WALL, {"member": "walls", "action": "self_weight"}, "compression", 22.5, "kN/m"),
        (WALL, {"topic": "sliding"}, "factor_of_safety", 76 * math.tan(math.radians(30)) / 45, ""),
        (WALL, {"topic": "overturning"}, "factor_of_safety", (22.5 * 0.65 + 17.5 + 36 * 1.4) / (45 * 1.35), ""),
    ],
)
def test_the_audits_figure_is_the_one_that_statics_gives(path, about, figure, expected, unit):
    (claim,) = weighed(path, about | {figure: f"{expected:.3g} {unit}" if expected < 1e3 else f"{expected:.0f} {unit}"})
    assert (claim.status, claim.found.magnitude, claim.found.unit.text) == ("agrees", pytest.approx(expected), unit)


def test_an_exact_cantilever_moment_agrees_for_one_action_and_for_a_state():
    design = tankcheck.load(ROOT / "tests" / "cases" / "claim-exact-cantilever-moment.yaml")
    assert [claim.status for claim in tankcheck.check(design, "eurocode", False).claims] == ["agrees", "agrees"]


def test_the_moment_of_one_action_is_compared_at_the_face_of_the_support():
    stem = {"member": "walls", "direction": "vertical", "face": "inside", "action": "liquid"}
    # The thrust of 45 kN/m acts 1 m above the base, and 1.175 m above its centre line.
    exact, at_centre, low = weighed(WALL, *(stem | {"moment": f"{moment} kNm/m"} for moment in (45, 52.9, 40)))
    assert (exact.status, exact.found.magnitude) == ("agrees", pytest.approx(45))
    assert "between the faces" in exact.message
    assert (at_centre.status, at_centre.found.magnitude) == ("agrees", pytest.approx(45 * 1.175))
    assert "right up to the junctions" in at_centre.message
    assert (low.status, low.found.magnitude) == ("unsafe", pytest.approx(45))


@pytest.mark.parametrize(
    ("path", "member", "action", "unit"),
    [(FIRE, "long_walls", "groundwater", "kNm/m"), (TOWER, "braces", "wind", "kNm")],
)
def test_every_structure_gives_less_at_the_faces_than_at_the_centres_of_its_joints(path, member, action, unit):
    (claim,) = weighed(path, {"member": member, "action": action, "moment": f"1 {unit}"})
    effects = analyse(tankcheck.load(path), "eurocode").effects
    own = (each for each in effects if (each.member, each.action) == (member, action))
    at_centres = max(max(each.moment_inside, each.moment_outside) for each in own)
    assert "between the faces" in claim.message
    assert 0.5 * at_centres < claim.found.value < 0.99 * at_centres


def test_hoop_tension_is_the_pressure_times_the_radius():
    hoop = {"member": "walls", "direction": "horizontal", "tension": "209 kN/m"}
    claims = hoop | {"action": "liquid"}, hoop | {"state": "service", "zone": 3}
    whole, zone = weighed(ROUND, *claims, rules="is3370-1965", method="hand")
    assert (whole.status, whole.found.magnitude) == ("agrees", pytest.approx(10 * 3.8 * 5.5, rel=0.01))
    # The third zone starts 2 m below the overflow.
    assert (zone.status, zone.found.magnitude) == ("safe", pytest.approx(10 * 2 * 5.5, rel=0.01))


def test_an_elevated_tanks_supports_have_weights_and_forces():
    columns, container, staging, footing, whole, thrust = weighed(
        TOWER,
        *({"member": name, "weight": "1 kN"} for name in ("columns", "container", "staging", "foundation")),
        {"weight": "1 kN"},
        {"member": "columns", "state": "service", "compression": "1 kN"},
        method="hand",
    )
    assert columns.found.magnitude == pytest.approx(8 * 0.4**2 * 15 * 24)
    assert container.found.magnitude == pytest.approx((8.65**2 * 9.545 - 8 * 8 * 9) * 24)
    assert sum(each.found.value for each in (container, staging, footing)) == pytest.approx(whole.found.value)
    assert thrust.found.magnitude > (container.found.magnitude + 5760) / 8


@pytest.mark.parametrize(
    ("about", "figure", "ours", "unit", "if_lower", "if_higher"),
    [
        ({"member": "walls"}, "weight", WALLS, "kN", "unsafe", "unsafe"),
        ({"member": "walls", "topic": "uplift"}, "weight", WALLS, "kN", "safe", "unsafe"),
        ({"member": "walls", "topic": "bearing"}, "weight", WALLS, "kN", "unsafe", "safe"),
        ({}, "uplift", UPLIFT / KIP, "kip", "unsafe", "safe"),
        ({"topic": "uplift"}, "factor_of_safety", HOLDING / UPLIFT, "", "safe", "unsafe"),
        ({"topic": "uplift"}, "demand", UPLIFT / 1000, "MN", "unsafe", "safe"),
        ({"topic": "uplift"}, "capacity", 0.9 * HOLDING, "kN", "safe", "unsafe"),
    ],
)
def test_beyond_one_percent_a_figure_is_on_one_side_or_the_other(about, figure, ours, unit, if_lower, if_higher):
    rng = random.Random(figure)
    shares = [rng.uniform(0, 0.98), 0.989, 0.991, rng.uniform(0.992, 1.008), 1.009, 1.011, rng.uniform(1.02, 9)]
    claims = weighed(FIRE, *(about | {figure: f"{share * ours!r} {unit}"} for share in shares))
    assert [each.status for each in claims] == [if_lower] * 2 + ["agrees"] * 3 + [if_higher] * 2


def test_too_much_weight_is_safe_where_nothing_lifts_or_pushes():
    (claim,) = weighed(ROUND, {"weight": "2000 kN"}, rules="is3370-1965", method="hand")
    assert claim.status == "safe"


def test_the_corners_may_be_counted_with_either_pair_of_walls():
    lengths = (6.0, 6.8, 6.8 * 5 / 4)
    claims = weighed(FIRE, *({"member": "long_walls", "weight": f"{2 * each * 4 * 0.4 * 25} kN"} for each in lengths))
    assert [each.status for each in claims] == ["agrees", "agrees", "unsafe"]


def test_a_bearing_pressure_below_the_mean_is_unsafe():
    mean = (WALLS + ROOF + BASE) / (7.6 * 6.6)
    claims = weighed(FIRE, *({"bearing_pressure": f"{mean} kPa"} | more for more in ({}, {"action": "self-weight"})))
    assert [each.status for each in claims] == ["unsafe"] * 2
    assert claims[0].found.value > claims[1].found.value


@pytest.mark.parametrize(
    ("claim", "reason"),
    [
        ({"uplift": "0 kN"}, "without ground.water_level"),
        ({"soil_weight": "302 kN"}, "without ground.water_level"),
        ({"topic": "uplift", "factor_of_safety": 2}, "without ground.water_level"),
        ({"topic": "uplift", "demand": "0 kN"}, "without ground.water_level"),
        ({"topic": "sliding", "factor_of_safety": 1}, "ground.water_level"),
        ({"member": "walls", "state": "ultimate", "moment": "60 kNm/m"}, "ground.water_level"),
        ({"member": "walls", "action": "earth", "moment": "60 kNm/m"}, "ground.water_level"),
        ({"member": "walls", "crack_width": "0.1 mm"}, "ground.water_level"),
        ({"member": "walls", "action": "wind", "moment": "0 kNm/m"}, "no such load"),
        (
            {"member": "walls", "zone": 2, "state": "ultimate", "shear": "0 kN/m"},
            "no ultimate forces for walls, zone 2",
        ),
        ({"member": "walls", "topic": "sheer", "capacity": "150 kN/m"}, 'Did you mean "shear"?'),
        ({"member": "walls", "topic": "cover", "demand": "45 mm2/m"}, "another kind"),
        ({"topic": "overall-stability", "demand": "10 kN"}, "to a person"),
    ],
)
def test_a_figure_that_cannot_be_matched_never_agrees(claim, reason):
    (found,) = weighed(WALL, claim, edits=(("ground.water_level", None),))
    assert (found.status, found.found) == ("undetermined", None)
    assert reason in found.message


def test_a_state_that_the_set_lacks_is_not_replaced_by_another():
    claim = {"member": "walls", "state": "ultimate", "tension": "220 kN/m"}
    (found,) = weighed(ROUND, claim, rules="is3370-1965", method="hand")
    assert (found.status, "no ultimate combinations" in found.message) == ("undetermined", True)


MOMENT = {"member": "walls", "state": "ultimate", "moment": "70 kNm/m"}
OTHERS = {
    "member": (MOMENT, "base"),
    "direction": (MOMENT, "horizontal"),
    "face": (MOMENT, "inside"),
    "zone": (MOMENT | {"member": "base"}, "heel"),
    "state": (MOMENT, "quasi-permanent"),
    "action": ({"member": "walls", "action": "liquid", "moment": "70 kNm/m"}, "surcharge"),
    "topic": ({"member": "walls", "crack_width": "0.1 mm"}, "restraint-cracking"),
}


@pytest.mark.parametrize("key", [key for key in Figures.model_fields if key not in (*QUALIFIERS, "source")])
def test_every_key_that_says_what_a_figure_is_about_changes_the_audits(key):
    claim, value = OTHERS[key]
    one, other = weighed(FIRE, claim, claim | {key: value})
    assert one.found.value != pytest.approx(other.found.value, rel=0.01)


@pytest.mark.parametrize(
    ("claim", "key", "words"),
    [
        (MOMENT | {"member": "wals"}, ".member", 'Did you mean "walls"?'),
        (MOMENT | {"member": "staging"}, ".member", "not a member of this design"),
        (MOMENT | {"moment": "70 kN"}, ".moment", "wrong kind of unit"),
        (MOMENT | {"moment": "70 kNm"}, ".moment", "Use kNm/m"),
        (MOMENT | {"moment": 70}, ".moment", 'Write "70 kNm/m"'),
        (MOMENT | {"moment": "-70 kNm/m"}, ".moment", "has a sign"),
        (MOMENT | {"direction": "across"}, ".direction", "vertical, horizontal"),
        (MOMENT | {"face": "top"}, ".face", "inside, outside"),
        (MOMENT | {"zone": "middle"}, ".zone", "not a zone"),
        (MOMENT | {"action": "liquid"}, ".action", "Keep one"),
        (MOMENT | {"topic": "shear"}, ".topic", "does not apply to moment"),
        ({"member": "walls", "moment": "70 kNm/m"}, ".state", "is missing"),
        ({"state": "ultimate", "shear": "70 kN/m"}, ".member", "is missing"),
        ({"member": "walls", "wieght": "1 kN"}, ".wieght", 'Did you mean "weight"?'),
        ({"member": "walls"}, "", "states no figure"),
        ({"state": "ultimate", "weight": "1 kN"}, ".state", "`demand` or `capacity`"),
        ({"weight": "1 kN/m"}, ".weight", "free-standing wall"),
        ({"factor_of_safety": 1.2}, ".topic", "is missing"),
        ({"topic": "shear", "factor_of_safety": 1.2}, ".topic", "uplift, sliding, overturning"),
        ({"member": "walls", "crack_width": "0.2 mm2/m"}, ".crack_width", "wrong kind of unit"),
        ("1080 kN", "", "keys of its own"),
    ],
)
def test_a_faulty_claim_is_refused_with_its_key(claim, key, words):
    with pytest.raises(tankcheck.InputError) as caught:
        variant(FIRE, {"claims": [claim]})
    (problem,) = caught.value.problems
    assert (problem.key, words in problem.message) == (f"claims.0{key}", True)


def test_faults_of_claims_are_reported_with_the_others_at_their_lines():
    text = FIRE.read_text(encoding="utf-8").replace("cover: 30 mm", "cover: 30").replace("1080 kN", "1080")
    with pytest.raises(tankcheck.InputError) as caught:
        loads(text.encode(), "tank.yaml")
    lines = [text.splitlines()[problem.line - 1] for problem in caught.value.problems]
    assert [("cover: 30" in line, "1080" in line) for line in lines] == [(True, False), (False, True)]


@pytest.mark.parametrize("claims", [[], {"member": "walls", "weight": "1 kN"}])
def test_claims_are_a_list(claims):
    with pytest.raises(tankcheck.InputError, match="claims: should be a list"):
        variant(FIRE, {"claims": claims})


def test_the_schema_takes_claims_as_people_write_them():
    claims = [{"topic": "uplift", "factor_of_safety": 1.2}, MOMENT | {"zone": 1}]
    jsonschema.validate(changed(data_of(FIRE), {"claims": claims}), json_schema())


def test_an_edited_design_keeps_its_claims_and_reads_them_only_when_asked(monkeypatch):
    design = tankcheck.load(FIRE)
    with monkeypatch.context() as patch:
        patch.setattr(files, "claims_in", None)
        wider = design.edited({"members.base.heel": "600 mm"})
    assert wider.claims == design.claims == loads(wider.saved_as(".json"), "tank.json").claims
    audit = replace(fire(), source=wider)
    base = with_claims(audit, load_rules("eurocode")).claims[1]
    assert (base.status, base.found.magnitude) == ("unsafe", pytest.approx(8 * 7 * 0.4 * 25))
