"""The effects of each action alone on a container."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from tankcheck.analysis.fields import Fields
from tankcheck.audit.beams import BeamForces
from tankcheck.audit.container.loading import LATERAL, Loading, loading_of
from tankcheck.audit.container.states import Analyser, State
from tankcheck.audit.container.variants import variants
from tankcheck.audit.effects import Effect, Effects
from tankcheck.audit.reading import Known, assumptions_in
from tankcheck.design.values import Member
from tankcheck.rulebook.facts import ACTIONS
from tankcheck.sections.section import Array


def alone(analyser: Analyser) -> dict[str, Loading]:
    """Each action that the design may have, unfactored. Earthquake finds it full and backfilled, but adds no weight."""
    model, facts = analyser.model, analyser.lateral.facts
    coefficient = analyser.suppliers(model.members[-1]).for_analysis("earth_coefficient")
    loadings = {}
    for action in (each for each in ACTIONS if each not in LATERAL or facts[f"tank.has_{each}"].value):
        # The soil has its effective weight below the highest groundwater, so `earth` needs to know that level.
        loading = loading_of(model, {action: 1.0}, coefficient, is_wet=model.site.levels.groundwater > -np.inf)
        if action == "earth" and model.site.water.is_missing and loading.weights.any():
            sources = Known.of(None, loading.sources, model.site.water)
            loading = replace(loading, shares={action: np.nan * loading.weights}, sources=sources)
        if action == "earthquake":
            backfill = {"earth": 1.0} if analyser.lateral.support is None else {}
            loading = replace(loading, factors={action: 1.0, "liquid": 1.0, **backfill})
        loadings[action] = loading
    return loadings


def effects_of(analyser: Analyser) -> Effects:
    model = analyser.model
    ways = {
        action: list(variants(model, analyser.lateral, loading, with_levels=False))
        for action, loading in alone(analyser).items()
    }
    unknown = {action: each for action, each in ways.items() if not all(one.is_known for one in each)}
    rows = [
        (action, one) for action, each in ways.items() if action not in unknown for one in each if one.weights.any()
    ]
    state = analyser.analysed([one for _, one in rows], superposed=True)
    actions = np.tile([action for action, _ in rows], len(state.solution.grounds))
    chosen = {str(action): actions == action for action in dict.fromkeys(actions)}
    pressures = state.peak_pressure() if analyser.lateral.support is None else None
    return Effects(
        analyser.method,
        tuple(effect for member in model.members for effect in _effects(state, member, chosen)),
        {
            action: max(float(pressures[row].max()), 0.0)
            for action, row in chosen.items()
            if pressures is not None and action not in LATERAL
        },
        assumptions_in(state.sources.readings),
        {action: Known.of(None, *(one.sources for one in each)).missing for action, each in unknown.items()},
    )


def _effects(state: State, member: Member, chosen: dict[str, Array]) -> Iterator[Effect]:
    model = state.analyser.model
    if member.is_line:
        yield from (line_effect(member, action, state.ring(member), rows) for action, rows in chosen.items())
        return
    fields = [state.fields(grid) for grid in model.grids(state.task) if grid.member == member.name]
    for action, rows in chosen.items():
        for direction in member.directions:
            peaks = [peaks_of(each, model.axis_of(member, direction), rows) for each in fields]
            yield Effect(member.name, action, direction, *np.max(peaks, axis=0).tolist())


def peaks_of(fields: Fields, axis: int, rows: Array) -> list[float]:
    return _peaks(
        *(
            each[rows]
            for each in (fields.moments[axis], fields.axial_forces[axis], fields.shears[axis], fields.deflection)
        )
    )


def line_effect(member: Member, action: str, forces: BeamForces, rows: Array) -> Effect:
    peaks = _peaks(forces.moment[rows], forces.axial_force[rows], forces.shear[rows], np.zeros(1))
    return Effect(member.name, action, member.directions[0], *peaks, is_line=True)  # type: ignore[misc, arg-type]


def _peaks(moment: Array, force: Array, shear: Array, deflection: Array) -> list[float]:
    signed = (moment, -moment, force, -force, np.abs(shear), np.abs(deflection))
    return [float(values.max(initial=0.0)) + 0.0 for values in signed]
