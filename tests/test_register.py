"""The workbook of findings, read back by openpyxl and as XML."""

import io
import re
import time
import zipfile
from dataclasses import replace
from functools import cache
from xml.etree import ElementTree

import openpyxl
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import tankcheck
from tankcheck.audit.result import Acceptance, StaleWaiver, Stamp
from tankcheck.design.loading import loads
from tankcheck.reports import workbook
from tankcheck.reports.dossier import Amount, StatedFigure
from tankcheck.reports.gathering import dossier_of
from tankcheck.reports.register import as_xlsx
from tankcheck.reports.workbook import Column, Table, as_workbook
from tanks import ROOT

NAME = "=1+1 <b>Łódź</b> #x $ & [/bold]"
HEADINGS, CRACKED, SOUND, *_ = (ROOT / "examples" / "sections.csv").read_text("utf-8").splitlines()
TABLE = "\n".join([HEADINGS, SOUND.replace("XD2", ""), CRACKED.replace("wall base first try", NAME)])


@cache
def dossier():
    return dossier_of(tankcheck.check(loads(TABLE.encode(), "t.csv"), "eurocode"), is_brief=True)


def opened(content):
    return openpyxl.load_workbook(io.BytesIO(content))


@cache
def book():
    return opened(as_xlsx([dossier()]))


def records(sheet):
    headings, *rows = sheet.values
    return [dict(zip(headings, row, strict=True)) for row in rows]


def texts_in(content):
    """Decoded as the file format lays down, which openpyxl does only in part."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        items = ElementTree.fromstring(archive.read("xl/sharedStrings.xml"))
    return [re.sub("_x([0-9A-Fa-f]{4})_", lambda match: chr(int(match[1], 16)), item[0].text) for item in items]


def test_each_finding_has_a_row_and_what_blocks_comes_first():
    rows = records(book().active)
    assert sorted(row["Finding id"] for row in rows) == sorted(entry.id for entry in dossier().entries)
    statuses = list(dict.fromkeys(row["Status"] for row in rows))
    assert statuses == ["Fail", "Undetermined", "Review", "Pass", "Not applicable"]
    assert all((row["Blocks a pass"] == "Yes") == (row["Status"] in statuses[:2]) for row in rows)


def test_a_failure_has_real_numbers_with_their_unit_its_fix_and_its_place():
    row = next(each for each in records(book().active) if each["Finding id"].startswith("en1992-1-1/crack-control"))
    # The limit for exposure class XD2 is 0.3 mm.
    assert (row["Member"], row["Capacity"], row["Unit"], row["Line"]) == (NAME, 0.3, "mm", 3)
    assert row["Utilisation"] == pytest.approx(row["Demand"] / 0.3)
    assert "12@200 ->" in row["Fix"]


def test_the_sheet_is_ready_to_filter_and_to_comment_in():
    sheet = book().active
    assert (sheet.auto_filter.ref, sheet.freeze_panes) == (sheet.dimensions, "D2")
    for heading in ("Checker's comment", "Designer's response", "Open or closed"):
        assert {row[heading] for row in records(sheet)} == {None}
    (choices,) = sheet.data_validations.dataValidation
    assert sheet[f"{str(choices.sqref)[0]}1"].value == "Open or closed"


def test_a_row_is_as_tall_as_its_wrapped_text():
    (sheet,) = opened(as_workbook([Table("T", [Column("A", 9)], 2, [["one"], ["wrapped twice\nand more"]])]))
    assert sheet.row_dimensions[3].height == 3 * sheet.row_dimensions[2].height


def test_users_text_is_never_a_formula_even_once_its_cell_is_edited():
    cells = [cell for sheet in book() for row in sheet.iter_rows() for cell in row if cell.value is not None]
    assert {cell.data_type for cell in cells} == {"s", "n"}
    assert {cell.quotePrefix for cell in cells if cell.value == NAME} == {True}


def test_waivers_hashes_figures_assumptions_and_coverage_are_shown_for_each_design():
    failure = next(entry for entry in dossier().entries if entry.status == "fail")
    waived = replace(failure, status="waived", effect="", accepted=Acceptance("A. Checker", "It is lined.", "", 1.8))
    weights = (Amount(1080.0, "kN", "1080 kN"), Amount(944.0, "kN", "944 kN"))
    second = replace(
        dossier(),
        file="u.csv",
        entries=(waived,),
        waivers=Stamp("waivers.yaml", "ab12"),
        stale_waivers=(StaleWaiver("some/rule:tank", "A. Checker", 9, "It passes now."),),
        claims=(StatedFigure("Weight of the walls", "claims.0.weight", 60, *weights, "unsafe", ""),),
    )
    sheets = {sheet.title: records(sheet) for sheet in opened(as_xlsx([dossier(), second]))}
    (row,) = [row for row in sheets["Findings"] if row["File"] == "u.csv"]
    assert (row["Status"], row["Blocks a pass"]) == ("Waived", "No")
    assert row["Waiver or sign-off"] == "Waived by A. Checker, up to a utilisation of 1.8: It is lined."
    summary = {row["Item"]: row["Value"] for row in sheets["Summary"] if row["File"] == "u.csv"}
    hashes = [summary[f"{what} SHA-256"] for what in ("Design", "Rule set", "Waiver file")]
    assert hashes == [second.design.sha256, second.rule_set.sha256, "ab12"]
    assert "some/rule:tank" in summary["Stale waiver"]
    (figure,) = sheets["Designer's figures"]
    assert (figure["Status"], figure["Designer's"], figure["Audit's"]) == ("Differs on the unsafe side", 1080, 944)
    assert {row["Key"] for row in sheets["Assumptions"]} == {*(each.key for each in second.assumptions), *second.unused}
    assert len(sheets["Coverage"]) == 2 * len(second.not_covered) > 0


def test_no_clock_is_in_the_bytes(monkeypatch):
    first, now = as_xlsx([dossier()]), time.time()
    monkeypatch.setattr(time, "time", lambda: now + 1e6)
    assert as_xlsx([dossier()]) == first
    with zipfile.ZipFile(io.BytesIO(first)) as archive:
        assert not re.search(rb"\d\d:\d\d:\d\d", archive.read("docProps/core.xml"))


@settings(max_examples=15)
@given(st.lists(st.text(st.characters(), min_size=1), unique=True))
@example(["\x00\x07\x1b", " a\r\nb\t", "_x0041_", "_x0041\x07", "_x005F_x0041_", "\udc81\uffff", "]]>&amp;", "007"])
def test_any_text_comes_back_as_it_was(texts):
    content = as_workbook([Table("T", [Column("A heading", 9)], len(texts), [[text] for text in texts])])
    assert texts_in(content) == ["A heading", *texts]


@pytest.mark.parametrize("text", ["".join(map(str, range(12_000))), "💧" * 16_384], ids=["digits", "wide"])
def test_text_too_long_for_a_cell_continues_on_a_last_sheet(text):
    first, last = opened(as_workbook([Table("T", [Column("A", 9)], 2, [[text], ["x" * 32_767]])]))
    start, _, note = first["A2"].value.partition(" [")
    assert last.title in note
    assert start + "".join(row["Continuation"] for row in records(last)) == text
    assert first["A3"].value == "x" * 32_767


def test_rows_too_many_for_a_sheet_run_on_to_the_next(monkeypatch):
    monkeypatch.setattr(workbook, "MOST_ROWS", 4)
    sheets = opened(as_workbook([Table("T", [Column("A", 9)], 7, ([n] for n in range(7)))]))
    assert {sheet.title: [row["A"] for row in records(sheet)] for sheet in sheets} == {
        "T": [0, 1, 2],
        "T 2": [3, 4, 5],
        "T 3": [6],
    }
