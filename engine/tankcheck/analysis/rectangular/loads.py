"""The load cases on a rectangular tank, as pressures on its parts."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

import numpy as np

from tankcheck.analysis.cases import ALONG, ON_SPANS, Case, Levels
from tankcheck.analysis.rectangular.box import AXES, DIVIDERS, Box, Part, X, Y, Z
from tankcheck.analysis.rectangular.cells import TILTED_HOLD_DOWN, TILTED_SOIL_REACTION, case_count, in_cell, on_divider
from tankcheck.analysis.splines import Profile, total
from tankcheck.sections.section import Array

_OUTER = ("long_walls", "short_walls")


@dataclass(frozen=True)
class Load:
    """A pressure in the positive direction of `axis`: the product of a profile along each of the member's axes."""

    case: int
    member: str
    axis: int
    first: Profile
    second: Profile
    number: int = 0
    """Which of the member's parts it is on."""
    copies: int = 4

    @property
    def force(self) -> float:
        """On the whole tank, for a vertical load."""
        return self.copies * total(self.first) * total(self.second)


def _even(end: float, intensity: float = 1.0, start: float = 0.0) -> Profile:
    return ((start, end, intensity, intensity),)


def _scaled(profile: Profile, factor: float) -> Profile:
    return tuple((a, b, factor * p, factor * q) for a, b, p, q in profile)


@lru_cache(maxsize=16)
def loads_on(box: Box, levels: Levels) -> tuple[Load, ...]:
    quarter = (*_self_weight(box), *_pushes(box, levels), *_ground(box, levels))
    loads = [each for load in quarter for each in _unfolded(box, load)]
    loads += [*_liquid(box, levels), *_on_spans(box), *_on_dividers(box, levels), *_tilted(box)]
    return tuple(replace(load, copies=box.copies) for load in loads)


def loads_on_part(box: Box, levels: Levels, part: Part) -> list[Load]:
    return [load for load in loads_on(box, levels) if (load.member, load.number) == (part.member, part.number)]


def downward_forces(box: Box, levels: Levels, member: str | None = None) -> Array:
    """The total of each case, on one member or on all."""
    totals = np.zeros(case_count(box))
    for load in loads_on(box, levels):
        if load.axis == Z and member in (None, load.member):
            totals[load.case] -= load.force
    return totals


def _unfolded(box: Box, load: Load) -> Iterator[Load]:
    """A load on a quarter, repeated over as much of the tank as is analysed."""
    first, second = (
        (*((-b, -a, q, p) for a, b, p, q in profile), *profile) if axis != Z and box.is_whole(axis) else profile
        for axis, profile in zip(AXES[load.member][:2], (load.first, load.second), strict=True)
    )
    for part in box.parts:
        if part.member == load.member:
            sign = -part.inward if load.axis != Z else 1.0
            yield replace(load, first=first, second=_scaled(second, sign), number=part.number)


def _on_roof(case: Case, box: Box, pressure: float) -> Iterator[Load]:
    if box.roof and pressure:
        yield Load(case, "roof", Z, _even(box.reach(X, 1)), _even(box.reach(Y, 1), -pressure))


def _on_spans(box: Box) -> Iterator[Load]:
    """A unit load on the roof over each cell, from the middle of one dividing wall to the next or to the edge."""
    if not (box.roof and box.cells):
        return
    ends = [-box.reach(X, 1), *(part.at for part in box.across(X)[1:-1]), box.reach(X, 1)]
    near = -box.reach(Y, 1) if box.is_whole(Y) else 0.0
    for case, (low, high) in zip(ON_SPANS, pairwise(ends), strict=False):
        yield Load(case, "roof", Z, _even(high, start=low), _even(box.reach(Y, 1), -1.0, near))


def _on_heel(case: Case, box: Box, pressure: float) -> Iterator[Load]:
    if box.heel and pressure:
        yield Load(case, "base", Z, _even(box.edge(X), start=box.reach(X, 1)), _even(box.edge(Y), -pressure))
        yield Load(case, "base", Z, _even(box.reach(X, 1)), _even(box.edge(Y), -pressure, box.reach(Y, 1)))


def _under_base(case: Case, box: Box, pressure: float) -> Load:
    return Load(case, "base", Z, _even(box.edge(X)), _even(box.edge(Y), pressure))


def _on_walls(case: Case, box: Box, share: float, outward: Profile, names: tuple[str, ...] = _OUTER) -> Iterator[Load]:
    for name in names:
        along, _, normal = AXES[name]
        yield Load(case, name, normal, _even(box.reach(along, share)), outward)


def _at_foot(box: Box, intensity: float) -> Profile:
    """Load below the foot of a wall bears on its foot."""
    return _even(box.foot, intensity, box.foot - 1)


def _self_weight(box: Box) -> Iterator[Load]:
    for name, wall in box.walls.items():
        length = _even(box.reach(AXES[name][0], 0.0 if name == DIVIDERS else 0.5))
        yield Load(Case.SELF_WEIGHT, name, Z, length, _even(box.height, -wall.slab.thickness * wall.slab.unit_weight))
    yield _under_base(Case.SELF_WEIGHT, box, -box.base.thickness * box.base.unit_weight)
    yield _under_base(Case.SOIL_REACTION, box, 1.0)
    if box.roof:
        yield from _on_roof(Case.SELF_WEIGHT, box, box.roof.thickness * box.roof.unit_weight)
        yield from _on_roof(Case.ON_ROOF, box, 1.0)
    for name in _OUTER:
        yield Load(Case.HOLD_DOWN, name, Z, _even(box.reach(AXES[name][0], 0.5)), _at_foot(box, -1.0))


def _tilted(box: Box) -> Iterator[Load]:
    if box.cells and not box.support:
        reach, edge = box.reach(X, 0.5), box.edge(X)
        yield Load(TILTED_HOLD_DOWN, "long_walls", Z, ((-reach, reach, -reach, reach),), _at_foot(box, -1.0))
        for end in (box.part("short_walls", 0), box.part("short_walls", 1)):
            yield Load(TILTED_HOLD_DOWN, end.member, Z, _even(box.reach(Y, 0.5)), _at_foot(box, -end.at), end.number)
        yield Load(TILTED_SOIL_REACTION, "base", Z, ((-edge, edge, -edge, edge),), _even(box.edge(Y)))


def _pushes(box: Box, levels: Levels) -> Iterator[Load]:
    for case, pieces in levels.pushes:
        yield from _on_walls(case, box, 0.5, pieces, ("short_walls" if case in ALONG else "long_walls",))


def _on_dividers(box: Box, levels: Levels) -> Iterator[Load]:
    """The long walls take the reaction in their planes, so that the case balances."""
    pieces, half_width = dict(levels.pushes).get(Case.SHAKEN_FULL_ALONG, ()), box.reach(Y, 0.5)
    ((near, far),), reach = box.bays(Y, 0.5), box.reach(X, 0.5)
    for number in range(len(box.cells) - 1) if pieces else ():
        yield Load(on_divider(number), DIVIDERS, X, _even(far, start=near), pieces, number)
        for wall in box.across(Y):
            reaction = _even(reach, -half_width / (2 * reach), -reach)
            yield Load(on_divider(number), wall.member, X, reaction, pieces, wall.number)


def _liquid(box: Box, levels: Levels) -> Iterator[Load]:
    ((near, far),) = box.bays(Y, 0)
    for cell, (low, high) in enumerate(box.bays(X, 0)):
        for case, depth in levels.liquids.items():
            for column in (case, in_cell(case, cell)) if box.cells else (case,):
                yield from _round_cell(column, box, cell, ((0.0, depth, depth, 0.0),))
                yield Load(column, "base", Z, _even(high, start=low), _even(far, -depth, near))


def _round_cell(case: int, box: Box, cell: int, outward: Profile) -> Iterator[Load]:
    bays = box.bays(X, 0.5)[cell], box.bays(Y, 0.5)[0]
    for normal in (Y, X):
        low, high = bays[1 - normal]
        for part in box.across(normal)[cell : cell + 2] if normal == X else box.across(normal):
            sign = 1.0 if part.at > sum(bays[normal]) / 2 else -1.0
            yield Load(case, part.member, normal, _even(high, start=low), _scaled(outward, sign), part.number)


def _ground(box: Box, levels: Levels) -> Iterator[Load]:
    ground, water = levels.ground, levels.groundwater
    table, underside, top = min(water, ground), box.bottom(1), box.top(1)
    stresses: dict[tuple[Case, Case], Callable[[float], float]] = {
        (Case.GROUNDWATER, Case.GROUNDWATER): lambda z: max(water - z, 0.0),
        (Case.UPPER_SOIL_WEIGHT, Case.UPPER_SOIL_THRUST): lambda z: max(ground - max(z, table), 0.0),
        (Case.LOWER_SOIL_WEIGHT, Case.LOWER_SOIL_THRUST): lambda z: max(table - z, 0.0),
    }
    kinks = sorted({underside, top, *(min(max(level, underside), top) for level in (ground, water))})
    for (weight, thrust), stress in stresses.items():
        yield from _on_heel(weight, box, stress(0.0))
        yield from _on_roof(weight, box, stress(top))
        yield from _on_walls(
            thrust, box, 1, [(low, high, -stress(low), -stress(high)) for low, high in pairwise(kinks)]
        )
    yield _under_base(Case.GROUNDWATER, box, max(water - underside, 0.0))
    if ground > 0:
        yield from _on_heel(Case.SURCHARGE_WEIGHT, box, 1.0)
        yield from _on_roof(Case.SURCHARGE_WEIGHT, box, float(is_roof_buried(box, ground)))
        yield from _on_walls(Case.SURCHARGE_THRUST, box, 1, _even(min(ground, top), -1.0, underside))


def is_roof_buried(box: Box, ground: float) -> bool:
    # A level typed as 9.07 ft for a roof at 9.073 ft, or the other way about, is meant to be flush.
    return box.roof is not None and ground > box.top(1) + 5.0
