import pytest

import tankcheck
from tanks import FIRE, SOUND, US, audited, changed, data_of, design_of, example_audit, finding, findings, variant
from test_invariants import random_tank


def changes(fix):
    return [(change["key"], change["from"], change["to"]) for change in fix["changes"]]


@pytest.mark.sample(1)
@pytest.mark.parametrize(("rules", "heel"), [("eurocode", 450), ("eurocode-uk", 700)])
def test_the_least_heel_that_holds_the_buried_tank_down(rules, heel):
    fix = finding(example_audit(FIRE, rules, True), topic="uplift")["fixes"][0]
    area = (6.8 + heel / 500) * (5.8 + heel / 500)
    weight = 25 * (39.44 * 0.2 + 9.44 * 4 + area * 0.4) + 19.5 * 4.2 * (area - 39.44)
    assert changes(fix) == [("members.base.heel", "400 mm", f"{heel} mm")]
    assert fix["utilisation"] == pytest.approx(
        {"eurocode": 1.0, "eurocode-uk": 1.1}[rules] * 46 * area / (0.9 * weight)
    )
    assert fix["concrete_added"] == {"value": pytest.approx(0.4 * (area - 7.6 * 6.6)), "unit": "m3"}


def test_spacing_and_size_are_both_offered_with_the_least_steel_first():
    fixes = findings(example_audit(FIRE, "eurocode", True), topic="restraint-cracking", status="fail")[0]["fixes"]
    assert [changes(fix) for fix in fixes[:2]] == [
        [("members.walls.bars.horizontal", "16@100", to)] for to in ("16@70", "25@100")
    ]
    added = 2 * 201.06 * (1000 / 70 - 10) * 1e-6 * 2 * (6.4 + 5.4) * 4 * 7850
    assert fixes[0]["steel_added"] == {"value": pytest.approx(added, rel=1e-4), "unit": "kg"}


CENTRAL = {"members.base.bars.along": {"centre": "16@100"}}
TANKS = {
    "fire": data_of(FIRE),
    "us": data_of(US),
    "central": changed(data_of(SOUND), CENTRAL),
    "crowded": changed(
        data_of(SOUND), {"members.base.bars.along": "20@40", "members.walls.laps": {"vertical": "300 mm"}}
    ),
    **{f"random-{seed}": random_tank(seed) for seed in (0, 3)},
}


@pytest.mark.sample(1)
@pytest.mark.parametrize("name", TANKS)
def test_every_offered_fix_passes_its_own_audit(name):
    before = audited(design_of(TANKS[name]), fixes=True)
    failing = {each["id"]: each for each in findings(before, status="fail")}
    audits = {}
    assert failing
    for key, failure in failing.items():
        assert failure["fixes"], key
        for fix in failure["fixes"]:
            edits = tuple((change["key"], change["to"]) for change in fix["changes"])
            if edits not in audits:
                audits[edits] = audited(design_of(changed(TANKS[name], dict(edits))))
            after = finding(audits[edits], id=key)
            assert (after["status"], after["utilisation"]) == ("pass", fix["utilisation"])
            assert {each["id"] for each in findings(audits[edits], status="fail")} < failing.keys()


def test_fixes_keep_to_the_designs_own_units_and_bar_series():
    values = {
        change["to"]
        for each in example_audit(US, "eurocode", True)["findings"]
        for fix in each["fixes"]
        for change in fix["changes"]
    }
    assert values
    assert all(value.endswith((" in", " ksi")) or (value.startswith("#") and value.endswith("in")) for value in values)


@pytest.mark.sample(0)
def test_a_failure_that_no_lever_clears_says_so_and_the_rest_are_still_fixed():
    design = variant(
        SOUND, {"exposure.tightness_class": 3, "members.base.cover": "35 mm", "restraint": {"kind": "none"}}
    )
    audit = audited(tankcheck.fix(design, "eurocode"), fixes=True)
    assert {each["topic"] for each in findings(audit, status="fail")} == {"tightness", "compression-depth"}
    assert all(not each["fixes"] and "No change" in each["message"] for each in findings(audit, status="fail"))


def test_a_passing_design_is_left_as_it_is():
    assert tankcheck.fix(tankcheck.load(SOUND), "eurocode").text == SOUND.read_text(encoding="utf-8")


def test_no_fix_is_offered_that_leaves_a_formula_out_of_its_range(tmp_path):
    (tmp_path / "set.yaml").write_text(
        """
id: acme
version: 1.0.0
title: ACME
extends: is3370-1965
rules:
  - id: acme/heavy-steel
    revision: 1
    title: Heavy steel
    topic: minimum-steel
    citation: {code: ACME, edition: "1", clause: "1", evidence: text}
    explanation: It fails where the face is compressed, and cannot be worked out elsewhere.
    applies: {subject: strip, state: service, role: base}
    inputs: {M: strip.moment, A_s: strip.steel_area}
    parameters: {A_min: 3000 mm2/m}
    valid: [{if: M < 0, else: The face is in tension.}]
    require: A_s >= A_min
    fixes: [bar-spacing, bar-size]
"""
    )
    audit = audited(tankcheck.fix(tankcheck.load(SOUND), tmp_path / "set.yaml"), tmp_path / "set.yaml")
    assert {each["status"] for each in findings(audit, rule="acme/heavy-steel")} == {"fail"}
