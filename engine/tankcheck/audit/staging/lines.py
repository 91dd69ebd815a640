"""The subjects of a frame: its beams and its columns."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from tankcheck.analysis.staging import frame
from tankcheck.audit.beams import BeamForces, beam_facts, beam_force_facts, column_facts
from tankcheck.audit.container.actions import line_effect
from tankcheck.audit.effects import Effect
from tankcheck.audit.reading import Known
from tankcheck.audit.result import Position, metres
from tankcheck.audit.staging.charting import beam_chart, column_chart
from tankcheck.audit.staging.runs import Run, subject_of
from tankcheck.audit.staging.tower import DRY
from tankcheck.audit.subject import Fact, Item, Subject
from tankcheck.design.values import Member
from tankcheck.sections.section import Array

if TYPE_CHECKING:
    from tankcheck.audit.staging.frames import FrameTower

_CLEAR = slice(1, -1)
"""A beam's stations from the face of one column to that of the next."""
_SHARES = (0.0, 0.5, 1.0, 2.0, 4.0)
"""How heavily a second force might weigh in a check, for picking the sections that could govern."""


def beams(tower: "FrameTower", member: Member, run: Run | None) -> Subject:
    reader, own = tower.reader, tower.member_facts(member)
    fixed = {face: own | DRY | beam_facts(reader, member, face, own["member.long_span"]) for face in member.faces}
    if run is None:
        return subject_of("beam", tower, run, [Item(fixed[face], member, member.directions[0], face) for face in fixed])
    whole, section = _beam_forces(run, member, _CLEAR), tower.section(member.kind)
    points = _critical(whole, section.length, section.width)
    shape = _of(run, member).moment[..., _CLEAR].shape[1:]

    def position(point: int) -> Position:
        level, beam, station = np.unravel_index(points[point], shape)
        first, second = (each + 1 for each in tower.pairs[member.kind][beam])
        place = metres(_of(run, member).stations[beam, 1 + station])
        return *[f"level {level + 1}"] * (member.kind == "brace"), place, f"from column {first} towards column {second}"

    def facts(face: str) -> dict[str, Fact]:
        def unfactored() -> BeamForces:
            return _at(_beam_forces(run.unfactored, member, _CLEAR), points)

        def by_shell() -> BeamForces:
            return _beam_forces(run.by_shell, member, _CLEAR)

        loaded = beam_force_facts(reader, member, face, _at(whole, points), unfactored, by_shell, run.sources)
        return {**fixed[face], **loaded}

    items = [Item(facts(face), member, member.directions[0], face, position=position) for face in fixed]
    return subject_of("beam", tower, run, items, lambda *_: beam_chart(tower, member, whole, shape, points))


def _of(run: Run, member: Member) -> frame.BeamForces:
    return run.forces.girders if member.kind == "girder" else run.forces.braces


def _beam_forces(run: Run, member: Member, stations: slice) -> BeamForces:
    forces = _of(run, member)
    parts = (-forces.moment, forces.axial, forces.shear, forces.torsion)
    moment, axial, shear, torsion = (run.fact(each[..., stations]).value for each in parts)
    if member.form == "ring":
        moment, axial = moment + run.junction.ring_moment, axial + run.junction.ring_force
    return BeamForces(moment, axial, shear, torsion)


def _at(forces: BeamForces, points: Array) -> BeamForces:
    return BeamForces(*(each[:, points] for each in (forces.moment, forces.axial_force, forces.shear, forces.torsion)))


def _critical(forces: BeamForces, width: float, depth: float) -> Array:
    """The points at which some mix of the forces peaks in some combination. They are few, and the rest are many."""
    shear, torsion, axial = np.abs(forces.shear), np.abs(forces.torsion), forces.axial_force
    measures = [axial, -axial, torsion]
    for moment in (forces.moment, -forces.moment):
        for share in _SHARES:
            measures += [moment + share * other for other in (torsion, shear * depth / 2, axial * depth / 4)]
            measures += [(moment >= 0) * (shear + share * other) for other in (torsion / width, axial / 4)]
    # Single precision lets points that are equal by symmetry tie, so that the same one is picked on any machine.
    return np.unique([each.astype(np.float32).argmax(1) for each in measures])


def columns(tower: "FrameTower", member: Member, run: Run | None) -> Subject:
    facts: dict[str, Fact] = {**tower.member_facts(member), **DRY, **column_facts(tower.reader, member)}
    longest = Known.of(tower.clear_heights.max(), tower.size)
    facts |= dict.fromkeys(("column.longest_length", "strip.span", "strip.effective_span"), longest)
    facts |= {"column.staging_height": Known.of(tower.top, tower.size)}
    facts |= {"strip.cross_span": Known(np.inf), "strip.support": Known("fixed")}
    if run is not None:
        facts |= _column_force_facts(tower, run)

    def position(point: int) -> Position:
        storey, column = divmod(point, len(tower.supports.points))
        return (f"column {column + 1}, storey {storey + 1}",)

    return subject_of("column", tower, run, [Item(facts, member, position=position)], partial(column_chart, tower))


def _column_force_facts(tower: "FrameTower", run: Run) -> dict[str, Fact]:
    forces, depths = run.forces.columns, tower.joint_depths[..., None] / 2
    # At the faces of the beams.
    slope = np.diff(forces.moments, axis=3)[..., 0, :] / np.diff(tower.stretches)[:, None, None]
    foot, head = forces.moments[..., 0, :] + slope * depths[:-1], forces.moments[..., 1, :] - slope * depths[1:]
    larger = np.maximum(np.abs(foot), np.abs(head))
    smaller = np.minimum(np.abs(foot), np.abs(head)) * np.sign(foot * head)
    # A column that no braces hold bends as one length, so it takes its worst moment with no relief for its shape.
    is_free = tower.is_free
    larger[:, :, is_free] = smaller[:, :, is_free] = larger[:, :, is_free].max(1, keepdims=True)
    foot_load, head_load = forces.axial[..., 0], forces.axial[..., 1]
    values = {
        "axial_force": np.where(head_load > 0, head_load, foot_load),
        "sway": np.linalg.norm(run.forces.sway[:, -1], axis=-1).max(-1),
    }
    for axis, way in enumerate(("along", "across")):
        values |= {f"moment_{way}": larger[..., axis], f"other_moment_{way}": smaller[..., axis]}
        values |= {f"shear_{way}": np.abs(forces.shears[..., axis]).max(-1)}

    def buckling_ratio() -> Known:
        cracked = tower.frame(is_cracked=True)
        return run.fact([1 / frame.buckling_factor(cracked, each.gravity) for each in run.loads])

    def gross_sway() -> Known:
        upright = tuple(replace(loads, lean=0.0) for loads in run.loads)
        gross = frame.solve(tower.frame(is_cracked=False), upright)
        return run.fact(np.linalg.norm(gross.sway[:, -1], axis=-1).max(-1))

    return {
        **{f"column.{name}": run.fact(each) for name, each in values.items()},
        "column.length": Known.of(tower.clear_heights.reshape(1, -1), tower.size),
        "column.buckling_ratio": buckling_ratio,
        "column.gross_sway": gross_sway,
    }


def effect(run: Run, member: Member, action: str, rows: Array) -> Effect:
    """At the centres of the joints. A column's are the greatest in either plane, whose two signs are alike."""
    if member.kind != "column":
        return line_effect(member, action, _beam_forces(run, member, slice(None)), rows)
    forces = run.forces.columns
    moments = np.stack([forces.moments, -forces.moments], -1)
    return line_effect(member, action, BeamForces(moments, forces.axial, forces.shears, forces.torsion), rows)
