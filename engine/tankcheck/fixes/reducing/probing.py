"""Auditing an edited design by some of the checks, and never twice by the same one."""

from collections.abc import Collection

from tankcheck.audit.assessing import Assessment, assess
from tankcheck.audit.auditing import subjects_of
from tankcheck.audit.structures import structure_of
from tankcheck.design.design import Design
from tankcheck.fixes.reuse import Audits
from tankcheck.rulebook.rule import Rule
from tankcheck.rulebook.ruleset import RuleSet
from tankcheck.rulebook.scope import Evaluation


class Probes(Audits):
    def __init__(self, design: Design, rules: RuleSet, method: str) -> None:
        super().__init__(design, rules, method)
        self.checks = [rule for rule in rules.of_kind("check") if _has_a_say(rule)]
        """Those that can change a verdict."""
        self._by_rule: dict[object, dict[Rule, list[Assessment]]] = {}

    def by(self, design: Design, checks: Collection[Rule], parts: Collection[str] = ()) -> list[Assessment]:
        """One for each of these checks and each layer or member that it applies to, in these parts or else all."""
        return self.both_ways(design, lambda each: self._as_stated_by(each, checks, parts))

    def _as_stated_by(self, design: Design, checks: Collection[Rule], parts: Collection[str]) -> list[Assessment]:
        known = {part: self._by_rule.setdefault(self._key(design, part), {}) for part in parts or self.parts}
        wanted = [rule for rule in self.checks if rule in checks]
        if lacking := [rule for rule in wanted if any(rule not in found for found in known.values())]:
            fresh = [part for part, found in known.items() if any(rule not in found for rule in lacking)]
            for part, found in self._assessed(design, lacking, fresh).items():
                known[part] |= found
        return [each for found in known.values() for rule in wanted for each in found[rule]]

    def _assessed(
        self, design: Design, checks: list[Rule], parts: list[str]
    ) -> dict[str, dict[Rule, list[Assessment]]]:
        found: dict[str, dict[Rule, list[Assessment]]] = {part: {rule: [] for rule in checks} for part in parts}
        for subject in subjects_of(structure_of(design, self.rules, self.method), checks, parts):
            for each in assess(self.rules, subject, Evaluation(subject.value), among=checks):
                found[each.site.member][each.rule].append(each)
        return found


def _has_a_say(rule: Rule) -> bool:
    written = rule.written
    return not (written.review or written.ordinary) and (
        written.otherwise == "fail" or written.if_missing == "undetermined"
    )
