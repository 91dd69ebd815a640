"""Auditing many edits of one design, without repeating what an edit cannot have changed.

The analysis takes the gross concrete. So a member's bars, links, cover and laps matter to that member alone.
"""

from collections.abc import Callable, Collection, Iterable
from functools import cache, lru_cache
from itertools import chain

from tankcheck.audit.assessing import Assessment, governing
from tankcheck.audit.auditing import outcomes, parts_of
from tankcheck.audit.stated_values import Substitution, by_check, ordinary_designs, substitutions
from tankcheck.audit.structures import structure_of
from tankcheck.design.design import Design
from tankcheck.rulebook.judging import Outcome
from tankcheck.rulebook.rule import FactInput, Rule
from tankcheck.rulebook.ruleset import RuleSet

_DETAILS = ("bars", "links", "cover", "lap", "laps", "anchorage")
_WORDS_FOR_DETAILS = ("bar_", "bars", "link", "cover", "lap", "anchorage", "steel_area", "effective_depth")


class Audits:
    def __init__(self, design: Design, rules: RuleSet, method: str) -> None:
        self.rules, self.method, self.parts = rules, method, sorted(parts_of(design))
        self._members = design.members
        self._found: dict[object, list[Assessment]] = {}
        self._tried: dict[object, list[Substitution]] = {}
        self._ordinary: dict[object, list[Design]] = {}
        self._touched = cache(self._parts_touched_by)

    def of(self, design: Design, parts: Collection[str] = (), only: Rule | None = None) -> dict[str, Assessment]:
        """By finding id: of these parts or else all, and by one check or else all."""
        return governing(self.both_ways(design, lambda each: self._as_stated(each, parts, only)))

    def both_ways(self, design: Design, assessed: Callable[[Design], Iterable[Assessment]]) -> list[Assessment]:
        """Return the assessments of a design as it is stated, and with ordinary values in place of hopeful ones.

        A fix must meet both. The checks that judge those values are left out, since they follow from the rest.
        """
        found = list(assessed(design))
        for ordinary in self._with_ordinary_values(design):
            found += [each for each in assessed(ordinary) if each.outcome in (Outcome.MET, Outcome.UNMET)]
        return [each for each in found if not each.rule.ordinary]

    def _with_ordinary_values(self, design: Design) -> list[Design]:
        """Return the design with the ordinary values of each check alone, and with all of them."""
        if (edits := frozenset(design.edits.items())) not in self._ordinary:
            tried = self._doubts(design)
            trials = by_check(tried)
            trials += [tried] if len(trials) > 1 else []
            self._ordinary[edits] = [
                made for some in trials for made in ordinary_designs(design, some, tried, self._doubts)
            ]
        return self._ordinary[edits]

    def _doubts(self, design: Design) -> list[Substitution]:
        key = frozenset(design.edits.items()) if _judges_details(self.rules) else self._key(design, "")
        if key not in self._tried:
            structure = structure_of(design, self.rules, self.method)
            self._tried[key] = substitutions(design, structure, self.rules, self.parts)
        return self._tried[key]

    def _as_stated(self, design: Design, parts: Collection[str], only: Rule | None) -> Iterable[Assessment]:
        keys = {part: self._key(design, part) for part in parts or self.parts}
        lacking = [part for part, key in keys.items() if not {(key, None), (key, only)} & self._found.keys()]
        for part, found in outcomes(design, self.rules, self.method, lacking, only).items() if lacking else ():
            self._found[keys[part], only] = found
        kept = (self._found.get((key, None)) or self._found.get((key, only), ()) for key in keys.values())
        return (each for each in chain.from_iterable(kept) if only in (None, each.rule))

    def _key(self, design: Design, part: str) -> object:
        return part, frozenset(edit for edit in design.edits.items() if part in self._touched(edit[0]))

    def _parts_touched_by(self, key: str) -> Collection[str]:
        owners = [
            member.name
            for member in self._members
            if any(f"{key}.".startswith(f"{own}.") for detail in _DETAILS for own in member.keys(detail))
        ]
        is_shared = any(f"design.{key}.".startswith(f"{path}.") for path in _read_from_afar(self.rules))
        return self.parts if is_shared or not owners else owners


@lru_cache(maxsize=16)
def _read_from_afar(rules: RuleSet) -> frozenset[str]:
    """The keys that a rule reads by their full names, and so may read for any member."""
    paths = (
        named.path for rule in rules.rules.values() for named in rule.names.values() if isinstance(named, FactInput)
    )
    return frozenset(path for path in paths if path.startswith("design."))


@lru_cache(maxsize=16)
def _judges_details(rules: RuleSet) -> bool:
    """Whether a member's bars, links, cover or laps can change which stated values are hopeful."""
    paths = {path for rule in rules.of_kind("check") if rule.ordinary for path in rule.reads()}
    return any(word in path for path in paths for word in _WORDS_FOR_DETAILS)
