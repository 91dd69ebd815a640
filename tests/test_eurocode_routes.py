"""The Eurocodes' alternative routes, and the rules that speak only where a design needs them."""

from math import radians, sin

import numpy as np
import pytest

import tankcheck
from some_checks import audited_for
from tankcheck.audit.plates import mohr
from tanks import FIRE, ROOT, SOUND, finding, findings, traced, variant

OPTIONS = ROOT / "examples" / "rule-sets" / "eurocode-with-options.yaml"
WALL = ROOT / "examples" / "pool-wall.yaml"


def statuses(audit, rule, **wanted):
    return {each["status"] for each in findings(audit, rule=rule, **wanted)} - {"not_applicable"}


@pytest.mark.parametrize(
    ("imposed", "category", "load"),
    [
        (4, "heavy-vehicles", 0.85 * 1.35 * 6 + 1.5 * 4),
        (1, "heavy-vehicles", 1.35 * 6 + 1.5 * 0.7),
        (4, "storage", 14.1),
    ],
    ids=["(6.10b) governs", "(6.10a) governs", "storage earns nothing"],
)
def test_the_reduced_combinations_take_the_worse_of_the_two(imposed, category, load):
    design = variant(FIRE, {"members.roof.imposed": f"{imposed} kPa", "members.roof.imposed_category": category})

    def moment(rules):
        audit = audited_for(design, rules, "en1992-1-1/span-depth")
        return traced(finding(audit, rule="en1992-1-1/span-depth", member="roof"), "M_Ed")

    # The roof and its finishes weigh 6 kPa, and its moment is in proportion to its load.
    assert moment(OPTIONS) / moment("eurocode") == pytest.approx(load / (1.35 * 6 + 1.5 * imposed), rel=1e-4)


@pytest.mark.parametrize(("bars", "by_tables"), [("14@150", "pass"), ("12@150", "fail")])
def test_the_tables_clear_a_wide_crack_only_where_a_set_chooses_them(bars, by_tables):
    # Deep cover widens the calculated crack, but the table of spacings knows nothing of cover.
    # Under 45 kNm/m these bars carry about 240 and 315 MPa, where it allows 280.
    design = variant(WALL, {"members.walls.cover": "75 mm", "members.walls.bars.vertical": bars})
    usual, chosen = (audited_for(design, rules, "en1992-1-1/crack-") for rules in ("eurocode", OPTIONS))
    assert "fail" in statuses(usual, "en1992-1-1/crack-control", member="walls")
    assert statuses(usual, "en1992-1-1/crack-tables") == set()
    assert statuses(chosen, "en1992-1-1/crack-control", member="walls") == {"pass"}
    assert by_tables in statuses(chosen, "en1992-1-1/crack-tables", member="walls") <= {"pass", by_tables}


@pytest.mark.parametrize(("factor", "shown"), [(0.1, {"review"}), (0.8, set())])
def test_a_wall_that_may_stay_uncracked_is_shown_but_still_fails(factor, shown):
    edits = {"restraint.kind": "end", "restraint.method": "annex-m"}
    edits |= {"restraint.early_factor": factor, "restraint.long_term_factor": factor}
    audit = audited_for(variant(FIRE, edits), "eurocode", "en1992-3/uncracked", "en1992-3/end-restraint")
    assert statuses(audit, "en1992-3/end-restraint") == {"fail"}
    assert statuses(audit, "en1992-3/uncracked") == shown


def test_passive_resistance_is_shown_beside_a_failure_to_resist_the_liquid():
    audit = audited_for(tankcheck.load(WALL), "eurocode", "sliding", "passive")
    found = finding(audit, rule="en1997-1/passive-resistance")
    ratio = (1 + sin(radians(32))) / (1 - sin(radians(32)))
    assert finding(audit, rule="en1997-1/sliding")["status"] == "fail"
    assert found["demand"]["value"] == pytest.approx(ratio * 18 * (2.8 + 0.35 - 0.3) ** 2 / 2, rel=1e-5)


def test_special_measures_are_asked_for_once_if_any_face_needs_them():
    design = variant(SOUND, {"members.roof.exposure": {"en": {"inside": "XC3", "outside": "XD3"}}})
    assert finding(audited_for(design, "eurocode", "en1992-1-1/chloride-m"), topic="durability")["status"] == "review"


def test_cracks_cross_the_corner_of_a_square_roof_on_the_diagonal():
    design = variant(FIRE, {"tank.length": "5 m", "members.roof.bars.along": {"inside": "12@250"}})
    audit = audited_for(design, "eurocode", "skew-cracks", method="panels")
    assert traced(finding(audit, topic="skew-cracks", member="roof"), "theta") == pytest.approx(45)


def test_the_principal_stresses_are_the_eigenvalues():
    along, across, shear = np.random.default_rng(5).uniform([-2, -2, 0], [5, 5, 2], (200, 3)).T
    values, vectors = np.linalg.eigh(np.array([[along, shear], [shear, across]]).transpose(2, 0, 1))
    angle, ratio = mohr(along, across, shear)
    assert np.cos(angle) == pytest.approx(np.abs(vectors[:, 0, 1]))
    assert ratio == pytest.approx(np.where(values[:, 0] > 0, values[:, 0] / values[:, 1], 0))
