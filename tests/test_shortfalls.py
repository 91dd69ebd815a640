"""Failures on a face with no bars, or against a capacity of nil, are put in words."""

import re
from functools import cache

import pytest

import tankcheck
from saved_tables import read
from tankcheck.reports.wording import comparison
from tanks import OPEN, ROOT, variant

HEADINGS = (
    "name,kind,thickness [mm],cover [mm],inside_bars,outside_bars,concrete,steel,m_uls [kNm/m],n_uls [kN/m],"
    "v_uls [kN/m],m_sls [kNm/m],n_sls [kN/m],liquid_head [m],tightness_class,exposure_en,exposure_aci,exposure_is\n"
)
# Two layers of 10@200 yield at 393 kN/m, and 300 mm of C30/37 crushes at 9,000 kN/m, before any factor.
ROWS = {
    "bare": "none,16@150,C30/37,B500B,30,0,50,20,0",
    "one layer": "none,10@200,C30/37,B500B,-150,0,50,-110,0",
    "torn": "10@200,10@200,C30/37,B500B,0,3000,50,0,2200",
    "crushed": "10@200,10@200,C30/37,B500B,0,-30000,0,0,-22000",
}
TABLE = HEADINGS + "".join(f"{name},wall,300,45,{row},3,1,XC4,normal,severe\n" for name, row in ROWS.items())
SETS = ["eurocode", "aci350-06", "is3370-2021", "eurocode@1.0.0"]
NEEDS_STEEL = "needs steel in this direction, and has none"


@cache
def audit_under(rules):
    return tankcheck.check(read(TABLE), rules, fixes=False)


def failures(rules, row, *topics):
    found = (each for each in audit_under(rules).findings if each.status == "fail" and each.member == row)
    return [each for each in found if each.topic in topics]


@pytest.mark.parametrize("rules", SETS)
def test_a_stretched_face_with_no_bars_says_so_and_gives_no_crack_or_stress(rules):
    found = failures(rules, "bare", "crack-width", "steel-stress", "concrete-compression")
    assert found
    for finding in found:
        assert NEEDS_STEEL in finding.message
        assert finding.demand is None and not re.search(r"\d", comparison(finding, "si"))
        assert finding.utilisation > 1, "it still ranks, and a waiver is still held to it"


@pytest.mark.parametrize("rules", SETS)
def test_a_single_layer_on_the_stretched_face_keeps_its_figures(rules):
    found = failures(rules, "one layer", "crack-width", "steel-stress", "flexure")
    assert found
    assert all(each.demand and NEEDS_STEEL not in each.message for each in found if each.face == "outside")


@pytest.mark.parametrize("rules", SETS)
@pytest.mark.parametrize(("row", "cause"), [("torn", "direct tension"), ("crushed", "direct compression")])
def test_a_nil_resistance_to_bending_gives_its_cause(rules, row, cause):
    found = [each for each in failures(rules, row, "flexure") if each.utilisation is None]
    assert found and all(cause in each.message for each in found)


@pytest.mark.parametrize("rules", SETS)
def test_no_failure_is_set_against_a_zero(rules):
    audit = audit_under(rules)
    for finding in (each for each in audit.findings if each.status == "fail" and each.demand and each.capacity):
        assert finding.demand.value or finding.capacity.value
    for form in ("text", "sarif", "junit"):
        assert not re.search(r"against 0(?![.\d])", tankcheck.report(audit, form))


def test_a_beam_with_no_links_says_so():
    design = variant(ROOT / "examples" / "elevated-on-columns.yaml", {"staging.braces.links": "none"})
    findings = tankcheck.check(design, "is3370-2021", fixes=False, method="hand").findings
    (links,) = (each for each in findings if each.id == "is456/beam-links:braces")
    assert (links.status, links.message.partition(".")[0]) == ("fail", "This member needs links, and has none")


def test_a_whole_tank_words_its_bare_face_too_and_a_waiver_of_its_utilisation_holds(tmp_path):
    design = variant(OPEN, {"members.walls.bars.vertical": {"outside": "16@150"}})
    audit = tankcheck.check(design, "eurocode", fixes=False)
    bare = [each for each in audit.findings if each.topic == "crack-width" and each.status == "fail"]
    bare = [each for each in bare if (each.direction, each.face) == ("vertical", "inside")]
    assert bare and all(NEEDS_STEEL in each.message and each.demand is None for each in bare)
    entry = f"{{finding: '{bare[0].id}', utilisation: {bare[0].utilisation + 0.001}, reason: It is lined.}}"
    (tmp_path / "w.yaml").write_text(f"format: 1\ndesign: '{design.name}'\nby: A. Checker\nwaivers: [{entry}]\n")
    waived = tankcheck.check(design, "eurocode", fixes=False, waivers=tmp_path / "w.yaml")
    assert [each.id for each in waived.findings if each.status == "waived"] == [bare[0].id]
