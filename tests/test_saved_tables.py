"""Section tables as spreadsheets save them: each is read as the clean one is, or is refused for its cause."""

import datetime
import io
import random
import re
import zipfile

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

import tankcheck
from saved_tables import ROWS, SHEET, TABLE, TEXT, as_csv, as_workbook, problems, read, repacked, rows_of, with_cell
from tankcheck.design.tables.opening import read_sheet

CLEAN = rows_of(tankcheck.load(TABLE))
NAMES, UNITS = zip(*(cell.partition(" ")[::2] for cell in ROWS[0]), strict=True)
COMMAS = [[cell.replace(".", ",") for cell in row] for row in ROWS]
TIERS = [[*ROWS[0][:8], "Ultimate", "", "", "Service", "", *ROWS[0][13:]], [*[""] * 8, *ROWS[0][8:13]], *ROWS[1:]]


def setting(**cells):
    """Each keyword is a cell's address, and gives its value and its format."""

    def change(sheet):
        for address, (value, form) in cells.items():
            sheet[address], sheet[address].number_format = value, form

    return change


def merging(*ranges):
    return lambda sheet: [sheet.merge_cells(each) for each in ranges]


def with_formula(value, is_calculated):
    def change(name, part):
        part = re.sub(rb"</f><v ?(/>|></v>)", b"</f><v>%s</v>" % value, part)
        return part.replace(b'fullCalcOnLoad="1"', b"") if is_calculated else part

    return repacked(as_workbook(with_cell(2, "n_uls", "=A9*2")), change)


def with_shared_texts():
    """As Excel saves text: once for the workbook, with any phonetic reading after it."""
    texts = {}

    def shared(match):
        return b't="s"><v>%d</v>' % texts.setdefault(match[1], len(texts))

    def change(name, part):
        link = b'<Relationship Id="t" Type="http://a/sharedStrings" Target="/xl/texts.xml"/></Relationships>'
        if name.endswith("workbook.xml.rels"):
            return part.replace(b"</Relationships>", link)
        return re.sub(rb't="inlineStr"><is><t>(.*?)</t></is>', shared, part)

    with zipfile.ZipFile(content := io.BytesIO(repacked(as_workbook(ROWS), change)), "a") as archive:
        entries = (b"<si><t>%s</t><rPh><t>yomi</t></rPh></si>" % text.replace(b" ", b"_x0020_") for text in texts)
        archive.writestr("xl/texts.xml", b"<sst>%s</sst>" % b"".join(entries))
    return content.getvalue()


def test_texts_that_the_workbook_shares_are_read():
    assert rows_of(read(with_shared_texts())) == CLEAN


SAME = {
    "sep-line": "sep=;\r\n" + as_csv(COMMAS, ";"),
    "unicode-text-with-commas": as_csv(COMMAS, "\t").encode("utf-16"),
    "mac-line-ends": TEXT.replace("\n", "\r"),
    "doubled-returns": TEXT.replace("\n", "\r\r\n"),
    "wrapped-headings": as_csv([[cell.replace(" ", "\n") for cell in ROWS[0]], *ROWS[1:]]),
    "joined-headings": TEXT.replace("inside_bars", "InsideBars").replace("m_uls", "MULS"),
    "some-units-below": as_csv([[*ROWS[0][:8], *NAMES[8:]], ["Units", *[""] * 7, *UNITS[8:]], *ROWS[1:]]),
    "two-tiers": as_csv(TIERS),
    "headings-on-each-page": as_csv([NAMES, UNITS, *ROWS[1:3], [], NAMES, UNITS, *ROWS[3:]]),
    "title-with-keywords": "Name,Concrete,Steel\nTank A,C30/37,B500B\n\n" + TEXT,
    "a-row-of-notes": as_csv([[*ROWS[0], "Notes"], [*[""] * 18, "Walls"], *ROWS[1:]]),
    "margin": as_csv([["", "", *row] for row in ROWS]),
    "comma-after-each-row": as_csv([ROWS[0], *([*row, ""] for row in ROWS[1:])]),
    "every-column-and-many-empty-rows": TEXT.replace("\n", "," * 16_000 + "\n") + ",,,\n" * 3000,
    "spaces-before-quotes": TEXT.replace(",hoop", ', "hoop"').replace(",XC4", ', "XC4"'),
    "typeset": TEXT.replace(",-", ",\u2011").replace("400", "400\u200b").replace("[mm]", "[\xa0mm]"),
    "bar-notations": TEXT.replace("16@150,16@150", "H16-150,T16 @ 150 c/c")
    .replace("20@125", "Ø20/125")
    .encode("cp1252"),
    "numbers-as-text": as_workbook([ROWS[0], *([f" {cell}" for cell in row] for row in COMMAS[1:])]),
    "merged-headings": as_workbook(TIERS, then=merging("A1:A2", "C1:C2", "I1:K1", "L1:M1")),
    "merged-cells": as_workbook(ROWS, then=merging("E2:F2", "G2:G5", "I2:I3", "R2:R6")),
    "formats": as_workbook(ROWS, then=setting(C2=(400, '0 "mm"'), I2=(-70.95, "#,##0.0;[Red](#,##0.0)"))),
    "rich-text": as_workbook(ROWS, then=setting(A6=(CellRichText("ho", TextBlock(InlineFont(b=True), "op")), "@"))),
    "a-list-of-grades": as_workbook(ROWS, then=lambda sheet: sheet.parent.active.append(["name", "concrete", "steel"])),
    "prefixed-xml": repacked(
        as_workbook(ROWS),
        lambda name, part: (
            re.sub(rb"<(/?)(?=\w)", rb"<\1x:", part).replace(b"xmlns=", b"xmlns:x=") if name == SHEET else part
        ),
    ),
    "no-cell-addresses": repacked(as_workbook(ROWS), lambda name, part: re.sub(rb' r="[A-Z]*\d+"', b"", part)),
    "calculated-zero": with_formula(b"0", is_calculated=True),
}


@pytest.mark.parametrize("form", SAME)
def test_a_table_is_the_clean_one_and_keeps_an_edit_in_any_format(form):
    table = read(SAME[form], "t.txt")
    assert rows_of(table) == CLEAN
    changes = {"thickness": "425 mm", "bars.main.outside": "20@100", "links": "10@150"}
    edited = table.edited({f"{table.members[0].entry}.{key}": value for key, value in changes.items()})
    for suffix in (".csv", ".tsv", *[".xlsx"] * bool(table.layout.sheet.workbook)):
        assert rows_of(read(edited.saved_as(suffix), f"t{suffix}")) == rows_of(edited) != CLEAN


@pytest.mark.parametrize(
    ("rows", "delimiter", "text"),
    [
        (ROWS, ",", "1,250.5"),
        (ROWS, ",", "1 250.5"),
        (ROWS, ";", "1'250.5"),
        (COMMAS, ";", "1.250,5"),
        (COMMAS, ";", "1\u202f250,5"),
        (COMMAS, "\t", "1,2505E+03"),
    ],
)
def test_a_number_whose_marks_have_one_meaning_is_read(rows, delimiter, text):
    assert read(as_csv(with_cell(6, "n_uls", text, rows), delimiter)).column("n_uls")[4] == 1250.5


@pytest.mark.parametrize(("rows", "text"), [(ROWS, "1.255"), (COMMAS, "1,255")])
def test_three_decimals_are_read_where_other_cells_show_the_mark(rows, text):
    assert read(as_csv(with_cell(6, "n_uls", text, rows), ";")).column("n_uls")[4] == 1.255


def test_a_percent_format_is_read_as_it_is_shown():
    rows = [[*ROWS[0], "air_content [%]"], ROWS[1]]
    assert read(as_workbook(rows, then=setting(S2=(0.05, "0.0%")))).column("materials.air_content") == [0.05]


WHOLE_NUMBERS = [ROWS[0], with_cell(6, "n_uls", "1.250")[5]]
WITH_NOTES = as_csv([[*ROWS[0][:13], "notes"], [*ROWS[1][:13], ""]])
REFUSED = {
    "thousands-point": (as_csv(WHOLE_NUMBERS, ";"), "ambiguous"),
    "thousands-point-as-text": (as_workbook(with_cell(6, "n_uls", "1.250 ", COMMAS)), "ambiguous"),
    "both-marks": (as_csv(with_cell(6, "n_uls", "1,250", with_cell(2, "m_uls", "7.5", COMMAS)), ";"), "ambiguous"),
    "comma-moves-cells-into-notes": (WITH_NOTES.replace("-70.95", "-70,95"), "decimal comma"),
    "spacing-in-cm": (TEXT.replace("12@200", "Ø12/20"), "may be in cm"),
    "column-in-cm": (TEXT.replace("inside_bars", "inside_bars [cm]"), "cannot be in cm"),
    "two-units": (as_csv([ROWS[0], ["", "", "cm"], *ROWS[1:]]), "the row under it says cm"),
    "force-for-moment": (as_csv(with_cell(2, "m_uls", "10 kip")), "wrong kind of unit"),
    "sorted-with-its-headings": (as_csv([ROWS[3], ROWS[0], ROWS[1]]), "above the headings"),
    "second-table": (TEXT + as_csv([row[::-1] for row in ROWS]), "headings that differ"),
    "subheading": (as_csv([ROWS[0], ["Walls"], *ROWS[1:]]), "not a strip"),
    "total": (as_csv([*ROWS, ["Max", "", "400", "50"]]), "not a strip"),
    "accounting": (as_csv(with_cell(2, "m_uls", "(70.95)")), "may be negative"),
    "narrow-column": (as_csv(with_cell(2, "m_uls", "#####")), "too narrow"),
    "date-in-csv": (as_csv(with_cell(2, "inside_bars", "01-Dec")), "is a date"),
    "date-for-a-force": (as_workbook(ROWS, then=setting(J2=(datetime.date(2026, 5, 4), "d-mmm"))), "is a date"),
    "date-of-a-locale": (as_workbook(ROWS, then=setting(J2=(46146, r"[$-407]dd\.\ mmm"))), "is a date"),
    "shown-in-thousands": (as_workbook(ROWS, then=setting(J2=(30_000, "#,##0,"))), "in thousands"),
    "percent-for-a-force": (as_workbook(ROWS, then=setting(J2=(3, "0%"))), "wrong kind of unit"),
    "error-for-a-name": (as_workbook(with_cell(2, "name", "#REF!")), "the error #REF!"),
    "stale-formula": (with_formula(b"7", is_calculated=True), "saved as 7, but it gives 0"),
    "hidden-table": (as_workbook(ROWS, "AB", lambda sheet: setattr(sheet, "sheet_state", "hidden")), "A, B (hidden)"),
    "far-column": (as_workbook(ROWS, then=setting(ZZ2=(1, "0"))), "more than 200 columns"),
}


@pytest.mark.parametrize("form", REFUSED)
def test_a_table_that_could_be_misread_is_refused_for_its_cause(form):
    content, words = REFUSED[form]
    assert words in problems(content)[0]


def test_hidden_rows_and_columns_are_audited_and_other_sheets_are_named():
    def hide(sheet):
        sheet.row_dimensions[3].hidden = sheet.column_dimensions["I"].hidden = True

    table = read(as_workbook(ROWS, then=hide), "t.xlsx")
    assert rows_of(table) == CLEAN
    assert table.notices == (
        "t.xlsx: only the sheet Sections is audited. No section table was found on Sheet.",
        "t.xlsx: its hidden rows are audited too. It has 1.",
    )


def test_a_file_in_another_code_page_gives_the_same_values_and_is_saved_as_it_was():
    content = TEXT.replace("hoop", "Ťažký ť").encode("cp1250")
    table = read(content)
    assert (rows_of(table)[:4], table.saved_as(".csv"), len(table.notices)) == (CLEAN[:4], content, 1)


@pytest.mark.parametrize("seed", range(5))
def test_the_cells_of_a_workbook_are_those_that_openpyxl_reads(seed):
    rng = random.Random(seed)

    def scatter(sheet):
        for _ in range(60):
            text = "".join(rng.choices("a<&>\"' é💧\n1.", k=rng.randint(1, 6))) + "z"
            sheet.cell(rng.randint(7, 40), rng.randint(1, 60), rng.choice([text, rng.uniform(-1e4, 1e4), 7, True]))

    content = as_workbook(ROWS, then=scatter)
    ours = read_sheet(content, "t.xlsx").rows
    theirs = [cell for row in openpyxl.load_workbook(io.BytesIO(content))["Sections"] for cell in row]
    filled = [cell for cell in theirs if cell.value is not None]
    assert sum(bool(text) for row in ours for text in row) == len(filled)
    for cell in filled:
        text = ours[cell.row - 1][cell.column - 1]
        if cell.data_type == "n":
            assert float(text) == pytest.approx(cell.value, rel=1e-14)
        else:
            assert text == ("true" if cell.value is True else cell.value)
