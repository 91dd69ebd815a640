"""Running the analysis of a box. A change of bars alone finds it already done."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import numpy as np

from tankcheck.analysis.fields import Fields, Grid
from tankcheck.analysis.rectangular.box import Box
from tankcheck.analysis.rectangular.cells import by_cell
from tankcheck.analysis.rectangular.lid import with_corners_free
from tankcheck.analysis.rectangular.methods import solver_of, spans_between_walls
from tankcheck.audit.container.model import Junction, Solution, Task, stacked
from tankcheck.sections.section import Array

_FIXITIES = {1.0: "; floor fixed to its supports", 0.0: "; floor free to turn on its supports"}
_THICK_BASE = 1.5
"""Over the thickness of a wall that is fixed to it. A thinner base yields at the joint, much as centre lines do."""


@dataclass(frozen=True)
class Run(Solution):
    box: Box
    task: Task

    @property
    def floor_method(self) -> str:
        """No table or strip describes a floor that has supports in its span, so `shell` stands in for them there."""
        return self.task.method if spans_between_walls(self.box) else "shell"

    @property
    def beddings(self) -> list[tuple[float, bool]]:
        """Each modulus of the soil or fixity of the supports, and whether soil reaches the walls' outer faces."""
        if support := self.box.support:
            # Cracking leaves a girder or column an unknown share of its grip. A shaft of flat walls is in the model.
            tries_both = self.floor_method == "shell" and bool(support.columns or support.ring)
            return [(fixity, False) for fixity in list(_FIXITIES)[: 1 + tries_both]]
        # With no heel, a centre-line model has no soil under the outer half of each wall. That overstates the floor's
        # moments, but understates the inside tension at the wall's foot. So an audit tries the soil there as well.
        tries_both = any(self.task.moduli) and not self.box.heel and not self.task.superposed
        return [(modulus, reach) for reach in (False, True)[: 1 + tries_both] for modulus in self.task.moduli]

    @property
    def joints(self) -> tuple[bool, ...]:
        """Whether the walls end at the top of the base, in each model."""
        # On centre lines a wall bends within the base. On a thick one, that loses up to half of the moment at its foot.
        fixed = [wall.slab.thickness for wall in self.box.walls.values() if wall.base == "fixed"]
        is_thick = self.box.base.thickness > _THICK_BASE * min(fixed, default=np.inf)
        return (False, True)[: 1 + (is_thick and self.task.method == "shell" and not self.task.superposed)]

    @property
    def grounds(self) -> Sequence[str]:
        return [each + "; walls to the top of the base" * at_face for at_face in self.joints for each in self._beds]

    @property
    def _beds(self) -> list[str]:
        if self.box.support:
            stand_in, beddings = "; floor by shell" * (self.floor_method != self.task.method), self.beddings
            return [stand_in + _FIXITIES[fixity] * (len(beddings) > 1) for fixity, _ in beddings]
        return [self.task.ground(modulus) + "; soil to outer faces" * reach for modulus, reach in self.beddings]

    def fields(self, grid: Grid) -> Fields:
        return _fields(self, grid)

    def peak_pressure(self) -> Array:
        return np.concatenate([response.peak_pressure() for response in _responses(self, self.task.method)])

    def soil_pressures(self) -> Iterator[tuple[tuple[Array, Array], Array]]:
        return (response.soil_pressures() for response in _responses(self, self.task.method))

    def junction(self) -> Junction:
        """With the floor fixed to the shaft, whatever the ground."""
        if not (self.box.support and self.box.support.shaft):
            return Junction()
        moment, shear = (np.tile(each, len(self.grounds)) for each in _responses(self, "shell")[0].shaft_top())
        return Junction(moment=moment, shear=shear)


def _stiffened(box: Box, task: Task) -> Box:
    slabs = {
        name: replace(box.slabs[name], modulus=modulus, poisson_ratio=ratio) for name, modulus, ratio in task.elastic
    }
    walls: dict[str, Any] = {name: replace(wall, slab=slabs[name]) for name, wall in box.walls.items()}
    floor = slabs["base"]
    support = box.support and replace(box.support, modulus=floor.modulus, poisson_ratio=floor.poisson_ratio)
    return replace(box, base=floor, roof=slabs.get("roof"), support=support, **walls)


@lru_cache(maxsize=24)
def _responses(run: Run, method: str) -> list[Any]:
    task, box = run.task, _stiffened(run.box, run.task)
    boxes = [replace(box, is_joined_at_face=at_face) for at_face in run.joints]
    solvers = [(solver_of(one, task.levels, method, reach), bed) for one in boxes for bed, reach in run.beddings]
    weights = by_cell(box, np.array(task.weights), np.array(task.cells))
    return [(each.superposed if task.superposed else each.combined)(weights, modulus) for each, modulus in solvers]


@lru_cache(maxsize=192)
def _fields(run: Run, grid: Grid) -> Fields:
    method = run.floor_method if grid.member == "base" else run.task.method
    fields = stacked([response.fields(grid) for response in _responses(run, method)])
    if grid.member == "roof" and run.box.has_resting_lid and method != "hand":
        strips = stacked([response.fields(grid) for response in _responses(run, "hand")])
        return with_corners_free(fields, strips, is_continuous=bool(run.box.cells))
    return fields
