"""Everything that any report says, as plain data in the design's own units.

The HTML, PDF, XLSX, SARIF and JUnit reports are laid out from this alone. The service stores it with each audit, so
that an old audit can be had in any format without being run again. Add fields only with a default.
"""

from dataclasses import dataclass, field

from tankcheck.audit.result import Acceptance, Change, Citation, Gap, StaleWaiver, Stamp, StatedValue
from tankcheck.figures.figure import Figure
from tankcheck.rulebook.ruleset import Superseded


@dataclass(frozen=True, slots=True)
class Amount:
    value: float
    unit: str
    text: str
    """Both, rounded for display."""


@dataclass(frozen=True, slots=True)
class Step:
    """A line of working. An input or a constant has no formula."""

    symbol: str
    value: str
    source: str
    evidence: str = ""
    formula: str = ""
    """In the rule language, with only the branch that was taken."""
    values: dict[str, str] = field(default_factory=dict)
    """Of the formula's names."""
    condition: str = ""
    """In the rule language: why that branch was taken."""
    meaning: str = ""
    """What an input is, where it comes from the analysis or the geometry and not from one key."""


@dataclass(frozen=True, slots=True)
class Remedy:
    description: str
    changes: tuple[Change, ...]
    utilisation: float | None
    cost: str
    """The steel and concrete that it adds, in words."""


@dataclass(frozen=True, slots=True)
class Entry:
    """A finding."""

    id: str
    rule: str
    title: str
    topic: str
    citation: Citation
    status: str
    effect: str
    """The verdict that it would give alone: `pass`, `fail`, `incomplete`, or empty where it has no say."""
    member: str
    direction: str
    face: str
    zone: str
    part: str
    """The zone, direction and face in words."""
    position: str
    combination: str
    demand: Amount | None
    capacity: Amount | None
    utilisation: float | None
    result: str
    """The demand against the capacity, in words."""
    message: str
    missing: tuple[str, ...]
    request: str
    """A sentence that asks for the missing keys."""
    fixes: tuple[Remedy, ...]
    no_fix: str
    accepted: Acceptance | None
    lapsed: str
    key: str
    line: int | None
    leans_on_recalled: bool
    working: tuple[int, ...]
    """Places in the dossier's `steps`. A large table has working only for the rows that govern."""
    rests_on: tuple[StatedValue, ...] = ()


@dataclass(frozen=True, slots=True)
class StatedFigure:
    """One of the designer's own figures, beside the audit's."""

    title: str
    key: str
    line: int | None
    stated: Amount
    found: Amount | None
    status: str
    message: str


@dataclass(frozen=True, slots=True)
class Value:
    """An input, or an assumption with its reason."""

    key: str
    text: str
    reason: str = ""


@dataclass(frozen=True, slots=True)
class Dossier:
    engine: str
    verdict: str
    method: str
    is_strict: bool
    file: str
    design: Stamp
    rule_set: Stamp
    waivers: Stamp | None
    project: dict[str, str]
    entries: tuple[Entry, ...]
    steps: tuple[Step, ...]
    claims: tuple[StatedFigure, ...]
    stale_waivers: tuple[StaleWaiver, ...]
    inputs: tuple[Value, ...]
    assumptions: tuple[Value, ...]
    unused: tuple[str, ...]
    not_covered: tuple[Gap, ...]
    drawings: tuple[Figure, ...] = ()
    diagrams: tuple[Figure, ...] = ()
    maps: tuple[Figure, ...] = ()
    unit_system: str = "si"
    functions: tuple[Value, ...] = ()
    """Those that the working calls and a reader would not know, each with what it gives."""
    engine_build: str = ""
    superseded: tuple[Superseded, ...] = ()
    cautions: tuple[str, ...] = ()

    @property
    def engine_name(self) -> str:
        return f"tankcheck {self.engine}" + (f", build {self.engine_build}" if self.engine_build else "")
