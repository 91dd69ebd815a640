"""The pushes of wind and earthquake on a container, as the rule set works them out."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise

import numpy as np

from tankcheck.analysis.cases import Case, Piece
from tankcheck.analysis.splines import first_moment, total
from tankcheck.audit.container.exposure import Exposure
from tankcheck.audit.container.masses import Masses
from tankcheck.audit.container.model import Model, Support
from tankcheck.audit.container.shaking import Shaking
from tankcheck.audit.ground import Force
from tankcheck.audit.reading import Known
from tankcheck.audit.subject import Subject
from tankcheck.audit.supplying import Supplier
from tankcheck.rulebook.ruleset import RuleSet
from tankcheck.sections.section import Array

_WAYS = ("along", "across")


@dataclass(frozen=True)
class Push:
    """One action in one direction, unfactored."""

    case: Case
    profile: tuple[Piece, ...]
    shear: float
    moment: float
    """About the underside of the container."""
    sources: Known

    @property
    def is_known(self) -> bool:
        return bool(np.isfinite([self.shear, self.moment, *(value for piece in self.profile for value in piece)]).all())

    def force(self, axis: int) -> Force:
        push = (0.0, self.shear) if axis else (self.shear, 0.0)
        return Force(push=push, height=self.moment / self.shear if self.shear else 0.0)


class Lateral:
    def __init__(
        self,
        model: Model,
        rules: RuleSet,
        support: Support | None,
        facts: Mapping[str, Known],
        modulus: Callable[[], Known],
    ) -> None:
        """`facts` are the tank's, and `modulus` gives that of its walls."""
        self.model, self.rules, self.support, self.facts = model, rules, support, facts
        self.axes = (0, 1) if model.outline.plan == "rectangular" else (1,)
        masses = Masses(model, support, facts["tank.capacity"])
        self._exposure, self._shaking = Exposure(masses, facts), Shaking(masses, facts, cache(modulus))
        self._blown, self._shaken = cache(self._wind), cache(self._earthquake)
        self.backfill_pushes, self.excess_suction = cache(self._backfill_pushes), cache(self._excess_suction)
        self.exposed = self._exposure.body

    def push(self, action: str, axis: int, *, is_full: bool) -> Push:
        """Return the push of wind, or that of an earthquake without the backfill's dynamic pressure."""
        axis = axis if axis in self.axes else 1
        return self._blown(axis) if action == "wind" else self._shaken(axis, is_full)

    def pushes(self) -> Iterator[tuple[int, Push]]:
        """Every one that the design has, with its axis."""
        states = [("wind", False)] * self.facts["tank.has_wind"].value
        states += [("earthquake", True), ("earthquake", False)] * self.facts["tank.has_earthquake"].value
        yield from ((axis, self.push(action, axis, is_full=full)) for action, full in states for axis in self.axes)
        if self.facts["tank.has_earthquake"].value:
            for axis in self.axes:
                yield from ((axis, push) for push in (*self.backfill_pushes(axis), self.excess_suction(axis)))

    def subjects(self, name: str) -> Iterator[Subject]:
        if not self.facts[f"tank.has_{name}"].value:
            return
        for axis in self.axes:
            if name == "earthquake":
                yield from (each for is_full in (True, False) for each in self._cells(axis, is_full))
            elif exposed := self._container(axis):
                yield exposed

    def wind_pressure(self, exposed: Subject) -> Known:
        return Supplier(self.rules, exposed).for_analysis("wind_pressure")

    def _zone(self, name: str, axis: int) -> str:
        return name + f" {_WAYS[axis]}" * (len(self.axes) > 1)

    def _container(self, axis: int) -> Subject | None:
        return self._exposure.container(axis, self._zone("container", axis))

    def _cells(self, axis: int, is_full: bool) -> list[Subject]:
        return self._shaking.subjects(axis, self._zone("full" if is_full else "empty", axis), is_full=is_full)

    def _wind(self, axis: int) -> Push:
        outline, foot = self.model.outline, self._exposure.foot
        case = Case.WIND_ACROSS if axis else Case.WIND_ALONG
        if (exposed := self._container(axis)) is None:
            return Push(case, (), 0.0, 0.0, self.model.site.ground)
        pressure = self.wind_pressure(exposed)
        shear = pressure.number * (outline.top - foot) * outline.outside[1 - axis]
        low, high = max(foot, 0.0), self._shaking.height
        profile = ((low, high, pressure.number, pressure.number),) * (low < high)
        return Push(case, profile, shear, shear * ((outline.top + foot) / 2 - outline.bottom), pressure)

    def _earthquake(self, axis: int, is_full: bool) -> Push:
        case = Case((Case.SHAKEN_FULL_ALONG if is_full else Case.SHAKEN_EMPTY_ALONG) + axis)
        suppliers = self._suppliers(map(self._shaking.without_earth_pressure, self._cells(axis, is_full)))
        if self.model.outline.plan == "wall" and is_full:
            # A wall takes only the pressure on its own face, and not the shear of a whole pool.
            empty, (profile, pressures) = self._shaken(axis, False), self._profile(suppliers)
            added = self._resultants(profile) - self._resultants(empty.profile)
            sources = Known.of(None, empty.sources, pressures)
            return Push(case, profile, empty.shear + float(added[0]), empty.moment + float(added[1]), sources)
        return self._supplied(case, suppliers)

    def _backfill_pushes(self, axis: int) -> tuple[Push, ...]:
        """Return the shaken backfill's push as the wall that it presses on feels it, and as the opposite one does."""
        if not self._shaking.has_earth_pressure:
            return ()
        bare = self._shaken(axis, False)
        whole = self._supplied(Case(Case.SHAKEN_EARTH_ALONG + axis), self._suppliers(self._cells(axis, False)))
        profile = _difference(whole.profile, bare.profile)
        near = replace(whole, profile=profile, shear=whole.shear - bare.shear, moment=whole.moment - bare.moment)
        return near, replace(near, case=Case(Case.FAR_EARTH_ALONG + axis), profile=())

    def _excess_suction(self, axis: int) -> Push:
        """Return the pressure by which shaken liquid would pull on the wall that it draws away from."""
        full, empty = self._shaken(axis, True), self._shaken(axis, False)
        depth, unit_weight = self.model.site.depth.value, self.model.reader.read("liquid.unit_weight").number

        def excess(level: float, suction: float) -> float:
            return max(suction - unit_weight * max(depth - level, 0.0), 0.0)

        profile = tuple((a, b, excess(a, p), excess(b, q)) for a, b, p, q in _difference(full.profile, empty.profile))
        case = Case(Case.EXCESS_SUCTION_ALONG + axis)
        # A tank's shear and moment are the loading code's. Those of a free-standing wall follow from its pressure.
        shear, moment = self._resultants(profile).tolist() if self.model.outline.plan == "wall" else (0.0, 0.0)
        return Push(case, profile, shear, moment, full.sources)

    def _suppliers(self, subjects: Iterable[Subject]) -> list[Supplier]:
        return [Supplier(self.rules, subject) for subject in subjects]

    def _supplied(self, case: Case, suppliers: list[Supplier]) -> Push:
        """Return the greatest pressure, shear and moment that the rule set gives for any length of cell."""
        profile, pressures = self._profile(suppliers)
        totals = [[each.for_analysis(f"earthquake_{name}") for each in suppliers] for name in ("shear", "moment")]
        shear, moment = (float(np.max([each.number for each in own])) for own in totals)
        return Push(case, profile, shear, moment, Known.of(None, pressures, *totals[0], *totals[1]))

    def _profile(self, suppliers: list[Supplier]) -> tuple[tuple[Piece, ...], Known]:
        levels = self._shaking.levels
        pressures = [each.for_analysis("earthquake_pressure", points=len(levels)) for each in suppliers]
        peaks = np.max([each.value for each in pressures], axis=0).tolist()
        profile = tuple((a, b, p, q) for (a, p), (b, q) in pairwise(zip(levels, peaks, strict=True)))
        return profile, Known.of(None, *pressures)

    def _resultants(self, profile: tuple[Piece, ...]) -> Array:
        """The force on a straight wall, and its moment about the underside."""
        outline = self.model.outline
        force = total(profile)
        return outline.outside[0] * np.array([force, first_moment(profile) - force * outline.bottom])


def _difference(profile: tuple[Piece, ...], other: tuple[Piece, ...]) -> tuple[Piece, ...]:
    """Return one pressure less another that is given at the same levels."""
    return tuple((a, b, p - r, q - s) for (a, b, p, q), (_, _, r, s) in zip(profile, other, strict=True))
