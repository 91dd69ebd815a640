"""The audit's own figure for a claim, and the reading of it from the analysis."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tankcheck.audit.effects import Effects
from tankcheck.audit.reading import Known
from tankcheck.audit.result import Audit, Position
from tankcheck.audit.structures import Structure, structure_of
from tankcheck.audit.subject import Subject
from tankcheck.design.claims import STATES
from tankcheck.errors import did_you_mean
from tankcheck.rulebook.ruleset import RuleSet
from tankcheck.sections.section import Array
from tankcheck.units import Quantity

TOLERANCE = 0.01
"""Of the audit's figure: enough for one that was rounded to three figures twice."""


@dataclass(frozen=True)
class Counterpart:
    value: Quantity
    basis: str
    """Exactly what it is, to follow "The audit's is"."""
    place: Position = ()
    combination: str = ""
    if_lower: str = "on the unsafe side"
    if_higher: str = ""
    """Why a lower or a higher figure of the author's is unsafe. Empty where it is not."""
    leeway: float = 0.0
    """By how much a figure may differ through an equally good convention."""


class Unmatched(Exception):
    """The audit has no figure of the same kind. The argument says why."""

    @classmethod
    def for_want_of(cls, keys: Iterable[str], otherwise: str = "") -> "Unmatched":
        if missing := ", ".join(dict.fromkeys(keys)):
            return cls(f"The audit cannot work it out without {missing}.")
        return cls(f"The audit cannot work it out. {otherwise}".strip())


@dataclass(frozen=True, eq=False)
class Sources:
    """Where the audit's figures come from. Nothing is analysed until a claim asks for it."""

    audit: Audit
    rules: RuleSet

    @cached_property
    def structure(self) -> Structure:
        return structure_of(self.audit.source, self.rules, self.audit.method)

    @cached_property
    def effects(self) -> Effects:
        return self.structure.effects()

    @cached_property
    def tank(self) -> Subject:
        return next(self.structure.subjects("tank", "", [""]))

    def state(self, name: str, *alternatives: str) -> str:
        """The first of these that the set has. The Eurocodes call their full service load characteristic."""
        known = [each for each in STATES if self.rules.combinations_of(each)]
        for each in (name, *alternatives, *["characteristic"] * (name == "service")):
            if each in known:
                return each
        raise Unmatched(f"{self.rules.id} has no {name} combinations. Those that it has are: {', '.join(known)}.")

    def on_ground(self, name: str, state: str) -> Subject:
        for subject in self.structure.subjects(name, state, ("base", "foundation")):
            return subject
        raise Unmatched(f"No {state} combination loads this structure.")

    def require_action(self, action: str, analysed: Iterable[str]) -> None:
        if action in self.effects.left_out:
            raise Unmatched.for_want_of(self.effects.left_out[action])
        if action not in analysed:
            raise Unmatched(f"The analysis has no effect of {action} there: the design puts no such load on it.")

    def require_topic(self, topic: str) -> None:
        topics = sorted({finding.topic for finding in self.audit.findings})
        if topic not in topics:
            raise Unmatched(f'{self.rules.id} has no check of "{topic}". {did_you_mean(topic, topics)}'.strip())


def number(*parts: Known) -> float:
    """Their sum, if every one is known."""
    total = sum(part.number for part in parts)
    if not np.isfinite(total):
        raise Unmatched.for_want_of(key for part in parts for key in part.missing)
    return total


def table(subject: Subject, item: int, paths: Sequence[str]) -> list[Array]:
    """Facts by combination and point. One combination that is unknown might be the worst, so none may be."""
    facts = [subject.known(path, item) for path in paths]
    values = (np.nan if fact.is_missing else fact.value for fact in facts)
    _, *arrays = np.broadcast_arrays(np.empty((len(subject.combinations), 1)), *values)
    if not np.isfinite(arrays).all():
        raise Unmatched.for_want_of((key for fact in facts for key in fact.missing), subject.why_unknown)
    return arrays


def peak(values: Array) -> tuple[int, int]:
    """The combination and point. Single precision lets points that are equal by symmetry tie on any machine."""
    combination, point = np.unravel_index(values.astype(np.float32).argmax(), values.shape)
    return int(combination), int(point)
