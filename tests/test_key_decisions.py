"""Every key of the design format has a decision on silence and hope, and the decisions are true."""

import csv
import io
from functools import cache

import pytest

import tankcheck
from drawn_designs import FEATURES
from failing_designs import FAILING, ROWS, SETS, for_set
from tankcheck.design.fields import Choice
from tankcheck.design.key_decisions import (
    DIRECTIONS,
    JUDGED,
    LEFT_OUT,
    column_decisions,
    decision_for,
    key_decisions,
)
from tankcheck.design.keys import format_keys, general_form
from tankcheck.design.loading import loads
from tankcheck.design.tables.columns import known_columns
from tankcheck.errors import InputError
from tankcheck.rulebook.facts import key_behind
from tankcheck.rulebook.loading import load_rules
from tankcheck.rulebook.rule import FactInput
from tanks import changed, design_of

KEYS = {general_form(key): spec for key, spec in format_keys().items()}
SHARED_COLUMNS = {
    name: key for name, (key, _) in known_columns().items() if key.startswith(("materials.", "exposure."))
}
DESIGNS = FEATURES | FAILING | {"stated wind": changed(FAILING["pool wall"], {"wind": {"pressure": "1 kPa"}})}

# The engine reads these itself, whatever the set, and a rule sees only what it makes of them.
READ_BY_THE_ENGINE = (
    "liquid.",
    "materials.concrete_weight",
    "finishes",
    "imposed",
    "railing",
    "stair_weight",
    "link_legs",
    "tank.pool_width",
    "ground.unit_weight",
    "ground.saturated_unit_weight",
    "ground.subgrade_modulus",
    "ground.allowable_bearing.",
)
KEYS_OF_WORKED_FACTS = {"member.restraint_kind": "restraint.kind", "member.bar_surface": "materials.bar_surface"}


def test_every_key_has_a_decision_and_every_decision_a_key():
    assert set(key_decisions()) == set(KEYS)


def test_every_column_has_a_decision_and_every_decision_a_column():
    assert set(column_decisions()) == set(known_columns()) - set(SHARED_COLUMNS)
    assert set(SHARED_COLUMNS.values()) <= set(key_decisions())


def test_decisions_use_the_agreed_words_and_give_their_reasons():
    specs = [(KEYS[key], each, key) for key, each in key_decisions().items()]
    specs += [(known_columns()[name][1], each, name) for name, each in column_decisions().items()]
    for spec, decision, key in specs:
        words = spec.scalar.words if isinstance(spec.scalar, Choice) else ("true", "false") * (spec.scalar is bool)
        is_direction = len(decision.flatters) == 1 and decision.flatters[0] in DIRECTIONS
        assert is_direction or set(decision.flatters) < set(words), key
        assert set(decision.left_out) <= set(LEFT_OUT), key
        assert decision.judged in JUDGED, key
        assert decision.judged != "checker" or decision.note, f"say why no rule can judge {key}"
        assert decision.judged != "nothing" or decision.flatters == ("neither",), key


# Where a set reads a key, but has no value of it that is better than the ordinary one. Each gives the reason.
_MILD_STEEL_FAILS = {"materials.bar_surface": "Ribs are assumed for all but mild steel, whose grade fails."}
_ONE_TIGHTNESS = {"exposure.tightness_class": "Every class has the same limits."}
NOTHING_TO_JUDGE = {
    "eurocode": _MILD_STEEL_FAILS,
    "eurocode-uk": _MILD_STEEL_FAILS,
    "eurocode-2023-draft": _MILD_STEEL_FAILS,
    "is3370-1965": _ONE_TIGHTNESS | {"exposure.is": "Mild, moderate and severe have the same limits."},
    "is3370-2009": _ONE_TIGHTNESS,
    "is3370-2009-wsm": _ONE_TIGHTNESS,
    "is3370-2021": {"exposure.tightness_class": "Class 0 has the limits of class 1."},
}
# Where a hopeful value does earn something, and no rule tries the ordinary one.
NOT_JUDGED = {
    "is3370-1965": {"restraint.kind": "A small floor panel on blinding that is stated to be free may have less steel."},
}


def key_read(path):
    return KEYS_OF_WORKED_FACTS.get(path) or general_form(key_behind(path))


@pytest.mark.parametrize("name", [*SETS, "eurocode-2023-draft"])
def test_a_key_that_a_rule_is_said_to_judge_is_judged_in_every_set_that_reads_it(name):
    read = {
        key for key in KEYS for own in READ_BY_THE_ENGINE if key == own or (own.endswith(".") and key.startswith(own))
    }
    judged = set()
    for rule in load_rules(name).rules.values():
        inputs = {symbol: key_read(named.path) for symbol, named in rule.names.items() if isinstance(named, FactInput)}
        judged |= {inputs[symbol] for symbol in (*rule.ordinary, *rule.written.judges)}
        # A check of stated values may read a key only to judge another.
        if not rule.ordinary:
            read |= {*inputs.values(), *map(key_read, rule.classes)}
    claimed = {key for key, decision in key_decisions().items() if decision.judged == "rule"}
    assert (claimed & read) - judged == {*NOTHING_TO_JUDGE.get(name, ()), *NOT_JUDGED.get(name, ())}


def stated_keys(node, prefix=""):
    """Every key of a design's data that holds a value, a list, or a value for each face or end."""
    for name, value in node.items():
        key = f"{prefix}{name}"
        if key in format_keys() and not (isinstance(value, dict) and f"{key}.{next(iter(value))}" in format_keys()):
            yield key
        elif isinstance(value, dict):
            yield from stated_keys(value, f"{key}.")


def overrides_another(key, data):
    """Whether the file also gives the key for a wider group of members."""
    wider = {general_form(key), f"members.walls.{general_form(key)}"} - {key}
    is_inherited = general_form(key).startswith(("materials.", "exposure.", "restraint.")) or "_walls." in key
    return is_inherited and not wider.isdisjoint(stated_keys(data))


def without(data, key):
    """The design with this key left out, or None if that is refused."""
    try:
        return design_of(changed(data, {key: None}))
    except InputError:
        return None


def test_a_key_is_refused_when_left_out_if_and_only_if_it_is_said_to_be_required():
    tried = set()
    for name, data in DESIGNS.items():
        for key in stated_keys(data):
            left_out = decision_for(key).left_out
            if (key, data["tank"]["shape"]) in tried or overrides_another(key, data):
                continue
            tried.add((key, data["tank"]["shape"]))
            if without(data, key) is None:
                assert "required" in left_out, f"{key} of {name}"
            else:
                assert left_out != ("required",), f"{key} of {name}"
    required = {key for key, decision in key_decisions().items() if decision.left_out == ("required",)}
    assert sorted(required - {general_form(key) for key, _ in tried}) == []


def table_of(rows, left_out=None):
    text = io.StringIO()
    writer = csv.DictWriter(text, [heading for heading in rows[0] if heading != left_out], extrasaction="ignore")
    writer.writeheader()
    writer.writerows(rows)
    return loads(text.getvalue().encode(), "rows.csv")


def decision_of_column(heading):
    name = heading.split()[0]
    return decision_for(SHARED_COLUMNS[name]) if name in SHARED_COLUMNS else column_decisions()[name]


@pytest.mark.parametrize("heading", [each for each in ROWS[0] if decision_of_column(each).left_out == ("required",)])
def test_a_required_column_is_refused_when_left_out(heading):
    with pytest.raises(InputError, match=heading.split()[0]):
        table_of(ROWS, heading)


def statuses(design, rules):
    return {finding.id: finding.status for finding in tankcheck.check(design, rules, fixes=False).findings}


@cache
def statuses_as_stated(name, rules):
    return statuses(table_of(ROWS) if name == "table" else design_of(for_set(FAILING[name], rules)), rules)


def assert_no_failure_is_cleared(before, after):
    """A failure may go only if something becomes undetermined in its place, so that the verdict is not a pass."""
    failures = [name for name, status in before.items() if status == "fail"]
    assert failures
    cleared = [name for name in failures if after.get(name) not in ("fail", "undetermined")]
    doubts = [name for name, status in after.items() if status == "undetermined" and before.get(name) != status]
    assert doubts or cleared == []


def why_deleting_pays(data, rules, key):
    """The two ways in which it still can. The manual's page on stated values gives both."""
    if key == "earthquake" and "staging" not in data and not rules.startswith("is"):
        return "off staging, only the IS sets ask for an earthquake"
    if key in ("ground.allowable_bearing", "ground.friction_angle", "ground.unit_weight") and "eurocode" in rules:
        return "bearing may be shown by an allowable pressure or by the soil's strength"
    return ""


def deletions():
    for rules in SETS:
        for name, written in FAILING.items():
            data = for_set(written, rules)
            sections = [
                section for section in ("ground", "wind", "earthquake", "restraint", "exposure") if section in data
            ]
            for key in [*sections, *stated_keys(data)]:
                if key in sections or is_an_optional_claim(decision_for(key)):
                    reason = why_deleting_pays(data, rules, key)
                    marks = pytest.mark.xfail(bool(reason), reason=reason, raises=AssertionError, strict=False)
                    yield pytest.param(name, rules, key, marks=marks)


def is_an_optional_claim(decision):
    return decision.judged in ("rule", "checker") and decision.left_out != ("required",)


@pytest.mark.sample(2)
@pytest.mark.parametrize(("name", "rules", "key"), list(deletions()))
def test_deleting_a_key_clears_no_failure(name, rules, key):
    design = design_of(changed(for_set(FAILING[name], rules), {key: None}))
    assert_no_failure_is_cleared(statuses_as_stated(name, rules), statuses(design, rules))


@pytest.mark.sample(12)
@pytest.mark.parametrize("heading", [each for each in ROWS[0] if is_an_optional_claim(decision_of_column(each))])
@pytest.mark.parametrize("rules", SETS)
def test_deleting_a_column_clears_no_failure(rules, heading):
    assert_no_failure_is_cleared(statuses_as_stated("table", rules), statuses(table_of(ROWS, heading), rules))
