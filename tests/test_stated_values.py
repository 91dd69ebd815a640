"""A value that is more hopeful than the ordinary one decides no pass until a checker signs for it.

The made-up set needs walls as thick as 10 mm for each degree of their early fall in temperature, and takes 36 K as the
ordinary fall. So a 300 mm wall is met at a stated 28 K (280 mm), and not at 36 K (360 mm).
"""

import json
import re

import pytest

import tankcheck
from made_sets import CITED, small_set
from tankcheck.audit.structures import on_one_core
from tankcheck.rulebook.loading import load_rules
from tankcheck.studies.marks import marks_in, marks_of
from tankcheck.studies.sweep.reusing import Series
from tanks import SOUND, variant

KEY = "restraint.early_temperature_fall"
FALL = (
    "applies: {subject: member, kind: wall}, inputs: {T: member.restraint.early_temperature_fall, h: member.thickness}"
)
RULES = f"""\
  - {{id: acme/thick, title: Thickness for heat, {CITED}, topic: thickness, {FALL},
     steps: {{needed: T * 10 mm / 1 K}}, require: needed <= h, fixes: [thickness]}}
  - {{id: acme/fall, title: Stated fall, {CITED}, topic: stated-value, {FALL},
     when: given(T), require: T >= 36 K, ordinary: {{T: 36 K}}}}
"""
THICK, JUDGE = "acme/thick:long_walls", "acme/fall:long_walls"


@pytest.fixture
def rules(tmp_path):
    path = small_set(tmp_path)
    path.write_text(path.read_text() + RULES)
    return path


def tank(fall="28 K", thickness="300 mm"):
    return variant(SOUND, {KEY: fall, "members.walls.thickness": thickness})


def checked(design, rules, fixes=False, **options):
    audit = tankcheck.check(design, rules, fixes, method="hand", **options)
    return audit, {each.id: each for each in audit.findings}


def signed(folder, value="28 K", key=KEY, more=""):
    entry = f"  - {{key: {key}, value: {value}, reason: Measured on a trial pour.}}"
    text = f"format: 1\ndesign: Buried water tank\nby: A. Checker\nstated_values:\n{entry}\n{more}"
    (path := folder / "waivers.yaml").write_text(text)
    return path


def test_a_finding_that_is_met_only_as_stated_is_undetermined_and_names_the_key(rules):
    audit, found = checked(tank(), rules)
    assert (audit.verdict, found[THICK].status, found[JUDGE].status) == ("incomplete", "undetermined", "undetermined")
    assert (found[THICK].key, found[THICK].utilisation) == (KEY, pytest.approx(280 / 300))
    for message in (found[THICK].message, found[JUDGE].message):
        assert f"{KEY} is stated as 28 K, where the ordinary value is 36 K" in message
        assert "360 mm against 300 mm (1.200)" in message
    data = next(each for each in json.loads(tankcheck.report(audit, "json"))["findings"] if each["id"] == JUDGE)
    assert data["rests_on"] == [{"key": KEY, "stated": "28 K", "ordinary": "36 K"}]
    assert [line["value"] for line in data["trace"] if line["symbol"] == "needed"] == [360]
    assert f"{KEY}: 28 K" in tankcheck.report(audit, "html").partition("Sign-off")[0]


@pytest.mark.parametrize("design", [("28 K", "400 mm"), ("36 K", "360 mm")], ids=["hopeful", "ordinary"])
def test_a_value_that_decides_nothing_needs_no_signature(rules, design):
    audit, found = checked(tank(*design), rules)
    assert (audit.verdict, found[JUDGE].status, found[JUDGE].rests_on) == ("pass", "pass", ())


def test_the_fix_designs_for_the_ordinary_value(rules):
    _, found = checked(tank(), rules, fixes=True)
    for name in (THICK, JUDGE):
        design = tank().edited({change.key: change.new for change in found[name].fixes[0].changes})
        assert checked(design, rules)[1][name].status == "pass"
    fixed = tankcheck.fix(tank(), rules, method="hand")
    thicknesses = [fixed.values.get(fixed.values.key_of(wall, "thickness")) for wall in fixed.members[:2]]
    assert all(360 <= each <= 400 for each in thicknesses)
    assert (fixed.values.written(KEY), checked(fixed, rules)[0].verdict) == ("28 K", "pass")


@pytest.mark.parametrize("value", ["28 K", "28.0 K", "50.4 degF"])
def test_a_checker_signs_for_the_stated_value(rules, tmp_path, value):
    audit, found = checked(tank(), rules, waivers=signed(tmp_path, value), strict=True)
    assert (audit.verdict, found[THICK].status, found[JUDGE].status) == ("pass", "pass", "review")
    assert (found[JUDGE].accepted.by, audit.stale_waivers) == ("A. Checker", ())
    assert f"{KEY}: 28 K (A. Checker)" in tankcheck.report(audit, "html").partition("Sign-off")[0]


def test_a_signature_lapses_when_the_value_changes(rules, tmp_path):
    audit, found = checked(tank("20 K"), rules, waivers=signed(tmp_path))
    assert audit.verdict == "incomplete"
    assert f"it is for 28 K, and {KEY} is now 20 K" in found[JUDGE].lapsed
    assert "has lapsed" in tankcheck.report(audit)


def test_neither_another_key_nor_a_sign_off_of_the_finding_signs_for_it(rules, tmp_path):
    more = f"sign_offs: [{{finding: '{JUDGE}', reason: Seen.}}]\n"
    audit, _ = checked(tank(), rules, waivers=signed(tmp_path, key="ground.cohesion", more=more))
    assert (audit.verdict, [each.finding for each in audit.stale_waivers]) == ("incomplete", ["ground.cohesion", JUDGE])


def test_waiving_a_small_failure_does_not_hide_the_larger_one_behind_a_hopeful_value(rules, tmp_path):
    entries = (
        f"  - {{finding: 'acme/thick:{each}_walls', utilisation: 1.04, reason: Near.}}" for each in ("long", "short")
    )
    path = signed(tmp_path, key="ground.cohesion", more="waivers:\n" + "\n".join(entries))
    audit, found = checked(tank("31 K"), rules, waivers=path)
    assert (found[THICK].status, audit.verdict) == ("waived", "incomplete")


def test_the_draft_of_a_waiver_file_offers_the_value_to_sign_for(rules, tmp_path, run):
    (design := tmp_path / "tank.json").write_text(tank().text)
    draft = run("waivers", design, "--rules", rules, "--method", "hand")[1]
    filled = re.sub(r"(?m)^  # ", "  ", draft).replace("by:", "by: A. Checker").replace("reason:", "reason: Measured.")
    (path := tmp_path / "filled.yaml").write_text(filled)
    assert (draft.count("- key:"), checked(tank(), rules, waivers=path)[0].verdict) == (1, "pass")


def test_studies_give_the_marks_of_a_full_audit(rules):
    series, loaded = Series("hand"), load_rules(rules)
    for edits in ({KEY: "40 K"}, {KEY: "28 K"}, {KEY: "28 K", "members.walls.thickness": "400 mm"}):
        design = tank().edited(edits)
        expected = marks_in(checked(design, rules)[0])
        with on_one_core():
            assert series.marks(design, loaded) == marks_of(design, loaded, "hand") == expected


def test_an_ordinary_value_that_the_design_cannot_take_leaves_the_finding_undetermined(rules):
    rules.write_text(rules.read_text().replace("{T: 36 K}", "{T: 500 K}"))
    audit, found = checked(tank(thickness="400 mm"), rules)
    assert (audit.verdict, "could not be tried" in found[JUDGE].message) == ("incomplete", True)


@pytest.mark.parametrize(
    ("new", "words"),
    [
        ("ordinary: {t: 1 K}", "t is not an input of this rule that reads a key"),
        ("ordinary: {T: 1 m}", "where K is needed"),
        ("ordinary: {T: 36 K}, otherwise: advisory", "no state or `otherwise`"),
        ("judges: [needed]", "needed is not an input"),
    ],
)
def test_a_faulty_check_of_a_stated_value_is_refused(rules, new, words):
    rules.write_text(rules.read_text().replace("ordinary: {T: 36 K}", new))
    with pytest.raises(tankcheck.InputError, match=re.escape(words)):
        load_rules(rules)


def test_a_harmless_value_needs_no_signature_beside_one_that_decides(rules, tmp_path):
    """The check of thickness reads the seasonal fall too, at a thousandth of the weight."""
    reads = "inputs: {T_2: member.restraint.seasonal_temperature_fall, "
    text = rules.read_text().replace("inputs: {T:", f"{reads}T:").replace("T * 10 mm", "(T + T_2 / 1000) * 10 mm")
    harmless = RULES.partition("  - {id: acme/fall")[2].replace(
        "{T: member.restraint.early", "{T: member.restraint.seasonal"
    )
    rules.write_text(f"{text}  - {{id: acme/season{harmless}")
    audit, found = checked(tank(), rules, waivers=signed(tmp_path))
    assert (found["acme/season:long_walls"].status, found[JUDGE].status, audit.verdict) == ("pass", "review", "pass")


def test_two_values_that_decide_only_together_are_not_missed(rules):
    """The mean of the two falls counts: 24 K as stated, 28 K or 32 K with one ordinary, and 36 K with both."""
    reads = "inputs: {T_2: member.restraint.seasonal_temperature_fall, "
    text = rules.read_text().replace("inputs: {T:", f"{reads}T:").replace("T * 10 mm", "(T + T_2) * 5 mm")
    other = RULES.partition("  - {id: acme/fall")[2].replace(
        "{T: member.restraint.early", "{T: member.restraint.seasonal"
    )
    rules.write_text(f"{text}  - {{id: acme/season{other}")
    audit, found = checked(tank(thickness="340 mm"), rules)
    assert (audit.verdict, found[THICK].status) == ("incomplete", "undetermined")


def test_an_ordinary_value_that_helps_does_not_hide_one_that_decides(rules):
    """The wall needs 280 - 100 mm as stated, 360 - 100 with the ordinary early fall, and 360 - 180 with both falls."""
    reads = "inputs: {T_2: member.restraint.seasonal_temperature_fall, "
    text = rules.read_text().replace("inputs: {T:", f"{reads}T:").replace("T * 10 mm", "(T - T_2 / 2) * 10 mm")
    other = RULES.partition("  - {id: acme/fall")[2].replace(
        "{T: member.restraint.early", "{T: member.restraint.seasonal"
    )
    rules.write_text(f"{text}  - {{id: acme/season{other}")
    audit, found = checked(tank(thickness="250 mm"), rules, fixes=True)
    assert (audit.verdict, [value.key for value in found[THICK].rests_on]) == ("incomplete", [KEY])
    assert found["acme/season:long_walls"].status == "pass"
    assert checked(tankcheck.fix(tank(thickness="250 mm"), rules, method="hand"), rules)[0].verdict == "pass"


def test_a_pass_by_a_simpler_method_needs_the_shell_methods_too_or_a_signature(tmp_path):
    """The roof carries 11 kPa over 6 by 4 m, so Timoshenko's plates sag by 6.5 kNm/m clamped and 14 simply supported.

    `panels` clamps it, but walls this thin hardly hold its edges.
    """
    path = small_set(tmp_path)
    about = "topic: flexure, applies: {subject: strip, state: service, role: roof, face: inside}"
    terms = "inputs: {M: strip.moment}, parameters: {most: 8 kNm/m}, require: M <= most"
    path.write_text(f"{path.read_text()}  - {{id: acme/sag, title: Sagging, {CITED}, {about}, {terms}}}\n")
    edits = {"members.walls.top": "fixed", "members.walls.thickness": "160 mm", "members.roof.thickness": "300 mm"}
    design = variant(SOUND, edits | {"ground.level": "0 m", "ground.water_level": "none"})
    by_shell, by_panels = (tankcheck.check(design, path, False, method=each) for each in ("shell", "panels"))
    assert (by_shell.verdict, by_panels.verdict) == ("fail", "incomplete")
    assert [each.id for each in by_panels.findings if each.status == "undetermined"] == ["tankcheck/method:tank"]
    waivers = signed(tmp_path, "panels", "method")
    assert tankcheck.check(design, path, method="panels", waivers=waivers).verdict == "pass"
