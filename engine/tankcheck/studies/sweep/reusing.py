"""Auditing a run of designs that each differ little from the one before, without repeating what has not changed.

A member's subjects are made again only if a changed key can reach it. A check is then made again on an item only if
it is a new check, or a fact that it may read now has another value.
"""

from collections import Counter
from collections.abc import Collection, Hashable

from tankcheck.audit.auditing import parts_of, subjects_of
from tankcheck.audit.omissions import uncombined_actions
from tankcheck.audit.result import Finding
from tankcheck.audit.structures import Structure, container_of, structure_of
from tankcheck.audit.subject import Subject
from tankcheck.design.design import Design
from tankcheck.rulebook.rule import Rule
from tankcheck.rulebook.ruleset import RuleSet
from tankcheck.studies.marks import Marked, Marks, completed, gathered
from tankcheck.studies.sweep.keeping import Group, Kept
from tankcheck.studies.sweep.reach import analysed_by, facts_of, is_laid_out_alike, parts_reached

_MOST_REMEMBERED = 512


class Series:
    """The designs must be edits of one, and the sets one set with parameters replaced."""

    def __init__(self, method: str) -> None:
        self.method = method
        self._start_afresh()

    def _start_afresh(self) -> None:
        self._last: tuple[Design, RuleSet] | None = None
        self._analysed: Structure | None = None
        self._uncombined: list[Finding] = []
        self._kept: dict[Hashable, Kept] = {}
        self._groups: dict[tuple[Kept, ...], Group] = {}
        self._used: dict[tuple[Kept, ...], Group] = {}
        self._reach: dict[str, frozenset[str] | None] = {}
        self._remembered: dict[Hashable, list[list[Marked]]] = {}
        """The marks of each of a part's items, by the part and its details, under this analysis and these rules."""
        self._behind: set[str] = set()
        """The parts whose items are those of an earlier design, because their marks were remembered."""

    def marks(self, design: Design, rules: RuleSet) -> Marks:
        is_first = self._last is None
        try:
            return self._after_the_last(design, rules)
        except Exception:
            self._start_afresh()
            if is_first:
                raise
        # The fault may lie in a fact that only an earlier design needed.
        return self.marks(design, rules)

    def _after_the_last(self, design: Design, rules: RuleSet) -> Marks:
        old_design, old_rules = self._last or (design, rules)
        if rules is not old_rules:
            self._remembered.clear()
            self._reach.clear()
        reached = [self._reached(key, design, rules) for key, _ in design.edits.items() ^ old_design.edits.items()]
        is_analysed = self._last and None not in reached and analysed_by(rules) == analysed_by(old_rules)
        if is_analysed and (not reached or is_laid_out_alike(old_design, design)):
            self._behind.update(*filter(None, reached))
            places = {part: self._place(part, design, rules) for part in self._behind}
            if due := {part for part in self._behind if places[part] not in self._remembered}:
                self._rebuild(design, rules, due)
        else:
            places = {}
            self._rebuild(design, rules, None)
        self._last = design, rules
        self._reassess(rules, {rule for rule in rules.of_kind("check") if rule is not old_rules.rules[rule.id]})
        return completed(self._gathered(places), design, rules, self.method, self._uncombined)

    def keys_read(self) -> set[str]:
        """The keys of the design that lie behind any fact asked for so far, as the user calls them."""
        facts = {known for kept in self._kept.values() for known in kept.facts.values()}
        return {reading.key for known in facts for reading in known.readings}

    def _reached(self, key: str, design: Design, rules: RuleSet) -> frozenset[str] | None:
        if key not in self._reach:
            self._reach[key] = parts_reached(key, design, rules)
        return self._reach[key]

    def _place(self, part: str, design: Design, rules: RuleSet) -> Hashable:
        if design.shape == "table":
            # A row is quick to audit, and a table may have thousands.
            return None
        edits = design.edits.items()
        return part, frozenset(edit for edit in edits if part in (self._reached(edit[0], design, rules) or ()))

    def _gathered(self, places: dict[str, Hashable]) -> Marks:
        """In the order of the items, which settles a tie as a full audit does."""
        for part, place in places.items():
            if place and part not in self._behind and len(self._remembered) < _MOST_REMEMBERED:
                self._remembered[place] = [[*each.marks.values()] for each in self._kept.values() if each.part == part]
        earlier = {part: iter(self._remembered[places[part]]) for part in self._behind}
        return gathered(
            mark
            for kept in self._kept.values()
            for mark in (next(earlier[kept.part]) if kept.part in earlier else kept.marks.values())
        )

    def _rebuild(self, design: Design, rules: RuleSet, parts: Collection[str] | None) -> None:
        """The subjects of these parts, on the same analysis; or else all of them, on a new one."""
        structure = structure_of(design, rules, self.method)
        shares = parts is not None and _share_analysis(self._analysed, structure)
        found: dict[Hashable, tuple[Subject, int]] = {}
        seen = Counter[Hashable]()
        for subject in subjects_of(structure, rules.of_kind("check"), parts_of(design) if parts is None else parts):
            for index, item in enumerate(subject.items):
                name = item.member and item.member.name
                seen[place := (subject.name, subject.state, name, item.direction, item.face, item.zone)] += 1
                found[place, seen[place]] = subject, index
        if parts is not None and list(found) != [key for key, kept in self._kept.items() if kept.part in parts]:
            return self._rebuild(design, rules, None)
        made = {
            key: self._kept[key].renewed(*where, rules, shares_analysis=shares)
            if key in self._kept
            else Kept.of(*where, rules)
            for key, where in found.items()
        }
        if parts is None:
            self._analysed, self._kept, self._behind, self._remembered = structure, made, set(), {}
            self._uncombined = uncombined_actions(design, structure, rules)
        else:
            self._kept |= made
            self._behind.difference_update(parts)
        return self._renew_groups(set(made.values()))

    def _renew_groups(self, renewed: set[Kept]) -> None:
        """A group is kept while it is used, and its items are all of one subject."""
        present = set(self._kept.values())
        self._groups = {
            items: group
            for items, group in self._used.items()
            if present.issuperset(items) and len({each.subject for each in items}) == 1
        }
        self._used = {items: group for items, group in self._groups.items() if renewed.isdisjoint(items)}
        for items, group in self._groups.items():
            if items not in self._used:
                group.renew()

    def _reassess(self, rules: RuleSet, new_checks: Collection[Rule]) -> None:
        alike: dict[tuple[Subject, frozenset[str] | None], list[Kept]] = {}
        for kept in self._kept.values():
            if kept.changed is None or kept.changed or new_checks:
                alike.setdefault((kept.subject, kept.changed), []).append(kept)
                kept.changed = frozenset()
        for (subject, changed), listed in alike.items():
            stale = [
                rule
                for rule in rules.of_kind("check")
                if rule.state == subject.state
                and (changed is None or rule in new_checks or not changed.isdisjoint(facts_of(rule)))
                and subject.name in rule.subjects
            ]
            if stale:
                items = tuple(listed)
                self._used[items] = self._groups[items] = self._groups.get(items) or Group(items)
                self._groups[items].assess(stale, rules)


def _share_analysis(analysed: Structure | None, other: Structure) -> bool:
    """Gives the other's container the combinations and forces that are already worked out, if it has a container."""
    source, target = container_of(analysed) if analysed else None, container_of(other)
    if not (source and target):
        return False
    target.take_analysis_of(source)
    return True
