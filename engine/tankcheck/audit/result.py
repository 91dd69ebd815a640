"""An audit, and what it is made of."""

import ast
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from tankcheck.audit.listing import tallied
from tankcheck.design.design import Design
from tankcheck.rulebook.ruleset import Superseded
from tankcheck.units import Quantity, System, unit

if TYPE_CHECKING:
    from tankcheck.audit.survey import Survey

Shown = Quantity | str | tuple["Shown", ...] | None
"""A value in the working. None is a table, or a value that is not known."""

Position = tuple[str | Quantity, ...]
"""Words and distances that say where a point is."""

STATUSES = ("fail", "undetermined", "waived", "advisory", "review", "pass", "not_applicable")


def metres(length: float) -> Quantity:
    """A distance, for a Position."""
    return Quantity(float(length), unit("m"))


@dataclass(frozen=True)
class Citation:
    code: str
    edition: str
    clause: str
    evidence: str


@dataclass(frozen=True, eq=False)
class Line:
    """One line of working. `tree` is the expression that was evaluated, and `values` what it was evaluated with."""

    symbol: str
    value: Shown
    source: str
    evidence: str = ""
    tree: ast.expr | None = field(default=None, repr=False)
    values: Mapping[str, Shown] = field(default_factory=dict, repr=False)
    condition: ast.expr | None = field(default=None, repr=False)
    """What held, where the formula has branches. `tree` is then the branch that was taken."""


@dataclass(frozen=True)
class Change:
    """`key` is dotted, and `old` is None for a key that is added."""

    key: str
    old: str | None
    new: str


@dataclass(frozen=True)
class Fix:
    """Changes that a full audit has shown to clear a finding, with no other finding made to fail."""

    changes: tuple[Change, ...]
    description: str
    utilisation: float | None
    steel_added: Quantity
    concrete_added: Quantity


@dataclass(frozen=True)
class Acceptance:
    """A named person's waiver of a failure or an advisory, or their sign-off of a review item."""

    by: str
    reason: str
    date: str = ""
    utilisation: float | None = None
    """The most that they accepted."""


@dataclass(frozen=True)
class StatedValue:
    """A value of the design that is more hopeful than ordinary practice. Both values are as a file would hold them."""

    key: str
    stated: str
    ordinary: str


@dataclass(frozen=True)
class Finding:
    """What one rule says about one member, bar direction, face and zone, at the point that governs."""

    id: str
    rule: str
    revision: int
    title: str
    topic: str
    citation: Citation
    status: str
    member: str
    direction: str = ""
    face: str = ""
    zone: str = ""
    position: Position = ()
    combination: str = ""
    demand: Quantity | None = None
    capacity: Quantity | None = None
    utilisation: float | None = None
    message: str = ""
    missing: tuple[str, ...] = ()
    working: Callable[[], Iterable[Line]] = field(default=tuple, repr=False, compare=False)
    fixes: tuple[Fix, ...] = ()
    leans_on_recalled: bool = False
    """Whether a formula, parameter or combination that it may use is recalled, whatever its own clause is."""
    no_fix: str = ""
    """Why a failure has no fix, where one was looked for."""
    is_partly_unknown: bool = False
    """Whether it could not be worked out somewhere, though it is unmet where it could."""
    accepted: Acceptance | None = None
    lapsed: str = ""
    """Why a waiver or sign-off that names it no longer holds."""
    key: str = ""
    """What the user would change or add first, as they call it."""
    line: int | None = None
    """Of that key in the design file, or of the row in a table."""
    rests_on: tuple[StatedValue, ...] = ()
    """The stated values that a checker must sign for before it can be settled."""
    is_judge: bool = False
    """Whether it is the finding of the check that judges those values, and not one that they decide."""
    decides: tuple[str, ...] = ()
    """For that check: the ids of the findings that are worse with the ordinary one."""

    @property
    def trace(self) -> tuple[Line, ...]:
        return tuple(self.working())


@dataclass(frozen=True)
class Assumption:
    key: str
    value: str | Quantity
    reason: str


@dataclass(frozen=True)
class Gap:
    """A clause of the set's codes that the audit does not cover."""

    code: str
    clause: str
    title: str
    status: str
    reason: str


@dataclass(frozen=True)
class Stamp:
    """Which design or rule set, exactly."""

    name: str
    sha256: str
    version: str = ""
    draft: str = ""
    """Why a rule set is a partial draft and not for compliance, if it is one."""


@dataclass(frozen=True)
class Claim:
    """A figure that the design's author calculated, beside the audit's own."""

    title: str
    key: str
    line: int | None
    stated: Quantity
    found: Quantity | None
    status: str
    """`agrees`, `unsafe` or `safe` for the side on which the author's differs, or `undetermined`."""
    message: str = ""
    position: Position = ()
    combination: str = ""
    """These two are of the audit's figure."""


@dataclass(frozen=True)
class StaleWaiver:
    """An entry of the waiver file that has no effect."""

    finding: str
    by: str
    line: int
    reason: str


@dataclass(frozen=True)
class Audit:
    design: Stamp
    rule_set: Stamp
    method: str
    unit_system: System
    findings: Sequence[Finding] = field(repr=False)
    assumptions: tuple[Assumption, ...] = field(repr=False)
    unused: tuple[str, ...] = field(repr=False)
    not_covered: tuple[Gap, ...] = field(repr=False)
    source: Design = field(repr=False, compare=False)
    survey: "Survey | None" = field(default=None, repr=False, compare=False)
    claims: tuple[Claim, ...] = field(default=(), repr=False)
    waivers: Stamp | None = None
    stale_waivers: tuple[StaleWaiver, ...] = field(default=(), repr=False)
    strict: bool = False
    """Whether advisories and unsigned review items stand in the way of a pass too."""
    superseded: tuple[Superseded, ...] = field(default=(), repr=False)
    cautions: tuple[str, ...] = field(default=(), repr=False)
    """Sentences on what the audit takes on trust, for the first page of every report."""

    @property
    def verdict(self) -> str:
        """`pass`, `fail` or `incomplete`."""
        effects = {self.effect_of(finding) for finding, _ in tallied(self.findings)}
        if "fail" in effects:
            return "fail"
        return "incomplete" if "incomplete" in effects or "pass" not in effects else "pass"

    def effect_of(self, finding: Finding) -> str:
        """The verdict that a finding would give alone. It is empty for one that has no say."""
        if self.strict and finding.status == "advisory":
            return "fail"
        if self.strict and finding.status == "review" and not finding.accepted:
            return "incomplete"
        return {"pass": "pass", "fail": "fail", "undetermined": "incomplete"}.get(finding.status, "")
