"""A rule that has been read and checked, ready to evaluate."""

import ast
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from tankcheck import units
from tankcheck.design.document import Path
from tankcheck.errors import InputError, Problem
from tankcheck.language.syntax import Expression
from tankcheck.language.values import Kind, Value
from tankcheck.rulebook.models import RuleFile
from tankcheck.rulebook.skimming import Skimmed


@dataclass(frozen=True, eq=False)
class Place:
    """Where something is written."""

    document: Skimmed
    path: Path = ()

    def below(self, *steps: str | int) -> "Place":
        return Place(self.document, (*self.path, *steps))

    def problem(self, message: str) -> Problem:
        return self.document.problem(self.path, message)

    def error(self, message: str) -> InputError:
        return InputError(self.problem(message))


@dataclass(frozen=True, eq=False)
class Named:
    """A named value of a rule. `unit` is what it is shown in."""

    kind: Kind
    unit: units.Unit
    means: str = ""
    set_by: str = ""
    """The set that replaced this parameter, if one did."""
    evidence: str | None = None
    """For a parameter whose evidence is not that of its rule."""


@dataclass(frozen=True, eq=False, kw_only=True)
class FactInput(Named):
    path: str
    """Empty for an argument, which the rule that uses this one supplies."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Constant(Named):
    value: Value


@dataclass(frozen=True, eq=False)
class Assumes:
    condition: Expression
    about: str
    because: str


@dataclass(frozen=True, eq=False, kw_only=True)
class Step(Named):
    expression: Expression
    empirical: Mapping[str, units.Unit] = field(default_factory=dict)
    """Names that are taken as plain numbers in these units. The result is then a plain number in `unit`."""
    assumes: Assumes | None = None


@dataclass(frozen=True, eq=False, kw_only=True)
class Borrowed(Named):
    """A value of a formula, some of whose names may be given other values."""

    formula: "Rule"
    name: str
    arguments: Mapping[str, Expression] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Requirement:
    expression: Expression
    demand: ast.expr | None = None
    capacity: ast.expr | None = None
    unit: units.Unit | None = None


@dataclass(frozen=True, eq=False)
class Case:
    title: str
    when: Expression
    factors: Mapping[str, tuple[Expression, ...]]
    liquid_level: str
    earth_coefficient: Expression | None
    values: Mapping[str, Expression]


@dataclass(frozen=True, eq=False)
class Rule:
    written: RuleFile
    place: Place
    names: Mapping[str, Named]
    when: Expression
    valid: tuple[tuple[Expression, str], ...]
    requirement: Requirement | None
    cases: Mapping[str, Case]
    classes: Mapping[str, tuple[str, ...]]
    """The classes to which a check applies, by the path of the fact that gives each."""
    ordinary: Mapping[str, Expression] = field(default_factory=dict)
    """For a check of stated values: by input, the value to try in its place where the requirement is not met."""

    @cached_property
    def id(self) -> str:
        return self.written.id

    @property
    def subjects(self) -> tuple[str, ...]:
        return tuple(self.written.applies["subject"])

    @cached_property
    def state(self) -> str:
        return self.written.state or self.written.applies.get("state", [""])[0]

    @cached_property
    def uses_recalled(self) -> bool:
        """Whether a parameter of it, or a formula that it may use, is recalled."""
        formulas = [named.formula for named in self.names.values() if isinstance(named, Borrowed)]
        marks = [*(named.evidence for named in self.names.values()), *(f.written.citation.evidence for f in formulas)]
        return "recalled" in marks or any(formula.uses_recalled for formula in formulas)

    def reads(self, names: tuple[str, ...] | None = None, supplied: frozenset[str] = frozenset()) -> set[str]:
        """The facts on which `names`, or all of the rule, may depend. An unsupplied argument gives ''."""
        if (names, supplied) not in self._read:
            self._read[names, supplied] = self._facts_behind(names, supplied)
        return set(self._read[names, supplied])

    @cached_property
    def _read(self) -> dict[tuple[tuple[str, ...] | None, frozenset[str]], set[str]]:
        return {}

    def _facts_behind(self, names: tuple[str, ...] | None, supplied: frozenset[str]) -> set[str]:
        paths: set[str] = set()
        pending, seen = list(self.names if names is None else names), set(supplied)
        while pending:
            if (name := pending.pop()) in seen:
                continue
            seen.add(name)
            match self.names.get(name):
                case FactInput(path=path):
                    paths.add(path)
                case Step() as step:
                    pending += step.expression.names
                case Borrowed() as borrowed:
                    paths |= borrowed.formula.reads((borrowed.name,), frozenset(borrowed.arguments))
                    pending += [inner for argument in borrowed.arguments.values() for inner in argument.names]
        return paths
