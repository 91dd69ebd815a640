"""Many rows as one subject. The facts of a section are worked out once, however many rows have that section."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import cache, cached_property
from typing import Any

import numpy as np

from tankcheck.audit.reading import Known, Reader, Reading
from tankcheck.audit.subject import Item, Subject
from tankcheck.audit.table.loads import LOADS, force_cells, load_facts
from tankcheck.audit.table.structure import Table
from tankcheck.design.tables.row import DIRECTIONS
from tankcheck.design.tables.table import SectionTable
from tankcheck.design.values import FACES
from tankcheck.language.values import Value
from tankcheck.rulebook.ruleset import RuleSet


class Block:
    """Some rows of a table."""

    def __init__(self, design: SectionTable, rules: RuleSet) -> None:
        self.design, self.table = design, Table(Reader(design, rules.defaults))
        columns = {field: design.column(field) for field in design.values.fields() if field != "name"}
        blanks = (self._blanks(field, values) for field, values in columns.items())
        self.patterns = _numbered(zip(columns["kind"], *blanks, strict=True))
        """By row. Rows with the same number leave out the same cells."""
        own = (values for field, values in columns.items() if field not in LOADS)
        self.sections = _numbered(zip(self.patterns.tolist(), *own, strict=True))
        self.loads = {field: np.array(columns.get(field, [None] * len(design.members)), float) for field in LOADS}

    def _blanks(self, field: str, values: Sequence[object]) -> list[bool | None]:
        """A cell that says "none" is not blank, though it has no value."""
        has, members = self.design.values.has, self.design.members
        return [has(f"{members[i].entry}.{field}") if value is None else None for i, value in enumerate(values)]


def _numbered(keys: Iterable[Hashable]) -> Value:
    """Each key's place among the distinct ones."""
    numbers: dict[Hashable, int] = {}
    return np.array([numbers.setdefault(key, len(numbers)) for key in keys])


class Stack(Subject):
    """A block's members or strips. Its values are those of `Table`'s subjects, without an item for every row."""

    def __init__(self, block: Block, name: str, state: str) -> None:
        table, members, faces = block.table, block.design.members, len(FACES) if name == "strip" else 1
        self.rows, self.faces = np.divmod(np.arange(len(members) * faces), faces)
        self.patterns = block.patterns[self.rows]
        firsts = np.unique(block.sections, return_index=True)[1].tolist()
        self.sections = table.subject(name, state, [members[row] for row in firsts])
        self.section_of = block.sections[self.rows] * faces + self.faces
        """For each item, the one of `sections` that has all its facts but its loads."""
        items = _Items(lambda row: table.items(name, state, members[row]), len(members), faces)
        super().__init__(name, table.reader, items, state, self.sections.combinations, is_whole=False)
        self.why_unknown = self.sections.why_unknown

        def column(field: str) -> Known:
            return Known(block.loads[field][self.rows, None, None])

        signs = 1.0 - 2 * self.faces[:, None, None]
        self._loads = load_facts(column, signs, state) if name == "strip" else force_cells(column)

    def value(self, path: str) -> Value:
        if path not in self._values:
            shared = self.sections.value(path)
            if path in self._loads:
                self._values[path] = self._loads[path].value
            else:
                self._values[path] = shared[self.section_of] if isinstance(shared, np.ndarray) else shared
        return self._values[path]

    @cached_property
    def lacks_direction(self) -> Value:
        """By item: whether its row does not say which way the bars run."""
        return self._stated_directions[self.section_of] == ""

    def directions(self, way: int) -> Value:
        """By section: the direction of its bars, or where none is stated, one of the two that they could have."""
        possible = [DIRECTIONS[item.member.kind][way] for item in self.sections.items if item.member]
        return np.where(self._stated_directions == "", possible, self._stated_directions)

    @cached_property
    def _stated_directions(self) -> Value:
        stated = (item.facts["strip.direction"] for item in self.sections.items)
        return np.array([each.value or "" for each in stated if isinstance(each, Known)])

    def of_items(self, items: Value, path: str) -> Value:
        """Return a fact of these items, as a flat array or as the one value that they share."""
        value = self.value(path)
        return value.ravel()[items] if isinstance(value, np.ndarray) else value

    def readings(self) -> Iterator[Reading]:
        return self.sections.readings()


class _Items(Sequence[Item]):
    def __init__(self, of_row: Any, rows: int, faces: int) -> None:
        self.of_row, self.rows, self.faces = cache(of_row), rows, faces

    def __len__(self) -> int:
        return self.rows * self.faces

    def __getitem__(self, index: Any) -> Any:
        return self.of_row(index // self.faces)[index % self.faces]
