"""Sound designs that must not fail, each beside an unsound one of its kind that must."""

import pytest

import tankcheck
from some_checks import audited_for, narrowed
from tankcheck.api import check_against, reviewed, waivers_at
from tanks import ROOT, variant

CASES = ROOT / "tests" / "cases"
PADS, WALL, BOX = (CASES / f"{name}.yaml" for name in ("buried-pads", "wall-long-toe", "box-on-ground"))
HEADINGS = (
    "name,kind,direction,thickness [mm],cover [mm],inside_bars,outside_bars,concrete,steel,"
    "m_uls [kNm/m],n_uls [kN/m],v_uls [kN/m],m_sls [kNm/m],n_sls [kN/m]"
)


def findings(design, rules, rule):
    found = audited_for(design, rules, rule)["findings"]
    return [each for each in found if each["id"].startswith(f"{rule}:") and each["status"] != "not_applicable"]


def statuses(design, rules, rule):
    return {each["status"] for each in findings(design, rules, rule)}


def test_the_soil_on_a_pad_holds_it_down_in_an_earthquake():
    # Empty, a pad has 0.9 x (226 + 101 + 374 of soil) = 631 kN on it, against a pull of at most 1.4 x 250.
    assert statuses(variant(PADS, {}), "is3370-2021", "is456/footing-lift") == {"pass"}
    assert "fail" in statuses(variant(PADS, {"ground.level": "0 m"}), "is3370-2021", "is456/footing-lift")


@pytest.mark.parametrize(("rules", "rule"), [("is3370-2021", "is456/contact"), ("aci350-06", "aci350.4r/contact")])
def test_a_wall_may_lean_back_on_its_backfill_but_not_away_from_it(rules, rule):
    assert statuses(variant(WALL, {}), rules, rule) == {"pass"}
    narrow = {"members.base.toe": "0.3 m", "members.base.heel": "0.6 m"}
    assert statuses(variant(WALL, narrow), rules, rule) == {"fail"}


def test_a_partial_joint_says_what_to_do():
    joints = {"restraint.joint_spacing": "2 m", "restraint.joint_kind": "partial"}
    found = findings(variant(BOX, joints), "is3370-2021", "is3370-2021/continuity")
    assert {(each["status"], "section table" in each["message"]) for each in found} == {("undetermined", True)}


def test_a_floor_that_states_only_its_edge_is_checked_as_a_silent_one():
    def of_the_floor(edits):
        found = audited_for(variant(BOX, edits), "eurocode", "restraint-cracking")["findings"]
        own = [each for each in found if each["member"] == "base" and each["status"] != "not_applicable"]
        return {each["id"]: (each["status"], each.get("utilisation")) for each in own}

    long = {"tank.length": "30 m"}
    silent = of_the_floor(long)
    assert any(utilisation for _, utilisation in silent.values())
    assert of_the_floor(long | {"members.base.restraint": {"kind": "edge"}}) == silent
    assert of_the_floor(long | {"members.base.restraint": {"kind": "edge", "early_factor": 0.7}}) != silent


def test_what_is_assumed_of_a_silent_floor_is_its_kind_of_restraint():
    assumed = audited_for(variant(BOX, {}), "is3370-2021", "is3370-2021/slab-cracking")["assumptions"]
    assert {each["value"] for each in assumed if each["key"] == "members.base.restraint.kind"} == {"edge"}


def test_sliding_names_the_key_that_claims_passive_resistance():
    for rules, rule in (("aci350-06", "aci350.4r/sliding"), ("is3370-2021", "is456/sliding")):
        (found,) = findings(variant(WALL, {"ground.base_friction_angle": "10 deg"}), rules, rule)
        assert (found["status"], "ground.passive_share" in found["message"]) == ("fail", True)


def doubts(folder, forces, signed=()):
    (table := folder / "rows.csv").write_text(
        f"{HEADINGS}\nfoot,wall,vertical,400,52,20@125,20@125,C35/45,B500B,{forces}\n", encoding="utf-8"
    )
    audit = check_against(tankcheck.load(table), narrowed("eurocode", ("flexure",)), False, "shell")
    if signed:
        entries = "".join(f"  - {{key: foot.{key}, value: {value}, reason: As analysed.}}\n" for key, value in signed)
        heading = "format: 1\ndesign: rows.csv\nby: A checker\ndate: 2026-01-05\n"
        (waivers := folder / "waivers.yaml").write_text(f"{heading}stated_values:\n{entries}", encoding="utf-8")
        audit = reviewed(audit, waivers_at(waivers), False)
    return [each.status for each in audit.findings if each.topic == "table-forces"]


def test_a_slight_compression_may_leave_out_the_imposed_load(tmp_path):
    assert doubts(tmp_path, "108,-45,110,80,-70") == []
    assert doubts(tmp_path, "108,-40,110,80,-70") == ["undetermined"]
    assert doubts(tmp_path, "108,-450,110,80,-700") == ["undetermined"]


def test_a_checker_may_sign_for_both_forces_of_a_doubted_pair(tmp_path):
    signed = [("m_uls", "2 kNm/m"), ("m_sls", "3 kNm/m")]
    assert doubts(tmp_path, "2,480,0,3,400") == ["undetermined"]
    assert doubts(tmp_path, "2,480,0,3,400", signed) == ["review"]
    assert doubts(tmp_path, "2,480,0,30,400", signed) == ["undetermined"]
