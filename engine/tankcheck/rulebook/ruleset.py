"""A rule set with everything that it extends, replaces and supersedes resolved."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from tankcheck.errors import InputError, Problem
from tankcheck.rulebook.models import CoverageEntry, SetExample
from tankcheck.rulebook.rule import Place, Rule
from tankcheck.rulebook.selection import Selector, selector_for

NOT_FOR_COMPLIANCE = "PARTIAL DRAFT, NOT FOR COMPLIANCE"
"""How every report marks a set that has a `draft`."""


def draft_notice(draft: str) -> str:
    """The mark and its reason, or nothing for a set that is no draft."""
    return f"{NOT_FOR_COMPLIANCE}. {draft}" if draft else ""


def marked(text: str, draft: str | bool) -> str:
    """A verdict or a set's name, with the mark after it if the set is a draft."""
    return f"{text} [{NOT_FOR_COMPLIANCE}]" if draft else text


@dataclass(frozen=True)
class Default:
    """What a set assumes where a design leaves a key out."""

    value: Any
    text: str
    reason: str


@dataclass(frozen=True)
class Superseded:
    """A version of a set that a later one corrects."""

    name: str
    version: str
    by: str
    """The later version."""
    faults: tuple[str, ...]
    """A sentence for each fault that is known in this version."""

    @property
    def notice(self) -> str:
        return f"{self.name} {self.version} is superseded by {self.by}, and has known faults."


@dataclass(frozen=True, eq=False)
class RuleSet:
    id: str
    version: str
    title: str
    description: str
    sha256: str
    rules: Mapping[str, Rule]
    defaults: Mapping[str, Default]
    analysis: Mapping[str, tuple[Rule, str]]
    """The formula and name that give each value that the analysis needs from the code."""
    coverage: tuple[tuple[str, CoverageEntry], ...]
    examples: tuple[tuple[SetExample, Place], ...]
    as_written: Mapping[str, Rule]
    """The rules with no parameter replaced and no formula superseded, which is how their own examples are run."""
    is_partial: bool = False
    """Whether it exists to be included in other sets, and so gives no verdict alone."""
    draft: str = ""
    """Why it is a partial draft and not for compliance, if it is one. Every report says so."""
    superseded: tuple[Superseded, ...] = ()
    """This set and those that it builds on, where a later version corrects them. Every report says so."""

    def require_whole(self) -> None:
        if self.is_partial:
            raise InputError(Problem(f"{self.id} gives no verdict alone. Name it under `include` in a set file."))

    def of_kind(self, kind: str) -> list[Rule]:
        return self._by_kind.get(kind, [])

    def combinations_of(self, state: str) -> list[Rule]:
        return [rule for rule in self.of_kind("combination") if rule.state == state]

    @cached_property
    def _by_kind(self) -> dict[str, list[Rule]]:
        kinds: dict[str, list[Rule]] = {}
        for rule in self.rules.values():
            kinds.setdefault(rule.written.kind, []).append(rule)
        return kinds

    @cached_property
    def selector(self) -> Selector:
        return selector_for(self.of_kind("check"))
