"""The `earthquake` subjects: a container as a loading code sees it, full or empty, in one direction."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property

import numpy as np

from tankcheck.audit.container.masses import Masses
from tankcheck.audit.reading import Known
from tankcheck.audit.subject import Fact, Item, Subject

_EARTH_PRESSURE = "earthquake.earth_pressure"
_STEPS = 8
_STEP_WIDTH = 1.0
"""A pressure that stops at a level falls away over this height."""


class Shaking:
    def __init__(self, masses: Masses, facts: Mapping[str, Known], modulus: Callable[[], Known]) -> None:
        self.masses, self.model, self.facts, self.modulus = masses, masses.model, facts, modulus
        self.height = self.model.reader.values.number("tank.height")
        self.has_earth_pressure = self.model.reader.values.has(_EARTH_PRESSURE) and self.model.site.levels.ground > 0

    @cached_property
    def levels(self) -> list[float]:
        """Up the wall, with a step at the liquid's surface, and at the ground where that presses too."""
        depth, ground = self.model.site.depth.value, self.model.site.levels.ground
        steps = [level + rise for level in (depth, *[ground] * self.has_earth_pressure) for rise in (0.0, _STEP_WIDTH)]
        levels = np.unique(np.minimum([*np.linspace(0, depth, _STEPS + 1), *steps, self.height], self.height))
        return [float(level) for level in levels[np.diff(levels, prepend=-np.inf) > _STEP_WIDTH / 2]]

    def subjects(self, axis: int, zone: str, *, is_full: bool) -> list[Subject]:
        """One for each length of cell, as if all were that long: short cells have more impulsive liquid."""
        cells = self.model.reader.values.get("tank.cells") if axis == 0 and is_full else None
        lengths = sorted(set(cells or [self.model.outline.inside[axis]]), reverse=True)
        zones = [f"{zone} cell {cells.index(each) + 1}" if cells and lengths[1:] else zone for each in lengths]
        return [self._subject(axis, is_full, *each) for each in zip(lengths, zones, strict=True)]

    def without_earth_pressure(self, subject: Subject) -> Subject:
        """Return the same subject with the backfill's dynamic pressure at zero, so that it can be applied apart."""
        if not self.has_earth_pressure:
            return subject
        items = [replace(item, facts={**item.facts, f"design.{_EARTH_PRESSURE}": Known(0.0)}) for item in subject.items]
        return Subject(subject.name, subject.reader, items)

    def _subject(self, axis: int, is_full: bool, length: float, zone: str) -> Subject:
        model, outline, masses, depth = self.model, self.model.outline, self.masses, self.model.site.depth
        sizes = {
            "length": length,
            "breadth": outline.inside[1 - axis],
            "outside_breadth": outline.outside[1 - axis],
            "liquid_depth": depth.value - outline.floor,
            "floor_height": outline.floor - outline.bottom,
            "freeboard": self.height - depth.value,
            "wall_height": self.height - outline.floor,
            "wall_thickness": outline.facing[axis],
            "level": np.array([self.levels]) - outline.floor,
        }
        facts: dict[str, Fact] = {name: Known.of(value, model.size, depth) for name, value in sizes.items()}
        facts |= {
            "plan": Known("circular" if outline.plan == "circular" else "rectangular"),
            "is_full": Known(is_full),
            "liquid_weight": masses.liquid.weight if is_full else Known(0.0),
            "liquid_unit_weight": model.reader.read("liquid.unit_weight") if is_full else Known(0.0),
            "backfill_height": self._backfill_height,
            "wall_slides": self._slides,
            "wall_weight": masses.walls.weight,
            "wall_centroid": Known.of(masses.walls.height, masses.walls.weight),
            "roof_weight": masses.roof,
            "container_weight": masses.container.weight,
            "container_height": Known.of(masses.container.height, masses.container.weight),
            "staging_weight": masses.staging,
            "staging_stiffness": lambda: masses.stiffness(axis, is_full=is_full),
            "modulus": self.modulus,
            "concrete_weight": model.reader.of(masses.wall_members[0], "materials.concrete_weight"),
        }
        named = {f"shaking.{name}": fact for name, fact in facts.items()}
        return Subject("earthquake", model.reader, [Item({**self.facts, **named}, zone=zone)])

    def _backfill_height(self) -> Known:
        if self.masses.support:
            return Known(0.0)
        ground = self.model.site.ground
        return Known.of(float(np.clip(ground.number, 0.0, self.model.outline.top)), ground)

    def _slides(self) -> Known:
        values = self.model.reader.values
        keys = [values.key_of(wall, "base") for wall in self.masses.wall_members]
        return self.model.reader.stated(any(values.get(key) == "sliding" for key in keys), *keys)
