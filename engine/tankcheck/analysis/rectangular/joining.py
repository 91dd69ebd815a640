"""The plates of a box and of a rectangular shaft under it, their freedoms, and the ties between them."""

from itertools import combinations

from tankcheck.analysis.assembly import Freedoms
from tankcheck.analysis.plate import Plate, Slab
from tankcheck.analysis.rectangular.box import AXES, Box, Part, X, Y, Z
from tankcheck.analysis.rectangular.chains import Chain, stretches_of
from tankcheck.analysis.splines import START, START_SLOPE
from tankcheck.errors import Problem, TooLarge
from tankcheck.sections.section import Array

_MOST_FUNCTIONS = 2200
"""In the base. Its stiffness is a full matrix, which at this size takes some seconds and most of a gigabyte."""
_TOO_INTRICATE = (
    "The floor has too many spans to analyse. Set its supports out symmetrically about the middle of the tank, "
    "or in fewer rows, or give the tank fewer cells."
)


class Joined:
    def __init__(self, box: Box, refinement: float, *, to_edge: bool) -> None:
        self.box, self.freedoms = box, Freedoms()
        self.slabs, self.shaft = box.slabs, self._shaft_parts()
        self.parts = (*self.shaft, *box.parts)
        if box.support and box.support.shaft:
            slab = Slab(box.support.shaft.thickness, box.support.modulus, box.support.poisson_ratio, 0.0)
            self.slabs |= {part.member: slab for part in self.shaft}
        self._chains: dict[tuple[int, str, bool], Chain] = {
            (axis, body, smooth): Chain.of(stretches, smooth=smooth)
            for axis in (X, Y, Z)
            for body, stretches in stretches_of(box, axis, refinement, to_edge=to_edge).items()
            for smooth in (True, False)
        }
        if self._chains[X, "base", False].basis.size * self._chains[Y, "base", False].basis.size > _MOST_FUNCTIONS:
            raise TooLarge(Problem(_TOO_INTRICATE, key="staging" if box.support else "tank.cells"))
        self.plates = {part.key: self._plate(part) for part in self.parts}
        self.numbers = {
            part.key: {
                axis: self.freedoms.new(*(chain.basis.size for chain in self._chains_of(part, axis)))
                for axis in AXES[part.member]
            }
            for part in self.parts
        }
        """Each part's freedoms, by the axis along which they move, and then by its two bases' functions."""
        self._impose_symmetry()
        for first, second in combinations(self.parts, 2):
            meet = self._body(first) == self._body(second) or second.member == "base"
            if meet and Z != AXES[first.member][2] != AXES[second.member][2]:
                self._join(first, second)
        self._fix_datum()

    def _shaft_parts(self) -> list[Part]:
        shaft = self.box.support.shaft if self.box.support else None
        return [
            Part(name, number, side * shaft.size[axis] / 2, -side)
            for name, axis in (("shaft_sides", Y), ("shaft_ends", X))
            for number, side in enumerate((-1.0, 1.0) if self.box.is_whole(axis) else (1.0,))
            if shaft and not shaft.is_round
        ]

    def _body(self, part: Part) -> str:
        return "shaft" if part in self.shaft else "base" if part.member == "base" else "walls"

    def _chains_of(self, part: Part, movement: int) -> tuple[Chain, Chain]:
        first, second, normal = AXES[part.member]
        kind = self._body(part), movement == normal
        return self._chains[first, *kind], self._chains[second, *kind]

    def _plate(self, part: Part) -> Plate:
        first, _, normal = AXES[part.member]
        (u, v), (a, b) = self._chains_of(part, normal), self._chains_of(part, first)
        return Plate(self.slabs[part.member], (u.basis, v.basis), (a.basis, b.basis), part.inward)

    def _join(self, wall: Part, other: Part) -> None:
        ends = self.box.walls.get(wall.member)
        joint = {"base": ends.base, "roof": ends.top}.get(other.member, "fixed") if ends else "fixed"
        (along,) = set(AXES[wall.member][:2]) & set(AXES[other.member][:2])
        extent = self._chains[along, self._body(wall), True].stations[[0, -1]]

        def edge(part: Part, meets: Part, axis: int, *, slope: bool = False) -> Array:
            across, chains = AXES[part.member].index(AXES[meets.member][2]), self._chains_of(part, axis)
            row = self.numbers[part.key][axis].take(chains[across].carrying(meets.at)[slope], axis=across)
            return row[chains[1 - across].between(*extent)]

        for axis in (Z,) if joint in ("free", "sliding") else (X, Y, Z):
            self.freedoms.tie(edge(wall, other, axis), edge(other, wall, axis))
        if joint == "fixed":
            # When two plates at right angles turn together, their slopes are equal and opposite.
            first, second = (edge(a, b, AXES[a.member][2], slope=True) for a, b in ((wall, other), (other, wall)))
            self.freedoms.tie(first, second, sign=-1.0)

    def _impose_symmetry(self) -> None:
        for part in self.parts:
            numbers, (*axes, normal) = self.numbers[part.key], AXES[part.member]
            for position, axis in enumerate(axes):
                if not self.box.is_whole(axis):
                    self.freedoms.hold(numbers[axis].take(START, axis=position))
                    self.freedoms.hold(numbers[normal].take(START_SLOPE, axis=position))

    def _fix_datum(self) -> None:
        """Sideways loads balance. Where neither symmetry nor a shaft places a body in plan, its corner does."""
        box, walls = self.box, self.box.walls.values()
        for part in self.shaft:
            for axis, numbers in self.numbers[part.key].items():
                self.freedoms.hold(numbers[:, [START, START_SLOPE] if axis == AXES[part.member][2] else [START]])
        bodies = ["base"] * (not self.shaft)
        bodies += ["long_walls"] * all(wall.base == "sliding" for wall in walls)
        bodies += ["roof"] * box.has_resting_lid
        for key in bodies:
            if box.is_whole(X):
                self.freedoms.hold(self.numbers[key][X][:1, 0])
            if box.is_whole(Y):
                self.freedoms.hold(self.numbers[key][Y][[0, -1] if box.is_whole(X) else [0], 0])
