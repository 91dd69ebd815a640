"""The subjects of a container that stands on the ground: its bearing, and its stability."""

from collections.abc import Mapping, Sequence
from functools import cache

import numpy as np

from tankcheck.audit.allowable import allowable_pressures
from tankcheck.audit.container.loading import LATERAL
from tankcheck.audit.container.model import Model
from tankcheck.audit.container.states import State
from tankcheck.audit.ground import bearing_values, stability_values
from tankcheck.audit.reading import Known
from tankcheck.audit.subject import Fact
from tankcheck.rulebook.facts import worked_facts
from tankcheck.sections.section import Array


def foundation_facts(state: State) -> dict[str, Fact]:
    model, loadings = state.analyser.model, state.loadings
    site, plan = model.site, model.plan
    statics = bearing_values(plan, [state.analyser.forces(each) for each in loadings])
    rigid, towards_heel = statics.pop("rigid_pressure"), statics.pop("tilt_across") > 0
    # A free-standing wall has no backfill on its liquid side, and that is the way that the earth makes the soil fail.
    is_enclosed = model.outline.plan != "wall"

    def each(known: list[Known]) -> Known:
        return Known.of(state.column([one.number for one in known]), model.size, *known)

    def peak_pressure() -> Known:
        tilt, even = np.abs(state.tilts).sum(axis=1), state.upright.peak_pressure()
        # The base is analysed under symmetric pressures, so what overturning adds is taken from a rigid one.
        floor = np.where(tilt > 0, rigid, 0.0)
        return Known.of(np.maximum(even[:, None] + state.column(tilt), state.column(floor)), state.sources)

    leans = towards_heel & np.array([one.has("earth") and not is_enclosed for one in loadings], bool)
    allowable = allowable_pressures(site, [(one.is_wet, any(map(one.has, LATERAL))) for one in loadings])
    area, force = site.backfill_face(_top_of_walls(model), min(_buried_widths(model)))
    return {
        "foundation.allowable_pressure": Known.of(state.column(allowable.value), allowable),
        "foundation.has_backfill": _has_backfill(state),
        "foundation.leans_on_backfill": Known(state.column(leans)),
        "foundation.backfill_area": area,
        "foundation.backfill_force": force,
        **{f"foundation.{name}": Known.of(state.column(value), state.sources) for name, value in statics.items()},
        "foundation.peak_pressure": peak_pressure,
        "foundation.overburden": each(
            [site.overburden(has_backfill=one.has("earth") and is_enclosed, is_wet=one.is_wet) for one in loadings]
        ),
        "foundation.water_pressure": each([site.overburden(has_backfill=False, is_wet=one.is_wet) for one in loadings]),
    }


def stability_facts(state: State) -> dict[str, Fact]:
    @cache
    def values() -> Mapping[str, Array]:
        return stability_values(state.analyser.model.plan, [state.analyser.forces(each) for each in state.loadings])

    def fact(name: str) -> Fact:
        return lambda: Known.of(state.column(values()[name]), state.sources)

    def by_edge(faces: Sequence[Known]) -> Known:
        return Known.of(state.column(np.tile([face.number for face in faces], (len(state.loadings), 1))), *faces)

    model = state.analyser.model
    faces = [model.site.backfill_face(_top_of_walls(model), width) for width in _buried_widths(model)]
    return {
        **{path: fact(path.partition(".")[2]) for path in worked_facts() if path.startswith("stability.")},
        "stability.has_backfill": _has_backfill(state),
        "stability.backfill_area": by_edge([area for area, _ in faces]),
        "stability.backfill_force": by_edge([force for _, force in faces]),
    }


def _has_backfill(state: State) -> Known:
    return Known(state.column([each.has("earth") for each in state.loadings]))


def _top_of_walls(model: Model) -> float:
    return model.reader.values.number("tank.height")


def _buried_widths(model: Model) -> tuple[float, ...]:
    """Return the width that backfill can bear on beyond each edge. A free-standing wall has it only behind its heel."""
    length, width = model.outline.outside
    return (length, 0.0, 0.0, 0.0) if model.outline.plan == "wall" else (length, length, width, width)
