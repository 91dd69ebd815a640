"""A combination as loads on the staging and its foundation, once for each direction."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from tankcheck import units
from tankcheck.analysis.staging.parts import Gravity, Loads, askew
from tankcheck.audit.container.loading import LATERAL, Loading
from tankcheck.audit.reading import Known, Reading
from tankcheck.audit.staging.tower import Tower

_ON_GROUND = ("earth", "surcharge", "groundwater")
_BACKFILLED = Reading(
    "ground.level",
    "reached before the container is built",
    "The soil on the foundation helps against wind and earthquake.",
)


@dataclass(frozen=True, eq=False)
class Row:
    title: str
    loading: Loading
    """The container's part, with no direction."""
    loads: Loads
    weights: Mapping[str, float]
    """Of the container, by action."""
    thrusts: Mapping[str, tuple[float, float]]
    """By action, the shear and moment at the top of the foundation, to first order."""
    pressures: Mapping[str, float]
    """On the foundation, by action."""
    uplift: float
    """The pressure under it."""
    is_wet: bool
    sources: Known
    ground_sources: Known

    @property
    def is_known(self) -> bool:
        pushes = [part for thrust in self.thrusts.values() for part in thrust]
        return bool(np.isfinite([*self.weights.values(), *pushes, self.loads.lean, self.loads.gravity.own]).all())


def rows_of(tower: Tower, loadings: Iterable[Loading], lean: Known) -> list[Row]:
    """Those that come to the same loads are run once, under the first one's title."""
    found: dict[str, Row] = {}
    for loading in loadings:
        upright = upright_row(tower, loading, lean)
        lateral = [loading.factors.get(action, 0.0) for action in LATERAL]
        ground = upright.pressures, upright.uplift, loading.has("earth") and bool(loading.values)
        found.setdefault(repr((upright.loads, upright.weights, ground, lateral, loading.values)), upright)
    return [each for upright in found.values() for each in _directed(tower, upright)]


def upright_row(tower: Tower, loading: Loading, lean: Known) -> Row:
    """Without wind and earthquake."""
    footing, factors = tower.footing, loading.factors
    forces = [each for each in tower.container.analyser.forces(loading) if each.down]
    weights = {action: sum(each.down for each in forces if each.action == action) for action in loading.shares}
    walls, total = sum(each.down for each in forces if each.on_walls), sum(weights.values())
    height = sum(weight * _centre(tower, action) for action, weight in weights.items()) / total if total else 0.0
    gravity = Gravity(factors.get("self_weight", 0.0), total - walls, walls, tower.seat + height)
    is_wet = footing.is_wet(factors) or loading.is_wet
    unit = {action: footing.pressure(action, is_wet=is_wet) for action in factors if loading.has(action)}
    pressures = {action: factors[action] * each.number for action, each in unit.items() if each.number}
    water = footing.water_pressure(is_wet=is_wet)
    uplift = factors.get("groundwater", 0.0) * water.number
    terms = [each for each in _ON_GROUND if each in pressures or (each == "groundwater" and uplift)]
    loads, mark, arrangement = loading.title.partition("; ")
    title = loads + "".join(f" + {units.figures(factors[each])} {each}" for each in terms) + mark + arrangement
    backfilled = Known(None, (_BACKFILLED,) * ("earth" in pressures and any(map(loading.has, LATERAL))))
    sources = Known.of(None, loading.sources, lean), Known.of(None, footing.size, water, backfilled, *unit.values())
    return Row(title, loading, Loads(gravity, lean=lean.number), weights, {}, pressures, uplift, is_wet, *sources)


def _centre(tower: Tower, action: str) -> float:
    """The height of an action's weight above the container's underside."""
    model = tower.container.model
    outline, parts = model.outline, model.self_weights().values()
    if action == "self_weight":
        return sum(part.down * part.height for part in parts) / sum(part.down for part in parts)
    return ((outline.floor + model.site.overflow.number) / 2 if action == "liquid" else outline.top) - outline.bottom


def _directed(tower: Tower, upright: Row) -> Iterator[Row]:
    if not (upright.loads.lean or any(map(upright.loading.has, LATERAL))):
        yield upright
        return
    footing, upright = tower.footing, replace(upright, sources=_with_lateral_sources(tower, upright))
    # Pads that turn with their columns have the columns' symmetry.
    has_sides = footing.member is not None and not (footing.is_pads and any(tower.supports.turns))
    directions = tower.directions(*[footing.outline] * has_sides)
    for direction in directions:
        row = pushed(tower, upright, direction)
        yield row if len(directions) == 1 else replace(row, title=f"{row.title}; {_heading(row, direction)}")
        if not row.is_known:
            return


def _with_lateral_sources(tower: Tower, upright: Row) -> Known:
    loading, push = upright.loading, tower.container.lateral.push
    actions = list(filter(loading.has, LATERAL))
    sources = [push(action, axis, is_full=loading.has("liquid")).sources for action in actions for axis in (0, 1)]
    sources += [pressure for _, pressure in tower.winds] if "wind" in actions else []
    return Known.of(None, upright.sources, *sources)


def _heading(row: Row, direction: float) -> str:
    cause = " and ".join(filter(row.loading.has, LATERAL)) or "out of plumb"
    degrees = round(math.degrees(direction), 1)
    return f"{cause} {({0.0: 'along', 90.0: 'across'}).get(degrees, f'at {degrees:g} degrees to the length')}"


def pushed(tower: Tower, upright: Row, direction: float) -> Row:
    """With its wind and earthquake in one direction. Between the axes, their sizes lie on an ellipse."""
    loading, levels, lateral = upright.loading, tower.stretches, tower.container.lateral
    thrusts, top = {}, np.zeros(2)
    spread, at_levels = np.zeros((2, len(levels) - 1))
    for action in filter(loading.has, LATERAL):
        along, across = (lateral.push(action, axis, is_full=loading.has("liquid")) for axis in (0, 1))
        parts = np.array([[along.shear, along.moment], [across.shear, across.moment]])
        factor = abs(loading.factors[action])
        own = factor * np.hypot(math.cos(direction) * parts[0], math.sin(direction) * parts[1])
        own[1] += own[0] * tower.seat
        below = np.zeros(2)
        if action == "wind":
            own *= 1.0 if tower.container.model.outline.plan == "circular" else askew(direction)
            for body, pressure in tower.winds:
                (spread if body.is_spread else at_levels)[body.stretch] += (
                    factor * pressure.number * body.area(direction)
                )
            below += (
                spread @ np.diff(levels) + at_levels.sum(),
                spread @ np.diff(levels**2) / 2 + at_levels @ levels[1:],
            )
        top += own
        thrusts[action] = float(own[0] + below[0]), float(own[1] + own[0] * tower.top + below[1])
    shear, moment = top.tolist()
    loads = Loads(
        upright.loads.gravity,
        direction,
        shear,
        moment,
        tuple(spread.tolist()),
        tuple(at_levels.tolist()),
        upright.loads.lean,
    )
    return replace(upright, loads=loads, thrusts=thrusts)
