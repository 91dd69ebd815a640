"""Each wall and slab alone, on its inside dimensions with ideal edges: what tables of coefficients assume.

Walls are fixed at their sides. A slab is fixed where the wall's joint with it is, and where it runs on past a dividing
wall. Elsewhere it is pinned.

Where only some of a roof's spans are loaded, it turns over the dividing walls. As in the method of alternate panels,
half of the difference between two neighbours' loads is carried with the edge between them pinned.
"""

import numpy as np

from tankcheck.analysis.cases import ON_SPANS, Levels
from tankcheck.analysis.fields import Fields, Grid
from tankcheck.analysis.plate import Plate
from tankcheck.analysis.rectangular.box import AXES, DIVIDERS, Box, X, Y, Z
from tankcheck.analysis.rectangular.cells import case_count
from tankcheck.analysis.rectangular.isolated import HELD, Isolated, Panel
from tankcheck.analysis.rectangular.loads import loads_on_part
from tankcheck.analysis.splines import START, START_SLOPE, Basis, graded
from tankcheck.sections.section import Array

Ends = tuple[bool, bool]
"""A choice among the two ends of a panel's first axis."""


class Panels(Isolated):
    def __init__(self, box: Box, levels: Levels) -> None:
        super().__init__(box, levels)
        first = min(box.length, box.width, box.height, *box.cells) / 30
        self._bases = {
            (axis, bay): Basis.over(graded(*bay, first, both_ends=box.is_whole(axis)))
            for axis in (X, Y, Z)
            for bay in box.bays(axis, 0)
        }
        self._solved: dict[tuple[Panel, Ends], tuple[Plate, Array]] = {}

    def bending(self, panel: Panel, weights: Array, grid: Grid) -> Fields:
        plate, by_case = self._solution(panel)
        deflections = np.tensordot(weights, by_case, 1)
        if panel.part.member == "roof" and weights[:, ON_SPANS].any():
            case = ON_SPANS[panel.cell]
            for pinned, loads in self._unbalanced(panel, weights).items():
                deflections += loads[:, None, None] * (self._solution(panel, pinned)[1][case] - by_case[case])
        return plate.fields(grid, deflections, None)

    def _unbalanced(self, panel: Panel, weights: Array) -> dict[Ends, Array]:
        """Return the part of a roof panel's load that its neighbours do not balance, by the ends that it turns."""
        loads, last = weights[:, ON_SPANS], len(self.box.cells) - 1
        neighbours = max(panel.cell - 1, 0), min(panel.cell + 1, last)
        before, after = ((loads[:, panel.cell] - loads[:, cell]) / 2 for cell in neighbours)
        both = np.where(before * after > 0, np.sign(before) * np.minimum(np.abs(before), np.abs(after)), 0.0)
        parts = {(True, True): both, (True, False): before - both, (False, True): after - both}
        return {pinned: part for pinned, part in parts.items() if part.any()}

    def _solution(self, panel: Panel, pinned: Ends = (False, False)) -> tuple[Plate, Array]:
        if (panel, pinned) not in self._solved:
            self._solved[panel, pinned] = self._solve(panel, pinned)
        return self._solved[panel, pinned]

    def _solve(self, panel: Panel, pinned: Ends) -> tuple[Plate, Array]:
        part, (first, second, normal) = panel.part, AXES[panel.part.member]
        u, v = (self._bases[axis, panel.bay(self.box, axis)] for axis in (first, second))
        plate = Plate(self.box.slabs[part.member], (u, v), (u, v), part.inward)
        loads = np.zeros((u.size, v.size, case_count(self.box)))
        for load in loads_on_part(self.box, self.levels, part):
            if load.axis == normal:
                loads[..., load.case] += np.outer(
                    u.work(load.first, overhang=False), v.work(load.second, overhang=False)
                )
        free = np.outer(self._free(panel, first, u, pinned), self._free(panel, second, v))
        deflections = np.zeros_like(loads)
        deflections[free] = np.linalg.solve(plate.bending_stiffness()[free.ravel()][:, free.ravel()], loads[free])
        return plate, np.moveaxis(deflections, -1, 0)

    def _free(self, panel: Panel, axis: int, basis: Basis, pinned: Ends = (False, False)) -> Array:
        box, name = self.box, panel.part.member
        if axis == Z:
            held = [HELD[box.walls[name].base], HELD[box.walls[name].top]]
        else:
            held, start = [], panel.cell if axis == X else 0
            for part in box.across(axis)[start : start + 2]:
                wall = box.walls[part.member]
                joint = {"base": wall.base, "roof": wall.top}.get(name, "fixed")
                held.append(HELD["fixed"] if part.member == DIVIDERS else max(HELD[joint], 1))
        if any(pinned):
            held = [HELD["pinned"] if is_pinned else own for own, is_pinned in zip(held, pinned, strict=True)]
        at_start = [START, START_SLOPE][: held[0]] if box.is_whole(axis) else [START_SLOPE]
        return ~np.isin(np.arange(basis.size), [*at_start, *[basis.end, basis.end_slope][: held[-1]]])
