"""Finding the section table in a workbook.

openpyxl writes workbooks for us, but does not read them. As a stream it shows no hidden rows or merged cells, and gives
a formula or its value but not both. Otherwise it holds an object for every cell.
"""

import zipfile
import zlib
from collections.abc import Iterator
from itertools import product
from xml.parsers import expat

from tankcheck.design.tables.archive import Archive
from tankcheck.design.tables.headings import MOST_TITLE_ROWS, has_strip_headings, heading_row_of
from tankcheck.design.tables.numbers import decimal_mark_of, is_ambiguous, why_ambiguous
from tankcheck.design.tables.saved_values import Record, SavedValues
from tankcheck.design.tables.sheets import MAX_COLUMNS, NO_HEADINGS, Grid, Place, Sheet
from tankcheck.design.tables.worksheet import MAX_MERGED, RECALCULATE, Book, Texts, Worksheet, kind_of_format
from tankcheck.errors import InputError, Problem

_DAMAGED = (ValueError, LookupError, EOFError, OSError, RuntimeError, zipfile.BadZipFile, zlib.error, expat.ExpatError)
_BY_HAND = f"calculates only on request, so its formulas may hold old values. {RECALCULATE}"


def read_workbook(content: bytes, file: str, most_filled: int) -> Sheet:
    try:
        title, sheet, notices = _table(Archive(content, file), file, most_filled)
    except _DAMAGED as error:
        reason = str(error)[:100] if type(error) is ValueError else "it is damaged or cut short"
        raise InputError(Problem(f"is not a workbook that can be read: {reason}. Save it as .xlsx.", file)) from None
    faults = sheet.faults | dict(_ambiguous_texts(sheet))
    derived = [*sheet.formulas, *_spread_merged_cells(sheet, faults)]
    notices = [f"{file}: {notice}" for notice in notices]
    return Sheet(file, sheet.grid.rows, tuple(notices), faults, workbook=content, title=title, derived=derived)


def _table(archive: Archive, file: str, most_filled: int) -> tuple[str, Worksheet, list[str]]:
    if "mimetype" in archive.names or "xl/workbook.bin" in archive.names:
        raise ValueError("it is in the OpenDocument or the binary format")
    main = {kind: part for _, kind, part in archive.links("")}["officeDocument"]
    links, entries = list(archive.links(main)), archive.elements(main, "sheet", "calcPr")
    calculation = next((entry for tag, entry in entries if tag == "calcPr"), {})
    book = _book(archive, {kind: part for _, kind, part in links})
    parts = {key: part for key, kind, part in links if kind == "worksheet"}
    tables, others = list[tuple[str, str, Worksheet]](), []
    for entry in (entry for tag, entry in entries if tag == "sheet" and entry["id"] in parts):
        # Only the table is held to the caller's limit, and it is not yet known which sheet that is.
        archive.read(parts[entry["id"]], sheet := Worksheet(book, Grid(file, max(most_filled, MOST_TITLE_ROWS))))
        name = entry["name"] + " (hidden)" * (entry.get("state", "visible") != "visible")
        others += [name] * bool(sheet.grid.filled)
        tables += [(entry["name"], name, sheet)] * sheet.has_headings
        # A list of grades or covers can share some headings with the table.
        tables = [each for each in tables if has_strip_headings(each[2].grid.rows)] or tables[:1]
        if len(tables) > 1:
            names = ", ".join(name for _, name, _ in tables)
            raise InputError(Problem(f"has a section table on each of {names}. Give each its own file.", file))
    if not tables:
        raise InputError(Problem(NO_HEADINGS, file))
    ((title, name, sheet),) = tables
    if sheet.grid.filled > most_filled:
        raise sheet.grid.too_large(f"has more than {most_filled:,} rows. Split it.")
    record = Record.of(calculation, has_order=any(kind == "calcChain" for _, kind, _ in links))
    by_name = {entry["name"]: parts[entry["id"]] for tag, entry in entries if tag == "sheet" and entry["id"] in parts}
    sheet.faults = dict(SavedValues(archive, by_name, title, _results(sheet), record).faults()) | sheet.faults
    others.remove(name)
    notices = [f"only the sheet {name} is audited. No section table was found on {', '.join(others)}."] * bool(others)
    notices += [f"its hidden rows are audited too. It has {sheet.hidden_rows}."] * bool(sheet.hidden_rows)
    return title, sheet, notices + [_BY_HAND] * (calculation.get("calcMode") == "manual" and bool(sheet.formulas))


def _results(sheet: Worksheet) -> dict[Place, str]:
    """Return the text that each formula shows."""
    rows = sheet.grid.rows
    return {(row, at): "".join(rows[row][at : at + 1]) for row, at in sheet.formulas if row < len(rows)}


def _book(archive: Archive, parts: dict[str, str]) -> Book:
    texts, codes, styles, group = Texts(), {}, [], ""
    if "sharedStrings" in parts:
        archive.read(parts["sharedStrings"], texts)
    tags = ("numFmts", "numFmt", "cellStyleXfs", "cellXfs", "xf", "dxfs")
    for tag, entry in archive.elements(parts["styles"], *tags) if "styles" in parts else ():
        if (group, tag) == ("numFmts", "numFmt"):
            codes[int(entry["numFmtId"])] = entry["formatCode"]
        elif (group, tag) == ("cellXfs", "xf"):
            styles.append(int(entry.get("numFmtId", 0)))
        elif tag.endswith("s"):
            group = tag
    kinds = {number: kind_of_format(number, codes.get(number)) for number in set(styles)}
    return Book(texts.strings, {str(style): kinds[number] for style, number in enumerate(styles) if kinds[number]})


def _ambiguous_texts(sheet: Worksheet) -> Iterator[tuple[Place, str]]:
    """A number that is stored as text keeps the marks of whoever typed it."""
    rows = sheet.grid.rows
    texts = {(row, column): rows[row][column] for row, column in sheet.typed_with_marks}
    if any(decimal_mark_of([text]) == "," for text in texts.values()):
        yield from ((place, why_ambiguous(text)) for place, text in texts.items() if is_ambiguous(text))


def _spread_merged_cells(sheet: Worksheet, faults: dict[Place, str]) -> list[Place]:
    """Under the headings, a merged cell's text holds for every cell that it covers."""
    rows, covered, heading_row = sheet.grid.rows, list[Place](), heading_row_of(sheet.grid.rows)
    spans = [
        (range(top, min(bottom + 1, len(rows))), range(left, min(right + 1, MAX_COLUMNS)))
        for (top, left), (bottom, right) in sheet.merged
        if heading_row < top < len(rows) and left < len(rows[top]) and rows[top][left]
    ]
    if sum(len(down) * len(across) for down, across in spans) > MAX_MERGED:
        raise sheet.too_merged()
    for down, across in spans:
        top, left = down.start, across.start
        for row in down:
            before = (*rows[row], *[""] * left)[:left]
            rows[row] = (*before, *[rows[top][left]] * len(across), *rows[row][left + len(across) :])
        covered += product(down, across)
        faults |= dict.fromkeys(product(down, across), faults[top, left]) if (top, left) in faults else {}
    return covered
