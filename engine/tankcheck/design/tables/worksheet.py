"""The cells of one sheet of a workbook, as the text that a person sees in them."""

import re
from dataclasses import dataclass, field
from functools import lru_cache

from tankcheck.design.tables.archive import Attributes, Handler
from tankcheck.design.tables.headings import MOST_TITLE_ROWS, headings_in
from tankcheck.design.tables.sheets import MADE_A_DATE, MAX_CELLS, MAX_COLUMNS, MAX_ROW_LENGTH, Grid, Place
from tankcheck.errors import TooLarge

MAX_MERGED = 1_000_000

RECALCULATE = (
    "Recalculate every formula and then save: Ctrl+Alt+F9 in Excel, or Ctrl+Shift+F9 in LibreOffice. "
    "Only opening and saving may keep the old values."
)
_UNCALCULATED = f"is a formula with no stored value. {RECALCULATE}"
_SCALED = "has a format that shows it in thousands. Give the cell the General format, and check its value."
_DATE_FORMATS = {*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)}
_PERCENT_FORMATS = {9, 10}


def kind_of_format(number: int, code: str | None) -> str:
    """Whether it shows a `date`, a `percent` or a `scaled` number. One that shows the number itself gives ""."""
    if code is None:
        return "date" if number in _DATE_FORMATS else "percent" if number in _PERCENT_FORMATS else ""
    bare = re.sub(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard', "", code[:255].lower())
    if re.search("[dmyhs]", bare):
        return "date"
    return "percent" if "%" in bare else "scaled" if re.search(r"[0#?],+(?![0#?,])", bare) else ""


class Texts(Handler):
    """Gathers the text of each string, which may be in several runs."""

    def __init__(self) -> None:
        self.strings: list[str] = []
        self._text, self._is_phonetic = "", False

    def start(self, tag: str, attributes: Attributes) -> None:
        self._is_phonetic |= tag == "rPh"

    def end(self, tag: str, text: str) -> None:
        if tag == "t" and not self._is_phonetic:
            self._text = (self._text + text)[: MAX_ROW_LENGTH + 1]
        elif tag == "rPh":
            self._is_phonetic = False
        elif tag in ("si", "is"):
            self.strings.append(_unescaped(self._text))
            self._text = ""
            if len(self.strings) > MAX_CELLS:
                raise ValueError(f"it has more than {MAX_CELLS:,} texts")


@dataclass
class Book:
    """What the sheets of a workbook share."""

    strings: list[str] = field(default_factory=list)
    formats: dict[str, str] = field(default_factory=dict)
    """The kind of format of each style that has one."""


class Worksheet(Handler):
    """Reads a sheet to its end only if it has a row of headings near its top."""

    def __init__(self, book: Book, grid: Grid) -> None:
        self.book, self.grid = book, grid
        self.faults: dict[Place, str] = {}
        self.formulas: list[Place] = []
        self.merged: list[tuple[Place, Place]] = []
        self.typed_with_marks: list[Place] = []
        """Cells that hold a number as text, with a point or a comma in it."""
        self.hidden_rows, self.has_headings = 0, False
        self._inline, self._cells, self._cell = Texts(), list[str](), Attributes()
        self._row = self._column = -1
        self._value, self._is_formula, self._is_hidden = "", False, False

    @property
    def has_enough(self) -> bool:
        return not self.has_headings and self.grid.filled >= MOST_TITLE_ROWS

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "c":
            self._cell, self._value, self._is_formula = attributes, "", False
            column = column_number(attributes["r"].rstrip("0123456789")) if "r" in attributes else self._column + 1
            if column <= self._column:
                raise ValueError("its cells are out of order")
            self._column = column
        elif tag == "row":
            row = int(attributes.get("r", self._row + 2)) - 1
            if row <= self._row:
                raise ValueError("its rows are out of order")
            self._row, self._column, self._is_hidden = row, -1, attributes.get("hidden") in ("1", "true")
        elif tag == "mergeCell":
            addresses = re.findall(r"(\D+)(\d+)", attributes["ref"])
            corners = [(int(row) - 1, column_number(column)) for column, row in addresses]
            self.merged.append((corners[0], corners[-1]))
            if len(self.merged) > MAX_MERGED // 2:
                raise self.too_merged()
        elif tag == "rPh":
            self._inline.start(tag, attributes)

    def end(self, tag: str, text: str) -> None:
        if tag == "v":
            self._value = text
        elif tag == "c":
            self._end_cell()
        elif tag == "f":
            self._is_formula = True
        elif tag == "row":
            self._end_row()
        elif tag in ("t", "rPh", "is"):
            self._inline.end(tag, text)
            self._value = self._inline.strings.pop() if tag == "is" else self._value

    def too_merged(self) -> TooLarge:
        return self.grid.too_large(f"has more than {MAX_MERGED:,} merged cells. Unmerge them.")

    def _end_cell(self) -> None:
        if (self._value or self._is_formula) and (self.has_headings or self._column < MAX_COLUMNS):
            if text := self._shown(self._cell.get("t", "n"), (self._row, self._column)):
                self._cells += [""] * (self._column - len(self._cells))
                self._cells.append(text[: MAX_ROW_LENGTH + 1])
            if self._is_formula:
                self.formulas.append((self._row, self._column))
            if len(self.formulas) > MAX_CELLS:
                raise self.grid.too_large(f"has more than {MAX_CELLS:,} cells. Split it.")

    def _end_row(self) -> None:
        cells, self._cells = self._cells, []
        if not cells or self.has_enough:
            return
        if sum(map(len, cells)) > MAX_ROW_LENGTH:
            raise self.grid.too_long(self._row)
        self.has_headings = self.has_headings or bool(headings_in(cells))
        self.hidden_rows += self._is_hidden
        self.grid.add(self._row, cells)

    def _shown(self, kind: str, place: Place) -> str:
        value = self._value
        if self._is_formula and not (value or kind == "str"):
            self.faults[place] = _UNCALCULATED
            return "="
        if kind == "n":
            shown_as = self.book.formats.get(self._cell.get("s", "0"))
            if shown_as == "percent":
                return f"{float(value) * 100:.15g}%"
            if shown_as:
                self.faults[place] = MADE_A_DATE if shown_as == "date" else _SCALED
            return f"{float(value):.15g}"
        if kind == "b":
            return "true" if value in ("1", "true") else "false"
        if kind in ("d", "e"):
            self.faults[place] = MADE_A_DATE if kind == "d" else f"shows the error {value[:20]}. Correct its formula."
        text = self.book.strings[abs(int(value))] if kind == "s" else _unescaped(value) if kind == "str" else value
        if ("." in text or "," in text) and text.strip()[-1].isdigit():
            self.typed_with_marks.append(place)
        return text


@lru_cache(maxsize=1024)
def column_number(letters: str) -> int:
    """Return the place of a column, counted from zero."""
    if not re.fullmatch("[A-Z]{1,3}", letters := letters.strip(":$").upper()):
        raise ValueError("a cell has no proper address")
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def _unescaped(text: str) -> str:
    """A workbook writes a control character as `_x000D_`."""
    if "_x" not in text:
        return text
    plain = re.sub("_x(00[0-9A-Fa-f]{2})_", lambda match: chr(int(match[1], 16)), text)
    return plain.replace("\r\n", "\n").replace("\r", "\n").replace("\0", "")
