"""What a check or a combination rule says about a subject."""

import itertools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from tankcheck.language.values import Value, everywhere
from tankcheck.rulebook.rule import Rule
from tankcheck.rulebook.scope import Scope


class Outcome(IntEnum):
    """In rising order of concern, so that the greatest governs."""

    NOT_APPLICABLE = 0
    MET = 1
    UNKNOWN = 2
    UNMET = 3


@dataclass(frozen=True)
class Judgement:
    outcome: Value
    demand: Value = np.nan
    capacity: Value = np.nan


def judge(scope: Scope) -> Judgement:
    """The outcome at every point. It comes from the comparison itself, never from a ratio."""
    rule, requirement = scope.rule, scope.rule.requirement
    applies = scope.of(rule.when.tree)
    if everywhere(applies == 0.0):
        return Judgement(np.int8(Outcome.NOT_APPLICABLE))
    demand = scope.value(rule.written.report) if rule.written.report else np.nan
    capacity: Value = np.nan
    met: Value = 0.0
    if requirement:
        met = scope.of(requirement.expression.tree)
        if requirement.demand and requirement.capacity:
            demand, capacity = scope.of(requirement.demand), scope.of(requirement.capacity)
            # A division by zero can give an endless capacity. That is no ground for a pass.
            if not everywhere(is_finite := np.isfinite(demand) & np.isfinite(capacity)):
                met = np.where((met == 1.0) & ~is_finite, np.nan, met)
    sound = np.equal(scope.in_range(), 1.0)
    outcome = np.where(sound & (met == 1.0), np.int8(Outcome.MET), np.int8(Outcome.UNKNOWN))
    outcome = np.where(sound & (met == 0.0) & (applies == 1.0), np.int8(Outcome.UNMET), outcome)
    return Judgement(np.where(applies == 0.0, np.int8(Outcome.NOT_APPLICABLE), outcome), demand, capacity)


def status_of(rule: Rule, outcome: int, *, for_want_of_input: bool = True) -> str:
    written = rule.written
    if outcome == Outcome.NOT_APPLICABLE:
        return "not_applicable"
    if written.review:
        return "review"
    if written.ordinary and outcome == Outcome.UNMET:
        # It is settled only by trying the ordinary value, or by a checker's signature.
        return "undetermined"
    if outcome != Outcome.UNKNOWN:
        return "pass" if outcome == Outcome.MET else written.otherwise
    # What could at worst be an advisory does not hold up the verdict when it cannot be worked out.
    usual = "undetermined" if written.otherwise == "fail" else "review"
    return (written.if_missing or usual) if for_want_of_input else usual


@dataclass(frozen=True)
class Combination:
    """One set of factors on the actions. A factor that could not be worked out is NaN."""

    rule: Rule
    case: str
    factors: Mapping[str, float]
    earth_coefficient: float
    values: Mapping[str, float]


def combinations(scope: Scope) -> Iterator[Combination]:
    """Each case that applies, with every choice among its alternative factors."""

    def single(value: Value) -> float:
        return float(np.ravel(value)[0])

    in_range = single(scope.in_range()) == 1.0
    for name, case in scope.rule.cases.items():
        applies = single(scope.of(case.when.tree))
        if applies == 0.0:
            continue
        doubt = 0.0 if applies == 1.0 and in_range else np.nan
        options = [dict.fromkeys(single(scope.of(e.tree)) + doubt for e in each) for each in case.factors.values()]
        coefficient = single(scope.of(case.earth_coefficient.tree)) if case.earth_coefficient else 0.0
        values = {key: single(scope.of(expression.tree)) for key, expression in case.values.items()}
        for chosen in itertools.product(*options):
            yield Combination(scope.rule, name, dict(zip(case.factors, chosen, strict=True)), coefficient, values)
