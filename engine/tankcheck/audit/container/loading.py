"""A combination of actions as weights on the analysis's load cases."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from tankcheck import units
from tankcheck.analysis.cases import Case
from tankcheck.audit.container.model import Cells, Model
from tankcheck.audit.reading import Known, Reading
from tankcheck.rulebook.ruleset import Default
from tankcheck.sections.section import Array

LATERAL = ("wind", "earthquake")

_NO_FINISHES = Default(0.0, "0 kPa", "The roof carries no finishes.")
_NO_RAILING = Default(0.0, "0 kN/m", "The gallery carries no railing.")
_FLUSH = "The roof is not under the ground, so it carries its own imposed load and not the surcharge."
_NOT_ON_ROOF = Known(None, (Reading("ground.surcharge", "not on the roof", _FLUSH),))


@dataclass(frozen=True, eq=False)
class Loading:
    title: str
    factors: Mapping[str, float]
    shares: Mapping[str, Array]
    """By action, its factored weight on each Case. A weight is NaN where an input that it needs is missing."""
    sources: Known
    is_wet: bool = False
    values: Mapping[str, float] = field(default_factory=dict)
    cells: Cells = (True,)
    earth_coefficient: float = np.nan
    is_rearranged: bool = False
    """Whether a variable load of the set's combination has been moved or left out."""
    spans: Cells = ()
    """The cells whose roof carries the variable load, where only some do."""

    @cached_property
    def weights(self) -> Array:
        return sum(self.shares.values(), np.zeros(len(Case)))

    @property
    def is_known(self) -> bool:
        return not np.isnan(self.weights).any()

    @property
    def has_thrust(self) -> bool:
        return bool(self.weights[[Case.UPPER_SOIL_THRUST, Case.LOWER_SOIL_THRUST]].any())

    def has(self, action: str) -> bool:
        return self.factors.get(action, 0.0) != 0

    def held_down(self, load: float) -> "Loading":
        """With this load down the walls in place of the one that its wind or earthquake gives."""
        is_held = np.arange(len(Case)) == Case.HOLD_DOWN
        if not (actions := [name for name, share in self.shares.items() if share[Case.HOLD_DOWN]]):
            return self
        held = {name: np.where(is_held, load / len(actions), self.shares[name]) for name in actions}
        return replace(self, shares={**self.shares, **held})

    def unfactored(self) -> "Loading":
        return replace(self, shares={name: share / abs(self.factors[name]) for name, share in self.shares.items()})


def loading_of(
    model: Model,
    factors: Mapping[str, float],
    earth_coefficient: Known,
    *,
    title: str = "",
    to_overflow: bool = False,
    is_wet: bool | None = None,
    values: Mapping[str, float] = {},
) -> Loading:
    """The title is completed with the factors of those actions that the tank has.

    Wind and earthquake are named in it, but have no share until they are given a direction.
    """
    site = model.site
    present = model.cases(site.levels)
    if is_wet is None:
        is_wet = factors.get("groundwater", 0.0) != 0 and Case.GROUNDWATER in present
    shares, sources, terms = {}, [model.size, model.joints], []
    for action, factor in factors.items():
        if factor == 0:
            continue
        level = {"earth": site.ground, "surcharge": site.ground, "groundwater": site.water}.get(action)
        own = np.full(len(Case), np.nan if np.isnan(factor) or (level and level.is_missing) else 0.0)
        sources += [level] if level else []
        for case, *parts in _shares(model, action, earth_coefficient, to_overflow, is_wet):
            if case in present and all(part.value != 0 for part in parts[1:]):
                own[case] += factor * math.prod(part.number for part in parts)
                sources += parts
        if own.any():
            shares[action] = own
        if own.any() or action in LATERAL:
            terms.append(f"{units.figures(factor)} {action.replace('_', '-')}")
    loading = Loading(
        title, factors, shares, Known(None), is_wet, values, (True,) * model.cell_count, earth_coefficient.number
    )
    sources += [_NOT_ON_ROOF] if loading.weights[Case.SURCHARGE_THRUST] and model.surcharge_misses_roof else []
    coefficient = f", K = {units.figures(earth_coefficient.number, 3)}" if loading.has_thrust else ""
    return replace(loading, title=f"{title}: {' + '.join(terms)}{coefficient}", sources=Known.of(None, *sources))


def _shares(
    model: Model, action: str, coefficient: Known, to_overflow: bool, is_wet: bool
) -> Iterable[tuple[Case, *tuple[Known, ...]]]:
    """The load cases of an action, each with its intensity and any coefficient."""
    read, site = model.reader.read, model.site
    match action:
        case "self_weight":
            return [(Case.SELF_WEIGHT, Known.of(1.0, model.weights))]
        case "finishes":
            railing = read("members.gallery.railing", _NO_RAILING)
            return [(Case.ON_ROOF, read("members.roof.finishes", _NO_FINISHES)), (Case.RAILING, railing)]
        case "imposed":
            return [(Case.ON_ROOF, read("members.roof.imposed")), (Case.ON_GALLERY, read("members.gallery.imposed"))]
        case "liquid":
            level, weight = site.overflow if to_overflow else site.depth, read("liquid.unit_weight")
            case = Case.LIQUID if level.value == site.depth.value else Case.LIQUID_TO_OVERFLOW
            return [(case, Known.of(weight.value, weight, level))]
        case "groundwater":
            return [(Case.GROUNDWATER, read("ground.water_unit_weight"))]
        case "surcharge":
            surcharge = read("ground.surcharge")
            return [(Case.SURCHARGE_WEIGHT, surcharge), (Case.SURCHARGE_THRUST, surcharge, coefficient)]
        case "earth":
            upper, lower = site.soil_weights(is_wet=is_wet)
            return [
                (Case.UPPER_SOIL_WEIGHT, upper),
                (Case.UPPER_SOIL_THRUST, upper, coefficient),
                (Case.LOWER_SOIL_WEIGHT, lower),
                (Case.LOWER_SOIL_THRUST, lower, coefficient),
            ]
    return []


def distinct(loadings: Iterable[Loading]) -> list[Loading]:
    """Cases that come to the same load on this tank are run once, under the first one's title."""
    found: dict[object, Loading] = {}
    for loading in loadings:
        # Backfill that loads no member still adds to the overburden, which the checks that take values read.
        overburden = loading.has("earth") and bool(loading.values)
        lateral = tuple(loading.factors.get(action, 0.0) for action in LATERAL)
        others = (overburden, repr(loading.values), repr(lateral), loading.cells)
        # Single precision lets weights that differ only by rounding match.
        found.setdefault((repr(loading.weights.astype(np.float32).tolist()), *others), loading)
    return list(found.values())
