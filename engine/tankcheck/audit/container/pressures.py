"""The pressures that each action puts on a container's wall, before it is factored."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from tankcheck import units
from tankcheck.analysis.cases import ALONG, PART_FULL, Case, Piece
from tankcheck.audit.container.loading import LATERAL, Loading
from tankcheck.audit.container.model import HEIGHT, Model
from tankcheck.audit.container.states import State
from tankcheck.audit.plotting import ANYWHERE
from tankcheck.audit.survey import Plot, Trace
from tankcheck.sections.section import Array

_FULL = (Case.SHAKEN_FULL_ALONG, Case.SHAKEN_FULL_ACROSS)
_BACKFILL = (Case.SHAKEN_EARTH_ALONG, Case.SHAKEN_EARTH_ACROSS)
_ONE_WAY = [*_BACKFILL, Case.EXCESS_SUCTION_ALONG, Case.EXCESS_SUCTION_ACROSS]
"""The parts of an earthquake that are left out of its pressure either way."""
_WAYS = ("inwards", "outwards")


def pressures_of(state: State) -> Iterator[Trace]:
    analyser, model = state.analyser, state.analyser.model
    profiles = {**model.wall_pressures(analyser.levels), **dict(analyser.levels.pushes)}
    shares: dict[tuple[str, str], Array] = {}
    for loading in state.loadings:
        for action, share in loading.shares.items():
            own = np.abs(share / loading.factors[action])
            own[_ONE_WAY] = 0.0
            if np.isfinite(own).all() and own[[case for case in profiles if case not in PART_FULL]].any():
                shares[_name(model, loading, action, own, len(analyser.lateral.axes))] = own
        for case in _BACKFILL:
            if loading.is_known and loading.weights[case]:
                way = ("along" if case in ALONG else "across") * (len(analyser.lateral.axes) > 1)
                shares["Shaken backfill", way] = -np.eye(len(Case))[case]
    for (title, detail), share in shares.items():
        at, pressure = _summed(profiles, share, model.reader.values.number("tank.height"))
        if pressure.any():
            sides = ("", "either way") if title.split(",")[0].lower() in LATERAL else _WAYS
            yield Trace(Plot(HEIGHT, title, "kPa", sides, detail=detail), at, pressure, pressure)
        if uplift := share[Case.GROUNDWATER] * model.site.underside_head:
            yield Trace(Plot(ANYWHERE, "groundwater under the base", "kPa"), *np.array([[0.0], [uplift], [uplift]]))


def _name(model: Model, loading: Loading, action: str, share: Array, axes: int) -> tuple[str, str]:
    if action in LATERAL:
        case = Case(int(share[Case.WIND_ALONG :].argmax()) + Case.WIND_ALONG)
        filling = "" if action == "wind" else ", full" if case in _FULL else ", empty"
        return action.capitalize() + filling, ("along" if case in ALONG else "across") * (axes > 1)
    if action == "liquid":
        return "Liquid", "overflow level" if share[Case.LIQUID_TO_OVERFLOW] else "working level"
    if action == "groundwater":
        return "Groundwater", ""
    title = "Surcharge" if action == "surcharge" else "Earth, submerged" if loading.is_wet else "Earth"
    return title, f"K = {units.figures(loading.earth_coefficient, 3)}"


def _summed(profiles: Mapping[Case, Sequence[Piece]], share: Array, height: float) -> tuple[Array, Array]:
    """Each level comes twice, for just below and just above it, since a pressure may step there."""
    pieces = [(a, b, share[case] * p, share[case] * q) for case, own in profiles.items() for a, b, p, q in own]
    pieces = [piece for piece in pieces if any(piece[2:]) and piece[1] > piece[0]]
    kinks = np.unique(np.clip([0.0, height, *(level for piece in pieces for level in piece[:2])], 0.0, height))
    at = np.repeat(kinks, 2)[1:-1]
    middles, total = np.repeat((kinks[1:] + kinks[:-1]) / 2, 2), np.zeros_like(at)
    for low, high, first, last in pieces:
        total += ((low < middles) & (middles < high)) * np.interp(at, (low, high), (first, last))
    return at, total
