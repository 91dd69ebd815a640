"""Designs that must not pass on a hopeful value or a missing detail, each beside a sound twin where one is cheap."""

import pytest

from saved_tables import read
from some_checks import audited_for, narrowed
from tankcheck.api import check_against
from tankcheck.audit.table.auditing import LONG_TABLE
from tanks import ROOT, SOUND, findings, variant

CASES = ROOT / "tests" / "cases"
WALL, CIRCULAR, ELEVATED, INTZE = (
    SOUND.with_name(f"{name}.yaml") for name in ("wall", "circular", "elevated", "intze")
)
HEADINGS = (
    "name,kind,direction,thickness [mm],cover [mm],inside_bars,outside_bars,concrete,liquid_head [m],exposure_en,"
    "exposure_is,steel,tightness_class,lined,m_uls [kNm/m],n_uls [kN/m],v_uls [kN/m],m_sls [kNm/m],n_sls [kN/m]\n"
)


def row(forces, thickness=400, steel="B500B", tightness=1, lined="false"):
    section = f"foot,wall,vertical,{thickness},55,16@150,16@150,C35/45,4,XC4,severe"
    return read(f"{HEADINGS}{section},{steel},{tightness},{lined},{forces}\n")


def statuses(audit, **wanted):
    return {each["status"] for each in findings(audit, **wanted)} - {"not_applicable"}


def message(audit, rule):
    return " ".join(each["message"] for each in findings(audit, rule=rule))


@pytest.mark.parametrize(("service", "status"), [(0, "undetermined"), (-650, "pass")])
def test_a_factored_compression_needs_a_service_one_to_help_in_shear(service, status):
    """By (6.2.a) the concrete resists 172 kN/m, and 900 kN/m of compression adds 114, against 280."""
    audit = audited_for(row(f"60,-900,280,40,{service}"), "eurocode", "requirements/row-forces", "shear")
    assert statuses(audit, rule="requirements/row-forces") == {status}


def test_a_service_moment_of_a_third_of_the_factored_one_is_doubted():
    """The bars are at about 44e6 / (1340 x 0.9 x 287) = 127 MPa as stated, and 278 MPa at 130 / 1.35, against 130."""
    table = row("130,0,0,44,0", thickness=350)
    audit = audited_for(table, "is3370-2009-wsm", "requirements/row-forces", "is3370-2009/steel-stress")
    assert statuses(audit, rule="requirements/row-forces") == {"undetermined"}


@pytest.mark.parametrize(("ground", "is_tried"), [("0 m", True), ("2.8 m", False)])
def test_only_backfill_explains_a_wall_far_above_its_pool(ground, is_tried):
    design = variant(WALL, {"liquid.depth": "1 m", "liquid.overflow": "1 m", "ground.level": ground})
    audit = audited_for(design, "is3370-2009", "requirements/liquid-levels")
    assert ("the ordinary value is 2.5 m" in message(audit, "requirements/liquid-levels")) == is_tried


def test_a_slight_earthquake_earns_no_freeboard():
    edits = {"liquid.depth": "2 m", "liquid.overflow": "2 m", "earthquake": {"coefficient": 0.03}}
    audit = audited_for(variant(CIRCULAR, edits), "is3370-2009", "requirements/liquid-levels")
    assert "the ordinary value is 3 m" in message(audit, "requirements/liquid-levels")


def test_a_tank_that_may_spill_earns_no_freeboard():
    earthquake = {"coefficient": 0.3, "spill": "acceptable"}
    edits = {"liquid.depth": "2 m", "liquid.overflow": "2 m", "earthquake": earthquake}
    audit = audited_for(variant(CIRCULAR, edits), "is3370-2009", "requirements/liquid-levels")
    assert "the ordinary value is 3 m" in message(audit, "requirements/liquid-levels")


def test_a_hopeful_soil_does_not_justify_a_hopeful_bearing_pressure():
    """At 32 degrees these wet pads fail under about 440 kPa net, so 480 is no allowable pressure. They carry 190."""
    judges = ("requirements/ground-friction", "requirements/ground-allowable-bearing", "is456/bearing")
    audit = audited_for(variant(CASES / "wet-pads.yaml", {}), "is3370-2021", *judges)
    assert statuses(audit, rule="is456/bearing") == {"undetermined"}
    assert statuses(audit, rule="requirements/ground-friction") == {"undetermined"}


def test_a_simpler_method_does_not_hide_a_low_working_depth():
    """Filled to 14.4 ft, the dividing wall takes about 10 kip-ft/ft, which is over 50 ksi in its bars against 24."""
    rules = narrowed("aci350-06", ("requirements/liquid-levels", "aci350-06/steel-stress"))
    audit = check_against(variant(CASES / "shallow-cells.yaml", {}), rules, False, "hand")
    (doubt,) = (each for each in audit.findings if each.status == "undetermined")
    assert (doubt.rule, "liquid.depth is stated as 7 ft" in doubt.message) == ("tankcheck/method", True)


@pytest.mark.parametrize(
    ("name", "code", "rule"),
    [("eurocode", "en1992-3", "en1992-3/stated-tightness"), ("is3370-2021", "is3370-2021", "is3370-2021/stated-liner")],
)
@pytest.mark.parametrize("tightness", [2, 3])
def test_a_liner_that_decides_the_pass_needs_a_signature(name, code, rule, tightness):
    """Direct tension leaves no compression zone, and at 224 MPa in the bars the through-cracks are over 0.15 mm."""
    audit = audited_for(row("0,900,0,0,600", tightness=tightness, lined="true"), name, f"{code}/")
    assert statuses(audit, rule=rule) == {"undetermined"}


@pytest.mark.parametrize(("cover", "status"), [("35 mm", "undetermined"), ("45 mm", "pass")])
def test_stated_chlorides_are_tried_on_the_staging(cover, status):
    """Table 4.4N at S4 gives 25 + 10 mm in XC2, and 35 + 10 mm in XD1."""
    edits = {"staging.columns.exposure": {"en": "XC2", "chlorides": True}, "staging.columns.cover": cover}
    rule = "en1992-1-1/stated-chloride-reach"
    assert statuses(audited_for(variant(ELEVATED, edits), "eurocode", rule, "cover"), rule=rule) == {status}


@pytest.mark.parametrize("name", ["is3370-2021", "is3370-2009-wsm"])
def test_only_a_ring_in_compression_needs_ties(name):
    edits = {f"members.{ring}_ring.links": "none" for ring in ("top", "bottom")}
    audit = audited_for(variant(INTZE, edits), name, "is456/ring-ties", method="shell")
    assert {each["member"] for each in findings(audit, rule="is456/ring-ties", status="fail")} == {"bottom_ring"}


@pytest.mark.parametrize(("steel", "status"), [("830 MPa", "fail"), ("Fe550", "pass")])
def test_bars_stronger_than_any_indian_grade_fail(steel, status):
    audit = audited_for(row("60,0,50,40,0", steel=steel), "is3370-2021", "is456/steel-grade")
    assert statuses(audit, rule="is456/steel-grade") == {status}


def test_loads_below_those_of_the_mildest_indian_site_are_tried_higher():
    edits = {"earthquake": {"coefficient": 0.02}, "wind": {"pressure": "0.48 kPa"}, "ground.level": "0 m"}
    audit = audited_for(variant(CIRCULAR, edits), "is3370-2021", "hazards/low-")
    assert "the ordinary value is 0.05" in message(audit, "hazards/low-coefficient")
    assert "the ordinary value is 1 kPa" in message(audit, "hazards/low-wind-pressure")


def test_every_hopeful_row_of_a_long_table_is_tried():
    """Three rows have the moments of the doubted row above, and the rest have an ordinary factor."""
    hopeful = {7, 500, LONG_TABLE}
    section = "wall,vertical,350,55,16@150,16@150,C35/45,4,XC4,severe,B500B,1,false"
    rows = (f"r{n},{section},{130 if n in hopeful else 60},0,0,44,0\n" for n in range(LONG_TABLE + 1))
    rules = narrowed("is3370-2009-wsm", ("requirements/row-forces", "is3370-2009/steel-stress"))
    audit = check_against(read(HEADINGS + "".join(rows)), rules, False, "shell")
    assert {each.member for each in audit.findings if each.rests_on} == {f"r{n}" for n in hopeful}
