"""A grid on one wall or slab of a box, and the design forces in a floor that has supports under it."""

from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from tankcheck.analysis.fields import Fields, Grid, Line, clear_of_supports
from tankcheck.analysis.plate import Plate
from tankcheck.analysis.rectangular.box import AXES, Box, Part, X, Y, Z
from tankcheck.analysis.rectangular.supports import Support
from tankcheck.analysis.splines import Basis, gauss
from tankcheck.sections.section import Array


@dataclass(frozen=True, eq=False, kw_only=True)
class Patch(Grid):
    number: int = 0
    """Which of the member's parts it lies on."""
    support: Support | None = None
    """What stands under it. Points over a support belong to that support, so their forces read as zero."""
    is_near_a_corner: Array = False
    """By point of a heel: whether it is near where another wall ends against its own, where forces are singular."""

    @property
    def plan(self) -> tuple[Array, Array]:
        return self.lines[0].points[:, None], self.lines[1].points[None]

    @property
    def is_in_line(self) -> Array:
        """Shear may jump all along the line of a support, so beyond its end it ripples, and is averaged."""
        x, y = self.plan
        return self.support is not None and self.support.is_in_line(X, x) | self.support.is_in_line(Y, y)

    def design_shear(self, shear: Array, axis: int, distance: float) -> Array:
        if self.support is None:
            return super().design_shear(shear, axis, distance)
        return _clear_of_both(shear, self.lines[axis], axis, distance, self.support.covers(*self.plan))


def part_of(box: Box, grid: Grid) -> Part:
    return box.part(grid.member, grid.number if isinstance(grid, Patch) else 0)


def is_near_a_spot(box: Box, grid: Grid, reach: float) -> Array:
    """Thin-plate theory peaks over a column and at the end of a support, in the floor and in a wall's foot."""
    first, second, normal = AXES[grid.member]
    place = {first: grid.lines[0].points[:, None], second: grid.lines[1].points[None], normal: part_of(box, grid).at}
    is_near = box.support is not None and box.support.is_near_a_spot(place[X], place[Y], reach)
    return is_near & np.asarray(place[Z] < reach - 1)


def averaged_fields(plate: Plate, grid: Grid, is_near: Array, normal: Array, in_plane: tuple[Array, Array]) -> Fields:
    """Where `is_near`, a force is its mean along the section over twice the thickness."""
    local = plate.fields(grid, normal, in_plane)
    is_near = is_near | (isinstance(grid, Patch) and grid.is_near_a_corner)
    is_rippled = is_near | (isinstance(grid, Patch) and grid.is_in_line)
    if not is_rippled.any():
        return local

    def along(bases: tuple[Basis, Basis], axis: int) -> tuple[Basis, Basis]:
        mean = _Averaged.along(bases[axis], grid.lines[axis], plate.slab.thickness)
        return (bases[0], mean) if axis else (mean, bases[1])

    plates = [replace(plate, bending=along(plate.bending, at), membrane=along(plate.membrane, at)) for at in (1, 0)]
    means = [each.fields(grid, normal, in_plane) for each in plates]

    def pair(name: str, where: Array = is_near) -> tuple[Array, Array]:
        first, second = (np.where(where, getattr(means[at], name)[at], getattr(local, name)[at]) for at in (0, 1))
        return first, second

    return replace(local, moments=pair("moments"), axial_forces=pair("axial_forces"), shears=pair("shears", is_rippled))


def between_supports(fields: Fields, patch: Patch, support: Support) -> Fields:
    """A floor's design forces."""
    is_clear = ~support.covers(*patch.plan)
    shears = [_bridged(fields.shears[axis], patch.lines[axis], axis, support) for axis in (0, 1)]
    for axis, line in enumerate(patch.lines):
        if line.points[0] == 0 and not line.is_edge[0]:
            # No shear crosses a mirror, but the splines' end is free to ripple beside a stiff girder.
            shears[axis] = shears[axis] * np.expand_dims(line.points > 0, 1 - axis)
    if support.is_skew:
        # Beside a skew support the greatest shear runs with neither set of bars. The nearer set takes all of it.
        whole, is_first = np.hypot(*shears), np.abs(shears[0]) >= np.abs(shears[1])
        shears = [np.where(is_first != axis, np.copysign(whole, shears[axis]), shears[axis]) for axis in (0, 1)]
    return Fields(
        (fields.moments[0] * is_clear, fields.moments[1] * is_clear),
        fields.twist * is_clear,
        (fields.axial_forces[0] * is_clear, fields.axial_forces[1] * is_clear),
        fields.in_plane_shear * is_clear,
        (shears[0] * is_clear, shears[1] * is_clear),
        fields.deflection,
    )


def _bridged(shear: Array, line: Line, axis: int, support: Support) -> Array:
    """Shear may jump all along a support's line, even where the support has ended. There it is read from each side."""
    is_in_line = support.is_in_line(axis, line.points)
    if is_in_line.all() or not is_in_line.any():
        return shear
    known = np.flatnonzero(~is_in_line)
    weights = np.array([np.interp(line.points, line.points[known], row) for row in np.eye(len(known))])
    return np.moveaxis(np.moveaxis(shear, axis + 1, -1)[..., known] @ weights, -1, axis + 1)


@dataclass(frozen=True, eq=False)
class _Averaged(Basis):
    """A basis whose value at a point is its mean over a window about the point, kept within the panel."""

    extent: tuple[float, float]
    width: float
    is_mirrored: bool

    @classmethod
    def along(cls, basis: Basis, line: Line, thickness: float) -> "_Averaged":
        low, high = line.points[[0, -1]]
        is_mirrored = low == 0 and not line.is_edge[0] and basis.breaks[0] == 0
        low = -high if is_mirrored else low
        return cls(basis.breaks, basis.polynomials, basis.end, (low, high), min(2 * thickness, high - low), is_mirrored)

    def at(self, points: Array) -> Array:
        offsets, shares = gauss(np.linspace(0, 1, 4))
        starts = np.clip(points - self.width / 2, self.extent[0], self.extent[1] - self.width)
        samples = (starts[:, None] + self.width * offsets).ravel()
        # The forces that are read from it are the same on both sides of a mirror.
        values = Basis.at(self, np.abs(samples) if self.is_mirrored else samples)
        return shares @ values.reshape(4, len(points), len(shares), -1)


def _clear_of_both(shear: Array, line: Line, axis: int, distance: float, is_covered: Array) -> Array:
    """Magnitude of a floor's shear, in each run of points between the walls over it and the supports under it."""
    shear = np.moveaxis(shear, axis + 1, 1)
    result, is_covered = np.abs(shear), np.moveaxis(is_covered, axis, 0)
    patterns, rows = np.unique(is_covered.T, axis=0, return_inverse=True)
    for number, pattern in enumerate(patterns):
        for covered, places in groupby(range(len(pattern)), pattern.__getitem__):
            run = list(places)
            if covered or len(run) < 2:
                continue
            under = run[0] > 0, run[-1] < len(pattern) - 1
            over = line.is_support[0] and not under[0], line.is_support[1] and not under[1]
            block = (slice(None), *np.ix_(np.array(run), np.flatnonzero(rows.ravel() == number)))
            # The floor bears against a wall when it is pushed up, and against a support when it is pushed down.
            result[block] = np.minimum(
                clear_of_supports(shear[block], Line(line.points[run], is_support=over), 0, distance),
                clear_of_supports(-shear[block], Line(line.points[run], is_support=under), 0, distance),
            )
    return np.moveaxis(result, 1, axis + 1)
