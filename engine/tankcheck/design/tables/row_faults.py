"""What makes a row impossible, though each of its cells can be read."""

import math
from collections.abc import Iterator, Sequence

from tankcheck import units
from tankcheck.design.bars import doubt_in_si
from tankcheck.design.consistency import member_faults
from tankcheck.design.tables.cells import RowValues
from tankcheck.design.tables.columns import column_of
from tankcheck.design.tables.row import DIRECTION, DIRECTIONS, member_of
from tankcheck.errors import Problem

_LAYERS = (*(f"bars.{DIRECTION}.{place}" for place in ("inside", "outside", "centre")), "links")


def name_faults(values: RowValues) -> Iterator[Problem]:
    first_with: dict[str, int] = {}
    for row, name in zip(values.rows, values.column("name", values.rows), strict=True):
        if name and first_with.setdefault(name, row) != row:
            message = f"is also the name of row {first_with[name] + 1}. Rename one."
            yield values.cells.layout.problem(row, "name", message)


def notation_faults(values: RowValues, rows: Sequence[int]) -> Iterator[Problem]:
    """Of bars that could be read two ways. A row is in the units of its thickness."""
    for field in _LAYERS:
        for row, bars in zip(rows, values.column(field, rows), strict=True):
            if bars and bars.us_size and (doubt := doubt_in_si(bars, values.written(f"members.{row}.{field}") or "")):
                thickness = values.written(f"members.{row}.thickness")
                if thickness and not units.quantity(thickness).unit.is_us:
                    yield values.cells.layout.problem(row, column_of(field), doubt)


def section_faults(values: RowValues, rows: Sequence[int]) -> Iterator[Problem]:
    """Of rows in which every cell could be read."""
    problem = values.cells.layout.problem
    columns = [values.column(field, rows) for field in ("kind", "direction", "thickness", "cover")]
    sizes = ([bars and bars.diameter for bars in values.column(field, rows)] for field in _LAYERS)
    # Covers and bars that fit in one thickness fit in any greater one, which spares most rows the check.
    fits_in: dict[object, float] = {}
    for row, kind, direction, thickness, *contents in zip(rows, *columns, *sizes, strict=True):
        if direction and (direction in DIRECTIONS["wall"]) != (kind == "wall"):
            yield problem(row, "direction", "should be vertical or horizontal in a wall, along or across in a slab.")
        if thickness is None or thickness >= fits_in.get(tuple(contents), math.inf):
            continue
        faults = list(member_faults(values, member_of(row, "", kind)))
        for key, message in faults:
            name = "inside_bars" if key.endswith(DIRECTION) else column_of(key.split(".", 2)[2])
            yield problem(row, name, message.replace(f"members.{row}.", "the "))
        if not faults:
            fits_in[tuple(contents)] = thickness
