"""The forces of one action alone, at the sections that the checks use: between the faces of the supports."""

from collections.abc import Iterator, Sequence

import numpy as np

from tankcheck.audit.container.actions import alone, peaks_of
from tankcheck.audit.container.structure import Container
from tankcheck.audit.container.variants import variants
from tankcheck.audit.effects import Effect
from tankcheck.audit.reading import Known
from tankcheck.audit.structures import Structure
from tankcheck.audit.subject import Subject
from tankcheck.design.values import Member


def plate_effects(container: Container, action: str, members: Sequence[Member]) -> Iterator[Effect]:
    """Yield those of walls, slabs and shells of the container. The action must be one that can be analysed."""
    analyser, model = container.analyser, container.model
    ways = variants(model, analyser.lateral, alone(analyser)[action], with_levels=False)
    state = analyser.analysed([way for way in ways if way.weights.any()], superposed=True)
    for member in members:
        fields = [state.fields(grid) for grid in model.grids_for(analyser.method) if grid.member == member.name]
        for direction in member.directions:
            axis = model.axis_of(member, direction)
            peaks = [peaks_of(each, axis, np.arange(len(each.twist))) for each in fields]
            yield Effect(member.name, action, direction, *np.max(peaks, axis=0).tolist())


def frame_subjects(structure: Structure, action: str, name: str, members: Sequence[Member]) -> Iterator[Subject]:
    """Yield a frame's beams or columns as the checks see them, but under this action alone."""
    from tankcheck.audit.staging.runs import Run
    from tankcheck.audit.staging.structure import Elevated

    assert isinstance(structure, Elevated), "only staging has a frame"
    run = Run(structure.tower, "", structure._alone(action), Known(None), structure.method, is_single=True)
    for member in members:
        yield from structure.tower.subjects(name, member, run)
