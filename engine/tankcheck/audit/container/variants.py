"""The ways in which one combination can fall on a container: by cell, by level of the liquid, and by direction."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

import numpy as np

from tankcheck.analysis.cases import PART_FULL, Case
from tankcheck.audit.container.arrangements import cell_names, span_patterns
from tankcheck.audit.container.lateral import Lateral, Push
from tankcheck.audit.container.loading import LATERAL, Loading
from tankcheck.audit.container.model import Cells, Model
from tankcheck.audit.reading import Known
from tankcheck.audit.result import metres

_FEW_CELLS = 3


def variants(model: Model, lateral: Lateral, loading: Loading, *, with_levels: bool = True) -> Iterator[Loading]:
    for filled in _fillings(model, loading, with_levels):
        pushed = [filled]
        for action in filter(loading.has, LATERAL):
            pushed = [each for one in pushed for each in _directions(lateral, one, action)]
        yield from pushed


def _fillings(model: Model, loading: Loading, with_levels: bool) -> Iterator[Loading]:
    yield loading
    if "liquid" not in loading.shares:
        return
    for cells in _uneven_fillings(model.cell_count, loading):
        yield replace(loading, title=f"{loading.title}; liquid in {cell_names(cells)}", cells=cells)
    if with_levels and not any(map(loading.has, LATERAL)):
        for case, level in zip(PART_FULL, model.part_full, strict=False):
            share = np.where(np.arange(len(Case)) == case, loading.shares["liquid"].sum(), 0.0)
            title = f"{loading.title}; liquid at {metres(level).text(3)}"
            yield replace(loading, title=title, shares={**loading.shares, "liquid": share})


def _uneven_fillings(count: int, loading: Loading) -> list[Cells]:
    """Return the patterns of full and empty cells to try.

    Their number doubles with each cell. So with many cells, all are tried only on the combinations as the set wrote
    them, and only where wind or earthquake does not multiply them again.
    """
    if loading.spans:
        # Liquid stretches the roof over its own cell and, through a fixed joint, adds to the sagging there.
        return [loading.spans]
    if count <= _FEW_CELLS or not (loading.is_rearranged or any(map(loading.has, LATERAL))):
        return [cells for cells in product((True, False), repeat=count) if any(cells) and not all(cells)]
    patterns = span_patterns(count)
    if loading.is_rearranged:
        return patterns[:2]
    half = (count + 1) // 2
    one_end = (True,) * half + (False,) * (count - half)
    return [*patterns, one_end, one_end[::-1]]


def _directions(lateral: Lateral, loading: Loading, action: str) -> Iterator[Loading]:
    for axis, sign in product(lateral.axes, (1.0, -1.0)):
        push = lateral.push(action, axis, is_full=loading.has("liquid"))
        parts = [(push, sign)]
        if action == "earthquake":
            parts += _one_way_pushes(lateral, loading, axis, sign)
        share = np.zeros(len(Case))
        for part, part_sign in parts:
            share[part.case] = part_sign * loading.factors[action]
        moment = sum(share[part.case] * part.moment for part, _ in parts)
        share[Case.HOLD_DOWN] = lateral.model.overturning_load(axis, moment)
        is_known = all(part.is_known for part, _ in parts)
        way = f" {('along', 'across')[axis]}" * (len(lateral.axes) > 1)
        pushed = replace(
            loading,
            title=f"{loading.title}; {action}{way}, pushing the wall {'outwards' if sign > 0 else 'inwards'}",
            shares={**loading.shares, action: share if is_known else share + np.nan},
            sources=Known.of(None, loading.sources, *(part.sources for part, _ in parts)),
        )
        if is_known and share[Case.HOLD_DOWN]:
            # Put on every wall, the load of overturning turns the floor more than it truly does. That may relieve.
            yield pushed.held_down(0.0)
            pushed = replace(pushed, title=f"{pushed.title} and {'down' if sign > 0 else 'up'}")
        yield pushed


def _one_way_pushes(lateral: Lateral, loading: Loading, axis: int, sign: float) -> Iterator[tuple[Push, float]]:
    """Yield what an earthquake gains or loses in one direction because soil and liquid cannot pull, with its sign."""
    if loading.has("earth") and (backfill := lateral.backfill_pushes(axis)):
        near, far = backfill
        if sign < 0:
            yield near, sign
        elif lateral.model.outline.plan != "wall":
            yield far, sign
    if loading.has("liquid") and sign < 0:
        yield lateral.excess_suction(axis), 1.0
