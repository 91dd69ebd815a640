"""The liquid and the ground, as a design states them."""

from dataclasses import dataclass

import numpy as np

from tankcheck.analysis.cases import Levels
from tankcheck.audit.reading import Known, Reader
from tankcheck.rulebook.ruleset import Default

_BRIM = "The liquid can rise to the top of the wall."


@dataclass(frozen=True, eq=False)
class Site:
    reader: Reader
    underside: float
    """The level of the underside of the base or foundation."""
    depth: Known
    overflow: Known
    ground: Known
    water: Known

    @classmethod
    def of(cls, reader: Reader, underside: float, *, ground: Default | None = None, is_aloft: bool = False) -> "Site":
        """A container on staging `is_aloft`: the ground is its foundation's affair."""
        brim = Default(reader.values.get("tank.height"), reader.values.written("tank.height") or "", _BRIM)
        soil = (reader.read("ground.level", ground), reader.read("ground.water_level"))
        liquid = reader.read("liquid.depth"), reader.read("liquid.overflow", brim)
        return cls(reader, underside, *liquid, *((Known(underside), Known(-np.inf)) if is_aloft else soil))

    @property
    def levels(self) -> Levels:
        """With no backfill or groundwater where their levels are missing. Whatever needs them is then unknown."""
        # Water below the base has no effect, so one analysis serves every such level.
        reach = self.water.value if self.water.number > self.underside else -np.inf
        return Levels(self.depth.value, self.overflow.value, self.ground.value or 0.0, reach)

    @property
    def underside_head(self) -> float:
        """Of the groundwater that is analysed, so zero where its level is missing."""
        return max(self.levels.groundwater - self.underside, 0.0)

    def groundwater_head(self, level: float) -> Known:
        return Known.of(np.maximum(self.water.number - level, 0.0), self.water)

    def soil_weights(self, *, is_wet: bool) -> tuple[Known, Known]:
        """The effective unit weights of the soil above and below the highest groundwater."""
        bulk = self.reader.read("ground.unit_weight")
        if not is_wet:
            return Known.of(bulk.number, bulk), Known.of(bulk.number, bulk)
        saturated, water = (self.reader.read(f"ground.{key}_unit_weight") for key in ("saturated", "water"))
        return Known.of(bulk.number, bulk), Known.of(saturated.number - water.number, saturated, water)

    def total_weight(self, upper: float, lower: float, water: float, *, is_wet: bool = True) -> Known:
        """Of these amounts of soil above and below the groundwater, and of water."""
        units = (*self.soil_weights(is_wet=is_wet), self.reader.read("ground.water_unit_weight"))
        terms = [
            (amount, unit) for amount, unit in zip((upper, lower, water * is_wet), units, strict=True) if amount > 1e-6
        ]
        return Known.of(sum(amount * unit.number for amount, unit in terms), *(unit for _, unit in terms))

    def overburden(self, *, has_backfill: bool, is_wet: bool) -> Known:
        """The total pressure of the ground beside the underside."""
        water = self.underside_head
        if not has_backfill:
            return self.total_weight(0, 0, water, is_wet=is_wet)
        soil = max(self.levels.ground - self.underside, 0.0)
        weight = self.total_weight(max(soil - water, 0.0), min(soil, water), water, is_wet=is_wet)
        return Known.of(np.nan if self.ground.is_missing else weight.value, weight, self.ground)

    def effective_stress(self, *, is_wet: bool) -> Known:
        """Return the vertical stress in the ground beside the underside, less the pressure of the water."""
        total, water = (self.overburden(has_backfill=soil, is_wet=is_wet) for soil in (True, False))
        return Known.of(total.number - water.number, total, water)

    def backfill_face(self, top: float, width: float) -> tuple[Known, Known]:
        """Return the area of a face that backfill bears on, and the effective vertical stress summed over that area.

        The face runs from the underside up to the level `top`. The groundwater is at its highest.
        """
        ground = self.levels.ground
        if ground <= 0 or width == 0:
            return (Known.of(np.nan if self.ground.is_missing else 0.0, self.ground),) * 2
        top, table = min(top, ground), min(max(self.levels.groundwater, self.underside), ground)
        levels = np.array([self.underside, min(table, top), top])
        depths = ground - np.maximum(levels, table), np.maximum(table - levels, 0.0)
        upper, lower = (float((depth[1:] + depth[:-1]) @ np.diff(levels)) / 2 * width for depth in depths)
        force = self.total_weight(upper, lower, 0.0, is_wet=lower > 0)
        return (
            Known.of((top - self.underside) * width, self.ground),
            Known.of(np.nan if self.water.is_missing else force.value, force, self.ground, self.water),
        )

    def facts(self, size: Known) -> dict[str, Known]:
        return {
            "design.liquid.overflow": self.overflow,
            "tank.is_backfilled": Known.of(None if self.ground.is_missing else self.ground.value > 0, self.ground),
            "tank.groundwater_head": Known.of(self.groundwater_head(self.underside).value, self.water, size),
            "foundation.water_depth": Known.of(np.maximum(self.underside - self.water.number, 0.0), self.water, size),
        }
