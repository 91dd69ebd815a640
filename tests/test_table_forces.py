"""A table fails closed: on slips in its forces, on states that it cannot supply, and on cells that it leaves out."""

import pytest
import yaml

import tankcheck
from saved_tables import TABLE
from tankcheck.rulebook.packs import installed
from tanks import ROOT

SOUND = {
    "kind": "wall",
    "direction": "vertical",
    "thickness": "300 mm",
    "cover": "52 mm",
    "inside_bars": "16@125",
    "outside_bars": "16@125",
    "concrete": "C35/45",
    "steel": "B500B",
    "m_uls": "45 kNm/m",
    "n_uls": "0 kN/m",
    "v_uls": "50 kN/m",
    "m_sls": "30 kNm/m",
    "n_sls": "0 kN/m",
    "liquid_head": "3 m",
    "tightness_class": "1",
    "exposure_en": "XC4",
    "exposure_aci": "normal",
    "exposure_is": "severe",
}
NO_FORCES = {"m_uls": "0 kNm/m", "v_uls": "0 kN/m", "m_sls": "0 kNm/m"}


def strip(rules="eurocode", **cells):
    return tankcheck.check_strip(rules, False, **SOUND | cells)


def slips(audit):
    return [each for each in audit.findings if each.topic == "table-forces" and each.status == "undetermined"]


def with_check(folder, applies, inputs, require, extends="eurocode", more=()):
    """A user's set with one check of its own."""
    cited = {"code": "ACME", "edition": "1", "clause": "1", "evidence": "text"}
    common = {"revision": 1, "title": "A rule", "citation": cited, "explanation": "The client asks for it."}
    common["examples"] = [{"given": {}, "expect": {"status": "undetermined"}, "basis": "recomputed"}]
    check = {"id": "acme/limit", "topic": "flexure", "applies": applies, "inputs": inputs, "require": require}
    rules = [common | each for each in (check, *more)]
    own = {"id": "acme", "version": "1.0.0", "title": "ACME", "extends": extends, "rules": rules}
    (path := folder / "acme.yaml").write_text(yaml.safe_dump(own), encoding="utf-8")
    return path


@pytest.mark.parametrize(
    ("cells", "column", "words"),
    [
        ({"m_uls": "4.5 kNm/m"}, "m_uls", "less than"),
        ({"m_uls": "-20 kNm/m", "m_sls": "-30 kNm/m"}, "m_uls", "less than"),
        ({"m_uls": "-45 kNm/m"}, "m_uls", "opposite sign"),
        ({"n_sls": "60 kN/m"}, "n_uls", "less than"),
        ({"n_uls": "-90 kN/m", "n_sls": "60 kN/m"}, "n_uls", "opposite sign"),
        ({"n_uls": "-90 kN/m", "n_sls": "-600 kN/m"}, "n_uls", "less than"),
        ({"v_sls": "-60 kN/m"}, "v_uls", "less than"),
        (NO_FORCES, "m_uls", "Every force"),
    ],
)
def test_a_slip_in_the_forces_leaves_the_row_undetermined_and_names_the_cell(cells, column, words):
    audit = strip(**cells)
    (slip,) = slips(audit)
    assert (audit.verdict, slip.key, slip.line) == ("incomplete", f"strip.{column}", 2)
    assert words in slip.message


@pytest.mark.parametrize(
    "cells",
    [
        {},
        {"n_uls": "-54 kN/m", "n_sls": "-60 kN/m"},
        {"v_uls": "-50 kN/m", "v_sls": "35 kN/m"},
        {"n_uls": "0.2 kN/m", "n_sls": "-0.4 kN/m"},
    ],
    ids=["plain", "weight factored down", "shear has no sign", "noise"],
)
def test_sound_forces_are_no_slip(cells):
    assert strip(**cells).verdict == "pass"


@pytest.mark.sample(3)
@pytest.mark.parametrize("rules", [*installed().usable(whole_only=True, newest_only=True), "is3370-1965@1.0.0"])
def test_a_slip_is_caught_under_every_set(rules):
    audit = tankcheck.check(tankcheck.load(ROOT / "tests" / "cases" / "table-uls-below-sls.csv"), rules, False)
    assert [each.key for each in slips(audit)] == ["wall foot.m_uls"]


def test_a_failure_stands_only_if_it_holds_whichever_force_is_the_slip():
    # 16@125 resists about 155 kNm/m, and cracks by far more than 0.2 mm at 140 kNm/m.
    assert strip(m_uls="19 kNm/m", m_sls="140 kNm/m").verdict == "incomplete"
    assert strip(m_uls="0 kNm/m", m_sls="140 kNm/m").verdict == "fail"
    assert strip(m_uls="190 kNm/m", m_sls="1400 kNm/m").verdict == "fail"


@pytest.mark.parametrize(("state", "status"), [("accidental", "undetermined"), ("characteristic", "pass")])
def test_only_a_service_state_takes_the_service_forces(tmp_path, state, status):
    combination = {"id": "acme/flood", "state": state, "cases": {"flood": {"title": "flood", "factors": {"liquid": 2}}}}
    applies, inputs = {"subject": "strip", "state": state}, {"V": "strip.shear", "h": "strip.thickness"}
    audit = strip(with_check(tmp_path, applies, inputs, "V / h <= 1 MPa", more=[combination]))
    found = [each for each in audit.findings if each.rule == "acme/limit"]
    assert {each.status for each in found} == {status}
    assert all(f'no forces for the state "{state}"' in each.message for each in found) == (status == "undetermined")


@pytest.mark.parametrize(
    ("applies", "require"),
    [
        ({"subject": "strip", "direction": "horizontal"}, "s <= 100 mm"),
        ({"subject": "strip"}, "s <= (100 mm if way == 'horizontal' else 200 mm)"),
    ],
)
def test_leaving_out_the_direction_never_pays(tmp_path, applies, require):
    rules = with_check(tmp_path, applies, {"s": "strip.bar_spacing", "way": "strip.direction"}, require)
    verdicts = [strip(rules, direction=direction).verdict for direction in ("vertical", "horizontal", "")]
    assert verdicts == ["pass", "fail", "incomplete"]
    doubt = next(each for each in strip(rules, direction="").findings if each.status == "undetermined")
    assert (doubt.rule, doubt.key) == ("acme/limit", "strip.direction") and '"horizontal"' in doubt.message
    assert strip(rules, direction="", inside_bars="16@100", outside_bars="16@100").verdict == "pass"


def reversals(audit):
    return [each.status for each in audit.findings if each.rule == "tankcheck/reversal"]


def test_reversal_is_raised_once_for_a_table_and_only_where_a_compression_zone_counts():
    assert reversals(tankcheck.check(tankcheck.load(TABLE), "eurocode", False)) == ["review"]
    assert not reversals(strip(tightness_class="0"))
    assert not reversals(strip(lined="true"))
    assert not reversals(strip(m_uls="0 kNm/m", m_sls="0 kNm/m"))
    assert not reversals(strip("aci350-06"))
