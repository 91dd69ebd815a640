"""Working out the simple formulas of a workbook: arithmetic on numbers and cells, and a few common functions.

The results only test the values that the workbook saved. They never stand in for them.
"""

import ast
import math
import operator
import re
from collections.abc import Callable, Sequence
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from typing import NamedTuple

from tankcheck.design.tables.worksheet import column_number

_LONGEST = 500
_CELL = r"(\$?)([A-Z]{1,3})(\$?)(\d{1,7})"
_REFERENCE = re.compile(rf"(?<![\w.\]])(?:('(?:[^']|'')+'|[^\W\d][\w.]*)!)?{_CELL}(?::{_CELL})?(?![\w(!])")
_OPERATORS: dict[type[ast.operator], Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}


class BeyondReach(Exception):
    """The formula needs more than this module knows, or has no numerical result."""


class Reference(NamedTuple):
    """A cell or a block of cells. The sheet is empty for the formula's own."""

    sheet: str
    rows: range
    columns: range


Contents = Sequence[float | None]
"""Of the cells of a reference. An empty cell is None."""


def references_in(formula: str, shift: tuple[int, int]) -> list[Reference]:
    """`shift` is the rows and columns by which the formula was copied from where it is written."""

    def place(fixes_column: str, letters: str, fixes_row: str, number: str) -> tuple[int, int]:
        return int(number) - 1 + shift[0] * (not fixes_row), column_number(letters) + shift[1] * (not fixes_column)

    references = []
    for sheet, *corners in _REFERENCE.findall(formula):
        first = place(*corners[:4])
        last = place(*corners[4:]) if corners[5] else first
        rows, columns = (range(min(ends), max(ends) + 1) for ends in zip(first, last, strict=True))
        name = sheet[1:-1].replace("''", "'") if sheet.startswith("'") else sheet
        references.append(Reference(name, rows, columns))
    return references


def result_of(formula: str, contents: Sequence[Contents]) -> float:
    """`contents` has those of each of the formula's references, in their order. Raises BeyondReach."""
    if len(formula) > _LONGEST:
        raise BeyondReach
    numbers = iter(range(len(contents)))
    try:
        return _value(_parsed(_REFERENCE.sub(lambda _: f"_{next(numbers)}", formula)), contents)
    except (ArithmeticError, ValueError, TypeError, LookupError, SyntaxError, RecursionError):
        raise BeyondReach from None


@lru_cache(maxsize=1024)
def _parsed(formula: str) -> ast.expr:
    if not re.fullmatch(r"[A-Z\d_.,+\-*/^() ]+", formula):
        raise BeyondReach
    return ast.parse(formula.strip().replace("^", "**"), mode="eval").body


def _value(node: ast.expr, contents: Sequence[Contents]) -> float:
    match node:
        case ast.Constant(value=int() | float() as number):
            return float(number)
        case ast.Name():
            (only,) = _cells(node, contents)
            return only or 0.0
        # A spreadsheet takes -2^2 as 4, and 2^3^2 as 64. Python reads both the other way.
        case ast.UnaryOp(operand=ast.BinOp(op=ast.Pow())) | ast.BinOp(op=ast.Pow(), right=ast.BinOp(op=ast.Pow())):
            raise BeyondReach
        case ast.UnaryOp(op=ast.USub() | ast.UAdd() as sign):
            return _value(node.operand, contents) * (-1 if isinstance(sign, ast.USub) else 1)
        case ast.BinOp():
            return _OPERATORS[type(node.op)](_value(node.left, contents), _value(node.right, contents))
        case ast.Call(func=ast.Name(id=name)):
            return _FUNCTIONS[name]([each for argument in node.args for each in _numbers(argument, contents)])
    raise BeyondReach


def _cells(node: ast.Name, contents: Sequence[Contents]) -> Contents:
    return contents[int(node.id.removeprefix("_"))]


def _numbers(argument: ast.expr, contents: Sequence[Contents]) -> list[float]:
    """A function passes over empty cells."""
    if isinstance(argument, ast.Name):
        return [each for each in _cells(argument, contents) if each is not None]
    return [_value(argument, contents)]


def _rounded(number: float, places: float) -> float:
    return float(Decimal(f"{number:.15g}").quantize(Decimal(1).scaleb(-int(places)), ROUND_HALF_UP))


_FUNCTIONS: dict[str, Callable[[list[float]], float]] = {
    "SUM": math.fsum,
    "MAX": lambda numbers: max(numbers, default=0.0),
    "MIN": lambda numbers: min(numbers, default=0.0),
    "ABS": lambda numbers: math.fabs(*numbers),
    "SQRT": lambda numbers: math.sqrt(*numbers),
    "ROUND": lambda numbers: _rounded(*numbers),
}
