"""A rule set's combinations, analysed on a container."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any

import numpy as np

from tankcheck.analysis.cases import ALONG, Levels
from tankcheck.analysis.fields import Fields, Grid
from tankcheck.audit.beams import BeamForces
from tankcheck.audit.container.arrangements import absences, placements, without
from tankcheck.audit.container.lateral import Lateral
from tankcheck.audit.container.loading import LATERAL, Loading, distinct, loading_of
from tankcheck.audit.container.model import Junction, Model, Solution, Task
from tankcheck.audit.container.variants import variants
from tankcheck.audit.ground import Force
from tankcheck.audit.reading import Known
from tankcheck.audit.subgrade import subgrade_moduli
from tankcheck.audit.subject import Fact
from tankcheck.audit.supplying import Supplier
from tankcheck.design.values import Member
from tankcheck.rulebook.judging import Combination
from tankcheck.sections.section import Array


def combination_facts(loadings: Sequence[Loading], sources: Known, repeats: int = 1) -> dict[str, Fact]:
    """The `case` and `load` facts, for rows that run through the loadings `repeats` times."""
    names = {name for loading in loadings for name in loading.values}
    columns = {f"case.{name}": [each.values.get(name, np.nan) for each in loadings] for name in names}
    flags = {f"load.has_{action}": [float(each.has(action)) for each in loadings] for action in LATERAL}
    return {
        path: Known(np.tile(values, repeats)[:, None], sources.readings if path in columns else ())
        for path, values in (columns | flags).items()
    }


@dataclass(frozen=True, eq=False)
class State:
    """The combinations of one limit state, each once for each model of the soil. An unknown one gives NaN."""

    analyser: "Analyser"
    loadings: list[Loading]
    task: Task
    known: Array
    sources: Known

    @cached_property
    def solution(self) -> Solution:
        return self.analyser.model.solved(self.task)

    @property
    def titles(self) -> list[str]:
        return [loading.title + ground for ground in self.solution.grounds for loading in self.loadings]

    @cached_property
    def unfactored(self) -> "State":
        """The same combinations with every factor 1."""
        return self.analyser.analysed([loading.unfactored() for loading in self.loadings])

    @cached_property
    def tilts(self) -> Array:
        """What overturning adds to the pressure at the edge of a rigid base, by loading and axis."""
        plan, moments = self.analyser.model.plan, self.analyser.pushes(self.loadings)[:, :, 1]
        return moments * (8 if plan.is_round else 6) / plan.area / (plan.length, plan.width)

    @cached_property
    def upright(self) -> "State":
        """The same combinations with no overturning on the floor."""
        return self.analyser.analysed([loading.held_down(0.0) for loading in self.loadings])

    @cached_property
    def on_heel(self) -> "State":
        """The same, with enough load down the walls to put the pressure of `tilts` under the whole base.

        Overturning presses hardest at the edge, where the walls' true load, spread all round, would give too little.
        """
        outline, area = self.analyser.model.outline, self.analyser.model.plan.area
        girth = (np.pi / 2 if outline.plan == "circular" else 2) * (sum(outline.outside) - sum(outline.facing))
        loads = (self.tilts.sum(axis=1) * area / girth).tolist()
        return self.analyser.analysed([each.held_down(load) for each, load in zip(self.loadings, loads, strict=True)])

    @cached_property
    def case_facts(self) -> dict[str, Fact]:
        return combination_facts(self.loadings, self.sources, len(self.solution.grounds))

    def column(self, values: Array) -> Array:
        """One value or row for each loading, as a fact: by combination, and by point."""
        return np.tile(np.asarray(values, float).reshape(len(self.loadings), -1), (len(self.solution.grounds), 1))

    def fields(self, grid: Grid) -> Fields:
        if grid not in self._fields:
            self._fields[grid] = self._solved_on(grid)
        return self._fields[grid]

    @cached_property
    def _fields(self) -> dict[Grid, Fields]:
        return {}

    def _solved_on(self, grid: Grid) -> Fields:
        if self.known.any():
            return self._spread(self.solution.fields(grid))
        blank = np.full((len(self.titles), *(len(line.points) for line in grid.lines)), np.nan)
        return Fields((blank, blank), blank, (blank, blank), blank, (blank, blank), blank)

    def ring(self, member: Member) -> BeamForces:
        if self.known.any():
            return self._spread(self.solution.ring(member))
        return BeamForces(*[np.full((len(self.titles), 1), np.nan)] * 4)

    def junction(self) -> Junction:
        return self._spread(self.solution.junction()) if self.known.any() else Junction(*[np.nan] * 5)

    def peak_pressure(self) -> Array:
        return self._spread(self.solution.peak_pressure()) if self.known.any() else np.full(len(self.titles), np.nan)

    def _spread(self, result: Any) -> Any:
        if self.known.all() or isinstance(result, float):
            return result
        if isinstance(result, tuple):
            return tuple(map(self._spread, result))
        if not isinstance(result, np.ndarray):
            return type(result)(*(self._spread(getattr(result, field.name)) for field in fields(result)))
        known = np.tile(self.known, len(self.solution.grounds))
        whole = np.full((len(known), *result.shape[1:]), np.nan)
        whole[known] = result
        return whole


class Analyser:
    def __init__(self, model: Model, suppliers: Callable[[Member], Supplier], lateral: Lateral, method: str) -> None:
        """`suppliers` evaluates the set on a member. The last member's speaks for the tank."""
        self.model, self.suppliers, self.lateral, self.method = model, suppliers, lateral, method
        self._states: dict[str, State] = {}

    def situations(self, name: str) -> tuple[list[Loading], Known]:
        """Return a state's combinations in each arrangement of their variable loads, and the keys that chose them.

        Those that the set wrote come first, so that they give their titles to any others that come to the same load.
        """
        supplier = self.suppliers(self.model.members[-1])
        combinations = list(supplier.combinations(name))
        made = [self._loading(each) for each in combinations]
        choices = supplier.sources_of(name, with_earth_coefficient=any(each.has_thrust for each in made))
        reduced = [
            without(self._loading(replace(each, factors={**each.factors, **dict.fromkeys(absent, 0.0)})), absent)
            for each in combinations
            for absent in absences(each.factors)
        ]
        moved = [one for each in (*made, *reduced) for one in placements(self.model, each)]
        return [*made, *reduced, *moved], Known.of(None, choices, *(each.sources for each in made))

    def state(self, name: str) -> State:
        if name not in self._states:
            made, choices = self.situations(name)
            state = self.analysed(distinct(one for each in made for one in variants(self.model, self.lateral, each)))
            self._states[name] = replace(state, sources=Known.of(None, state.sources, choices))
        return self._states[name]

    def analysed(self, loadings: list[Loading], *, superposed: bool = False) -> State:
        elastic, stiffness = self._elastic
        subgrade = Known(0.0)
        if self.method == "shell" and self.lateral.support is None:
            subgrade = subgrade_moduli(self.model.reader)
        has_stiffness = np.isfinite(
            [self.model.self_weights()[name].down + modulus for name, modulus, _ in elastic]
        ).all()
        known = np.array([each.is_known for each in loadings], bool) & has_stiffness
        solved = [each for each, is_known in zip(loadings, known, strict=True) if is_known]
        weights, cells = tuple(tuple(each.weights.tolist()) for each in solved), tuple(each.cells for each in solved)
        task = Task(
            self.method, elastic, self.levels, weights, cells, tuple(np.ravel(subgrade.value).tolist()), superposed
        )
        return State(
            self, loadings, task, known, Known.of(None, stiffness, subgrade, *(each.sources for each in loadings))
        )

    def forces(self, loading: Loading) -> list[Force]:
        """Factored, and by action. Wind and earthquake are among them once they have a direction."""
        unit = [*self.model.forces(self.levels, loading.cells)]
        unit += [(push.case, push.force(axis)) for axis, push in self.lateral.pushes()]
        shares = loading.shares.items()
        return [
            force.times(share[case], action) for action, share in shares for case, force in unit if share[case] != 0
        ]

    def pushes(self, loadings: Sequence[Loading]) -> Array:
        """The shear and moment of wind and earthquake, by loading and axis. Positive goes with an outward pressure."""
        totals = np.zeros((len(loadings), 2, 2))
        for _, push in self.lateral.pushes():
            weights = np.array([each.weights[push.case] for each in loadings])[:, None]
            totals[:, int(push.case not in ALONG)] += np.where(weights == 0, 0.0, weights * (push.shear, push.moment))
        return totals

    @cached_property
    def levels(self) -> Levels:
        pushes = tuple((push.case, push.profile) for _, push in self.lateral.pushes() if push.is_known)
        return replace(self.model.site.levels, part_full=self.model.part_full, pushes=pushes)

    def _loading(self, combination: Combination) -> Loading:
        case = combination.rule.cases[combination.case]
        return loading_of(
            self.model,
            combination.factors,
            Known(combination.earth_coefficient),
            title=case.title,
            to_overflow=case.liquid_level == "overflow",
            values=combination.values,
        )

    @cached_property
    def _elastic(self) -> tuple[tuple[tuple[str, float, float], ...], Known]:
        found: Mapping[str, list[Known]] = {
            member.name: [self.suppliers(member).for_analysis(key) for key in ("modulus", "poisson_ratio")]
            for member in self.model.members
        }
        values = tuple((name, modulus.number, ratio.number) for name, (modulus, ratio) in found.items())
        return values, Known.of(None, *(each for pair in found.values() for each in pair))
