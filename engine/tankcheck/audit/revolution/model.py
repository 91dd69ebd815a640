"""A circular or Intze design as the audit and the analysis see it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import compress

import numpy as np

from tankcheck.analysis.cases import Case, Levels, Piece
from tankcheck.analysis.fields import Grid
from tankcheck.analysis.revolution.arranging import Lines, layout_of, underside_of
from tankcheck.analysis.revolution.cases import FLUSH, cases_of
from tankcheck.analysis.revolution.grids import grids_of
from tankcheck.analysis.revolution.hand import cantilever_height
from tankcheck.analysis.revolution.loads import Loads, loads_on
from tankcheck.analysis.revolution.vessel import Vessel
from tankcheck.audit.container.model import NO_HEEL, Bearers, Cells, Model, Outline, Task, Unfolded
from tankcheck.audit.ground import Force, Plan
from tankcheck.audit.members import Strip
from tankcheck.audit.reading import Known, Reader, Reading
from tankcheck.audit.result import Position
from tankcheck.audit.revolution.places import Span, curvature_radius, meridional_span, position_of, widest
from tankcheck.audit.revolution.quantities import centroid_of, liquid_volume, surface_of
from tankcheck.audit.revolution.solving import Run
from tankcheck.audit.revolution.unfolding import unfolded, wall_pressures
from tankcheck.audit.revolution.vessel import joints_of, part_of, vessel_of
from tankcheck.audit.site import Site
from tankcheck.design.beams import volumes_per_length
from tankcheck.design.reinforcement import steel_per_area, thicknesses, zone_levels
from tankcheck.design.revolution import MESH
from tankcheck.design.values import Member
from tankcheck.sections.section import Array

_OF_SOIL = (Case.UPPER_SOIL_WEIGHT, Case.UPPER_SOIL_THRUST, Case.LOWER_SOIL_WEIGHT, Case.LOWER_SOIL_THRUST)
_CENTRED = "The ring lies on the centre line of what it joins, so that no offset twists it."
_SIZES = ("diameter", "height", "roof_rise", "cone_rise", "floor_diameter", "floor_rise")


class RoundModel(Model):
    def __init__(self, reader: Reader, bearers: Bearers | None) -> None:
        self.reader, self.members = reader, [each for each in reader.design.members if not each.is_support]
        weights = {member: reader.of(member, "materials.concrete_weight") for member in self.members}
        self.vessel = vessel = vessel_of(reader, weights, bearers)
        self.layout = layout_of(vessel, "centres")
        self.heel = Known(0.0) if vessel.cone else reader.read("members.base.heel", NO_HEEL)
        sizes = [
            f"{each.entry}.{key}" for each in self.members for key in ("thickness", "width", "depth", "projection")
        ]
        stated = reader.under(*(f"tank.{name}" for name in _SIZES), *sizes)
        self.size = Known.of(None, stated, self.heel, *([bearers.sources] if bearers else []))
        rings = tuple(Reading(each.entry, "centred", _CENTRED) for each in self.members if each.is_line)
        self.joints = Known.of(None, *joints_of(reader).values(), Known(None, rings))
        self.weights = Known.of(None, *weights.values())
        bottom = underside_of(vessel)
        self.site = Site.of(reader, bottom, is_aloft=bearers is not None)
        self.plan = Plan(2 * vessel.edge, 2 * vessel.edge, is_round=True)
        self.outline = self._outline(bottom)
        depth, ground = self.site.depth.value, self.site.levels.ground
        if bearers:
            # A cone and its rings feel the wall's pressure from its foot up. A flat floor is relieved by it later.
            self.part_full = tuple(depth * share for share in ((0, 1 / 3, 2 / 3) if vessel.cone else (0.4, 0.6, 0.8)))
        self.surcharge_misses_roof = vessel.has_flat_roof and vessel.height < ground <= vessel.roof_level(1) + FLUSH
        self.is_roof_buried = bool(vessel.roof) and ground > vessel.height and not self.surcharge_misses_roof

    def _outline(self, bottom: float) -> Outline:
        vessel, depth = self.vessel, self.site.depth.value
        inside, outside = 2 * vessel.reach(depth, 0), 2 * max(vessel.reach(z, 1) for z in (0.0, vessel.height))
        floor = depth - liquid_volume(vessel, depth) / (math.pi * inside**2 / 4)
        top = vessel.height + vessel.roof_rise + (vessel.roof.thickness[0] if vessel.roof else 0.0)
        wall = sum(vessel.walls.thickness) / 2
        return Outline("circular", (inside, inside), (outside, outside), (wall, wall), bottom, floor, top)

    def _loads(self, levels: Levels) -> Loads:
        return loads_on(self.vessel, cases_of(self.vessel, levels))

    def cases(self, levels: Levels) -> frozenset[Case]:
        present = frozenset(compress(Case, self._loads(levels).acts))
        return present if levels.ground > 0 else present.difference(_OF_SOIL)

    def forces(self, levels: Levels, cells: Cells) -> Iterator[tuple[Case, Force]]:
        # A push is taken all round for the members' sake, but in truth it adds no weight.
        for name, totals in self._loads(replace(levels, pushes=())).downward.items():
            totals = np.where(np.arange(len(Case)) == Case.HOLD_DOWN, 0.0, totals)
            if name == "floor" and (uplift := self.plan.area * self.site.underside_head):
                yield Case.GROUNDWATER, Force(-uplift)
                on_heel = totals[Case.GROUNDWATER] + uplift
                totals[Case.GROUNDWATER] = on_heel * (on_heel > 1e-9 * uplift)
            for case in np.flatnonzero(totals).tolist():
                yield Case(case), Force(float(totals[case]), on_walls=name != "floor")

    def self_weights(self) -> Mapping[str, Force]:
        return self._self_weights

    def tank_facts(self) -> dict[str, Known]:
        vessel, size, depth = self.vessel, self.size, self.site.depth
        # An Intze tank's wall is cast on its cone, as another is on its base.
        under_wall = self.reader.values.ends(f"members.{'cone' if vessel.cone else 'base'}.thickness")[1]
        return {
            **dict.fromkeys(("design.members.base.heel", "tank.heel"), self.heel),
            **dict.fromkeys(("design.members.base.thickness", "tank.base_thickness"), self.reader.read(under_wall)),
            "tank.volume": Known.of(liquid_volume(vessel, vessel.height), size),
            "tank.capacity": Known.of(liquid_volume(vessel, depth.value), size, depth),
            "tank.heel_area": Known.of(math.pi * (vessel.edge**2 - vessel.reach(0.0, 1) ** 2), size),
            "tank.roof_thickness": self.reader.read("members.roof.thickness") if vessel.roof else Known(0.0),
        }

    def member_facts(self, member: Member) -> dict[str, Known]:
        name = part_of(member.name)
        radius = widest(self.vessel, name)
        length = spans = 2 * math.pi * radius
        if not member.is_line:
            spans = meridional_span(self.vessel, name).clear
        is_disc = name in ("roof", "floor")
        short, long = sorted((spans, spans if is_disc else length))
        values = {"short_span": short, "long_span": long, "length": 2 * radius if is_disc else length}
        values["radius"] = curvature_radius(self.vessel, name)
        facts = {key: Known.of(value, self.size) for key, value in values.items()}
        facts |= joints_of(self.reader) if member.kind == "wall" else {}
        return {f"member.{key}": fact for key, fact in facts.items()}

    def span_facts(self, strip: Strip) -> dict[str, Known]:
        name = part_of(strip.member.name)
        span, around = meridional_span(self.vessel, name), 2 * math.pi * widest(self.vessel, name)
        cross = span.clear if name in ("roof", "floor") else around
        if strip.direction in ("hoop", "horizontal"):
            span, cross = Span(around, around, "fixed"), span.clear
        return {
            "strip.span": Known.of(span.clear, self.size),
            "strip.cross_span": Known.of(cross, self.size),
            "strip.effective_span": Known.of(span.effective, self.size),
            "strip.support": Known.of(span.support, self.joints),
        }

    def grids(self, task: Task | None = None) -> Sequence[Grid]:
        meshed = frozenset(part_of(each.name) for each in self.members if each.directions == MESH)
        # By hand, the hoop force comes to a sharp peak at the top of the cantilever.
        peaks = (cantilever_height(self.vessel, level.value) for level in (self.site.depth, self.site.overflow))
        levels = (*zone_levels(self.reader.values, self.members), *filter(None, peaks))
        whole: Lines | None = None if task is None else "centres" if task.method == "shell" else "inside"
        return _named(self.vessel, grids_of(self.vessel, meshed, levels, whole))

    def overturning_load(self, axis: int, moment: float) -> float:
        # The wall is a tube in bending. A support that stands inside it takes more, by the lever's ratio.
        wall, support = self.vessel.reach(0.0, 0.5), self.vessel.support
        return moment / (math.pi * wall * (min(wall, support.radius) if support else wall))

    def girder_level(self, depth: float) -> float:
        return self.layout.hoops["girder"].centre[1]

    def solved(self, task: Task) -> Run:
        return Run(self.vessel, task)

    def wetted_levels(self, member: Member, coordinates: Array | None) -> tuple[Array, Array]:
        vessel, name = self.vessel, part_of(member.name)
        if hoop := self.layout.hoops.get(name):
            # The top ring is the top of the wall, and the liquid reaches no lower than the floor.
            lowest = vessel.height - hoop.ring.depth if name == "top_ring" else hoop.centre[1] - hoop.ring.depth / 2
            return max(lowest, vessel.lowest), lowest
        shell = self.layout.members[name]
        if name == "roof" and vessel.has_flat_roof:
            return vessel.roof_level(0), vessel.roof_level(1)
        if not vessel.cone and name != "roof":
            return 0.0, vessel.floor_level(1)
        level = shell.at(shell.ends)[1].min() if coordinates is None else shell.at(coordinates[1])[1]
        return level, level

    def position(self, member: Member, first: float, second: float) -> Position:
        return position_of(self.vessel, part_of(member.name), second)

    def taper(self, member: Member, coordinates: Array) -> Array:
        return coordinates[1] / (self.layout.members["cone"].ends[1] if member.form == "cone" else self.vessel.height)

    def unfolded(self, grid: Grid) -> Unfolded:
        return unfolded(self.vessel, grid)

    def wall_pressures(self, levels: Levels) -> Mapping[Case, Sequence[Piece]]:
        return wall_pressures(self.vessel, levels)

    def volumes(self) -> tuple[float, float]:
        values, totals = self.reader.values, np.zeros(2)
        for member in self.members:
            name = part_of(member.name)
            if member.is_line:
                totals += 2 * math.pi * widest(self.vessel, name) * np.array(volumes_per_length(values, member))
            else:
                steel = steel_per_area(values, member, self.vessel.height if member.kind == "wall" else 1.0)
                totals += surface_of(self.vessel, name) * np.array([steel, np.mean(thicknesses(values, member))])
        return float(totals[0]), float(totals[1])

    @cached_property
    def _self_weights(self) -> dict[str, Force]:
        totals, parts = self._loads(self.site.levels).downward, {each.name: part_of(each.name) for each in self.members}
        return {
            name: Force(totals[part][Case.SELF_WEIGHT], height=centroid_of(self.vessel, part) - self.outline.bottom)
            for name, part in parts.items()
        }


@lru_cache(maxsize=16)
def _named(vessel: Vessel, grids: tuple[Grid, ...]) -> tuple[Grid, ...]:
    """A circular tank's floor is its base. Results are cached by grid, so the same grids must come back."""
    return tuple(replace(each, member="base") if each.member == "floor" and not vessel.cone else each for each in grids)
