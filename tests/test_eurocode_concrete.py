"""The concrete rules of the Eurocode sets fail closed: silence and hope do not pay, and sound designs pass."""

import random
from math import pi, sqrt

import pytest

import tankcheck
from some_checks import audited_for
from tanks import ROOT, SOUND, audited, finding, findings, traced, variant

CASES = ROOT / "tests" / "cases"
BIG_SLAB = CASES / "big-slab-no-restraint.yaml"
LOW_FACTORS = CASES / "restraint-factor-025.yaml"
BOX = CASES / "box-restraint-none.yaml"
RING = CASES / "buried-ring-buckling.yaml"
JOINTED = CASES / "wall-with-joints.yaml"
RESTRAINT = ("ciria-", "restraint-cracking", "en1992-3/restraint-minimum", "en1992-3/movement-joints")
WALLS_RESTRAINT = {
    "kind": "edge",
    "method": "ciria-c766",
    "early_temperature_fall": "28 K",
    "seasonal_temperature_fall": "20 K",
    "thermal_expansion": "12e-6 /K",
    "drying_shrinkage": "150e-6",
}
ROW = {
    "kind": "slab",
    "thickness": "300 mm",
    "cover": "45 mm",
    "inside_bars": "16@150",
    "outside_bars": "16@150",
    "concrete": "C30/37",
    "steel": "B500B",
    "m_uls": "40 kNm/m",
    "n_uls": "0 kN/m",
    "v_uls": "50 kN/m",
    "m_sls": "30 kNm/m",
    "n_sls": "0 kN/m",
    "liquid_head": "4 m",
    "tightness_class": 1,
    "exposure_en": "XC4",
}


def by_rules(path, edits, *starts):
    return audited_for(variant(path, edits), "eurocode", *starts)


def worst(audit, **wanted):
    return max(findings(audit, **wanted), key=lambda found: found["utilisation"] or 0)


def measures(found):
    return found["status"], found["demand"]["value"], found["capacity"]["value"]


def near(status, demand, capacity):
    return status, pytest.approx(demand, rel=5e-3), pytest.approx(capacity, rel=5e-3)


def rules_with(audit, *statuses):
    """Return the rules that have such a finding, leaving out what a narrowed set fails to cover."""
    ours = ("en199", "en206", "ciria")
    return {
        found["rule"] for found in audit["findings"] if found["status"] in statuses and found["rule"].startswith(ours)
    }


def row(**cells):
    return tankcheck.check_strip("eurocode", **(ROW | cells))


def statuses_of(audit, rule):
    return {found.status for found in audit.findings if found.rule == rule} - {"not_applicable"}


def test_a_long_base_that_states_no_restraint_is_checked_on_a_listed_one():
    audit = by_rules(BIG_SLAB, {}, *RESTRAINT)
    # Restraint of 0.4, a size factor of 0.93 and 70 % of the tensile strength, on half of 400 mm.
    least = (1 - 0.5 * 0.4) * 0.93 * 200_000 * 0.7 * 0.3 * 30 ** (2 / 3) / 500
    found = worst(audit, rule="ciria-c766/floor-minimum-steel")
    assert measures(found) == near("fail", least, pi * 25 / 0.225)
    assert "members.base.restraint.early_factor" in {assumption["key"] for assumption in audit["assumptions"]}


def test_stating_that_restraint_gives_what_hiding_it_does():
    stated = WALLS_RESTRAINT | {"early_factor": 0.4, "long_term_factor": 0.4}
    hidden, told = (by_rules(BIG_SLAB, edits, *RESTRAINT) for edits in ({}, {"members.base.restraint": stated}))
    for assumed, own in (("floor-restraint", "edge-restraint"), ("floor-minimum-steel", "minimum-steel")):
        expected = measures(worst(told, rule=f"ciria-c766/{own}", member="base"))
        assert measures(worst(hidden, rule=f"ciria-c766/{assumed}")) == near(*expected)


@pytest.mark.parametrize("own", [None, WALLS_RESTRAINT | {"early_factor": 0.2, "long_term_factor": 0.2}])
def test_a_small_base_with_light_steel_passes_whether_or_not_it_states_its_slight_restraint(own):
    edits = {"tank.length": "6 m", "tank.width": "5 m"} | ({"members.base.restraint": own} if own else {})
    assert rules_with(by_rules(BIG_SLAB, edits, *RESTRAINT), "fail", "undetermined") == set()


@pytest.mark.parametrize(
    ("own", "rule"),
    [
        ({"kind": "none"}, "ciria-c766/free-floor"),
        (WALLS_RESTRAINT | {"early_factor": 0.05, "long_term_factor": 0.05}, "ciria-c660/stated-restraint"),
        ({"early_factor": 0.8}, "en1992-3/slab-restraint-kind"),
    ],
)
def test_a_long_base_cannot_talk_its_restraint_away(own, rule):
    assert rule in rules_with(by_rules(BIG_SLAB, {"members.base.restraint": own}, *RESTRAINT), "undetermined")


def test_low_restraint_factors_are_also_tried_at_those_of_the_joint():
    audit = by_rules(LOW_FACTORS, {}, *RESTRAINT)
    found = finding(audit, id="ciria-c766/edge-restraint:long_walls:horizontal:inside")
    assert found["status"] == "undetermined"
    # 1 / (1 + 0.375 x 0.7) and 1 / (1 + 0.375), which give 0.285 mm.
    for words in ("restraint.early_factor", "0.7921", "0.7273", "0.285"):
        assert words in found["message"]


@pytest.mark.parametrize(
    "hope",
    [
        {"restraint.early_temperature_fall": "2 K"},
        {"restraint.seasonal_temperature_fall": "0 K", "restraint.drying_shrinkage": "0"},
        {"restraint.thermal_expansion": "5e-6 /K"},
        {"restraint.method": "annex-m", "restraint.early_factor": 0.01, "restraint.long_term_factor": 0.01},
        {"restraint.method": "ciria-c660", "restraint.early_factor": 0.1, "restraint.long_term_factor": 0.1},
    ],
    ids=lambda hope: " ".join(hope),
)
def test_no_hopeful_contraction_clears_a_restraint_crack(hope):
    plain = {"restraint": dict(WALLS_RESTRAINT)}
    audit = by_rules(LOW_FACTORS, plain | hope, *RESTRAINT)
    found = finding(audit, topic="restraint-cracking", member="long_walls", face="inside")
    assert found["status"] == "undetermined"
    assert all(key in found["message"] for key in hope if key != "restraint.method")


@pytest.mark.parametrize(
    ("restraint", "rule"),
    [
        ({"kind": "none"}, "en1992-3/edge-restraint"),
        (
            {"kind": "none", "method": "ciria-c766", "thermal_expansion": "12e-6 /K", "drying_shrinkage": "150e-6"},
            "ciria-c766/edge-restraint",
        ),
    ],
)
def test_a_wall_cast_on_its_base_is_restrained_however_short(restraint, rule):
    audit = by_rules(BOX, {"restraint": restraint}, *RESTRAINT)
    assert measures(worst(audit, rule=rule)) == near("fail", 0.316, 0.225 - 0.005 * 5.7 / 0.7)


@pytest.mark.parametrize(("joint_kind", "is_checked"), [("full", False), ("partial", True)])
def test_only_close_joints_that_stop_the_bars_free_a_wall(joint_kind, is_checked):
    restraint = {"kind": "none", "joint_spacing": "5 m", "joint_kind": joint_kind}
    audit = by_rules(JOINTED, {"restraint": restraint}, *RESTRAINT)
    assert ("en1992-3/edge-restraint" in rules_with(audit, "pass", "fail")) == is_checked
    assert rules_with(audit, "undetermined") == set()


def test_joints_do_not_change_a_plane_strip_but_do_change_a_box():
    assert audited(tankcheck.load(JOINTED))["verdict"] == "pass"
    box = by_rules(LOW_FACTORS, {"restraint.joint_spacing": "6 m"}, "en1992-3/continuity")
    assert rules_with(box, "undetermined") == {"en1992-3/continuity"}


def test_the_soil_that_loads_a_ring_also_holds_it():
    audit = audited(tankcheck.load(RING))
    found = finding(audit, rule="en1992-1-1/hoop-buckling")
    # A ring on a bed of springs buckles at twice the root of its stiffness times the bed's. Half of that is allowed.
    bending, bed = traced(found, "E") * 300**3 / 12, 3.5 / 4 * 10 / 1.3 / 10_150
    assert measures(found) == near("pass", 543 / 300, sqrt(bending * bed) / 300)
    assert audit["verdict"] == "pass"


def test_x0_and_the_stated_chlorides_frost_and_mix_all_count():
    audit = by_rules(CASES / "x0-c12.yaml", {}, "durability", "concrete-grade")
    assert rules_with(audit, "fail") == {
        "en1992-1-1/exposure-class",
        "en1992-1-1/chloride-class",
        "en1992-1-1/least-strength",
        "en206/water-cement-ratio",
        "en206/cement-content",
    }
    # Severe frost sets these, not the class.
    assert measures(worst(audit, rule="en206/water-cement-ratio")) == near("fail", 0.85, 0.50)
    assert measures(worst(audit, rule="en206/cement-content")) == near("fail", 320, 150)


def test_chlorides_need_a_class_on_only_one_face():
    edits = {"exposure.chlorides": True, "exposure.en": {"inside": "XD2", "outside": "XC4"}}
    assert rules_with(by_rules(SOUND, edits, "en1992-1-1/chloride-class"), "pass") == {"en1992-1-1/chloride-class"}
    assert rules_with(by_rules(SOUND, edits, "en1992-1-1/chloride-class"), "fail") == set()


@pytest.mark.parametrize(
    "hope",
    [{"cover_measured": True}, {"special_quality_control": True}, {"structural_class": "S1"}],
    ids=lambda hope: next(iter(hope)),
)
def test_cover_that_passes_only_on_a_claim_is_undetermined(hope):
    # A wall of class S4 needs 25 + 10 mm in XC2.
    wall = {"kind": "wall", "cover": "30 mm", "exposure_en": "XC2"}
    assert statuses_of(row(**wall), "en1992-1-1/cover") == {"fail"}
    assert statuses_of(row(**wall | hope), "en1992-1-1/cover") == {"undetermined"}
    assert row(**wall | hope | {"cover": "45 mm"}).verdict == "pass"


def test_a_wall_in_xc1_is_also_tried_as_wet():
    audit = by_rules(SOUND, {"exposure.en": "XC1", "members.walls.cover": "26 mm"}, "cover", "en1992-1-1/dry-or")
    found = finding(audit, id="en1992-1-1/cover:long_walls:horizontal:inside")
    assert (found["status"], "35 mm against 26 mm" in found["message"]) == ("undetermined", True)


def test_a_column_takes_the_outside_of_an_exposure_that_is_given_by_face():
    edits = {"exposure.en": {"inside": "XD3", "outside": "XC2"}}
    audit = by_rules(SOUND.with_name("elevated.yaml"), edits, "en1992-1-1/indicative-strength")
    assert finding(audit, rule="en1992-1-1/indicative-strength", member="columns")["demand"]["value"] == 25


@pytest.mark.parametrize("hope", [{"tightness_class": 0}, {"lined": True}], ids=lambda hope: next(iter(hope)))
def test_a_through_crack_that_passes_only_if_it_may_leak_is_undetermined(hope):
    tension = {"m_uls": "0 kNm/m", "m_sls": "0 kNm/m", "n_uls": "600 kN/m", "n_sls": "430 kN/m", "v_uls": "0 kN/m"}
    assert row(**tension).verdict == "fail"
    assert statuses_of(row(**tension | hope), "en1992-3/stated-tightness") == {"undetermined"}
    assert row(**hope).verdict == "pass"


@pytest.mark.parametrize(
    ("name", "rule", "demand", "capacity"),
    [
        ("table-slab-no-minimum", "en1992-1-1/minimum-flexural-steel", 0.26 * 2.8965 / 500 * 256_000, 201.06),
        ("slab-main-bars-at-450", "en1992-1-1/row-main-bar-spacing", 450, 400),
        # 500 x^2 + 6.091 x 754 (2 x - 250) = 0, with the short-term modular ratio.
        ("table-class2-creep", "en1992-3/compression-depth", 50, 39.6),
    ],
)
def test_a_row_meets_every_requirement_that_its_data_can_decide(name, rule, demand, capacity):
    audit = audited(tankcheck.load(CASES / f"{name}.csv"))
    assert measures(finding(audit, rule=rule, status="fail")) == near("fail", demand, capacity)


def test_the_main_bars_of_a_thick_roof_need_their_minimum_under_a_small_moment():
    edits = {"tank.length": "2 m", "tank.width": "1.5 m", "members.roof.thickness": "400 mm"}
    edits |= {"members.roof.bars": {"along": "8@250", "across": "8@250"}}
    audit = by_rules(SOUND, edits, "en1992-1-1/minimum-flexural-steel")
    found = finding(audit, id="en1992-1-1/minimum-flexural-steel:roof:across:inside")
    assert traced(found, "M_Ed") < traced(found, "M_negligible")
    assert found["status"] == "fail"


def test_hoop_cracks_in_the_water_test_are_reported():
    audit = by_rules(CASES / "low-working-depth.yaml", {}, "en1992-3/overflow-cracks")
    found = finding(audit, id="en1992-3/overflow-cracks:walls:horizontal")
    # 320 kN/m stresses the bars to 255 MPa, and the cracks are 677 mm apart.
    assert found["status"] == "advisory"
    assert found["demand"]["value"] == pytest.approx(677 * 0.6 * 255 / 200_000, rel=0.02)
    assert found["capacity"]["value"] == pytest.approx(0.125, rel=5e-3)


@pytest.mark.sample(2)
@pytest.mark.parametrize("seed", range(8))
def test_closer_bars_or_a_second_layer_lower_no_resistance(seed):
    chance = random.Random(seed)
    force = chance.choice([-2500, -800, 0, 150])
    cells = {"n_uls": f"{force} kN/m", "links": chance.choice(["10@150", "none"]), "v_uls": "250 kN/m"}
    size, wide, close = chance.choice([16, 25, 32]), chance.choice([200, 250]), chance.choice([75, 100, 150])
    steps = [(wide, "none"), (close, "none"), (close, f"{size}@{wide}")]
    audits = [row(**cells, inside_bars=f"{size}@{spacing}", outside_bars=far) for spacing, far in steps]
    for rule in ("en1992-1-1/shear", "en1992-1-1/axial"):
        capacities = [next(found.capacity.value for found in audit.findings if found.rule == rule) for audit in audits]
        assert capacities == sorted(capacities), rule
