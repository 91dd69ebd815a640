"""What a kind of structure must offer to be audited."""

import gc
import threading
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from functools import cache
from pkgutil import resolve_name
from typing import TYPE_CHECKING, Protocol, cast

from threadpoolctl import ThreadpoolController

from tankcheck.audit.effects import Effects
from tankcheck.audit.reading import Reader
from tankcheck.audit.subject import Subject
from tankcheck.design.design import Design
from tankcheck.errors import InputError, Problem, did_you_mean
from tankcheck.rulebook.ruleset import RuleSet

if TYPE_CHECKING:
    from tankcheck.audit.container.model import Bearers, Model
    from tankcheck.audit.container.structure import Container

METHODS = ("shell", "panels", "hand")


class Structure(Protocol):
    method: str

    def subjects(self, name: str, state: str, wanted: Collection[str]) -> Iterator[Subject]:
        """The subjects of that name, under the combinations of a state or with no load.

        They are those of the members that are `wanted`, by name, and those of the whole tank if "" is.
        """

    def effects(self) -> Effects: ...

    def quantities(self) -> tuple[float, float]:
        """The volumes of steel and of concrete."""


MODELS = {
    "rectangular": "tankcheck.audit.rectangular.model:RectangularModel",
    "circular": "tankcheck.audit.revolution.model:RoundModel",
    "intze": "tankcheck.audit.revolution.model:RoundModel",
    "wall": "tankcheck.audit.wall.model:WallModel",
}
"""By name, so that an audit imports the mechanics of its own shape alone."""


def model_of(shape: str) -> Callable[[Reader, "Bearers | None"], "Model"]:
    return resolve_name(MODELS[shape])


def structure_of(design: Design, rules: RuleSet, method: str) -> Structure:
    if method not in METHODS:
        raise InputError(Problem(f'"{method}" is not a method of this version. {did_you_mean(method, METHODS)}'))
    rules.require_whole()
    reader = Reader(design, rules.defaults)
    if design.shape == "table":
        from tankcheck.audit.table.structure import Table

        return Table(reader)
    if design.values.has("staging"):
        from tankcheck.audit.staging.structure import Elevated

        return Elevated(reader, rules, method, model_of(design.shape))
    from tankcheck.audit.container.structure import Container

    return Container(model_of(design.shape)(reader, None), rules, method)


def container_of(structure: Structure) -> "Container | None":
    """Return the tank itself, without any staging. A section table has none."""
    return None if structure.method == "table" else cast("Container", getattr(structure, "container", structure))


_controller = cache(ThreadpoolController)
_one_at_a_time = threading.RLock()


@contextmanager
def on_one_core() -> Iterator[None]:
    """The matrices are small, so threads only slow them, and would make the last digits depend on the machine."""
    with _one_at_a_time, _controller().limit(limits=1), _collecting_seldom():
        yield


@contextmanager
def _collecting_seldom() -> Iterator[None]:
    """Audits make many objects and few cycles, so the collector's usual pace costs them a fifth of their time."""
    young, *older = gc.get_threshold()
    gc.set_threshold(young and max(young, 100_000), *older)
    try:
        yield
    finally:
        gc.set_threshold(young, *older)
