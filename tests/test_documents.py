import base64
import hashlib
import io
import math
import re
import unicodedata
from collections import Counter
from dataclasses import replace
from functools import cache
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from pypdf import PdfReader

import tankcheck
from tankcheck.audit.result import Acceptance, Change, Citation, Gap, StaleWaiver, Stamp
from tankcheck.figures.canvas import Canvas
from tankcheck.figures.figure import Figure
from tankcheck.language.boxes import mathml, pieces, row, width
from tankcheck.language.syntax import parse
from tankcheck.language.typesetting import typeset
from tankcheck.reports.document.blocks import Banner, Formula, Pairs, Paragraph, Report, Span, Table
from tankcheck.reports.document.content import report_of
from tankcheck.reports.document.html import as_html, working_css, working_html
from tankcheck.reports.document.pdf import as_pdf, compiled
from tankcheck.reports.document.working import WIDEST
from tankcheck.reports.dossier import Amount, Dossier, Entry, Remedy, StatedFigure, Step, Value
from tankcheck.reports.gathering import dossier_of
from tankcheck.rulebook.loading import load_rules
from tankcheck.rulebook.packs import installed

EXAMPLES = Path(__file__).parents[1] / "examples"
HOSTILE = "=1+1 <b>Łódź</b> #x $ & [/bold]"
STEPS = (
    Step("f_ck", "30 MPa", "materials.concrete (C30/37)"),
    Step("f_cd", "20 MPa", "Code 3.1", "text", "f_ck / 1.5", {"f_ck": "30 MPa"}),
    Step("h", "200 mm", "members.walls.thickness (200 mm)"),
    Step("h", "200 mm", "members.base.thickness (200 mm)"),
    Step("N_Rd", "4000 kN/m", "Code 6.1", "recalled", "f_cd * h", {"f_cd": "20 MPa", "h": "200 mm"}),
    Step("N", "5000 kN/m", "strip.axial_force", meaning="Acting together with the moment"),
    Step("requirement", "false", "Code 6.1", "recalled", "N <= N_Rd", {"N": "5000 kN/m", "N_Rd": "4000 kN/m"}),
    Step("N", "4400 kN/m", "strip.axial_force"),
    Step("requirement", "false", "Code 6.1", "recalled", "N <= N_Rd", {"N": "4400 kN/m", "N_Rd": "4000 kN/m"}),
)
IN_THE_WALL, HIGHER_IN_THE_WALL, IN_THE_BASE = (0, 1, 2, 4, 5, 6), (0, 1, 2, 4, 7, 8), (0, 1, 3, 4, 5, 6)


def entry(member, status="fail", utilisation=1.25, rule="axial", **details):
    fields = dict.fromkeys(("direction", "face", "zone", "part", "position", "combination"), "")
    fields |= dict.fromkeys(("message", "request", "no_fix", "lapsed", "key"), "")
    fields |= {
        "id": f"code/{rule}:{member}",
        "rule": f"code/{rule}",
        "title": f"The {rule} check",
        "topic": "axial",
        "citation": Citation("Code", "2020", "6.1", "recalled"),
        "status": status,
        "effect": {"fail": "fail", "pass": "pass", "undetermined": "incomplete"}.get(status, ""),
        "member": member,
        "demand": Amount(5000, "kN/m", "5000 kN/m"),
        "capacity": Amount(4000, "kN/m", "4000 kN/m"),
        "utilisation": utilisation,
        "result": f"5000 kN/m > 4000 kN/m ({utilisation})" if utilisation else "",
        "missing": (),
        "fixes": (),
        "accepted": None,
        "line": None,
        "leans_on_recalled": False,
        "working": IN_THE_WALL,
    }
    return Entry(**fields | details)


def dossier(*entries, name="A tank", **details):
    stamps = Stamp(name, "d" * 64), Stamp("code", "e" * 64, "1.0.0"), None
    plain = Dossier("0.1.0", "fail", "shell", False, "", *stamps, {}, entries, STEPS, (), (), (), (), (), ())
    return replace(plain, **details)


def drawn(text):
    canvas = Canvas(height=40)
    canvas.text((10, 20), text)
    return Figure("A section", "To scale.", canvas.svg(text))


@cache
def with_everything_in_it():
    """Each place that holds a user's text has the hostile name behind a word of its own."""
    fix = Remedy("walls: 200 mm -> 250 mm", (Change("members.walls.thickness", "200 mm", "250 mm"),), 0.98, "")
    weight = Amount(944, "kN", "944 kN")
    return dossier(
        entry(f"row {HOSTILE}", fixes=(fix,), lapsed="It was waived up to 1.1.", combination="full"),
        entry("base", utilisation=1.1, no_fix="No lever clears it.", working=HIGHER_IN_THE_WALL),
        entry("roof", "waived", accepted=Acceptance(f"person {HOSTILE}", f"reason {HOSTILE}", "2026-03-02", 1.3)),
        entry("tank", "undetermined", None, "uplift", missing=("ground.water_level",), request="Add the level."),
        entry("tank", "advisory", rule="creep", message="Creep is `greater`."),
        entry("tank", "review", None, "joints", accepted=Acceptance("A. Checker", "Seen on the drawings.")),
        entry("tank", "review", None, "laps"),
        entry("heel", "pass", 0.5, combination="empty"),
        entry("tank", "not_applicable", None, "wind", message="There is no wind.", working=()),
        name=f"name {HOSTILE}",
        file="C:\\Users\\someone\\private/tank.yaml",
        project={"title": f"project {HOSTILE}"},
        waivers=Stamp("waivers.yaml", "f" * 64),
        stale_waivers=(StaleWaiver(f"stale {HOSTILE}", "A. Checker", 7, "It now passes."),),
        claims=(StatedFigure(f"claim {HOSTILE}", "claims.0", 3, weight, weight, "unsafe", "It is higher."),),
        inputs=(Value("tank.length", "6 m"),),
        assumptions=(Value("ground.cohesion", "0 kPa", "No credit is taken."),),
        unused=("exposure.aci",),
        not_covered=(Gap("Code", "9.9", "Piles", "not encoded", "A design cannot describe them."),),
        drawings=(drawn(f"label {HOSTILE}"),),
    )


@cache
def audited_table():
    return dossier_of(tankcheck.check(tankcheck.load(EXAMPLES / "sections.csv"), "eurocode", fixes=False))


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.attributes, self.parts = Counter(), [], []
        self.feed(re.sub("<head>.*</head>", "", html, flags=re.S))
        self.text = "".join(self.parts)

    def handle_starttag(self, tag, attributes):
        self.tags[tag] += 1
        self.attributes += attributes

    def handle_data(self, data):
        self.parts.append(data)

    def values(self, name):
        return [value for each, value in self.attributes if each == name]


def reader(pdf):
    return PdfReader(io.BytesIO(pdf))


def pages(pdf):
    return [page.extract_text() for page in reader(pdf).pages]


@cache
def both_layouts():
    return Page(as_html([with_everything_in_it()])), pages(as_pdf([with_everything_in_it()]))


def squeezed(text):
    """Without the spaces, which a layout may turn into line ends, and with italic letters as plain ones."""
    return "".join(unicodedata.normalize("NFKC", text).split())


def first_page(report):
    return squeezed(Page(as_html([report]).split("<nav")[0]).text)


def test_the_pdf_says_all_that_the_html_says_in_the_same_order_and_no_more():
    page, sheets = both_layouts()
    said = squeezed(Page(as_html([with_everything_in_it()]).split("<footer")[0]).text).lower()
    report = report_of(with_everything_in_it())
    printed = ""
    for number, sheet in enumerate(sheets, 1):
        sheet = squeezed(re.sub(r"(\. ?){4,} ?\d+", "", sheet)).replace(squeezed(report.title + report.header), "")
        printed += sheet.replace(squeezed(f"{report.footer} Page {number} of {len(sheets)}"), "").lower()
    letters = iter(printed)
    assert all(letter in letters for letter in said)
    # The heads of tables are repeated on each page.
    assert len(said) <= len(printed) < len(said) + 60 * len(sheets)
    assert page.tags["math"] > 10


@pytest.mark.parametrize("place", ["name", "row", "project", "person", "reason", "stale", "claim", "label"])
def test_a_hostile_name_comes_out_as_typed(place):
    page, sheets = both_layouts()
    assert f"{place} {HOSTILE}" in page.text
    assert squeezed(f"{place} {HOSTILE}") in squeezed("".join(sheets))
    assert not page.tags["b"]


def test_what_cannot_be_shown_is_spelt_out_and_typst_code_is_not_run():
    name = '水槽 जल \x00\x1b\u202e\ud800 \U0010fff0 #panic("x") ]'
    report = dossier(entry("walls"), name=name)
    assert "水槽 जल \\x00\\x1b\\u202e\\ud800" in as_html([report]).encode().decode()
    text = squeezed(pages(as_pdf([report]))[0])
    assert '\\x00\\x1b\\u202e\\ud800[U+10FFF0]#panic("x")]' in text
    assert "水槽" in text or "[U+6C34][U+69FD]" in text
    assert "जल" in text or "[U+091C][U+0932]" in text


def test_the_first_page_stands_alone():
    text = squeezed(both_layouts()[1][0])
    wanted = [
        *("Verdict: FAIL", "2 fail, 1 undetermined, 1 waived, 1 advisory, 2 review, 1 pass, 1 not applicable"),
        *("walls: 200 mm → 250 mm", "No lever clears it.", "LAPSED", "Add to the design: ground.water_level"),
        *("2 items that a person must judge, 1 not signed off", "1 clause", "Waived by person", "1 waiver with no"),
        *("d" * 64, "e" * 64, "f" * 64, "shell analysis", "tankcheck 0.1.0", "tank.yaml", "Checked by", "Signature"),
        "No licensed engineer has reviewed the rules. 8 of 8 findings rest on recalled clauses, 2 failures among them.",
    ]
    assert [each for each in wanted if squeezed(each) not in text] == []
    assert text.index("(1.25)") < text.index("(1.1)")


def test_the_first_page_stays_one_page_and_counts_the_failures_that_follow():
    wide = "W" * 170
    failures = (entry(wide, utilisation=2 + n, rule=f"r{n}", working=()) for n in range(25))
    project = dict.fromkeys(("title", "number", "client", "site", "designer", "revision", "date"), wide)
    others = with_everything_in_it().entries[2:]
    sheets = reader(as_pdf([dossier(*failures, *others, name=wide, project=project)], paper="letter")).pages
    first = squeezed(sheets[0].extract_text())
    listed = re.findall(r"Ther(\d+)check(?=W)", first)
    assert listed == [str(n) for n in range(24, 24 - len(listed), -1)]
    assert f"{25 - len(listed)}morefailuresfollow" in first
    assert "Approvedby" in first
    assert "Contents" in sheets[1].extract_text()


def test_one_bad_check_does_not_push_the_others_off_the_first_page():
    def fix(n):
        return (Remedy(f"fix {n}", (Change(f"row{n}.cover", "1 mm", "2 mm"),), 0.9, ""),)

    worse = (entry(f"row{n}", utilisation=2 + n, fixes=fix(n)) for n in range(60))
    text = first_page(dossier(*worse, entry("tank", utilisation=1.01, rule="uplift")))
    assert text.index("fix59") < text.index("fix58") < text.index("(1.01)") < text.index("morefailuresfollow")


def test_under_strict_an_advisory_is_among_the_failures():
    advisory = entry("roof", "advisory", effect="fail")
    text = first_page(dossier(advisory, is_strict=True))
    assert "Strictyes" in text
    assert re.search("Failures,worstfirst.*A1ADVISORYTheaxialcheck.*Whatwasnotchecked", text)


def test_an_incomplete_audit_does_not_read_as_a_pass():
    text = first_page(dossier(entry("tank", "undetermined", None, message="Out of range."), verdict="incomplete"))
    assert "Verdict:INCOMPLETE" in text
    assert "Thisisnotapass" in text
    assert "Nokeywouldsettle1" in text


def test_a_report_is_the_same_each_time_and_holds_no_path_or_date():
    report = dossier(entry("walls"), file="/home/someone/private/tank.yaml")
    elsewhere = replace(report, file="D:\\other\\tank.yaml")
    assert as_html([report]) == as_html([elsewhere])
    assert (pdf := as_pdf([report])) == as_pdf([elsewhere])
    assert b"CreationDate" not in pdf


@pytest.mark.parametrize(("system", "paper", "points"), [("si", None, 842), ("us", None, 792), ("us", "a4", 842)])
def test_the_paper_follows_the_units_unless_it_is_named(system, paper, points):
    assert round(reader(as_pdf([dossier(unit_system=system)], paper=paper)).pages[0].mediabox.height) == points


def test_the_html_runs_nothing_loads_nothing_and_allows_only_its_own_style():
    html, page = as_html([with_everything_in_it()]), both_layouts()[0]
    (style,) = re.findall("<style>(.*?)</style>", html, flags=re.S)
    digest = base64.b64encode(hashlib.sha256(style.encode()).digest()).decode()
    assert f"default-src 'none'; style-src 'sha256-{digest}';" in html
    assert not re.search(r"<script|<link|url\(|@import", html)
    assert not [name for name, _ in page.attributes if name in ("style", "src") or name.startswith("on")]


def test_several_reports_follow_one_another_and_each_link_stays_in_its_own():
    reports = [dossier(entry("walls"), name="First"), dossier(entry("base"), name="Second")]
    for article in map(Page, as_html(reports).split("<article")[1:]):
        assert {link[1:] for link in article.values("href")} <= set(article.values("id"))
    assert max(Counter(Page(as_html(reports)).values("id")).values()) == 1
    outline = reader(as_pdf(reports)).outline
    assert [each.title for each in outline[::2]] == ["First", "Second"]
    assert any(each.title.endswith("Failures") for each in outline[1] if not isinstance(each, list))


def test_every_finding_of_a_real_audit_has_a_reference_and_any_that_needs_action_its_id():
    table, page = audited_table(), Page(as_html([audited_table()]))
    counts = Counter(each.status for each in table.entries)
    ranges = re.findall(r"N(\d+)(?:–N(\d+))?", page.text.split("Checks that do not apply")[-1])
    set_aside = sorted(n for first, last in ranges for n in range(int(first), int(last or first) + 1))
    assert set_aside == list(range(1, counts["not_applicable"] + 1))
    for status in ("fail", "advisory", "pass"):
        assert counts[status]
        assert {f"{status[0].upper()}{n + 1}" for n in range(counts[status])} <= set(page.values("id"))
    assert all(each.id in page.text for each in table.entries if each.status in ("fail", "advisory"))
    assert {link[1:] for link in page.values("href")} <= set(page.values("id"))


def spelt(text):
    return squeezed("".join(Page(mathml(row(*part.pieces))).text for part in text if isinstance(part, Formula)))


def workings_in(report):
    """The given values and the lines of each finding that is worked, by reference."""
    found, reference = {}, None
    for block in report.body:
        anchor = getattr(block, "anchor", "")
        if anchor and (isinstance(block, Banner) or anchor.startswith("working-")):
            reference = anchor.removeprefix("working-") if not anchor.startswith("rule-") else reference
            found[reference] = ([], [])
        elif isinstance(block, Pairs) and reference and isinstance(block.items[0][0][0], Formula):
            found[reference][0].extend(block.items)
        elif isinstance(block, Table) and block.style == "steps":
            found[reference][1].extend(each.cells[1] for each in block.rows)
    return found


def test_a_value_that_is_cited_is_on_the_line_that_it_cites():
    report = report_of(audited_table(), everything=True)
    workings = workings_in(report)
    cited = [(value, source[0]) for givens, _ in workings.values() for value, source in givens if source[0].link]
    assert len(cited) > 100
    for value, source in cited:
        line = workings[source.link.removeprefix("working-")][1][int(source.text.split("line ")[1]) - 1]
        symbol, amount = spelt(value).split("=")
        words = "".join(part.text for part in line if isinstance(part, Span))
        assert spelt(line).startswith(symbol) or symbol in ("applies", "valid")
        assert f"={amount}" in spelt(line) or amount in words or symbol in ("applies", "valid")


def test_a_later_failure_gives_only_what_differs_and_never_borrows_another_members_input():
    failures = entry("walls", utilisation=3), entry("top", utilisation=2, working=HIGHER_IN_THE_WALL)
    workings = workings_in(report_of(dossier(*failures, entry("base", working=IN_THE_BASE))))
    sources = {name: [source[0].text for _, source in givens] for name, (givens, _) in workings.items()}
    assert [spelt(line) for line in workings["F1"][1]] == [
        "fcd=fck1.5=30MPa1.5=20MPa",
        "NRd=fcd·h=20MPa·200mm=4000kN/m",
        "N≤NRd5000kN/m≤4000kN/m",
    ]
    assert sources["F2"] == ["F1, line 2", "strip.axial_force"]
    assert sources["F3"] == ["F1, line 1", "members.base.thickness (200 mm)", "strip.axial_force"]


def test_a_member_with_the_same_numbers_has_its_own_inputs_and_cites_the_lines():
    more = [Step(name, "1", "Code 1", "text", "h / h", {"h": "200 mm"}) for name in "xy"]
    walls, base = ((0, 1, thickness, 4, 9, 10, 5, 6) for thickness in (2, 3))
    worst = entry("top", utilisation=3, working=HIGHER_IN_THE_WALL[:2])
    failures = worst, entry("walls", utilisation=2, working=walls), entry("base", working=base)
    text = Page(as_html([dossier(*failures, steps=(*STEPS, *more))])).text
    assert re.search(r"F3  FAIL  base.*members.base.thickness.*the same as in F2\.", text, flags=re.S)
    assert text.count("not met") == 1


def test_only_the_governing_pass_is_worked_unless_everything_is_asked_for():
    passes = dossier(entry("walls", "pass", 0.5), entry("base", "pass", 0.9, working=IN_THE_BASE))
    assert "members.walls.thickness" not in as_html([passes])
    assert "members.base.thickness" in as_html([passes])
    assert "members.walls.thickness" in as_html([passes], everything=True)


def test_the_working_for_the_web_page_is_whole_and_escaped():
    steps = (replace(STEPS[0], source=HOSTILE, value=HOSTILE), *STEPS[1:])
    page = Page(working_html(dossier(steps=steps), entry("walls")))
    assert page.text.count(HOSTILE) == 2
    assert "Acting together with the moment" in page.text
    assert "not met" in page.text
    assert not (page.tags["b"] or page.values("style") or page.values("id") or page.values("href"))
    assert ".calculation .steps" in working_css()
    assert working_html(dossier(), entry("walls", working=())) == ""


def test_ten_thousand_rows_are_counted_in_full_and_the_governing_ones_are_worked():
    failing, passing = entry("", direction="main", working=()), entry("", "pass", direction="main", working=())
    rows = [
        replace(failing if n >= 5000 else passing, id=f"row{n}", member=f"row{n}", utilisation=(n + 1) / 5000)
        for n in range(10_000)
    ]
    rows[-1] = replace(rows[-1], working=IN_THE_BASE)
    table = dossier(*rows, method="table")
    html, pdf = as_html([table]), reader(as_pdf([table]))
    assert len(html) < 100_000
    assert len(pdf.pages) < 12
    assert "10,000,ofwhich5,000fail" in squeezed(pdf.pages[0].extract_text())
    assert "row9999,and4,999more" in squeezed(pdf.pages[0].extract_text())
    assert "members.base.thickness" in html
    assert "Not listed: 4,960 more findings" in html
    assert "Not listed: 4,995 more findings" in html


def every_expression():
    for name in installed().usable(whole_only=True, newest_only=True):
        for rule in load_rules(name).rules.values():
            yield from (each.expression for each in rule.names.values() if hasattr(each, "expression"))
            yield from (rule.when, *(condition for condition, _ in rule.valid))
            yield from (each.expression for each in [rule.requirement] if each)


def test_every_formula_of_every_installed_rule_is_typeset_in_both_layouts():
    def shape(box):
        return box.kind, box.kind in ("fenced", "letter") and box.text, *dict.fromkeys(map(shape, box.parts))

    expressions = {each.text: each for each in every_expression()}.values()
    assert len(expressions) > 1000
    drawn = {}
    for expression in expressions:
        symbols = pieces(typeset(expression.tree), WIDEST)
        numbers = pieces(typeset(expression.tree, dict.fromkeys(expression.names, "-1.2345e-5 kNm/m")), WIDEST)
        ElementTree.fromstring(mathml(row(*symbols, *numbers)))
        assert max(map(width, symbols + numbers)) < 80, expression.text
        drawn |= {shape(piece): piece for piece in symbols}
    # Pieces that differ only in their numbers and words are drawn alike, so one of each is enough for typst.
    sheet = Report("", "Formulas", "", "", (), (), (Paragraph((Formula(tuple(drawn.values())),)),))
    assert len(reader(compiled([sheet], "a4")).pages) > 2


def read_back(box):
    """A box as Python, as a person would read it from the page. The unit stands as a factor of 3."""
    parts = [read_back(part) for part in box.parts]
    if box.kind == "row":
        return "".join(parts)
    forms = {"fraction": "(({})/({}))", "above": "{}**({})", "root": "sqrt({})", "fenced": "({})"}
    signs = {"·": "*", "×": "*", "−": "-", "\xa0mm": "*3"}
    return forms[box.kind].format(*parts) if parts else signs.get(box.text, box.text.replace("−", "-"))


ARITHMETIC = st.recursive(
    st.sampled_from(["a", "b", "c", "2", "1e-6"]),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from("+-*/"), inner).map(lambda each: "({} {} {})".format(*each)),
        st.tuples(st.sampled_from(["(-{})", "({})**2", "sqrt({0}*{0})", "max({}, a)"]), inner).map(
            lambda each: each[0].format(each[1])
        ),
    ),
    max_leaves=8,
)


@settings(max_examples=100)
@example("(sqrt(a*a))**2", 6)
@given(ARITHMETIC, st.sampled_from([6, 20, 200]))
def test_the_numbers_on_the_page_give_the_result_however_the_formula_is_broken(text, most):
    functions = {"sqrt": math.sqrt, "max": max}
    try:
        expected = eval(text, functions | {"a": -1.5, "b": 7 * 3, "c": 2.5e-3})
    except ZeroDivisionError:
        return
    broken = pieces(typeset(parse(text).tree, {"a": "-1.5", "b": "7 mm", "c": "2.5e-3"}), most)
    assert eval(read_back(row(*broken)), functions) == pytest.approx(expected, rel=1e-6)
