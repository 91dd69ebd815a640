"""A shaft as the design states it, and its subjects: the whole tube, and strips of its wall."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache, partial

import numpy as np

from tankcheck.analysis.staging import shaft
from tankcheck.analysis.staging.bands import Supports
from tankcheck.analysis.staging.layout import directions
from tankcheck.analysis.staging.parts import Loads, Outline, Reactions
from tankcheck.audit.container.model import Bearers
from tankcheck.audit.effects import Effect
from tankcheck.audit.members import Strip, strips_of
from tankcheck.audit.reading import Known
from tankcheck.audit.result import Position, metres
from tankcheck.audit.staging.charting import shaft_chart
from tankcheck.audit.staging.runs import Run, subject_of
from tankcheck.audit.staging.strips import Sections, strip_effects, strip_items
from tankcheck.audit.staging.tower import DRY, Body, Tower
from tankcheck.audit.subject import Fact, Item, Subject
from tankcheck.design.reinforcement import steel_per_area
from tankcheck.design.values import Member
from tankcheck.sections.section import Array

_PARTS = 4
"""The wind is even over each of so many parts of the height, and the shaft is checked at their ends."""
_LEVELS = slice(None, None, shaft.STRETCHES // _PARTS)
_UP = "above the foundation"
_FIBRES = ("leeward side", "flank", "windward side", "leeward half", "windward half")


class ShaftTower(Tower):
    kind = "shaft"

    def _lay_out(self) -> None:
        names = ("height", "thickness", "diameter", "length", "width")
        self.top, wall, diameter, length, width = (self.reader.values.number(f"staging.{name}") for name in names)
        self.size = self.reader.stated(None, *(f"staging.{name}" for name in ("kind", *names)))
        self.stretches = np.linspace(0, self.top, _PARTS + 1)
        if self.reader.values.has("staging.diameter"):
            self.outline, self.bearers = Outline.circle(diameter), Bearers(circle=diameter)
        else:
            self.outline, self.bearers = Outline(length, width), Bearers(tube=(length, width))
        self.bearers = replace(self.bearers, shaft_thickness=wall, column_length=self.top, sources=self.size)
        self.supports = Supports(self.outline, wall=wall)

    def tube(self, *, is_cracked: bool) -> shaft.Shaft:
        modulus, weight = self.material(self.members[0], is_cracked=is_cracked)
        return shaft.Shaft(self.outline, self.supports.wall, self.top, modulus, weight, self.stairs.number)

    def least_width(self) -> float:
        return min(self.outline.length, self.outline.width) + self.supports.wall

    def directions(self, *outlines: Outline) -> tuple[float, ...]:
        container = self.container.model.outline
        return directions(None, self.outline, Outline(*container.outside, container.plan == "circular"), *outlines)

    def solved(self, loads: tuple[Loads, ...], *, is_cracked: bool, method: str) -> tuple[object, Reactions]:
        forces = _solved(self.tube(is_cracked=is_cracked), loads, is_cracked)
        return forces, forces.reactions

    def subjects(self, name: str, member: Member, run: Run | None) -> Iterator[Subject]:
        own = self.member_facts(member)
        if name == "strip":
            items = strip_items(
                self._strips, lambda strip: own | DRY | self._span_facts(strip), run, self._sections, self._fibre
            )
            yield subject_of(name, self, run, items, partial(shaft_chart, self._sections))
        elif name == "shaft":
            facts = {**own, **self._tube_facts(), **(self._force_facts(run) if run else {})}
            item = Item(facts, member, position=lambda point: (metres(self.stretches[point]), _UP))
            yield subject_of(name, self, run, [item], partial(shaft_chart, self._sections))

    def effects(self, run: Run, action: str, rows: Array) -> Iterator[Effect]:
        return strip_effects(self.members[0], self._sections(run), action, rows)

    def volumes(self, member: Member) -> tuple[float, float]:
        area = self.outline.girth * self.top
        return area * steel_per_area(self.reader.values, member), area * self.supports.wall

    def _stiffness(self, direction: float, above: float) -> float:
        return shaft.lateral_stiffness(self.tube(is_cracked=False), above, direction)

    def _bodies(self) -> Iterator[Body]:
        return (self._body(part) for part in range(_PARTS) if self.above_ground(part)[1] > 0)

    def _body(self, part: int) -> Body:
        low, high = self.above_ground(part)
        length, width = (size + self.supports.wall for size in (self.outline.length, self.outline.width))
        shape, zone = "round" if self.outline.is_round else "square", f"shaft, part {part + 1}"
        exposed, share = self.container.lateral.exposed, self.exposed_share(part)
        subject = exposed("shaft", shape, (low, high), min(length, width), self.height().number, self.size, zone=zone)
        return Body(subject, part, True, lambda way: share * Outline(length, width, self.outline.is_round).sail(way))

    def _spans(self, member: Member) -> Sequence[float]:
        outline = self.outline
        side = outline.girth if outline.is_round else max(outline.length, outline.width)
        return *sorted((self.top, side)), side, outline.length / 2 if outline.is_round else math.inf

    @cached_property
    def _strips(self) -> list[Strip]:
        return list(strips_of(self.reader, self.members[0]))

    def _span_facts(self, strip: Strip) -> dict[str, Known]:
        spans = [self.top, self._spans(strip.member)[2]][:: 1 if strip.direction == "vertical" else -1]
        names = {"span": 0, "effective_span": 0, "cross_span": 1}
        facts = {f"strip.{name}": Known.of(spans[which], self.size) for name, which in names.items()}
        return facts | {"strip.support": Known("fixed")}

    def _tube_facts(self) -> dict[str, Known]:
        sizes = {"is_round": self.outline.is_round, "height": self.top, "area": self.outline.girth * self.supports.wall}
        steel = {f"shaft.{each.direction}_steel_area": each.facts["strip.total_steel_area"] for each in self._strips}
        return steel | {f"shaft.{name}": Known.of(value, self.size) for name, value in sizes.items()}

    def _membrane(self, run: Run) -> tuple[Array, Array]:
        vertical, shear = shaft.membrane_forces(self.tube(is_cracked=not run.is_single), run.forces)
        return vertical[:, _LEVELS], shear[:, _LEVELS]

    def _wind(self, run: Run) -> Array:
        """The factored pressure, by combination and level."""
        factors = np.array([[abs(row.loading.factors.get("wind", 0.0))] for row in run.rows])
        pressures = np.zeros(_PARTS + 1)
        for body, pressure in self.winds if factors.any() else ():
            pressures[body.stretch : body.stretch + 2] = pressure.number
        return np.where(factors == 0, 0.0, factors * pressures)

    def _force_facts(self, run: Run) -> dict[str, Fact]:
        forces, (vertical, shear), cracked = run.forces, self._membrane(run), self.tube(is_cracked=True)
        # Between the axes, the shorter side is the safer.
        sides, ways = (self.outline.length, self.outline.width), [row.loads.heading for row in run.rows]
        values = {
            "size": [sides[int(np.abs(way).argmax())] if np.abs(way).min() < 1e-6 else min(sides) for way in ways],
            "axial_force": -forces.compression[:, _LEVELS],
            "moment": np.linalg.norm(forces.moments[:, _LEVELS], axis=-1),
            "shear": np.linalg.norm(forces.shears[:, _LEVELS], axis=-1),
            "peak_compression": np.maximum(-vertical.min(-1), 0.0) / self.supports.wall,
            "peak_shear": shear.max(-1),
            "wind_pressure": self._wind(run),
            "sway": np.linalg.norm(forces.sway[:, -1], axis=-1),
            "buckling_ratio": [1 / shaft.buckling_factor(cracked, each.gravity) for each in run.loads],
        }
        upright = tuple(replace(loads, lean=0.0) for loads in run.loads)
        gross = _solved(self.tube(is_cracked=False), upright, True)
        values["gross_sway"] = np.linalg.norm(gross.sway[:, -1], axis=-1)
        return {f"shaft.{name}": run.fact(each) for name, each in values.items()}

    def _sections(self, run: Run) -> list[Sections]:
        """At each level, the fibres with the most compression, shear and tension, and two between them."""
        vertical, flow = self._membrane(run)
        mixes = [-vertical, flow, vertical, flow - vertical, flow + vertical]
        fibres = np.stack([each.argmax(-1) for each in mixes], -1)
        vertical, flow = (np.take_along_axis(each, fibres, -1) for each in (vertical, flow))
        at_top, junction = (np.arange(_PARTS + 1) == _PARTS)[:, None], run.junction
        moment, shear, hoop = (
            np.where(at_top, each[..., None], 0 * flow)
            for each in (junction.moment, junction.shear, junction.hoop_force)
        )
        # Shear walls also span between their corners under the wind, as a closed frame that it may push either way.
        span = 0.0 if self.outline.is_round else max(self.outline.length, self.outline.width)
        load = self._wind(run)[..., None] * span + 0 * flow
        bending = load * span / 12 * np.array([1, -1, -1, 1, -1])
        return [
            Sections(moment, np.abs(shear), np.abs(shear), vertical, flow),
            Sections(bending, load / 2, load / 2, hoop, flow),
        ]

    def _fibre(self, point: int) -> Position:
        level, fibre = divmod(point, len(_FIBRES))
        return _FIBRES[fibre], metres(self.stretches[level]), _UP


@lru_cache(maxsize=16)
def _solved(tube: shaft.Shaft, loads: tuple[Loads, ...], second_order: bool) -> shaft.ShaftForces:
    return shaft.solve(tube, loads, second_order=second_order)
