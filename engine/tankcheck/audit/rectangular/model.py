"""A rectangular design as the audit and the analysis see it."""

from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache

import numpy as np

from tankcheck.analysis.cases import Case, Levels, Piece
from tankcheck.analysis.fields import Grid
from tankcheck.analysis.plate import Slab
from tankcheck.analysis.rectangular.box import AXES, DIVIDERS, Box, Wall, X, Y, Z
from tankcheck.analysis.rectangular.cells import by_cell
from tankcheck.analysis.rectangular.depths import worst_depths
from tankcheck.analysis.rectangular.grids import design_grids, whole_grids
from tankcheck.analysis.rectangular.hand_walls import band_height
from tankcheck.analysis.rectangular.loads import downward_forces, is_roof_buried, loads_on
from tankcheck.analysis.rectangular.patch import part_of
from tankcheck.analysis.rectangular.tilting import tilting_moment
from tankcheck.audit.container.model import NO_HEEL, OPEN, Bearers, Cells, Model, Outline, Task, Unfolded
from tankcheck.audit.ground import Force, Plan
from tankcheck.audit.members import Strip
from tankcheck.audit.reading import Known, Reader, Reading
from tankcheck.audit.rectangular.places import part_name, position_of, span_of, support_of
from tankcheck.audit.rectangular.solving import Run
from tankcheck.audit.rectangular.staged import overturning_load, support_under
from tankcheck.audit.rectangular.unfolding import unfolded, wall_pressures
from tankcheck.audit.result import Position
from tankcheck.audit.site import Site
from tankcheck.design.reinforcement import steel_per_area, zone_levels
from tankcheck.design.values import Member
from tankcheck.sections.section import Array

_WITHOUT_SOIL = (Case.SELF_WEIGHT, Case.ON_ROOF, Case.LIQUID, Case.LIQUID_TO_OVERFLOW, Case.GROUNDWATER)
_RESTING_LID = Reading(
    "members.roof",
    "free to lift at its corners",
    "The roof only rests on the walls, so it carries its load as crossing strips, with no help from twisting.",
)


def _cells(reader: Reader, length: float, slabs: Mapping[str, Slab]) -> Known:
    """Stretched by whatever rounding left over, so that they make up the length exactly."""
    cells = reader.values.get("tank.cells")
    if not cells:
        return Known(())
    scale = (length - (len(cells) - 1) * slabs[DIVIDERS].thickness) / sum(cells)
    return reader.stated(tuple(scale * cell for cell in cells), *(f"tank.cells.{n}" for n in range(len(cells))))


@lru_cache(maxsize=128)
def _forces(box: Box, levels: Levels, cells: Cells) -> tuple[tuple[Case, Force], ...]:
    cases = by_cell(box, np.eye(len(Case)), np.tile(cells, (len(Case), 1)))
    cases[[Case.HOLD_DOWN, Case.SOIL_REACTION]] = 0.0
    return tuple(
        (Case(case), Force(-load.force, (tilting_moment(box, load) / -load.force, 0.0), on_walls=load.member != "base"))
        for load in loads_on(box, levels)
        if load.axis == Z and load.force
        for case in np.flatnonzero(cases[:, load.case]).tolist()
    )


class RectangularModel(Model):
    """The box's stiffness is left at 1 here. It comes from the rule set, which first needs the facts of this."""

    def __init__(self, reader: Reader, bearers: Bearers | None) -> None:
        self.reader, self.members = reader, [each for each in reader.design.members if not each.is_support]
        members = {member.name: member for member in self.members}
        size = [reader.read(f"tank.{name}") for name in ("length", "width", "height")]
        thicknesses = {name: reader.of(member, "thickness") for name, member in members.items()}
        weights = {name: reader.of(member, "materials.concrete_weight") for name, member in members.items()}
        slabs = {name: Slab(thicknesses[name].value, 1.0, 0.0, weights[name].number) for name in members}
        walls = [name for name, member in members.items() if member.kind == "wall"]
        joints = [(reader.of(members[name], "top", otherwise=OPEN), reader.of(members[name], "base")) for name in walls]
        built = {
            name: Wall(slabs[name], top.value, base.value) for name, (top, base) in zip(walls, joints, strict=True)
        }
        self.heel, self.bearers = reader.read("members.base.heel", NO_HEEL), bearers
        length, width, height = (each.value for each in size)
        cells, long, short = _cells(reader, length, slabs), built["long_walls"], built["short_walls"]
        support = support_under(reader, bearers) if bearers else None
        self.box = box = Box(
            *(length, width, height, long, short, slabs["base"], slabs.get("roof"), self.heel.value),
            *(cells.value, built.get(DIVIDERS), support),
        )
        self.cell_count = len(box.cells) or 1
        self.site = Site.of(reader, box.bottom(1), is_aloft=bearers is not None)
        self.size = Known.of(
            None, *size, *thicknesses.values(), self.heel, cells, *([bearers.sources] if bearers else [])
        )
        lid = Known(None, (_RESTING_LID,) if box.has_resting_lid else ())
        self.joints = Known.of(None, *(joint for pair in joints for joint in pair), lid)
        self.weights = Known.of(None, *weights.values())
        self.plan = Plan(2 * box.edge(X), 2 * box.edge(Y))
        outside, facing = (2 * box.reach(X, 1), 2 * box.reach(Y, 1)), (short.slab.thickness, long.slab.thickness)
        inside = span_of(box, X), box.width
        self.outline = Outline("rectangular", inside, outside, facing, box.bottom(1), 0.0, box.top(1))
        ground = self.site.levels.ground
        self.surcharge_misses_roof = bool(box.roof) and ground > box.height and not is_roof_buried(box, ground)
        self.is_roof_buried = is_roof_buried(box, ground)
        if support:
            self.part_full = worst_depths(box, self.site.depth.value, reader.read("liquid.unit_weight").number)

    def cases(self, levels: Levels) -> frozenset[Case]:
        present = frozenset(
            Case(load.case) for load in loads_on(self.box, levels) if load.force and load.case < len(Case)
        )
        return present if levels.ground > 0 else present.intersection(_WITHOUT_SOIL)

    def forces(self, levels: Levels, cells: Cells) -> Sequence[tuple[Case, Force]]:
        return _forces(self.box, levels, cells)

    def self_weights(self) -> Mapping[str, Force]:
        return self._self_weights

    def tank_facts(self) -> dict[str, Known]:
        box, size = self.box, self.size
        area = sum(box.cells or [box.length]) * box.width
        return {
            **dict.fromkeys(("design.members.base.heel", "tank.heel"), self.heel),
            "tank.volume": Known.of(area * box.height, size),
            "tank.capacity": Known.of(area * self.site.depth.value, size, self.site.depth),
            "tank.heel_area": Known.of(box.base_area - box.outer_area, size),
            "tank.base_thickness": self.reader.read("members.base.thickness"),
            "tank.roof_thickness": self.reader.read("members.roof.thickness") if box.roof else Known(0.0),
        }

    def member_facts(self, member: Member) -> dict[str, Known]:
        box, axes = self.box, AXES[member.name][:2]
        spans = sorted(span_of(box, axis) for axis in axes)
        overall = [2 * (box.edge(axis) if member.name == "base" else box.reach(axis, 1)) for axis in axes if axis != Z]
        values = {"member.short_span": spans[0], "member.long_span": spans[1], "member.length": max(overall)}
        return {path: Known.of(value, self.size) for path, value in values.items()} | {"member.radius": Known(np.inf)}

    def span_facts(self, strip: Strip) -> dict[str, Known]:
        at = self.axis_of(strip.member, strip.direction)
        axis, cross = AXES[strip.member.name][at], AXES[strip.member.name][1 - at]
        return {
            "strip.span": Known.of(span_of(self.box, axis), self.size),
            "strip.cross_span": Known.of(span_of(self.box, cross), self.size),
            "strip.effective_span": Known.of(span_of(self.box, axis, 0.5), self.size),
            "strip.support": Known.of(support_of(self.box, strip.member.name, axis), self.joints),
        }

    def grids(self, task: Task | None = None) -> Sequence[Grid]:
        if task is None:
            return self.grids_for("shell")
        return whole_grids(self.box, 0.5 if task.method == "shell" else 0.0, self._peak_levels(task.method))

    def grids_for(self, method: str) -> Sequence[Grid]:
        return design_grids(self.box, (*zone_levels(self.reader.values, self.members), *self._peak_levels(method)))

    def _peak_levels(self, method: str) -> tuple[float, ...]:
        return (band_height(self.box, self.site.levels),) if method == "hand" else ()

    def part_of(self, grid: Grid) -> Position:
        return part_name(self.box, part_of(self.box, grid))

    def overturning_load(self, axis: int, moment: float) -> float:
        return overturning_load(self.box, axis, moment)

    def solved(self, task: Task) -> Run:
        return Run(self.box, task)

    def wetted_levels(self, member: Member, coordinates: Array | None) -> tuple[Array, Array]:
        box = self.box
        return (box.top(0), box.top(1)) if member.kind == "roof" else (box.bottom(0), box.bottom(1))

    def position(self, member: Member, first: float, second: float) -> Position:
        return position_of(self.box, member.name, first, second)

    def unfolded(self, grid: Grid) -> Unfolded:
        return unfolded(self.box, grid)

    def wall_pressures(self, levels: Levels) -> Mapping[Case, Sequence[Piece]]:
        return wall_pressures(self.box, levels)

    def volumes(self) -> tuple[float, float]:
        steel = sum(
            self._area(each) * steel_per_area(self.reader.values, each, self.box.height if each.kind == "wall" else 1.0)
            for each in self.members
        )
        return steel, sum(self._area(each) * self.box.slabs[each.name].thickness for each in self.members)

    def _area(self, member: Member) -> float:
        if member.divides:
            return (self.cell_count - 1) * self.box.width * self.box.height
        if member.kind == "wall":
            return 4 * self.box.reach(AXES[member.name][0], 0.5) * self.box.height
        return self.box.base_area if member.name == "base" else self.box.outer_area

    @cached_property
    def _self_weights(self) -> dict[str, Force]:
        box = self.box
        levels = {"roof": box.top(0.5), "base": box.bottom(0.5)}
        return {
            name: Force(
                downward_forces(box, self.site.levels, name)[Case.SELF_WEIGHT],
                height=levels.get(name, box.height / 2) - box.bottom(1),
            )
            for name in box.slabs
        }
