"""Section tables: reading, auditing and fixing them."""

import csv
import io
import random
import re
import zipfile

import openpyxl
import pytest

import tankcheck
from saved_tables import ROWS, TABLE, TEXT, as_csv, as_workbook, problems, rows_of, with_cell
from tankcheck.design.loading import loads
from tankcheck.rulebook.packs import installed
from tanks import audited, example_audit, finding, findings

CLEARED = ("pass", "not_applicable")
SETS = installed().usable(whole_only=True, newest_only=True)

STRIP = {
    "kind": "wall",
    "thickness": "300 mm",
    "cover": "42 mm",
    "inside_bars": "16@150",
    "outside_bars": "16@150",
    "concrete": "C30/37",
    "steel": "B500B",
    "liquid_head": "4 m",
    "tightness_class": 1,
    "exposure_en": "XC4",
    "exposure_aci": "normal",
    "exposure_is": "severe",
    "m_uls": "45 kNm/m",
    "n_uls": "0 kN/m",
    "v_uls": "100 kN/m",
    "m_sls": "30 kNm/m",
    "n_sls": "0 kN/m",
}


def strip(rules="eurocode", **columns):
    return tankcheck.check_strip(rules, False, **STRIP | columns).findings


UNITS_BELOW = [[cell.split(" ")[0] for cell in ROWS[0]], [cell.partition(" ")[2] for cell in ROWS[0]], *ROWS[1:]]
SAVED = {
    "excel-utf8": as_csv(ROWS).encode("utf-8-sig"),
    "unicode-text": as_csv(ROWS, "\t").encode("utf-16"),
    "semicolons": as_csv([[cell.replace(".", ",") for cell in row] for row in ROWS], ";").encode(),
    "titled": ("Tank A,,\n\n" + TEXT.replace("\n", ",,\n") + ",,,\n").encode(),
    "reordered": as_csv([row[::-1] for row in ROWS]).encode(),
    "headings": as_csv(
        [
            [
                cell.title().split(" ")[0].replace("_", " ")
                + cell[len(cell.split(" ")[0]) :].replace("[", "(").replace("]", ")")
                for cell in ROWS[0]
            ],
            *ROWS[1:],
        ]
    ).encode(),
    "units-below": as_csv(UNITS_BELOW).encode(),
    "whole-strip-units": TEXT.replace("kNm/m", "kNm").replace("kN/m", "kN").replace(",-", ",−").encode(),
    "workbook": as_workbook(ROWS),
}


@pytest.mark.parametrize("form", SAVED)
def test_a_table_is_the_same_however_it_was_saved(form):
    assert rows_of(loads(SAVED[form], "t.xlsx" if form == "workbook" else "t.csv")) == rows_of(tankcheck.load(TABLE))


@pytest.mark.parametrize(
    ("row", "heading", "text", "place", "words"),
    [
        (3, "thickness", "4OO", "row 3, column C (thickness)", "not a known unit"),
        (3, "thickness", "0.4", "row 3, column C (thickness)", "not plausible"),
        (4, "thickness", "", "row 4, column C (thickness)", "is empty"),
        (2, "m_uls", "1,250", "row 2, column I (m_uls)", "ambiguous"),
        (2, "m_uls", "#DIV/0!", "row 2, column I (m_uls)", "#DIV/0!"),
        (5, "cover", "140", "row 5, column D (cover)", "no room"),
        (6, "inside_bars", "20@15", "row 6, column E (inside_bars)", "overlap"),
        (6, "kind", "wal", "row 6, column B (kind)", 'Did you mean "wall"?'),
        (6, "exposure_en", "XC9", "row 6, column P (exposure_en)", "not allowed"),
        (6, "name", "base edge", "row 6, column A (name)", "also the name of row 4"),
        (1, "thickness", "thicknes [mm]", "row 1, column C (thicknes)", 'Did you mean "thickness"?'),
        (1, "thickness", "thickness", "row 1, column C (thickness)", "has no unit"),
        (1, "m_uls", "m_uls [kN/m]", "row 1, column I (m_uls)", "cannot be in kN/m"),
        (1, "m_uls", "m_uls [kN]", "row 1, column I (m_uls)", "cannot be in kN"),
        (1, "n_sls", "m_sls [kNm/m]", "row 1, column M (m_sls)", "also column L"),
    ],
)
@pytest.mark.parametrize("file", ["t.csv", "t.xlsx"])
def test_a_bad_cell_is_reported_by_row_and_column(file, row, heading, text, place, words):
    (problem,) = problems((as_csv if file == "t.csv" else as_workbook)(with_cell(row, heading, text)), file)
    assert problem.startswith(f"{file}:{row}: {place}: ")
    assert words in problem


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (TEXT.replace("-70.95", "-70,95", 1), "under no heading"),
        (TEXT.replace(",", ";").replace("-70.95", "-70,95").replace("690", "1.690"), "ambiguous"),
        (TEXT.replace("hoop", '"hoop'), "quotes"),
        (TEXT.splitlines()[0], "no rows"),
        (as_csv([row[1:] for row in ROWS]), "no column for name"),
        ("a,b\n1,2\n", "no row of headings"),
        (as_workbook(with_cell(2, "m_uls", "=1+1")), "no stored value"),
        (as_workbook(ROWS, ("Walls", "Slabs")), "Walls, Slabs"),
        (as_workbook(ROWS)[:900], "not a workbook"),
        (b"\xd0\xcf\x11\xe0 an old workbook", "Save it as .xlsx"),
    ],
    ids=lambda value: value if len(value) < 22 else "",
)
def test_a_table_that_could_be_misread_is_refused(content, words):
    assert words in problems(content)[0]


@pytest.mark.parametrize("rules", SETS)
def test_every_set_checks_every_row_and_leaves_out_the_whole_structure(rules):
    audit = example_audit(TABLE, rules)
    for name, *_ in ROWS[1:]:
        topics = {each["topic"] for each in findings(audit, member=name) if each["status"] in ("pass", "fail")}
        assert {"shear", "cover", "minimum-steel", "bar-spacing"} <= topics
        assert topics & {"crack-width", "steel-stress"}
    assert {each["status"] for each in audit["findings"] if each["topic"] in ("uplift", "restraint-cracking")} == {
        "not_applicable"
    }


@pytest.mark.parametrize("rules", SETS)
def test_an_empty_force_is_never_zero(rules):
    forces = ("m_uls", "n_uls", "v_uls", "m_sls", "n_sls")
    audit = tankcheck.check_strip(rules, False, **{key: value for key, value in STRIP.items() if key not in forces})
    loaded = [each for each in audit.findings if each.topic in ("flexure", "shear", "crack-width", "steel-stress")]
    assert "pass" not in {each.status for each in loaded}
    assert {key for each in loaded for key in each.missing} & set(forces)


@pytest.mark.parametrize("rules", SETS)
def test_a_strip_with_no_moment_and_too_much_tension_fails(rules):
    pulled = strip(rules, m_uls="0 kNm/m", m_sls="0 kNm/m", n_uls="1400 kN/m", n_sls="1000 kN/m")
    failed = {each.topic for each in pulled if each.status == "fail"}
    is_limit_state = any(each.topic == "axial" and each.status != "not_applicable" for each in pulled)
    assert failed >= ({"axial", "flexure"} if is_limit_state else {"steel-stress"})


@pytest.mark.parametrize("rules", SETS)
@pytest.mark.parametrize("seed", range(3))
def test_mirrored_forces_swap_the_faces(rules, seed):
    rng = random.Random(seed)
    moment, shear, pull = rng.uniform(5, 70), rng.uniform(10, 150), rng.choice([-200, 0, 150])

    def results(sign):
        forces = {
            "m_uls": f"{sign * moment * 1.4} kNm/m",
            "m_sls": f"{sign * moment} kNm/m",
            "v_uls": f"{sign * shear} kN/m",
        }
        found = strip(rules, **forces, n_uls=f"{pull * 1.4} kN/m", n_sls=f"{pull} kN/m")
        faces = {"inside": sign, "outside": -sign, "": 0}
        # Some codes hold the liquid face to a lower stress, so only what holds on either face is compared.
        shared = (each for each in found if each.topic in ("flexure", "axial", "shear", "crack-width"))
        return {(each.rule, faces[each.face]): (each.status, round(each.utilisation or 0, 6)) for each in shared}

    assert results(1) == results(-1)


@pytest.mark.parametrize(("tension", "resistance"), [(0, 143.45), (300, 105.95), (1500, 0)])
def test_tension_lowers_the_shear_resistance_of_a_strip(tension, resistance):
    (shear,) = (each for each in strip(n_uls=f"{tension} kN/m") if each.rule == "en1992-1-1/shear")
    assert shear.capacity.magnitude == pytest.approx(resistance, abs=0.03)


def test_a_positive_moment_stretches_the_inside_face():
    flexure = {each.face: each.status for each in strip(outside_bars="none") if each.topic == "flexure" and each.face}
    reversed_ = {
        each.face: each.status
        for each in strip(outside_bars="none", m_uls="-45 kNm/m")
        if each.topic == "flexure" and each.face
    }
    assert (flexure, reversed_) == ({"inside": "pass", "outside": "pass"}, {"inside": "pass", "outside": "fail"})


def test_a_row_never_passes_tightness_class_3_unlined():
    assert tankcheck.check_strip("eurocode", False, **STRIP | {"tightness_class": 3}).verdict == "fail"


def test_a_table_lists_its_assumptions_and_unused_columns():
    audit = audited(loads(TEXT.replace("C35/45", "M35").encode(), "t.csv"))
    assert audit["unused"] == ["exposure_aci", "exposure_is"]
    assert {("concrete", "28.57 MPa"), ("m_sls", "does not reverse")} <= {
        (each["key"], each["value"]) for each in audit["assumptions"]
    }
    assert finding(audit, rule="en1992-1-1/flexure", member="hoop", face="inside")["trace"]


def test_every_fix_offered_for_a_row_passes_its_own_audit():
    failures = findings(example_audit(TABLE, "eurocode", True), status="fail")
    assert failures
    for failure in failures:
        (change,) = failure["fixes"][0]["changes"]
        name, _, heading = change["key"].rpartition(".")
        rows = with_cell([row[0] for row in ROWS].index(name) + 1, heading, change["to"])
        assert finding(audited(loads(as_csv(rows).encode(), "t.csv")), id=failure["id"])["status"] in CLEARED


@pytest.mark.parametrize(
    ("form", "suffix"), [("semicolons", ".csv"), ("titled", ".xlsx"), ("workbook", ".xlsx"), ("workbook", ".csv")]
)
def test_the_corrected_table_passes(form, suffix):
    content = tankcheck.fix(loads(SAVED[form], "t.csv"), "eurocode").saved_as(suffix)
    assert audited(loads(content, f"t{suffix}"))["verdict"] == "pass"
    if (form, suffix) == ("semicolons", ".csv"):
        kept = [old == new for old, new in zip(SAVED[form].split(b"\r\n"), content.split(b"\r\n"), strict=True)]
        assert kept == [True, False, True, True, False, False, True]


def test_an_edit_is_written_in_the_columns_own_unit_and_may_add_a_column():
    table = loads(
        as_csv([[*ROWS[0][:2], "thickness [m]", *ROWS[0][3:]], [*ROWS[1][:2], "0.4", *ROWS[1][3:]]]).encode(), "t.csv"
    )
    (row,) = csv.DictReader(
        io.StringIO(table.edited({"members.1.thickness": "425 mm", "members.1.links": "10@150"}).text)
    )
    assert (row["thickness [m]"], row["links"]) == ("0.425", "10@150")


def test_a_name_that_looks_like_a_formula_stays_text():
    table = loads(as_csv(with_cell(2, "name", "=1+1")).encode(), "t.csv")
    workbook = table.saved_as(".xlsx")
    cell = openpyxl.load_workbook(io.BytesIO(workbook)).active["A2"]
    assert (table.members[0].name, cell.value, cell.data_type) == ("=1+1", "=1+1", "s")
    assert b"\r\n'=1+1," in loads(workbook, "t.xlsx").saved_as(".csv")


def test_a_formula_is_read_as_its_saved_value_and_survives_a_fix_as_that_value():
    source, patched = zipfile.ZipFile(io.BytesIO(as_workbook(with_cell(2, "m_uls", "=1.5*-47.3")))), io.BytesIO()
    with zipfile.ZipFile(patched, "w") as target:
        for name in source.namelist():
            # As a spreadsheet program saves it: the formula, and then its value.
            target.writestr(name, re.sub(rb"</f><v ?(/>|></v>)", b"</f><v>-70.95</v>", source.read(name)))
    table = loads(patched.getvalue(), "t.xlsx")
    edited = loads(table.edited({"members.5.thickness": "325 mm"}).saved_as(".xlsx"), "t.xlsx")
    assert rows_of(table) == rows_of(tankcheck.load(TABLE))
    assert rows_of(edited)[:4] == rows_of(table)[:4]


def test_a_fault_after_a_quoted_line_break_is_reported_at_its_own_line():
    rows = with_cell(4, "thickness", "0.4")
    rows[1][0] = "wall base,\nfirst\ntry"
    (problem,) = problems(as_csv(rows))
    assert problem.startswith("t.csv:6: row 4, column C")


def test_a_column_gives_each_members_value_with_its_edits():
    table = loads(as_csv(with_cell(3, "m_uls", "")).encode(), "t.csv").edited({"members.4.links": "10@150"})
    assert table.column("m_uls") == pytest.approx([-70_950, None, -121_370, 45_000, 0])
    assert [links and links.spacing for links in table.column("links")] == [None, None, None, 150, None]
    for key in ("thickness", "bars.main.inside", "materials.concrete", "exposure.en", "links", "v_sls"):
        assert table.column(key) == [table.values.get(f"{member.entry}.{key}") for member in table.members]


def test_some_rows_of_a_table_are_the_table_that_their_text_gives():
    whole = tankcheck.load(TABLE).edited({"members.1.cover": "45 mm", "members.4.links": "10@150"})
    some = whole.only([3, 1])
    assert [member.name for member in some.members] == ["corner with pull", "wall base adopted"]
    assert (some.edits, some.values.has("members.1.cover")) == ({"members.4.links": "10@150"}, False)
    assert some.column("thickness") == loads(some.text.encode(), "t.csv").column("thickness") == [300, 400]


def test_an_edit_that_leaves_no_room_is_refused():
    with pytest.raises(tankcheck.InputError, match=r"row 5, column D \(cover\): leaves no room"):
        tankcheck.load(TABLE).parts()[3].edited({"members.4.thickness": "100 mm"})


def test_a_thin_row_is_refused_after_a_thicker_one_with_the_same_bars():
    (problem,) = problems(as_csv([*ROWS, ["thin", "wall", "130", *ROWS[-1][3:]]]))
    assert "row 7, column D (cover): leaves no room" in problem


def test_a_table_full_of_faults_lists_the_first_hundred():
    found = problems(as_csv([ROWS[0], *([f"s{n}", "wall", "x", *ROWS[1][3:]] for n in range(300))]))
    assert (len(found), found[99].split(":")[1], found[100]) == (101, "101", "t.csv: has more faults than these 100.")
