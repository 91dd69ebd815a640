"""What a design has and a rule set leaves out: an action that it never combines, or a member that it never checks.

No rule can notice its own absence, so the engine raises these findings itself, under every set.
"""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Protocol

from tankcheck.audit.result import Citation, Finding
from tankcheck.audit.structures import Structure, container_of
from tankcheck.design.design import Design
from tankcheck.design.hazards import has_hazard
from tankcheck.rulebook.rule import Rule
from tankcheck.rulebook.ruleset import RuleSet

TOPIC = "coverage"

_CITATION = Citation("The rule set", "as loaded", "coverage", "text")
_MEMBER_SUBJECTS = frozenset(("strip", "beam", "column", "shaft"))
_LATERAL = ("wind", "earthquake")
_GENERAL_STATES = ("ultimate", "service", "characteristic", "quasi-permanent")
"""These states stand for all that a structure meets, so each must account for every action.

A code may leave wind and earthquake out of those for service.
"""


class Checked(Protocol):
    """A finding, or what a study keeps of one."""

    @property
    def rule(self) -> str: ...
    @property
    def member(self) -> str: ...
    @property
    def status(self) -> str: ...


def uncombined_actions(design: Design, structure: Structure, rules: RuleSet) -> list[Finding]:
    """Return a finding for each action of the design that the checks of its members never see."""
    if (container := container_of(structure)) is None:
        return []
    supplier = container.supplier(container.model.members[-1])
    states = dict.fromkeys(rule.state for rule in rules.of_kind("check") if _reads_forces(rule))
    factors = {state: [each.factors for each in supplier.combinations(state)] for state in states}
    return [
        _finding("uncombined-action", "tank", "An action that the rule set leaves out", message, action, key)
        for action, key in _actions(design)
        if (message := _why_uncombined(action, factors, rules))
    ]


def unchecked_members(design: Design, rules: RuleSet, findings: Iterable[Checked]) -> list[Finding]:
    """Return a finding for each member whose forces no check reads. A table gets one for each kind of row.

    Of a table, `findings` need hold only one of each rule and status.
    """
    checks = {rule.id: rule for rule in rules.of_kind("check") if _reads_forces(rule)}
    made = [each for each in findings if each.rule in checks and each.status in ("pass", "fail", "undetermined")]
    title, advice = "A member that the rule set does not check", "Use a set that covers it."
    if design.shape == "table":
        kinds = {kind for each in made for kind in checks[each.rule].classes.get("member.kind", ("wall", "slab"))}
        return [
            _finding("unchecked-member", "tank", title, f"No check reads the forces of a {kind} row. {advice}", kind)
            for kind in sorted({member.kind for member in design.members} - kinds)
        ]
    checked = {each.member for each in made}
    message = f"No check of {rules.id} {rules.version} reads its forces. {advice}"
    return [
        _finding("unchecked-member", member.name, title, message, key=member.entry)
        for member in design.members
        if member.name not in checked
    ]


def _reads_forces(rule: Rule) -> bool:
    """Whether it can fail a member under load."""
    written = rule.written
    can_fail = bool(written.require) and written.otherwise == "fail"
    return can_fail and bool(rule.state) and not _MEMBER_SUBJECTS.isdisjoint(rule.subjects)


def _actions(design: Design) -> Iterator[tuple[str, str]]:
    """Yield each action with its key. One that the design is silent on counts, since it is not known to be absent."""
    values = design.values
    yield "self_weight", "tank"
    yield "liquid", "liquid"
    decks = [member.entry for member in design.members if member.kind in ("roof", "gallery")]
    finishes = [key for deck in decks for key in (f"{deck}.finishes", f"{deck}.railing") if values.number(key) > 0]
    if finishes:
        yield "finishes", finishes[0]
    if imposed := [f"{deck}.imposed" for deck in decks if values.number(f"{deck}.imposed") != 0]:
        yield "imposed", imposed[0]
    if not values.number("ground.level") <= 0:
        yield "earth", "ground.level"
        if values.number("ground.surcharge") != 0:
            yield "surcharge", "ground.surcharge"
    bases = (member for member in design.members if member.kind in ("base", "footing"))
    underside = -max((values.number(values.key_of(base, "thickness")) for base in bases), default=math.inf)
    if math.isfinite(underside) and not values.number("ground.water_level") <= underside:
        yield "groundwater", "ground.water_level"
    yield from ((hazard, hazard) for hazard in _LATERAL if has_hazard(values, hazard))


def _why_uncombined(action: str, factors: Mapping[str, Sequence[Mapping[str, float]]], rules: RuleSet) -> str:
    """`factors` holds those of each combination, by state. A factor of nil accounts for an action in one state."""
    name, words = f"{rules.id} {rules.version}", action.replace("_", "-")
    if not any(each.get(action, 0.0) != 0 for combinations in factors.values() for each in combinations):
        return f"No combination of {name} puts the design's {words} on its members. Use a set that covers it."
    states = [
        state for state in _GENERAL_STATES if state in factors and (state == "ultimate" or action not in _LATERAL)
    ]
    if lacking := [state for state in states if not any(action in each for each in factors[state])]:
        return (
            f"No {' or '.join(lacking)} combination of {name} has the design's {words}. "
            "Use a set that covers it, or give it a factor of 0 there if the code leaves it out."
        )
    return ""


def _finding(name: str, member: str, title: str, message: str, zone: str = "", key: str = "") -> Finding:
    rule = f"tankcheck/{name}"
    identity = ":".join(filter(None, (rule, member, zone)))
    return Finding(identity, rule, 1, title, TOPIC, _CITATION, "undetermined", member, message=message, key=key)
