"""Where a combination's variable loads may stand: everywhere, nowhere, or only on the parts where they do harm.

A rule set gives the factors. The arrangements are made here, so that they hold in every set and every state.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations

import numpy as np

from tankcheck.analysis.cases import ON_SPANS, Case
from tankcheck.audit.container.loading import LATERAL, Loading
from tankcheck.audit.container.model import Cells, Model
from tankcheck.sections.section import Array

_VARIABLE = {"imposed": "imposed load", "surcharge": "surcharge"}
"""The actions that may be absent from any combination, and what a title calls each."""


def absences(factors: Mapping[str, float]) -> Iterator[tuple[str, ...]]:
    """Yield each choice of one or more of a combination's variable actions to leave out."""
    present = [action for action in _VARIABLE if factors.get(action, 0.0) != 0]
    for count in range(1, len(present) + 1):
        yield from combinations(present, count)


def without(loading: Loading, absent: Sequence[str]) -> Loading:
    """Mark a loading as one that has had these actions left out."""
    names = " or ".join(_VARIABLE[action] for action in absent)
    return replace(loading, title=f"{loading.title}; no {names}", is_rearranged=True)


def placements(model: Model, loading: Loading) -> Iterator[Loading]:
    """Yield the loading with its variable loads on only a part of what they can stand on."""
    if not loading.is_known:
        return
    by_deck = list(_on_roof_or_gallery(loading))
    yield from by_deck
    for placed in (loading, *by_deck):
        yield from _surcharge_apart(model, placed)
    if _may_govern_roof(model, loading):
        yield from _on_some_spans(model, loading)


def span_patterns(count: int) -> list[Cells]:
    """Return the partial loadings that are worst for a continuous beam of this many spans.

    Alternate spans give the greatest moment in a span. The two beside a support, with alternate ones beyond them, give
    the greatest moment and shear there.
    """
    spans = range(count)
    alternate = [tuple(span % 2 == first for span in spans) for first in (0, 1)]
    adjacent = [
        tuple((left - span if span <= left else span - left - 1) % 2 == 0 for span in spans)
        for left in range(count - 1)
    ]
    return [pattern for pattern in (*alternate, *adjacent) if any(pattern) and not all(pattern)]


def cell_names(cells: Cells) -> str:
    """Return the chosen cells in words, such as "cells 1, 3"."""
    numbers = [str(number) for number, is_chosen in enumerate(cells, 1) if is_chosen]
    return f"{'cells' if len(numbers) > 1 else 'cell'} {', '.join(numbers)}"


def _on_roof_or_gallery(loading: Loading) -> Iterator[Loading]:
    share = loading.shares.get("imposed")
    if share is not None and share[Case.ON_ROOF] and share[Case.ON_GALLERY]:
        for case, deck in ((Case.ON_ROOF, "roof"), (Case.ON_GALLERY, "gallery")):
            yield _moved(loading, {"imposed": _only(share, case)}, f"imposed load on the {deck} only")


def _surcharge_apart(model: Model, loading: Loading) -> Iterator[Loading]:
    """Yield the surcharge's thrust without its weight, and its weight without its thrust. Each may relieve the other.

    On a tank's heel alone, the load stands against the wall and so cannot be without its thrust.
    """
    share = loading.shares.get("surcharge")
    if share is None or not (share[Case.SURCHARGE_WEIGHT] and share[Case.SURCHARGE_THRUST]):
        return
    if model.outline.plan == "wall":
        places = {Case.SURCHARGE_THRUST: "behind the heel", Case.SURCHARGE_WEIGHT: "on the heel"}
    elif loading.has("liquid"):
        # The thrust opposes the liquid, so it is at its worst on the empty tank, and at its least when it is absent.
        return
    elif model.is_roof_buried:
        places = {Case.SURCHARGE_THRUST: "beside the tank", Case.SURCHARGE_WEIGHT: "over the tank"}
    else:
        places = {Case.SURCHARGE_THRUST: "beyond the heel"}
    for case, place in places.items():
        yield _moved(loading, {"surcharge": _only(share, case)}, f"surcharge {place} only")


def _may_govern_roof(model: Model, loading: Loading) -> bool:
    """Return whether a loading is worth repeating for each pattern of the roof's spans."""
    if any(map(loading.has, LATERAL)):
        # Wind and earthquake do little to a roof, and the combinations without them put no less load on it.
        return False
    if "surcharge" not in loading.shares or model.is_roof_buried:
        return True
    # Beside the tank, a surcharge adds to a roof's moments only by pushing on walls that no liquid pushes back.
    return bool(loading.weights[Case.SURCHARGE_THRUST]) and not loading.has("liquid")


def _on_some_spans(model: Model, loading: Loading) -> Iterator[Loading]:
    """Yield the imposed load, and a surcharge over a buried roof, in each pattern of the roof's spans."""
    on_roof = {"imposed": Case.ON_ROOF} | ({"surcharge": Case.SURCHARGE_WEIGHT} if model.is_roof_buried else {})
    on_roof = {action: case for action, case in on_roof.items() if action in loading.shares}
    for pattern in span_patterns(model.cell_count) if on_roof else ():
        loaded = [case for case, is_loaded in zip(ON_SPANS, pattern, strict=False) if is_loaded]
        shares = {}
        for action, case in on_roof.items():
            shares[action] = loading.shares[action].copy()
            shares[action][loaded], shares[action][case] = loading.shares[action][case], 0.0
        names = " and ".join(_VARIABLE[action] for action in on_roof)
        yield replace(_moved(loading, shares, f"{names} over {cell_names(pattern)} only"), spans=pattern)


def _only(share: Array, case: Case) -> Array:
    return np.where(np.arange(len(Case)) == case, share, 0.0)


def _moved(loading: Loading, shares: Mapping[str, Array], place: str) -> Loading:
    return replace(loading, title=f"{loading.title}; {place}", shares={**loading.shares, **shares}, is_rearranged=True)
