"""The web page, as a checker uses it."""

import io
import re

import pytest
from browsing import button, chromium_tab, downloaded, drop, expect_verdict, field, tab_to, upload, watched
from playwright.sync_api import expect
from pypdf import PdfReader
from rig import TABLE, Rig, strip

from tankcheck.design.starting.templates import starting_design

NAME = "=1+1 <b>Łódź</b> #x $ & [/bold]"
# The quickest set to load.
RULES = "is3370-1965"
WEAK_BARS = "16@250"
WALL = starting_design("wall")
WEAK_WALL = WALL.replace("name: Pool wall", f'name: "{NAME}"').replace("vertical: 16@125", f"vertical: {WEAK_BARS}")
STALE = b"""format: 1
design: sections.csv
by: A. Checker
waivers:
  - {finding: "is3370-1965/shear:base edge:main", utilisation: 1.1, reason: Load tested}
"""


@pytest.fixture(scope="module")
def tab():
    with chromium_tab() as tab:
        yield tab


@pytest.fixture(scope="module")
def site(tab, tmp_path_factory):
    with Rig(tmp_path_factory.mktemp("page")) as rig:
        rig.set(lease_seconds=60)
        rig.url, rig.key = rig.api()[0].url, None
        yield rig


@pytest.fixture
def page(tab, site):
    with watched(tab, site.url):
        # The service needs a key from the moment that a test has made one.
        if site.key:
            forget_everything(tab)
            tab.get_by_label("API key").fill(site.key)
            button(tab, "Continue").click()
        expect(tab.get_by_role("heading", name="Audit a water tank")).to_be_visible()
        yield tab


def forget_everything(page):
    page.evaluate("sessionStorage.clear()")
    page.reload()


def run_audit(page):
    page.get_by_label("Rule set").select_option(RULES)
    button(page, "Run the audit").click()


def fix_until_it_passes(page):
    expect_verdict(page, "Fail")
    button(page, "Apply and audit again").click()
    expect_verdict(page, "Pass")


def first_page_of_pdf(page):
    name, content = downloaded(page, button(page, "PDF report").click)
    assert name.endswith("-audit.pdf")
    return PdfReader(io.BytesIO(content)).pages[0].extract_text()


def test_an_upload_goes_through_a_failure_and_a_fix_to_a_pass_and_a_pdf(page):
    upload(page, "pool.yaml", WEAK_WALL.replace("\n", "\r\n").encode("utf-8-sig"))
    expect(field(page, "name")).to_have_value(NAME)
    run_audit(page)
    expect_verdict(page, "Fail")
    expect(page.get_by_role("heading", level=1)).to_have_text(NAME)
    page.locator(".finding.is-fail .line").click()
    expect(page.get_by_role("region", name="Working").locator("math").first).to_be_visible()

    fix_until_it_passes(page)
    report = first_page_of_pdf(page)
    assert "PASS" in report.upper()
    assert NAME in report
    name, corrected = downloaded(page, button(page, "Corrected design").click)
    lines = zip(WEAK_WALL.split("\n"), corrected.decode("utf-8-sig").split("\r\n"), strict=True)
    assert (name, [old.split()[:2] for old, new in lines if old != new]) == (
        "pool-corrected.yaml",
        [["vertical:", WEAK_BARS]],
    )
    button(page, "Drawings and diagrams").click()
    expect(page.locator("figure svg").first).to_be_visible()

    page.go_back()
    expect_verdict(page, "Fail")
    page.get_by_role("link", name="Audits").click()
    for row in page.get_by_role("row").filter(has_text="pool.yaml").nth(0), page.get_by_role("row").nth(2):
        expect(row.get_by_role("link")).to_have_text(NAME)
        row.get_by_role("checkbox").check()
    button(page, "Compare").click()
    expect(page.get_by_role("region", name="Inputs")).to_contain_text(f"members.walls.bars.vertical{WEAK_BARS}")
    expect(page.get_by_role("heading", name="Cleared (1)")).to_be_visible()
    assert page.locator("b", has_text=re.compile("^Łódź$")).count() == 0


def test_the_form_goes_through_a_fault_a_failure_and_a_fix_to_a_pass_and_a_pdf(page):
    page.get_by_label("Kind of tank").select_option("wall")
    page.get_by_label("Capacity").fill("300")
    button(page, "Open the form").click()
    expect(page.get_by_label("Capacity")).to_have_accessible_description(re.compile("300 has no unit"))
    page.get_by_label("Capacity").clear()
    button(page, "Open the form").click()

    thickness = field(page, "members.walls.thickness")
    thickness.fill("330")
    expect(thickness).to_have_accessible_description(re.compile('330 has no unit. Write "330 mm"'))
    expect(thickness).to_have_attribute("aria-invalid", "true")
    field(page, "name").fill(NAME)
    page.reload()
    expect(field(page, "name")).to_have_value(NAME)
    expect(thickness).to_have_value("330")
    thickness.fill("330 mm")
    expect(page.locator(".drawing")).to_contain_text("330 mm")

    page.get_by_label("Rule set").select_option(RULES)
    page.get_by_label("How vertical is given").select_option(label="Inside / outside")
    field(page, "members.walls.bars.vertical.inside").fill(WEAK_BARS)
    # With no pause for the form to catch up: what is audited must be what was typed last.
    button(page, "Audit this design").click()
    fix_until_it_passes(page)
    assert NAME in first_page_of_pdf(page)

    button(page, "Edit the design").click()
    page.get_by_role("button", name="Text", exact=True).click()
    text = page.get_by_label("The design file's text").input_value()
    assert re.search(r"vertical: \{inside: \S+, outside: 16@125\}", text)
    assert [each for each in re.findall("# .*", WALL) if each not in text] == []


def test_the_form_keeps_what_it_cannot_show_and_adds_and_removes_what_it_can(page):
    drop(page, "odd.yaml", WALL.replace("  height: 3 m", "  height: 3 m\n  colour: [blue]  # the client's wish"))
    expect(page.locator('[data-key="tank.colour"]')).to_contain_text("is not a known key")
    page.get_by_label("How horizontal is given").select_option(label="In zones")
    expect(field(page, "members.walls.bars.horizontal.0.up_to")).to_have_attribute("aria-invalid", "true")
    field(page, "members.walls.bars.horizontal.0.up_to").fill("3 m")
    button(page, "Add project").click()
    page.keyboard.type("Depot #4")
    text = downloaded(page, button(page, "Download the file").click)[1].decode()
    assert "colour: [blue]  # the client's wish" in text
    assert "[{inside: 16@75, outside: 16@75, up_to: 3 m}]" in text
    assert '\nproject:\n  title: "Depot #4"' in text

    button(page, "Remove colour").click()
    expect(page.locator(".faults")).to_contain_text("ready for an audit")
    button(page, "Undo").click()
    expect(page.locator(".faults")).to_contain_text("tank.colour")
    page.get_by_role("button", name="Text", exact=True).click()
    page.get_by_label("The design file's text").fill("format: 1\nname: x\n\ttank: 2\n")
    expect(page.locator(".faults")).to_contain_text("Line 3: YAML does not allow a tab here")


def test_a_table_shows_its_faulty_row_and_all_its_failures_are_fixed(page):
    table = "".join(TABLE.read_text().splitlines(keepends=True)[:4]).replace("wall base first try", f"No. 1 {NAME}")
    upload(page, "sections.csv", table.replace("slab,400", "slab,thick").encode())
    expect(page.locator(".faults")).to_contain_text("Row 4")
    expect(page.locator("#row-4 + tr")).to_contain_text("thick")
    drop(page, "sections.csv", table)
    expect(page.locator(".faults")).to_contain_text("ready for an audit")
    page.get_by_label("Add a waiver file").set_input_files({"name": "mine.yaml", "mimeType": "", "buffer": STALE})
    expect(page.get_by_text("Waivers: mine.yaml")).to_be_visible()
    run_audit(page)
    page.get_by_label("Row", exact=True).select_option(f"No. 1 {NAME}")
    page.get_by_label("Search").fill("shear")
    page.locator(".chip", has_text="Fail").click()
    expect(page.locator(".finding")).to_have_count(1)
    page.reload()
    expect(page.locator(".finding")).to_have_count(1)
    expect(page.locator(".finding .what")).to_contain_text(NAME)
    button(page, "Apply all fixes").click()
    expect_verdict(page, "Pass")
    expect(page.get_by_role("heading", name="1 waiver has no effect")).to_be_visible()
    assert NAME in downloaded(page, button(page, "Corrected design").click)[1].decode()


def test_progress_is_followed_and_a_job_in_error_is_not_shown_as_a_failed_design(page, site):
    site.hold.touch()
    upload(page, "held.csv", strip("held"))
    run_audit(page)
    expect(page.get_by_role("main").get_by_role("status")).to_have_text("Held")
    site.hold.unlink()
    expect_verdict(page, "Fail")
    drop(page, "raises.csv", strip("raises").decode())
    run_audit(page)
    expect(page.get_by_role("heading", name="No verdict was reached")).to_be_visible()
    expect(page.get_by_role("main")).not_to_contain_text("Fail")
    page.get_by_role("link", name="Audits").click()
    expect(page.get_by_role("row").filter(has_text="raises.csv").locator(".badge")).to_contain_text("No verdict")


@pytest.mark.sample(0)
def test_rule_sets_are_compared_by_keyboard_from_the_editor_and_from_an_audit(page, site, run, tmp_path):
    keys, both = page.keyboard, (RULES, "is3370-2009-wsm")

    def press(target, key="Enter", by="Tab"):
        tab_to(page, target, by)
        keys.press(key)

    (path := tmp_path / "held.csv").write_bytes(strip(NAME))
    upload(page, path.name, path.read_bytes())
    run_audit(page)
    expect_verdict(page, "Fail")
    press(button(page, "Compare rule sets"))
    expect(page.get_by_label(RULES)).to_be_checked()
    page.get_by_role("link", name="Design").click()
    expect(page.get_by_role("heading", name="Section table")).to_be_focused()
    press(button(page, "Compare rule sets"))
    press(button(page, "Run the comparison"))
    expect(page.get_by_role("group", name="Rule sets")).to_have_accessible_description(re.compile("at least two"))
    press(page.get_by_label(both[1]), "Space")
    press(page.get_by_label("Work out what each set costs"), "Space")
    site.hold.touch()
    press(button(page, "Run the comparison"))
    expect(page.get_by_role("main").get_by_role("status")).to_have_text("0 of 3 parts of the study done")
    site.hold.unlink()

    expect(page.get_by_role("group", name="Verdicts").locator("strong")).to_have_text(
        [both[0], "FAIL", both[1], "FAIL"]
    )
    expect(page.get_by_role("group", name="By topic and member").first).to_contain_text(NAME)
    expect(page.get_by_role("img", name="Utilisation by topic")).to_be_visible()
    expect(page.get_by_role("heading", name="What each code costs")).to_be_visible()
    tab_to(page, button(page, "CSV table"))
    printed = run("compare", path, "--rules", both[0], "--rules", both[1], "--format", "csv", "--jobs", 1)[1]
    assert downloaded(page, lambda: keys.press("Enter")) == ("held-compare.csv", printed.encode())
    press(button(page, "Workings side by side"), by="Shift+Tab")
    press(page.locator("summary", has_text="steel-stress"))
    lines = page.locator("details[open] math").count()
    press(button(page, "Show the whole working"))
    expect(page.locator(".study summary")).to_have_text(["steel-stress"])
    assert page.locator("details[open] math").count() > lines > 0
    page.get_by_role("link", name="Audits").click()
    expect(page.get_by_role("region", name="Latest comparisons").get_by_role("link")).to_have_count(2)


def test_a_rule_is_found_and_typeset(page):
    page.get_by_role("link", name="Rules").click()
    page.get_by_role("link", name="IS 3370:1965").click()
    page.get_by_label("Search").fill("is3370-1965/steel-stress")
    page.get_by_label("Kind").select_option("check")
    page.get_by_role("region", name="Rules").get_by_role("link").first.click()
    expect(page.locator(".requirement math")).to_contain_text("≤")
    expect(page.get_by_role("main")).to_contain_text(re.compile("IS 3370.*Evidence(text|secondary|recalled)"))


def test_it_works_by_keyboard_alone_with_a_key(page, site, run, monkeypatch):
    monkeypatch.setenv("TANKCHECK_DATA_DIR", site.settings["TANKCHECK_DATA_DIR"])
    site.key, keys = run("keys", "create", "waterworks")[1].strip(), page.keyboard
    forget_everything(page)
    expect(page.get_by_label("API key")).to_be_focused()
    keys.type("wrong\n")
    expect(page.get_by_label("API key")).to_have_accessible_description(re.compile("not known"))
    keys.insert_text(site.key)
    keys.press("Enter")
    tab_to(page, page.get_by_label("Kind of tank"))
    keys.press("End")
    tab_to(page, button(page, "Open the form"))
    keys.press("Enter")
    expect(page.get_by_role("heading", name="Pool wall")).to_be_focused()
    tab_to(page, button(page, "Run the audit"))
    keys.press("Enter")
    expect(page.get_by_label("Rule set")).to_be_focused()
    expect(page.get_by_label("Rule set")).to_have_accessible_description(re.compile("Choose the rule set"))
    keys.type("IS 3370:1965")
    tab_to(page, field(page, "members.walls.bars.vertical"))
    keys.insert_text(WEAK_BARS)
    tab_to(page, button(page, "Run the audit"), "Shift+Tab")
    keys.press("Enter")
    expect(page.locator("#news")).to_have_text("Verdict: fail. 1 check fails.")
    tab_to(page, button(page, "Apply and audit again"))
    keys.press("Enter")
    expect_verdict(page, "Pass")
    tab_to(page, button(page, "Excel register"))
    assert downloaded(page, lambda: keys.press("Enter"))[1].startswith(b"PK")
    assert page.evaluate("localStorage.length + document.cookie.length") == 0
    assert site.key not in page.url
    tab_to(page, button(page, "Forget the key"), "Shift+Tab")
    keys.press("Enter")
    expect(page.get_by_label("API key")).to_be_focused()
