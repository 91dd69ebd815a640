"""Where the forces in a rectangular tank are sampled."""

from dataclasses import replace
from functools import lru_cache
from itertools import pairwise, product

import numpy as np

from tankcheck.analysis.fields import Line
from tankcheck.analysis.plate import corner_reach
from tankcheck.analysis.rectangular.box import AXES, Box, X, Y, Z
from tankcheck.analysis.rectangular.chains import skew_step
from tankcheck.analysis.rectangular.patch import Patch
from tankcheck.analysis.rectangular.supports import Support
from tankcheck.sections.section import Array

_STEPS_IN_SPAN = 18
"""A smooth peak that falls midway between two such points is missed by about 1 %."""
_PAST = 0.01
"""Forces jump at a junction, so a line that starts at one starts this far past it."""


@lru_cache(maxsize=16)
def design_grids(box: Box, levels: tuple[float, ...]) -> tuple[Patch, ...]:
    """Each panel between the faces of its supports, with points at these levels of the walls; and the heel."""
    grids = _panels(box, 0.0, levels, _STEPS_IN_SPAN)
    for axis in (X, Y) if box.heel else ():
        count = 3 + int(box.heel / box.base.thickness)
        out = Line(np.linspace(box.reach(axis, 1), box.edge(axis), min(count, 9)), is_support=(True, False))
        beside = _towards_edge(box.reach(1 - axis, 1), 2 * _step(box, "base", _STEPS_IN_SPAN))
        along = np.append(beside, box.reach(1 - axis, 1) + box.heel / 2)
        if box.is_whole(1 - axis):
            along = np.unique([*-along, *along, *np.ravel(box.bays(1 - axis, 0))])
        # What is not averaged is greatest just where averaging stops.
        stops = [end for ends in _heel_corners(box, 1 - axis) for end in ends]
        grids += _heels(box, axis, out, Line(_merged(along, stops, box.base.thickness / 20)))
    return tuple(_over_supports(box, grid, _STEPS_IN_SPAN) for grid in grids)


def whole_grids(box: Box, share: float, levels: tuple[float, ...] = ()) -> tuple[Patch, ...]:
    """Each member right up to its junctions, which lie `share` of the way through the members that it meets."""
    grids = _panels(box, share, levels, 2 * _STEPS_IN_SPAN)
    floors = [grid for grid in grids if grid.member == "base"]
    for axis in (X, Y) if box.heel else ():
        # In the whole box the heel starts just past the centre line, and the walls' corner is a singular point.
        root = box.reach(axis, share) + _PAST if share else box.reach(axis, 1)
        for floor in floors if axis == Y else floors[:1]:
            grids += _heels(box, axis, Line(np.linspace(root, box.edge(axis), 9), (True, False)), floor.lines[1 - axis])
    return tuple(_over_supports(box, grid, 2 * _STEPS_IN_SPAN) for grid in grids)


def _heels(box: Box, axis: int, out: Line, along: Line) -> list[Patch]:
    sides = [out] + [Line(-out.points[::-1], out.is_edge[::-1], out.is_support[::-1])] * box.is_whole(axis)
    corners = _heel_corners(box, 1 - axis)
    is_in_line = np.any([(low + _PAST < along.points) & (along.points < high - _PAST) for low, high in corners], axis=0)
    heels = []
    for side in sides:
        is_near = np.outer(np.abs(side.points) - box.reach(axis, 1) < box.base.thickness - _PAST, is_in_line)
        lines, is_near = ((side, along), is_near) if axis == X else ((along, side), is_near.T)
        heels.append(Patch("base", lines, "heel", is_near_a_corner=is_near))
    return heels


def _heel_corners(box: Box, axis: int) -> list[tuple[float, float]]:
    """Return the stretches of an axis that lie within the base's thickness of the faces of a wall across it."""
    reaches = ((part.at, box.slabs[part.member].thickness / 2 + box.base.thickness) for part in box.across(axis))
    return [(at - reach, at + reach) for at, reach in reaches]


def _panels(box: Box, share: float, levels: tuple[float, ...], steps: int) -> list[Patch]:
    lines = {name: [_lines(box, name, axis, share, levels, steps) for axis in AXES[name][:2]] for name in box.slabs}
    return [
        Patch(part.member, (first, second), number=part.number)
        for part in box.parts
        for first, second in product(*lines[part.member])
    ]


def _lines(box: Box, name: str, axis: int, share: float, levels: tuple[float, ...], steps: int) -> list[Line]:
    thickness, lines = box.slabs[name].thickness, []
    for low, high in box.bays(axis, share):
        if axis == Z:
            wall, points = box.walls[name], _with_corners(np.linspace(low, high, steps + 1), thickness, (0, -1))
            points = np.union1d(points, [level for level in levels if low < level < high])
            lines.append(Line(points, (True, True), (wall.base != "sliding", wall.top != "free")))
        elif box.is_whole(axis):
            low += _PAST * bool(share)
            half = _towards_edge((high - low) / 2, _step(box, name, steps))
            points = (low + high) / 2 + np.concatenate([-half[:0:-1], half])
            lines.append(Line(_with_corners(points, thickness, (0, -1)), (True, True), (True, True)))
        else:
            points = _towards_edge(high, _step(box, name, steps))
            lines.append(Line(_with_corners(points, thickness, (-1,)), (False, True), (False, True)))
    return lines


def _over_supports(box: Box, grid: Patch, steps: int) -> Patch:
    """The floor gains points on the faces of its supports, and a wall gains some about each column or end of one."""
    support = box.support
    if support is None or grid.member == "roof":
        return grid
    if grid.member == "base":
        first, second = (_between_faces(box, support, axis, grid.lines[axis], steps) for axis in (X, Y))
        return replace(grid, lines=(first, second), support=support)
    line, (axis, _, normal), thickness = grid.lines[0], AXES[grid.member], box.slabs[grid.member].thickness
    wall = box.part(grid.member, grid.number)
    spots = [
        (at[axis], size[axis]) for at, size in support.spots if abs(at[normal] - wall.at) < size[normal] + thickness
    ]
    places = [at + side * (width / 2 + thickness) for side in (0, -1, 1) for at, width in spots]
    return replace(grid, lines=(replace(line, points=_merged(line.points, places, thickness / 20)), grid.lines[1]))


def _between_faces(box: Box, support: Support, axis: int, line: Line, steps: int) -> Line:
    thickness, ends = box.base.thickness, line.points[[0, -1]]
    stops = _merged(ends, support.faces(axis), 0.5)
    # A span between supports is followed less finely than a panel, because its middle is always sampled.
    widest = max(np.diff(stops).max(), 2 * (stops[1] - stops[0]) * (ends[0] == 0))
    step = max(1.5 * widest / steps, thickness / 2)
    step = min(step, 2 * skew_step(box, axis)[1])
    spans = [(low, high, int(np.ceil((high - low) / step))) for low, high in pairwise(stops)]
    evens = [np.linspace(low, high, 1 + count + count % 2) for low, high, count in spans if count > 1]
    # A point on each centre line tells the span on one side of a support from the span on the other.
    points = _merged(stops, [at for at, _ in support.squares(axis)], 0.5)
    past_means = [at + side * (width / 2 + thickness) for at, width in support.squares(axis) for side in (-1, 1)]
    reach = corner_reach(ends[1] - ends[0], thickness)
    past_means += [ends[0] + reach] * line.is_edge[0] + [ends[1] - reach] * line.is_edge[1]
    points = _merged(points, past_means, thickness / 20)
    return replace(line, points=_merged(points, [at for even in evens for at in even], step / 4))


def _merged(points: Array, more: list[float], gap: float) -> Array:
    """With those of `more` that lie between the ends, and over `gap` from any point already there."""
    for at in more:
        if points[0] < at < points[-1] and np.abs(points - at).min() > gap:
            points = np.union1d(points, [at])
    return points


def _with_corners(points: Array, thickness: float, ends: tuple[int, ...]) -> Array:
    """With a point just where averaging stops, since a peak near a corner is often there."""
    reach = corner_reach(points[-1] - points[0], thickness)
    for end in ends:
        place = points[end] + (reach if end == 0 else -reach)
        nearest = np.argmin(np.abs(points - place))
        is_close = 0 < nearest < len(points) - 1 and abs(points[nearest] - place) < np.diff(points).min() / 4
        points = np.union1d(np.delete(points, nearest) if is_close else points, [place])
    return points


def _step(box: Box, member: str, steps: int) -> float:
    span = min(box.length, box.width, *box.cells, box.height if member != "roof" else np.inf)
    # On stiff soil, a floor bends over a length of a few times its thickness.
    return min(span, 14 * box.base.thickness if member == "base" else np.inf) / steps


def _towards_edge(edge: float, step: float) -> Array:
    """From the middle to an edge, `step` apart at the edge and further apart where the forces vary slowly."""
    growth = 1.15
    count = max(4, int(np.ceil(np.log1p(edge / step * (growth - 1)) / np.log(growth) - 0.01)))
    reach = growth ** np.arange(count, -1, -1.0) - 1
    return edge * (1 - reach / reach[0])
