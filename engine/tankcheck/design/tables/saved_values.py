"""Whether the values that a workbook saved for its formulas can be trusted.

A program that cannot calculate saves a zero for each formula, and a spreadsheet may open and save those zeros without
working anything out. So a simple formula is worked out again. For any other, the workbook must show that it was
calculated.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple

from tankcheck.design.tables.archive import Archive, Attributes, Handler
from tankcheck.design.tables.formulas import BeyondReach, Reference, references_in, result_of
from tankcheck.design.tables.sheets import Place
from tankcheck.design.tables.worksheet import RECALCULATE, column_number

_MOST_CELLS = 200_000
"""That are read again, and that are looked up, to test formulas. Past that, the workbook's own record decides."""
_DEEPEST = 50
_TOLERANCE = 1e-6

_UNCALCULATED = f"is a formula whose value may be out of date: the workbook was saved uncalculated. {RECALCULATE}"
_ONLY_ZEROS = (
    f"is a formula saved as 0, and nothing shows that it was ever calculated. {RECALCULATE} If it is truly 0, type 0."
)


@dataclass(frozen=True)
class Record:
    """What a workbook says of its own calculation."""

    is_outstanding: bool
    """Whether it asks to be calculated on opening, or was saved without that."""
    has_order: bool
    """Whether it keeps the order in which its cells were calculated, which only a program that calculates does."""
    is_exact: bool
    """Whether it saves results in full, and not rounded as they are shown."""

    @classmethod
    def of(cls, settings: Attributes, *, has_order: bool) -> "Record":
        def is_on(name: str, default: str) -> bool:
            return settings.get(name, default) in ("1", "true")

        is_skipped = settings.get("calcMode") == "manual" and not is_on("calcOnSave", "1")
        is_outstanding = is_on("fullCalcOnLoad", "0") or is_skipped or not is_on("calcCompleted", "1")
        return cls(is_outstanding, has_order, is_on("fullPrecision", "1"))


class _Formula(NamedTuple):
    text: str
    shift: tuple[int, int]


class _Cells(Handler):
    """The numbers and formulas of one sheet. A cell that holds anything else is NaN."""

    def __init__(self, most: int) -> None:
        self.most, self.numbers, self.formulas = most, dict[Place, float](), dict[Place, _Formula]()
        self.row = self._column = -1
        self.is_whole = False
        self._shared: dict[str, tuple[str, Place]] = {}
        self._kind, self._formula = "", Attributes()

    @property
    def has_enough(self) -> bool:
        return len(self.numbers) + len(self.formulas) >= self.most

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "row":
            self.row, self._column = int(attributes.get("r", self.row + 2)) - 1, -1
        elif tag == "c":
            letters = attributes.get("r", "").rstrip("0123456789")
            self._kind, self._column = attributes.get("t", "n"), column_number(letters) if letters else self._column + 1
        elif tag == "f":
            self._formula = attributes

    def end(self, tag: str, text: str) -> None:
        place = self.row, self._column
        if tag == "is" or (tag == "v" and text):
            self.numbers[place] = float(text) if self._kind == "n" else math.nan
        elif tag == "f" and not self.is_whole:
            origin, kind = place, self._formula.get("t", "normal")
            if kind == "shared":
                text, origin = self._shared.setdefault(self._formula.get("si", ""), (text, place))
            shift = place[0] - origin[0], place[1] - origin[1]
            self.formulas[place] = _Formula(text if kind in ("normal", "shared") else "", shift)
            self.numbers[place] = math.nan
        elif tag == "sheetData":
            self.is_whole = True


class SavedValues:
    def __init__(
        self, archive: Archive, parts: Mapping[str, str], table: str, shown: Mapping[Place, str], record: Record
    ) -> None:
        """`parts` names each sheet's part of the archive. `shown` has the text of each formula on the sheet `table`."""
        self.archive, self.table, self.shown, self.record = archive, table.lower(), shown, record
        self.parts = {name.lower(): part for name, part in parts.items()}
        self._sheets: dict[str, _Cells] = {}
        self._doubts: dict[tuple[str, Place], str] = {}
        self._unread = self._look_ups = _MOST_CELLS

    def faults(self) -> Iterator[tuple[Place, str]]:
        """Yield the places of the table's formulas that cannot be trusted, with the reason."""
        for place, text in self.shown.items():
            if place in self._sheet(self.table).formulas:
                doubt = self._doubt(self.table, place, 0)
            else:
                doubt = self._doubt_by_record(is_zero=text == "0")
            if doubt:
                yield place, doubt

    def _sheet(self, name: str) -> _Cells:
        if name not in self._sheets:
            # Each sheet leaves some room for those that its formulas refer to.
            self._sheets[name] = cells = _Cells(self._unread // 2)
            if name in self.parts and not cells.has_enough:
                self.archive.read(self.parts[name], cells)
            self._unread = max(self._unread - len(cells.numbers), 0)
        return self._sheets[name]

    def _doubt(self, sheet: str, place: Place, depth: int) -> str:
        """Return why a formula's saved value cannot be trusted, or nothing if it can."""
        if (sheet, place) not in self._doubts:
            saved = self._sheet(sheet).numbers[place]
            # This stands if the formula cannot be worked out, or leads back to itself.
            self._doubts[sheet, place] = self._doubt_by_record(is_zero=saved == 0)
            if depth < _DEEPEST and self.record.is_exact and math.isfinite(saved):
                with suppress(BeyondReach):
                    self._doubts[sheet, place] = self._doubt_by_working(sheet, place, saved, depth)
        return self._doubts[sheet, place]

    def _doubt_by_working(self, sheet: str, place: Place, saved: float, depth: int) -> str:
        formula = self._sheet(sheet).formulas[place]
        blocks = [self._block(each, sheet) for each in references_in(*formula)]
        contents = [[self._sheet(name).numbers.get(each) for each in places] for name, places in blocks]
        if any(each is not None and math.isnan(each) for block in contents for each in block):
            raise BeyondReach
        result = result_of(formula.text, contents)
        if not math.isclose(result, saved, rel_tol=_TOLERANCE, abs_tol=_TOLERANCE):
            return f"is a formula saved as {saved:.10g}, but it gives {result:.10g}. {RECALCULATE}"
        sources = ((name, each) for name, places in blocks for each in places if each in self._sheet(name).formulas)
        if any(self._doubt(*source, depth + 1) for source in sources):
            return f"is a formula that rests on another whose saved value cannot be trusted. {RECALCULATE}"
        return ""

    def _block(self, reference: Reference, own_sheet: str) -> tuple[str, Sequence[Place]]:
        name, size = reference.sheet.lower() or own_sheet, len(reference.rows) * len(reference.columns)
        if size > self._look_ups:
            raise BeyondReach
        self._look_ups -= size
        cells = self._sheet(name)
        if not (cells.is_whole or reference.rows[-1] < cells.row):
            raise BeyondReach
        return name, list(product(reference.rows, reference.columns))

    def _doubt_by_record(self, *, is_zero: bool) -> str:
        if self.record.is_outstanding:
            return _UNCALCULATED
        return _ONLY_ZEROS if is_zero and not self._was_calculated else ""

    @cached_property
    def _was_calculated(self) -> bool:
        """A program that cannot calculate gives no formula a value other than zero."""
        if self.record.has_order or any(text not in ("0", "0%", "", "=", "false") for text in self.shown.values()):
            return True
        return any(abs(cells.numbers[place]) > 0 for cells in map(self._sheet, self.parts) for place in cells.formulas)
