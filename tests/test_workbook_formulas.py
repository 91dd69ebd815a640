"""A formula is read as its saved value only where that value can be trusted."""

import io
import random
import re

import openpyxl
import pytest

from saved_tables import ROWS, problems, read, repacked
from tankcheck.design.tables.formulas import BeyondReach, references_in, result_of

CALCULATED = '<calcPr iterateCount="100"/>'
NEVER_CALCULATED = '<calcPr calcId="124519" calcMode="manual" calcOnSave="0"/>'
TO_BE_CALCULATED = '<calcPr calcId="124519" fullCalcOnLoad="1"/>'
LOOK_UP = "INDEX(Forces!A1:E1,{})"
ZEROS = {f"{column}2": (f"Forces!{source}1*1", 0) for column, source in zip("IJKLM", "ABCDE", strict=True)}


def workbook(formulas, settings=CALCULATED, elsewhere=None):
    """The example's first row, with some cells as formulas and their saved values. Its forces are on a second sheet."""
    book = openpyxl.Workbook()
    book.active.append(ROWS[0])
    book.active.append(ROWS[1])
    book.create_sheet("Forces").append([-70.95, 0, 127.77, -56.17, 0])
    for sheet, cells in zip(book.worksheets, (formulas, elsewhere or {}), strict=True):
        for address, (formula, saved) in cells.items():
            sheet[address] = f"={formula}|{saved}"
    book.save(content := io.BytesIO())

    def as_saved(name, part):
        part = re.sub(rb"\|([^<]*)</f><v ?(/>|></v>)", rb"</f><v>\1</v>", part)
        return re.sub(rb"<calcPr[^>]*>", settings.encode(), part)

    return repacked(content.getvalue(), as_saved)


def force(content, column):
    table = read(content, "t.xlsx")
    return table.values.written(f"{table.members[0].entry}.{column}")


@pytest.mark.parametrize("settings", [CALCULATED, NEVER_CALCULATED, TO_BE_CALCULATED])
def test_forces_saved_as_zero_are_refused_by_their_cells_with_advice_that_works(settings):
    found = problems(workbook(ZEROS, settings), "t.xlsx")
    assert [re.search(r"column (\w)", each)[1] for each in found] == ["I", "K", "L"], "J and M are truly zero"
    assert "saved as 0, but it gives -70.95" in found[0]
    assert "Ctrl+Alt+F9" in found[0] and "Ctrl+Shift+F9" in found[0]


@pytest.mark.parametrize(
    ("formulas", "settings", "elsewhere", "words"),
    [
        ({"I2": ("1.35*Forces!D1", -7.5)}, CALCULATED, None, "saved as -7.5, but it gives -75.8295"),
        ({"I2": ("Forces!A2", 0)}, CALCULATED, {"A2": ("A1*1", 0)}, "rests on another"),
        ({"I2": (LOOK_UP.format(1), 0)}, CALCULATED, None, "nothing shows that it was ever calculated"),
        ({"I2": (LOOK_UP.format(1), -7)}, NEVER_CALCULATED, None, "saved uncalculated"),
        ({"I2": (LOOK_UP.format(1), 0)}, TO_BE_CALCULATED, None, "saved uncalculated"),
        ({"I2": ("J2", 0), "J2": ("I2", 0)}, CALCULATED, None, "cannot be trusted"),
        ({"N2": ("2+2", 0)}, CALCULATED, None, "(liquid_head): is a formula saved as 0, but it gives 4"),
    ],
)
def test_a_value_that_may_be_stale_is_refused(formulas, settings, elsewhere, words):
    assert words in problems(workbook(formulas, settings, elsewhere), "t.xlsx")[0]


@pytest.mark.parametrize(
    ("formulas", "settings", "elsewhere"),
    [
        ({"J2": ("Forces!B1*1.35", 0)}, CALCULATED, None),
        ({"J2": ("MAX(Forces!A1:B1)", 0)}, NEVER_CALCULATED, None),
        ({"J2": (LOOK_UP.format(2), 0), "K2": (LOOK_UP.format(3), 127.77)}, CALCULATED, None),
        ({"J2": (LOOK_UP.format(2), 0)}, CALCULATED, {"A2": ("A1*2", -141.9)}),
    ],
)
def test_a_formula_that_is_truly_zero_is_read(formulas, settings, elsewhere):
    assert force(workbook(formulas, settings, elsewhere), "n_uls") == "0 kN/m"


def test_a_formula_that_was_copied_across_is_worked_from_its_own_cells():
    def shared(name, part):
        part = part.replace(b"<f>Forces!A1</f>", b'<f t="shared" ref="I2:K2" si="0">Forces!A1</f>')
        return part.replace(b"<f>copy</f>", b'<f t="shared" si="0"/>')

    def copied(shear):
        return repacked(workbook({"I2": ("Forces!A1", -70.95), "J2": ("copy", 0), "K2": ("copy", shear)}), shared)

    assert force(copied(127.77), "v_uls") == "127.77 kN/m"
    assert "it gives 127.77" in problems(copied(0), "t.xlsx")[0]


@pytest.mark.parametrize(
    ("formula", "contents", "expected"),
    [
        ("10*A1^3/6", [[3.0]], 45.0),
        ("ROUND(-2.675,2)+ROUND(1250,-2)", [], 1297.32),
        ("MAX(A1:A3)+B1", [[-4.0, None, -2.0], [None]], -2.0),
        ("ABS('My sheet'!$A$1)*1.5E-1", [[-20.0]], 3.0),
    ],
)
def test_simple_formulas_give_what_a_spreadsheet_gives(formula, contents, expected):
    assert len(references_in(formula, (0, 0))) == len(contents)
    assert result_of(formula, contents) == pytest.approx(expected)


@pytest.mark.parametrize("formula", ["-2^2", "2^3^2", "1/0", "LOG10(5)", "gamma*2", "[1]Sheet1!A1", '"a"', "5%", ""])
def test_other_formulas_are_not_guessed_at(formula):
    with pytest.raises(BeyondReach):
        result_of(formula, [[1.0]] * len(references_in(formula, (0, 0))))


def test_no_formula_raises_anything_else():
    pieces, chance = [*"+-*/^(),:!$' ", "A1", "B2:C3", "9", "1E308", "SUM(", "ROUND(", "_0", "X"], random.Random(1)
    worked = 0
    for _ in range(3000):
        formula = "".join(chance.choices(pieces, k=chance.randint(1, 7)))
        try:
            worked += isinstance(result_of(formula, [[2.0]] * len(references_in(formula, (0, 0)))), float)
        except BeyondReach:
            continue
    assert worked > 50
