"""The geometry of a rectangular tank.

x runs with the length and y with the width, from the middle of the plan. z runs up from the top of the base.
Where the tank and its loads are symmetric along an axis, only the positive half of that axis is analysed.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

from tankcheck.analysis.plate import Slab
from tankcheck.analysis.rectangular.supports import Support

X, Y, Z = range(3)

DIVIDERS = "dividing_walls"
AXES = {
    "long_walls": (X, Z, Y),
    "short_walls": (Y, Z, X),
    DIVIDERS: (Y, Z, X),
    "roof": (X, Y, Z),
    "base": (X, Y, Z),
    "shaft_sides": (X, Z, Y),
    "shaft_ends": (Y, Z, X),
}
"""Each member's two axes, and its normal."""


@dataclass(frozen=True)
class Wall:
    slab: Slab
    top: str
    base: str


@dataclass(frozen=True)
class Part:
    """One wall or slab of a member. A dividing wall's inside face is the one towards the first cell."""

    member: str
    number: int
    at: float
    """Where its centre plane cuts its normal axis."""
    inward: float
    """1 if the inside face is on the positive side, or else -1."""

    @property
    def key(self) -> str:
        return f"{self.member}.{self.number}" if self.number else self.member


@dataclass(frozen=True)
class Box:
    length: float
    width: float
    height: float
    long_walls: Wall
    short_walls: Wall
    base: Slab
    roof: Slab | None = None
    heel: float = 0.0
    cells: tuple[float, ...] = ()
    """Their inside lengths, from the negative end. With the dividing walls they make up the length."""
    dividing_walls: Wall | None = None
    support: Support | None = None
    """None for a tank on the soil."""
    is_joined_at_face: bool = False
    """Whether the base is drawn at its top and not its middle, so that no wall bends within it."""

    def __post_init__(self) -> None:
        if (len(self.cells) > 1) != (self.dividing_walls is not None) or len(self.cells) == 1:
            raise ValueError("Dividing walls and two or more cells go together.")
        if self.dividing_walls:
            total = sum(self.cells) + (len(self.cells) - 1) * self.dividing_walls.slab.thickness
            if abs(total - self.length) > 1e-6 * self.length:
                raise ValueError("The cells and the dividing walls do not make up the length.")

    @property
    def walls(self) -> dict[str, Wall]:
        dividers = {DIVIDERS: self.dividing_walls} if self.dividing_walls else {}
        return {"long_walls": self.long_walls, "short_walls": self.short_walls} | dividers

    @property
    def slabs(self) -> dict[str, Slab]:
        roof = {"roof": self.roof} if self.roof else {}
        return {name: wall.slab for name, wall in self.walls.items()} | roof | {"base": self.base}

    @property
    def has_resting_lid(self) -> bool:
        """Whether it has a roof that no wall holds down."""
        return self.roof is not None and all(wall.top == "free" for wall in self.walls.values())

    def is_whole(self, axis: int) -> bool:
        """Whether both halves of an axis are analysed."""
        if axis == Z or (axis == X and self.cells):
            return True
        return self.support is not None and not self.support.is_symmetric[axis]

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        """Those that are analysed, walls first."""
        parts = []
        for name, axis in (("long_walls", Y), ("short_walls", X)):
            sides = (-1.0, 1.0) if self.is_whole(axis) else (1.0,)
            parts += [Part(name, number, side * self.reach(axis, 0.5), -side) for number, side in enumerate(sides)]
        if self.dividing_walls:
            thickness = self.dividing_walls.slab.thickness
            ends = accumulate(cell + thickness for cell in self.cells[:-1])
            parts += [Part(DIVIDERS, n, end - (self.length + thickness) / 2, -1.0) for n, end in enumerate(ends)]
        parts += [Part("roof", 0, self.top(0.5), -1.0)] if self.roof else []
        return (*parts, Part("base", 0, self.foot, 1.0))

    def part(self, member: str, number: int = 0) -> Part:
        return [part for part in self.parts if part.member == member][number]

    def across(self, axis: int) -> list[Part]:
        """The parts that are square to an axis, in their order along it."""
        return sorted((part for part in self.parts if AXES[part.member][2] == axis), key=lambda part: part.at)

    def bays(self, axis: int, share: float) -> list[tuple[float, float]]:
        """The analysed stretches of an axis, between faces (share 0) or centre lines (0.5) of the parts across it."""
        if axis == Z:
            return [(self.bottom(share), self.top(share))]
        if not self.is_whole(axis):
            return [(0.0, self.reach(axis, share))]
        planes = [(part.at, (0.5 - share) * self.slabs[part.member].thickness) for part in self.across(axis)]
        return [(low + after, high - before) for (low, after), (high, before) in pairwise(planes)]

    @property
    def copies(self) -> int:
        """How many times the analysed portion goes into the tank."""
        return (1 if self.is_whole(X) else 2) * (1 if self.is_whole(Y) else 2)

    def reach(self, axis: int, share: float) -> float:
        """From the middle to a wall's inside face (share 0), centre line (0.5) or outside face (1)."""
        if axis == X:
            return self.length / 2 + share * self.short_walls.slab.thickness
        return self.width / 2 + share * self.long_walls.slab.thickness

    def edge(self, axis: int) -> float:
        """From the middle to the edge of the base."""
        return self.reach(axis, 1) + self.heel

    def bottom(self, share: float) -> float:
        """The level of the base's top (share 0), middle (0.5) or underside (1)."""
        return -share * self.base.thickness

    def top(self, share: float) -> float:
        """The level of the roof's soffit (share 0), middle (0.5) or top (1), or else the top of the wall."""
        return self.height + (share * self.roof.thickness if self.roof else 0.0)

    @property
    def foot(self) -> float:
        """The level at which the walls meet the base."""
        return 0.0 if self.is_joined_at_face else self.bottom(0.5)

    @property
    def base_area(self) -> float:
        return 4 * self.edge(X) * self.edge(Y)

    @property
    def outer_area(self) -> float:
        return 4 * self.reach(X, 1) * self.reach(Y, 1)
