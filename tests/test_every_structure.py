"""The example of each kind of structure, under every rule set; and fixes for what is new in each."""

import random

import pytest

import tankcheck
from some_checks import loaded, narrowed
from tankcheck.api import check_against
from tankcheck.design.bars import Bars, Count
from tankcheck.fixes.reuse import Audits
from tankcheck.rulebook.packs import installed
from tanks import ROOT, variant

EXAMPLES, TEMPLATES = ROOT / "examples", ROOT / "engine" / "tankcheck" / "design" / "templates"
CIRCULAR, ELEVATED = EXAMPLES / "circular-sliding-base.yaml", EXAMPLES / "elevated-on-columns.yaml"
INTZE, WALL = EXAMPLES / "intze-on-shaft.yaml", EXAMPLES / "pool-wall.yaml"

STRENGTH = {"flexure", "axial", "steel-stress", "concrete-compression"}


@pytest.mark.sample(6)
@pytest.mark.parametrize("path", [CIRCULAR, ELEVATED, INTZE, WALL], ids=lambda path: path.stem)
@pytest.mark.parametrize("rules", installed().usable(whole_only=True, newest_only=True))
def test_every_member_is_judged_and_none_of_these_designs_passes(rules, path):
    design = tankcheck.load(path)
    audit = check_against(design, loaded(rules), False, "shell")
    made = [each for each in audit.findings if each.status in ("pass", "fail", "undetermined")]
    assert audit.verdict == "fail"
    assert {each.member for each in made if each.topic in STRENGTH} == {member.name for member in design.members}
    if path != CIRCULAR:
        assert {"sliding", "overturning", "contact"} <= {each.topic for each in made}
    if path == INTZE:
        bearing = [each for each in made if each.topic == "bearing"]
        assert {(each.status, "foundation" in each.missing) for each in bearing} == {("undetermined", True)}
    assert not [key for key in audit.unused if ".bars." in key or key.startswith(("tank.", "wind.", "earthquake."))]


@pytest.mark.sample(3)
@pytest.mark.parametrize(
    ("path", "edits", "topic", "member", "key"),
    [
        (CIRCULAR, {}, "steel-stress", "walls", "members.walls.bars.horizontal.0.centre"),
        (CIRCULAR, {}, "concrete-tension", "walls", "members.walls.thickness.bottom"),
        (WALL, {}, "sliding", "base", "members.base.toe"),
        (
            TEMPLATES / "elevated.yaml",
            {"staging.columns.bars": "4x12"},
            "minimum-steel",
            "columns",
            "staging.columns.bars",
        ),
        (TEMPLATES / "elevated.yaml", {"staging.braces.links": "6@600"}, "links", "braces", "staging.braces.links"),
        (
            TEMPLATES / "elevated.yaml",
            {"ground.allowable_bearing": "75 kPa"},
            "bearing",
            "foundation",
            "foundation.length",
        ),
    ],
    ids=["hoop bars", "taper", "toe", "column bars", "links", "footing"],
)
def test_each_new_lever_clears_its_failure(path, edits, topic, member, key):
    design, rules = variant(path, edits), narrowed("is3370-1965", (topic,))
    failures = [each for each in check_against(design, rules, True, "hand").findings if each.status == "fail"]
    offers = [(each, fix) for each in failures if each.member == member for fix in each.fixes]
    failure, fix = next(offer for offer in offers if key in [change.key for change in offer[1].changes])
    after = check_against(variant(path, edits | {each.key: each.new for each in fix.changes}), rules, False, "hand")
    assert next(each.status for each in after.findings if each.id == failure.id) == "pass"


@pytest.mark.sample(1)
@pytest.mark.parametrize("path", [ELEVATED, INTZE, EXAMPLES / "two-cell-tank.yaml"], ids=lambda path: path.stem)
def test_reusing_other_members_findings_gives_the_audit_that_starting_afresh_does(path):
    design, rules, chance = tankcheck.load(path), loaded("is3370-2009"), random.Random(5)
    audits = Audits(design, rules, "shell")
    audits.of(design)
    bars = {key: value for key in design.values.stated() if isinstance(value := design.values.get(key), Bars | Count)}
    for key in chance.sample(sorted(bars), 4):
        design = design.edited({key: "4x20" if isinstance(bars[key], Count) else "10@90"})
        reused = audits.of(design)
    afresh = Audits(design, rules, "shell").of(design)
    assert {key: (each.outcome, each.utilisation) for key, each in reused.items()} == {
        key: (each.outcome, each.utilisation) for key, each in afresh.items()
    }
