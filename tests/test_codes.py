"""The example tanks under every rule set."""

import json

import pytest

import tankcheck
from tankcheck import units
from tankcheck.rulebook.loading import load_rules
from tanks import FIRE, OPEN, SOUND, US, audited, changed, data_of, design_of, example_audit, finding, findings, variant

ACI = ["aci350-06", "aci350-01"]
INDIAN = ["is3370-2021", "is3370-2009", "is3370-2009-wsm", "is3370-1965"]
FLOTATION = {
    "eurocode": 1 / 0.9,
    "eurocode-uk": 1.1 / 0.9,
    "aci350-06": 1.25,
    "aci350-01": 1.25,
    "is3370-2021": 1.25,
    "is3370-2009": 1.2,
    "is3370-2009-wsm": 1.2,
    "is3370-1965": 1.0,
}


def statuses(audit, **wanted):
    return {each["status"] for each in findings(audit, **wanted)} - {"not_applicable", "review"}


@pytest.mark.parametrize("rules", FLOTATION)
def test_a_tank_that_floats_fails_at_the_sets_own_factor(rules):
    area = (10.10 + 19 / 12) * (6.73 + 19 / 12)
    safety = 150 * (area * 11 / 12 + (area - 10.10 * 6.73) * 8.74) / (62.5 * area * (9.07 + 7 / 12))
    found = finding(example_audit(US, rules), topic="uplift")
    assert round(safety, 2) == 0.88
    assert (found["status"], found["utilisation"]) == ("fail", pytest.approx(FLOTATION[rules] / safety, rel=1e-6))


@pytest.mark.sample(3)
@pytest.mark.parametrize("rules", ACI + INDIAN)
def test_no_water_level_leaves_flotation_undetermined(rules):
    found = finding(audited(variant(FIRE, {"ground.water_level": None}), rules), topic="uplift")
    assert (found["status"], found["missing"]) == ("undetermined", ["ground.water_level"])


@pytest.mark.parametrize("rules", ACI)
def test_the_us_tank_fails_aci_350_on_grade_cover_and_bar_size(rules):
    audit = example_audit(US, rules)

    def worst(topic):
        found = max(
            findings(audit, topic=topic, member="long_walls", status="fail"), key=lambda each: each["utilisation"]
        )
        return found["demand"]["value"], found["capacity"]["value"]

    assert worst("concrete-grade") == pytest.approx((27.579, 20.684), abs=1e-3)
    assert worst("cover") == pytest.approx((2 * 25.4, 1.25 * 25.4))
    assert worst("bar-size")[1] == pytest.approx(0.375 * 25.4)
    text = tankcheck.report(tankcheck.check(tankcheck.load(US), rules, False))
    assert "4000 psi > 3000 psi" in text
    assert "2 in > 1.25 in" in text


@pytest.mark.parametrize("rules", ACI)
def test_the_us_tank_in_si_units_has_the_same_utilisations(rules):
    factors = {
        "ft": (0.3048, "m"),
        "in": (25.4, "mm"),
        "psf": (0.04788025898033584, "kPa"),
        "pcf": (0.15708746384624618, "kN/m3"),
    }

    def in_si(data):
        if isinstance(data, dict):
            return {key: in_si(value) for key, value in data.items()}
        number, _, unit = str(data).partition(" ")
        return f"{float(number) * factors[unit][0]!r} {factors[unit][1]}" if unit in factors else data

    grades = {"materials.concrete": "20.684271879505 MPa cylinder", "materials.steel": "275.79029172673 MPa"}
    metric = json.loads(
        json.dumps(changed(in_si(data_of(US)), grades)).replace("4.5in", "114.3mm").replace("8in", "203.2mm")
    )
    assert not units.quantity(metric["tank"]["height"]).unit.is_us
    pairs = zip(audited(design_of(metric), rules)["findings"], example_audit(US, rules)["findings"], strict=True)
    for si, us in pairs:
        assert (si["id"], si["status"], si["utilisation"] or 0) == (
            us["id"],
            us["status"],
            pytest.approx(us["utilisation"] or 0, rel=1e-5),
        )


def test_the_2001_edition_marks_what_it_borrows_as_recalled():
    borrowed = [rule for rule in load_rules("aci350-01").rules.values() if rule.id.startswith("aci350-06/")]
    assert {rule.written.citation.evidence for rule in borrowed} == {"recalled"}
    assert not [rule.id for rule in borrowed if rule.state == "ultimate" and rule.written.kind == "combination"]


@pytest.mark.parametrize("rules", INDIAN)
def test_the_open_tanks_cover_and_grade_met_only_the_1965_edition(rules):
    audit, expected = example_audit(OPEN, rules), "pass" if rules == "is3370-1965" else "fail"
    for wanted in ({"topic": "cover", "face": "inside"}, {"topic": "concrete-grade"}):
        found = statuses(audit, member="long_walls", **wanted)
        assert ("fail" if "fail" in found else found.pop()) == expected


@pytest.mark.sample(2)
@pytest.mark.parametrize("rules", ACI + INDIAN)
def test_every_set_says_where_panels_understate_the_moments(rules):
    assert findings(audited(tankcheck.load(FIRE), rules, method="panels"), topic="analysis-method", status="review")


@pytest.mark.sample(3)
@pytest.mark.parametrize("rules", ACI + INDIAN)
def test_a_sound_tank_is_never_passed_without_its_codes_exposure_class(rules):
    design = variant(SOUND, {"exposure.aci": None, "exposure.is": None})
    missing = {key for each in findings(audited(design, rules), status="undetermined") for key in each["missing"]}
    # The 1965 edition has no classes, so the two facts that its cover depends on would serve as well.
    others = {"exposure.chlorides", "exposure.corrosive"} if rules == "is3370-1965" else set()
    assert missing == ({"exposure.aci"} if rules in ACI else {"exposure.is", *others})


@pytest.mark.sample(1)
@pytest.mark.parametrize("path", [FIRE, OPEN, US], ids=lambda path: path.stem)
@pytest.mark.parametrize("rules", FLOTATION)
def test_fix_leaves_no_failure(rules, path):
    audit = tankcheck.check(tankcheck.fix(tankcheck.load(path), rules), rules, fixes=False)
    assert [each.id for each in audit.findings if each.status == "fail"] == []
