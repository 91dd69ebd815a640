"""A section table as a design: each row is a member, with the bars of one direction."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from itertools import islice
from typing import Any

from tankcheck import units
from tankcheck.design.design import Design
from tankcheck.design.tables import saving
from tankcheck.design.tables.cells import Cells, RowValues, row_of
from tankcheck.design.tables.columns import column_of, known_columns, read_value
from tankcheck.design.tables.layout import Layout
from tankcheck.design.tables.row import member_of
from tankcheck.design.tables.row_faults import name_faults, notation_faults, section_faults
from tankcheck.design.tables.sheets import Sheet
from tankcheck.design.tables.strays import stray_rows
from tankcheck.design.values import Member
from tankcheck.errors import MOST_PROBLEMS, InputError, Problem


class SectionTable(Design):
    name = "Section table"
    shape = "table"
    values: RowValues

    def __init__(self, values: RowValues, members: tuple[Member, ...]) -> None:
        self.values, self.members, self.rows, self.layout = values, members, values.rows, values.cells.layout
        self.file, self.notices = self.layout.sheet.file, self.layout.sheet.notices
        self.edits = {key: text for key, (text, _) in values.edits.items()}
        thickness = values.written(f"members.{self.rows[0]}.thickness") if self.rows else None
        self.unit_system = "us" if thickness and units.quantity(thickness).unit.is_us else "si"

    @classmethod
    def of(cls, sheet: Sheet) -> "SectionTable":
        layout, problems = Layout.of(sheet), list[Problem]()
        if strays := list(islice(stray_rows(layout), MOST_PROBLEMS + 1)):
            raise InputError.of(strays)
        values = RowValues(Cells.of(layout, problems), layout.data_rows, {})
        _refuse_faulty(values, values.rows, problems, name_faults(values))
        return cls(values, _members(values))

    def column(self, key: str) -> list[object]:
        """For a key within a row, what `values.get` gives for each member."""
        return self.values.column(key, self.rows)

    def only(self, indices: Sequence[int]) -> "SectionTable":
        """The table of just these members."""
        rows = tuple(self.rows[index] for index in indices)
        edits = {key: edit for row in rows for key, edit in self._edits_by_row.get(row, {}).items()}
        return SectionTable(RowValues(self.values.cells, rows, edits), tuple(self.members[index] for index in indices))

    def parts(self) -> Sequence[Design]:
        return _Rows(self) if len(self.rows) > 1 else [self]

    def edited(self, changes: Mapping[str, str]) -> "SectionTable":
        edits, problems = dict(self.values.edits), []
        for key, text in changes.items():
            entry, name = ".".join(key.split(".")[:2]), self.label(key)
            if not (
                self.values.has(entry) and name in known_columns() and key == f"{entry}.{known_columns()[name][0]}"
            ):
                raise InputError(Problem("is not a cell of this table.", self.file, key=key))
            try:
                edits[key] = text, read_value(name, text)
            except ValueError as error:
                problems.append(self.layout.problem(row_of(key), name, str(error)))
        values = RowValues(self.values.cells, self.rows, edits)
        is_renamed = any(key.endswith((".name", ".kind")) for key in changes)
        _refuse_faulty(values, set(map(row_of, changes)), problems, name_faults(values) if is_renamed else ())
        return SectionTable(values, _members(values) if is_renamed else self.members)

    @cached_property
    def text(self) -> str:
        layout = self.layout
        is_whole = len(self.rows) == len(layout.data_rows)
        rows = None if is_whole else (*range(max(layout.heading_row - 1, 0), layout.data_rows[0]), *self.rows)
        return saving.as_text(layout.sheet, self._changes(self.rows), rows)

    def saved_as(self, suffix: str) -> bytes:
        return saving.saved_as(self.layout.sheet, self._changes(self.layout.data_rows), suffix)

    def label(self, key: str) -> str:
        return column_of(key.split(".", 2)[-1] if key.startswith("members.") else key)

    def stated_labels(self) -> list[str]:
        return [column_of(field) for field in self.values.fields()]

    def address(self, key: str) -> str:
        return f"{self.values.get('.'.join([*key.split('.')[:2], 'name']))}.{self.label(key)}"

    def line_of(self, address: str) -> int:
        return self.layout.sheet.line_of(self._rows_by_name.get(address.rpartition(".")[0], self.layout.heading_row))

    @cached_property
    def _rows_by_name(self) -> dict[str, int]:
        return {member.name: row for row, member in zip(self.rows, self.members, strict=True)}

    @cached_property
    def _edits_by_row(self) -> dict[int, dict[str, tuple[str, Any]]]:
        found: dict[int, dict[str, tuple[str, Any]]] = {}
        for key, edit in self.values.edits.items():
            found.setdefault(row_of(key), {})[key] = edit
        return found

    def _changes(self, rows: Sequence[int]) -> saving.Changes:
        """A change that needs a column that the table lacks adds it on the right of these rows."""
        layout, cells = self.layout, dict[tuple[int, int], str]()
        places = {name: column.index for name, column in layout.columns.items()}
        free = max(len(layout.sheet.rows[layout.heading_row]), 1 + max(places.values()))
        for key, value in self.edits.items():
            if (name := self.label(key)) not in places:
                places[name], free = free, free + 1
                cells |= {(row, places[name]): "" for row in rows} | {(layout.heading_row, places[name]): name}
            cells[row_of(key), places[name]] = layout.as_cell(name, value)
        return cells


class _Rows(Sequence[SectionTable]):
    """Each row as a table of its own, made when it is asked for."""

    def __init__(self, table: SectionTable) -> None:
        self.table = table

    def __len__(self) -> int:
        return len(self.table.rows)

    def __getitem__(self, index: Any) -> Any:
        return [self[i] for i in range(len(self))[index]] if isinstance(index, slice) else self.table.only([index])


def _members(values: RowValues) -> tuple[Member, ...]:
    return tuple(map(member_of, values.rows, *(values.column(field, values.rows) for field in ("name", "kind"))))


def _refuse_faulty(
    values: RowValues, rows: Iterable[int], of_cells: list[Problem], of_names: Iterable[Problem]
) -> None:
    sheet, lines = values.cells.layout.sheet, sorted(problem.line or 0 for problem in of_cells)
    # A column is not read past its own share of faults, so later rows may lack their values.
    faulty, last = set(lines), lines[MOST_PROBLEMS] if len(lines) > MOST_PROBLEMS else None
    if lines:
        rows = (row for row in rows if (line := sheet.line_of(row)) not in faulty and line <= (last or line))
    sound = sorted(rows)
    faults = of_names, notation_faults(values, sound), section_faults(values, sound)
    more = (islice(each, MOST_PROBLEMS + 1) for each in faults)
    if problems := [*of_cells, *(each for some in more for each in some)]:
        raise InputError.of(problems)
