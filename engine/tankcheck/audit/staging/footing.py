"""The foundation as the design states it, and what lies on it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tankcheck.analysis.staging.bands import Supports
from tankcheck.analysis.staging.parts import Outline, axes_of
from tankcheck.audit.allowable import allowable_facts
from tankcheck.audit.reading import Known, Reader, Reading
from tankcheck.audit.site import Site
from tankcheck.design.reinforcement import steel_per_area
from tankcheck.design.values import Member
from tankcheck.rulebook.ruleset import Default

NO_FOUNDATION = Known(None, (Reading("foundation", None),))

_AT_GROUND = Default(0.0, "0 m", "The top of the foundation is level with the ground.")
_FILLED = Reading("ground.level", "the same inside the shaft", "The foundation is backfilled all over.")


@dataclass(frozen=True, eq=False)
class Footing:
    """With no `member` the design has none, and its sizes are NaN."""

    reader: Reader
    member: Member | None
    supports: Supports

    @property
    def is_pads(self) -> bool:
        return self.reader.values.get("foundation.kind") == "pads"

    @property
    def count(self) -> int:
        return len(self.supports.points) if self.is_pads else 1

    @property
    def thickness(self) -> float:
        return self.reader.values.number("foundation.thickness")

    @cached_property
    def size(self) -> Known:
        keys = (f"foundation.{name}" for name in ("kind", "length", "width", "diameter", "thickness"))
        return self.reader.stated(None, *keys) if self.member else NO_FOUNDATION

    @cached_property
    def outline(self) -> Outline:
        """Of one pad, or of the whole."""
        values = self.reader.values
        length, width, diameter = (values.number(f"foundation.{name}") for name in ("length", "width", "diameter"))
        if values.get("foundation.kind") == "ring":
            return Outline.circle(diameter + width, diameter - width)
        return Outline.circle(diameter) if values.has("foundation.diameter") else Outline(length, width)

    @property
    def area(self) -> float:
        return self.count * self.outline.area

    @cached_property
    def site(self) -> Site:
        return Site.of(self.reader, -self.thickness if self.member else 0.0, ground=_AT_GROUND)

    def reach(self, direction: float) -> float:
        """From the origin to the furthest edge in that direction."""
        places = zip(self.supports.points, self.supports.turns, strict=True) if self.is_pads else [((0.0, 0.0), 0.0)]
        heading = axes_of(direction)[0]
        return max(float(heading @ at + self.outline.reach(direction - turn)) for at, turn in places)

    def is_wet(self, factors: Mapping[str, float]) -> bool:
        return factors.get("groundwater", 0.0) != 0 and self.site.underside_head > 0

    def pressure(self, action: str, *, is_wet: bool) -> Known:
        """What an action puts on each unit of the foundation's area, unfactored, besides what the staging brings."""
        site, read = self.site, self.reader.read
        soil, water = max(site.levels.ground, 0.0), max(site.levels.groundwater, 0.0)
        if self.member is None:
            return Known(0.0)
        if action == "self_weight":
            weight = self.reader.of(self.member, "materials.concrete_weight")
            return Known.of(weight.number * self.thickness, weight)
        if action == "earth":
            parts = zip((max(soil - water, 0.0), min(soil, water)), site.soil_weights(is_wet=is_wet), strict=True)
            terms = [(depth, weight) for depth, weight in parts if depth]
            filled = Known(None, (_FILLED,) * bool(soil and self.supports.wall and not self.outline.hole))
            total = sum(depth * weight.number for depth, weight in terms) * self._open_share
            return Known.of(total, site.ground, filled, *(weight for _, weight in terms))
        if action == "groundwater":
            weight = site.total_weight(0, 0, water * self._open_share)
            return Known.of(np.nan if site.water.is_missing else weight.value, weight, site.water)
        if action == "surcharge" and (soil or self.reader.values.has("ground.surcharge")):
            return Known.of(read("ground.surcharge").number * self._open_share, read("ground.surcharge"))
        return Known(0.0)

    def water_pressure(self, *, is_wet: bool) -> Known:
        """On the underside."""
        return self.site.overburden(has_backfill=False, is_wet=is_wet)

    def backfill_face(self, *, of_all: bool) -> tuple[Known, Known]:
        """Return `Site.backfill_face` for the narrowest side: of one pad, or of all that rests on the soil."""
        width = min(self.outline.length, self.outline.width)
        if of_all and self.is_pads:
            # Pads behind others push on the same soil, so together they count for their overall width at most.
            overall = min(self.reach(turn) + self.reach(turn + np.pi) for turn in (0.0, np.pi / 2))
            width = min(self.count * width, overall)
        return self.site.backfill_face(0.0, width)

    def tank_facts(self) -> dict[str, Known]:
        site, size = self.site, self.size
        ground = {path: fact for path, fact in site.facts(size).items() if not path.startswith("design.")}
        ground |= allowable_facts(site)
        on_top = [self.pressure(action, is_wet=site.underside_head > 0) for action in ("earth", "groundwater")]
        own = self.pressure("self_weight", is_wet=False)
        if self.member is None and site.water.number > -np.inf:
            ground |= dict.fromkeys(("tank.groundwater_head", "foundation.water_depth"), NO_FOUNDATION)
        return ground | {
            "tank.base_length": Known.of(self.reach(0.0) + self.reach(np.pi), size),
            "tank.base_width": Known.of(self.reach(np.pi / 2) + self.reach(-np.pi / 2), size),
            "tank.base_area": Known.of(self.area, size),
            "tank.base_thickness": Known.of(self.thickness, size),
            "tank.base_weight": Known.of(self.area * own.number, size, own),
            "tank.soil_weight": Known.of(self.area * sum(each.number for each in on_top), size, *on_top),
            "tank.heel": Known.of(self.projections.min(), size),
            "tank.heel_area": Known.of(self.area * self._open_share, size),
        }

    def plan_facts(self) -> dict[str, Known]:
        outline = self.outline
        plan = "ring" if outline.hole else "circular" if outline.is_round else "rectangular"
        width = (outline.length - outline.hole) / 2 if outline.hole else outline.width
        sizes = {"plan": plan if self.member else None, "length": outline.length, "width": width, "area": outline.area}
        return {f"foundation.{name}": Known.of(value, self.size) for name, value in sizes.items()}

    @cached_property
    def projections(self) -> np.ndarray:
        """Beyond the faces of the outermost supports: along and across, or twice along the radius."""
        section, points = self.supports.section, np.array(self.supports.points) * (not self.is_pads)
        places = np.hypot(*points.T).max() if self.outline.is_round else np.abs(points).max(0)
        own = np.array([section.length, section.width]) + self.supports.wall
        return np.maximum((np.array([self.outline.length, self.outline.width]) - own) / 2 - places, 0.0)

    def volumes(self) -> tuple[float, float]:
        if self.member is None:
            return 0.0, 0.0
        return self.area * steel_per_area(self.reader.values, self.member), self.area * self.thickness

    @property
    def _open_share(self) -> float:
        """Of its top, that the supports do not stand on."""
        supports = self.supports
        taken = supports.section.girth * supports.wall if supports.wall else supports.section.area
        return 1 - len(supports.points) * taken / self.area
