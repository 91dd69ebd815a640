"""What rules are evaluated on: a table of items, whose facts are arrays by item, combination and point."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from tankcheck.audit.reading import WHOLE_STRUCTURE, Known, Reader, Reading
from tankcheck.audit.result import Position
from tankcheck.audit.survey import Chart
from tankcheck.design.values import Member
from tankcheck.language.values import Value
from tankcheck.rulebook.facts import fact_at, has_fact

ABSENT = "-"
_OF_A_SECTION = ("member.thickness", "member.cover", "member.materials.", "member.exposure.")

Fact = Known | Callable[[], Known]
"""A fact that is costly is worked out only if a rule asks for it."""


@dataclass(frozen=True, eq=False)
class Item:
    """One thing that can have a finding. A loaded fact's value is an array by combination and point."""

    facts: Mapping[str, Fact]
    member: Member | None = None
    direction: str = ""
    face: str = ""
    zone: str = ""
    position: Callable[[int], Position] = lambda point: ()


@dataclass(eq=False)
class Subject:
    name: str
    reader: Reader
    items: Sequence[Item]
    state: str = ""
    combinations: Sequence[str] = ("",)
    is_whole: bool = True
    """Whether the items are part of a structure that the design describes."""
    why_unknown: str = ""
    """What it means if a force is not known though no input is missing."""
    chart: Callable[["Subject"], Chart] | None = None
    """Where its points lie on their member, for the drawings of an audit."""
    _known: dict[tuple[str, int], Known] = field(default_factory=dict)
    _values: dict[str, Value] = field(default_factory=dict)

    def known(self, path: str, index: int) -> Known:
        if (found := self._known.get((path, index))) is None:
            item = self.items[index]
            family, _, key = path.partition(".")
            if fact := item.facts.get(path):
                found = fact if isinstance(fact, Known) else fact()
            elif not self.is_whole and not path.startswith(_OF_A_SECTION):
                found = WHOLE_STRUCTURE
            elif family not in ("design", "member"):
                raise LookupError(f"the structure gives no {path} for a {self.name}")
            elif family == "member" and item.member:
                # A column is checked as a whole, and takes the outside one of a value that is stated by face.
                face = item.face or ("outside" if self.name == "column" else None)
                found = self.reader.of(item.member, key, face)
            else:
                found = self.reader.read(key)
            self._known[path, index] = found
        return found

    def value(self, path: str) -> Value:
        """For every item at once. What all the items share stays a single value."""
        if path not in self._values:
            fact = fact_at(path)
            unknown = "" if fact and fact.kind.form == "text" else np.nan
            values = [self.known(path, index).value for index in range(len(self.items))]
            if any(isinstance(each, np.ndarray) and each.ndim for each in values):
                self._values[path] = _stacked([np.nan if each is None else each for each in values])
            else:
                values = [unknown if v is None else v if isinstance(v, str) else float(v) for v in values]
                self._values[path] = values[0] if len(set(values)) == 1 else np.array(values).reshape(-1, 1, 1)
        return self._values[path]

    def asked(self) -> Mapping[str, Value]:
        """The facts that rules have asked for so far."""
        return self._values

    def readings(self) -> Iterator[Reading]:
        """Of every fact that has been asked for."""
        return (reading for known in self._known.values() for reading in known.readings)

    def classes(self, paths: Sequence[str], index: int) -> dict[str, str]:
        """An empty class is not stated, so any rule might apply. One that cannot exist here matches none."""
        known = {path: self.known(path, index) for path in paths if has_fact(self.name, path)}
        words = {path: ABSENT if each is WHOLE_STRUCTURE else each.value or "" for path, each in known.items()}
        return words | {"subject": self.name}


def _stacked(values: Sequence[Value]) -> Value:
    stack = np.empty((len(values), *np.broadcast_shapes((1, 1), *{np.shape(each) for each in values})))
    for index, each in enumerate(values):
        stack[index] = each
    return stack


Index = tuple[int, int, int]
"""Item, combination and point."""


def picked(value: Value, index: Index) -> Value:
    if isinstance(value, np.ndarray) and value.ndim == 3:
        items, combinations, points = value.shape
        return value.item(index[0] * (items > 1), index[1] * (combinations > 1), index[2] * (points > 1))
    if isinstance(value, list):
        return [picked(each, index) for each in value]
    return value.item() if isinstance(value, np.ndarray | np.generic) else value
