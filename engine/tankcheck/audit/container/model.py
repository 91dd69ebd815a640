"""What a shape must tell the audit about itself, and how it is analysed."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any, Protocol, TypeVar

import numpy as np

from tankcheck import units
from tankcheck.analysis.cases import Case, Levels, Piece
from tankcheck.analysis.fields import Fields, Grid
from tankcheck.audit.beams import BeamForces
from tankcheck.audit.ground import Force, Plan
from tankcheck.audit.members import Strip
from tankcheck.audit.reading import Known, Reader
from tankcheck.audit.result import Position
from tankcheck.audit.site import Site
from tankcheck.audit.survey import Course, Patch
from tankcheck.design.values import Member
from tankcheck.rulebook.ruleset import Default
from tankcheck.sections.section import Array

T = TypeVar("T")

NO_HEEL = Default(0.0, "0 mm", "The base stops at the outside of the walls.")
OPEN = Default("free", "free", "There is no roof.")
HEIGHT = Course("Height above the base", is_upright=True)

Cells = tuple[bool, ...]
"""Which cells are full."""


@dataclass(frozen=True)
class Outline:
    """A container as wind and earthquake see it. Pairs are along and across. Levels are the design's own."""

    plan: str
    """rectangular, circular or wall."""
    inside: tuple[float, float]
    """Of the liquid's surface. With dividing walls, the longest cell."""
    outside: tuple[float, float]
    facing: tuple[float, float]
    """The mean thickness of the walls that face a push along, and of those that face one across."""
    bottom: float
    """The level of the underside of the base, or of the top of the staging."""
    floor: float
    """The level of the bottom of the liquid, taken as a prism of the same surface and volume."""
    top: float


@dataclass(frozen=True)
class Bearers:
    """What a suspended floor rests on. Points are in plan, from the middle."""

    columns: tuple[tuple[float, float], ...] = ()
    column_size: tuple[float, float] = (0.0, 0.0)
    column_length: float = 0.0
    """From the foundation, for its stiffness."""
    girders: tuple[tuple[tuple[float, float], tuple[float, float]], ...] = ()
    """Straight ones, by their ends."""
    girder_size: tuple[float, float] = (0.0, 0.0)
    """Width and depth."""
    circle: float = 0.0
    """The diameter of a ring girder or of a round shaft."""
    tube: tuple[float, float] = (0.0, 0.0)
    """The length and width of a shaft of shear walls."""
    shaft_thickness: float = 0.0
    sources: Known = Known(None)  # noqa: RUF009 (it is immutable)


@dataclass(frozen=True)
class Task:
    """Combinations to analyse. Every number in it is known, and equal tasks have equal answers."""

    method: str
    elastic: tuple[tuple[str, float, float], ...]
    """Each member's name, modulus and Poisson's ratio."""
    levels: Levels
    weights: tuple[tuple[float, ...], ...]
    """For each combination, one for each Case."""
    cells: tuple[Cells, ...]
    moduli: tuple[float, ...]
    """Of the subgrade. Each is tried. Without soil springs there is one, which is zero."""
    superposed: bool = False
    """Whether these are single actions for `analyse`, on springs that stay attached."""

    def ground(self, modulus: float) -> str:
        """What a modulus adds to a combination's title."""
        return f"; subgrade {units.Quantity(modulus, units.unit('MN/m3'))}" * (len(self.moduli) > 1)


@dataclass(frozen=True)
class Junction:
    """What a container does to the top of its support, besides weighing on it. Each is by combination."""

    ring_force: Array = 0.0
    """Hoop tension in a ring girder."""
    moment: Array = 0.0
    """In a shaft's wall, for each unit of its length. Positive stretches its inside."""
    shear: Array = 0.0
    hoop_force: Array = 0.0
    ring_moment: Array = 0.0
    """In a ring girder that the floor twists evenly all round. Positive stretches its top."""


@dataclass(frozen=True, eq=False)
class Unfolded:
    """A grid laid flat, for drawing."""

    patch: Patch
    courses: tuple[Course | None, Course | None]
    """For each of the patch's lines along which the forces are plotted."""
    note: str
    origin: float = 0.0
    """Where the courses start."""


class Solution(ABC):
    """Results are by ground, and then by combination. Nothing is solved until a result is asked for."""

    @property
    @abstractmethod
    def grounds(self) -> Sequence[str]:
        """What each model of the soil adds to a combination's title."""

    @abstractmethod
    def fields(self, grid: Grid) -> Fields: ...

    @abstractmethod
    def peak_pressure(self) -> Array:
        """On the soil. It leaves out the overturning by wind and earthquake."""

    @abstractmethod
    def soil_pressures(self) -> Iterable[tuple[tuple[Array, Array], Array]]:
        """For each ground, two lines on the unfolded base, and the pressure by combination and each line."""

    def ring(self, member: Member) -> BeamForces:
        raise NotImplementedError

    def junction(self) -> Junction:
        return Junction()


def stacked(results: Sequence[T]) -> T:
    """Fields, or the like, of several grounds as one."""
    first: Any = results[0]
    if isinstance(first, np.ndarray):
        return np.concatenate(results)  # type: ignore[arg-type,return-value]
    if isinstance(first, tuple):
        return tuple(map(stacked, zip(*results, strict=True)))  # type: ignore[return-value]
    return type(first)(*(stacked([getattr(each, field.name) for each in results]) for field in fields(first)))


class Model(ABC):
    reader: Reader
    site: Site
    members: Sequence[Member]
    """The container's own, without its supports."""
    size: Known
    joints: Known
    weights: Known
    """These three have no value. They name the keys that give its sizes, its joints and its concrete's weight."""
    plan: Plan
    outline: Outline
    cell_count: int = 1
    part_full: tuple[float, ...] = ()
    """Lower levels of the liquid at which to check a suspended floor or a free-standing wall."""
    surcharge_misses_roof: bool = False
    """Whether the ground is flush with the roof, so that the surcharge is not put on it."""
    is_roof_buried: bool = False
    """Whether the surcharge can stand on some or all of the roof."""

    @abstractmethod
    def cases(self, levels: Levels) -> frozenset[Case]:
        """Those that load it, leaving out wind and earthquake."""

    @abstractmethod
    def forces(self, levels: Levels, cells: Cells) -> Iterable[tuple[Case, Force]]:
        """The resultants of those cases. Thrusts that cancel are left out, and uplift is a force of its own."""

    @abstractmethod
    def self_weights(self) -> Mapping[str, Force]:
        """By member, each at the height of its centroid."""

    @abstractmethod
    def tank_facts(self) -> dict[str, Known]:
        """`tank.volume`, `capacity`, `heel`, `heel_area`, `base_thickness` and `roof_thickness`."""

    @abstractmethod
    def member_facts(self, member: Member) -> dict[str, Known]:
        """`member.short_span`, `long_span`, `length` and `radius`, and any key whose value the shape implies."""

    @abstractmethod
    def span_facts(self, strip: Strip) -> dict[str, Known]:
        """`strip.span`, `cross_span`, `effective_span` and `support`."""

    @abstractmethod
    def grids(self, task: Task | None = None) -> Sequence[Grid]:
        """Where to check it; or, for the `task` of `analyse`, right up to its junctions.

        A wall's second line is its level, with points at the ends of its zones of bars.
        """

    @abstractmethod
    def solved(self, task: Task) -> Solution: ...

    @abstractmethod
    def wetted_levels(self, member: Member, coordinates: Array | None) -> tuple[Array, Array]:
        """The levels of a slab's or ring's two faces, at these points of its grid, or else at its lowest."""

    @abstractmethod
    def position(self, member: Member, first: float, second: float) -> Position: ...

    @abstractmethod
    def unfolded(self, grid: Grid) -> Unfolded: ...

    @abstractmethod
    def wall_pressures(self, levels: Levels) -> Mapping[Case, Sequence[Piece]]:
        """Those of each case that pushes on the outer wall."""

    @abstractmethod
    def volumes(self) -> tuple[float, float]:
        """Of steel and of concrete, without laps or waste."""

    def grids_for(self, method: str) -> Sequence[Grid]:
        """Where to check it, if a method has peaks in places of its own."""
        return self.grids()

    def part_of(self, grid: Grid) -> Position:
        """Which of a member's walls a grid is on, where they differ."""
        return ()

    def overturning_load(self, axis: int, moment: float) -> float:
        """The load down every wall that bears on the floor as this moment does on its leeward side."""
        return 0.0

    def girder_level(self, depth: float) -> float:
        """Of the centre line of a girder this deep. Its top is level with the floor's."""
        return -depth / 2

    def axis_of(self, member: Member, direction: str) -> int:
        """Which of a grid's two lines the bars run along."""
        return int(direction in ("vertical", "across", "radial", "meridional"))

    def taper(self, member: Member, coordinates: Array) -> Array:
        """How far each point is from the bottom of a tapered member to its top."""
        return coordinates[1] / self.reader.values.number("tank.height")

    def is_dry(self, grid: Grid) -> bool:
        """Whether no liquid reaches this part of a member, as none reaches a heel."""
        return grid.zone == "heel"


class Support(Protocol):
    """The staging, as its container needs to know it."""

    kind: str
    bearers: Bearers

    def height(self) -> Known:
        """Of its top above the ground."""

    def least_width(self) -> float: ...

    def weight(self) -> Known: ...

    def stiffness(self, axis: int, above: float) -> Known:
        """Against a push that far above its top."""

    def tank_facts(self, container: Mapping[str, Known]) -> dict[str, Known]:
        """Those that it changes: of the base, the weights and the ground."""
