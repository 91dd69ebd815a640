"""A free-standing wall as the audit and the analysis see it."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from tankcheck.analysis.cases import Case, Levels, Piece
from tankcheck.analysis.fields import Grid
from tankcheck.analysis.wall.cantilever import Cantilever, Concrete
from tankcheck.analysis.wall.loads import loads_on
from tankcheck.audit.container.model import NO_HEEL, Bearers, Cells, Model, Outline, Task, Unfolded
from tankcheck.audit.ground import Force, Plan
from tankcheck.audit.members import Strip
from tankcheck.audit.reading import Known, Reader
from tankcheck.audit.result import Position, metres
from tankcheck.audit.site import Site
from tankcheck.audit.wall.solving import Run, grids_of
from tankcheck.audit.wall.unfolding import unfolded, wall_pressures
from tankcheck.design.hazards import has_hazard
from tankcheck.design.reinforcement import steel_per_area, thicknesses, zone_levels
from tankcheck.design.values import Member
from tankcheck.design.wall import BASE, STEM
from tankcheck.rulebook.ruleset import Default
from tankcheck.sections.section import Array

_NO_TOE = Default(0.0, "0 mm", "The base stops at the inside of the wall.")
_JOINTS = {"top": "free", "base": "fixed"}
_CANTILEVER = "A free-standing wall is a cantilever."
_EDGES = ("the edge of the heel", "the edge of the toe", "an end", "the other end")
_PART_FULL = (0.25, 0.5, 0.75)
"""Shares of the depth. The liquid's weight on the toe grows with the depth, and its moment with the cube of it."""
_WIDE = 10
"""A pool this many times as wide as it is deep gives nearly the impulsive pressure of an endless one."""


class WallModel(Model):
    """The analysis is of one unit of length. Forces on the ground are for the whole of `tank.length`."""

    def __init__(self, reader: Reader, bearers: Bearers | None) -> None:
        self.reader, self.members = reader, (STEM, BASE)
        length, height, depth = map(reader.read, ("tank.length", "tank.height", "liquid.depth"))
        base, toe = reader.read("members.base.thickness"), reader.read("members.base.toe", _NO_TOE)
        weights = [reader.of(member, "materials.concrete_weight") for member in self.members]
        self.heel, self.length = reader.read("members.base.heel", NO_HEEL), length.number
        sizes = height.number, *thicknesses(reader.values, STEM), base.number, self.heel.number, toe.number
        self.wall = wall = Cantilever(*sizes, Concrete(weights[0].number), Concrete(weights[1].number))
        self.ends = {
            f"member.{end}": reader.of(STEM, end, otherwise=Default(joint, joint, _CANTILEVER))
            for end, joint in _JOINTS.items()
        }
        wide = metres(_WIDE * depth.number).shown_in(reader.design.unit_system)
        pool = reader.read("tank.pool_width", Default(wide.value, str(wide), "The pool is taken to be wide."))
        shaken = [pool] * has_hazard(reader.values, "earthquake")
        self.size = Known.of(
            None, length, height, reader.under("members.walls.thickness"), base, self.heel, toe, *shaken
        )
        self.joints, self.weights = Known.of(None, *self.ends.values()), Known.of(None, *weights)
        self.site = Site.of(reader, -wall.base_thickness)
        self.part_full = tuple(share * depth.number for share in _PART_FULL)
        self.plan = Plan(self.length, wall.width, edges=_EDGES)
        inside, outside, mean = (self.length, pool.number), (self.length, wall.width), wall.stem_area / wall.height
        self.outline = Outline("wall", inside, outside, (mean, mean), -wall.base_thickness, 0.0, wall.height)

    def cases(self, levels: Levels) -> frozenset[Case]:
        return frozenset(case for case, _ in self.forces(levels, (True,)))

    def forces(self, levels: Levels, cells: Cells) -> Iterator[tuple[Case, Force]]:
        pushes = dict(levels.pushes)
        for load in (each for each in loads_on(self.wall, levels) if each.case not in pushes):
            down, thrust, moment = load.total(self.wall)
            if load.kind == "thrust":
                yield load.case, Force(push=(0.0, thrust * self.length), height=moment / thrust)
            else:
                yield load.case, Force(down * self.length, at=(0.0, moment / down))

    def self_weights(self) -> Mapping[str, Force]:
        wall, (stem, base) = self.wall, self._volumes
        return {
            "walls": Force(stem * wall.stem.unit_weight, height=wall.base_thickness + wall.stem_centroid),
            "base": Force(base * wall.base.unit_weight, height=wall.base_thickness / 2),
        }

    def tank_facts(self) -> dict[str, Known]:
        return {
            **dict.fromkeys(("design.members.base.heel", "tank.heel"), self.heel),
            # Nothing says where the pool ends, so no concession for a small tank may apply.
            **dict.fromkeys(("tank.volume", "tank.capacity"), Known(np.inf)),
            "tank.heel_area": Known.of(self.length * self.wall.heel, self.size),
            "tank.base_thickness": self.reader.read("members.base.thickness"),
            "tank.roof_thickness": Known(0.0),
        }

    def member_facts(self, member: Member) -> dict[str, Known]:
        short, long = sorted((self._span(member), self.length))
        values = {"member.short_span": short, "member.long_span": long, "member.length": self.length}
        facts = {path: Known.of(value, self.size) for path, value in values.items()}
        return facts | {"member.radius": Known(np.inf)} | (self.ends if member == STEM else {})

    def span_facts(self, strip: Strip) -> dict[str, Known]:
        span, joint = self._span(strip.member), self.wall.base_thickness if strip.member == STEM else self.wall.foot
        is_main = self.axis_of(strip.member, strip.direction)
        spans = (span, self.length, span + joint / 2) if is_main else (self.length, span, self.length)
        names = ("strip.span", "strip.cross_span", "strip.effective_span")
        facts = {name: Known.of(value, self.size) for name, value in zip(names, spans, strict=True)}
        return facts | {"strip.support": Known.of("cantilever" if is_main else "fixed", self.joints)}

    def grids(self, task: Task | None = None) -> Sequence[Grid]:
        levels = zone_levels(self.reader.values, self.members)
        return grids_of(self.wall, levels, to_centre_lines=task is not None and task.method == "shell")

    def solved(self, task: Task) -> Run:
        return Run(self.wall, task)

    def wetted_levels(self, member: Member, coordinates: Array | None) -> tuple[Array, Array]:
        return 0.0, -self.wall.base_thickness

    def position(self, member: Member, first: float, second: float) -> Position:
        if member == BASE:
            return (metres(second), "from the wall") if second > 0 else ("at the wall",)
        if 0 < second < self.wall.height:
            return metres(second), "above the base"
        return ("at the top" if second > 0 else "at the base",)

    def unfolded(self, grid: Grid) -> Unfolded:
        return unfolded(self.wall, grid)

    def wall_pressures(self, levels: Levels) -> Mapping[Case, Sequence[Piece]]:
        return wall_pressures(self.wall, levels)

    def volumes(self) -> tuple[float, float]:
        wall, values = self.wall, self.reader.values
        steel = wall.height * steel_per_area(values, STEM, wall.height) + wall.width * steel_per_area(values, BASE)
        return steel * self.length, sum(self._volumes)

    @property
    def _volumes(self) -> tuple[float, float]:
        return self.length * self.wall.stem_area, self.length * self.wall.width * self.wall.base_thickness

    def _span(self, member: Member) -> float:
        return self.wall.height if member == STEM else max(self.wall.heel, self.wall.toe)
