"""What a design has, its rule set must cover. What the set leaves out is undetermined, and never a pass."""

import pytest

import tankcheck
from made_sets import ACTIONS, small_set
from tankcheck.audit.structures import on_one_core
from tankcheck.rulebook.loading import load_rules
from tankcheck.studies.marks import marks_in, marks_of
from tanks import ROOT, SOUND, audited, findings, variant


def left_out(audit):
    return {each["id"]: each["status"] for each in findings(audit, topic="coverage")}


def test_a_set_that_covers_all_that_the_design_has_can_pass_it(tmp_path):
    assert audited(tankcheck.load(SOUND), small_set(tmp_path), method="hand")["verdict"] == "pass"


@pytest.mark.parametrize("action", ACTIONS)
def test_an_action_that_no_combination_uses_is_undetermined(tmp_path, action):
    audit = audited(variant(SOUND, {"ground.surcharge": "200 kPa"}), small_set(tmp_path, [action]), method="hand")
    assert audit["verdict"] == "incomplete"
    assert left_out(audit) == {f"tankcheck/uncombined-action:tank:{action}": "undetermined"}


@pytest.mark.parametrize("options", [{"from_service": ["surcharge"]}, {"factor": 0}], ids=["one state", "a nil factor"])
def test_naming_an_action_somewhere_is_not_enough(tmp_path, options):
    audit = audited(tankcheck.load(SOUND), small_set(tmp_path, **options), method="hand")
    assert left_out(audit) == {"tankcheck/uncombined-action:tank:surcharge": "undetermined"}


def test_an_action_that_the_design_states_as_nil_needs_no_combination_but_silence_does(tmp_path):
    rules = small_set(tmp_path, ["surcharge"])
    verdicts = [audited(variant(SOUND, {"ground.surcharge": each}), rules, method="hand") for each in ("0 kPa", None)]
    assert [each["verdict"] for each in verdicts] == ["pass", "incomplete"]


@pytest.mark.parametrize(("key", "stated"), [("wind", {"pressure": "1 kPa"}), ("earthquake", {"coefficient": "0.1"})])
def test_a_hazard_that_the_set_never_combines_is_undetermined(tmp_path, key, stated):
    path = small_set(tmp_path)
    path.write_text(path.read_text().replace("title: ACME\n", "title: ACME\ninclude: [hazards]\n", 1))
    with_it, without = (audited(variant(SOUND, {key: each}), path, method="hand") for each in (stated, "none"))
    assert (left_out(with_it), left_out(without)) == ({f"tankcheck/uncombined-action:tank:{key}": "undetermined"}, {})
    assert f"no {key}" in without["cautions"][0]


def test_a_member_whose_forces_no_check_reads_is_undetermined_in_a_design_and_in_a_table(tmp_path):
    rules = small_set(tmp_path, kinds="wall")
    tank = audited(tankcheck.load(SOUND), rules, method="hand")
    assert list(left_out(tank)) == ["tankcheck/unchecked-member:roof", "tankcheck/unchecked-member:base"]
    table = audited(tankcheck.load(ROOT / "examples" / "sections.csv"), rules)
    assert (table["verdict"], list(left_out(table))) == ("incomplete", ["tankcheck/unchecked-member:tank:slab"])


def test_studies_and_every_format_see_what_the_set_leaves_out(tmp_path):
    design, path = tankcheck.load(SOUND), small_set(tmp_path, ["surcharge"], kinds="wall")
    audit = tankcheck.check(design, path, method="hand")
    with on_one_core():
        assert marks_of(design, load_rules(path), "hand") == marks_in(audit)
    for name in ("text", "html", "sarif", "junit"):
        assert "An action that the rule set leaves out" in tankcheck.report(audit, name)
    assert tankcheck.report(audit, "pdf").startswith(b"%PDF")


def test_wind_in_service_alone_does_not_cover_the_ultimate_state(tmp_path):
    path = small_set(tmp_path)
    ultimate, _, service = path.read_text().partition("id: acme/service,")
    text = f"{ultimate}id: acme/service,{service.replace('self_weight: 1', 'wind: 1, self_weight: 1', 1)}"
    path.write_text(text.replace("title: ACME\n", "title: ACME\ninclude: [hazards]\n", 1))
    (found,) = findings(audited(variant(SOUND, {"wind": {"pressure": "1 kPa"}}), path), topic="coverage")
    assert (found["status"], "No ultimate combination" in found["message"]) == ("undetermined", True)
