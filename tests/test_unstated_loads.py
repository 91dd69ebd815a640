"""Finishes, railings and stairs that a design leaves out are tried at an ordinary value."""

from drawn_designs import INTZE
from tanks import SOUND, audited, changed, data_of, design_of, finding, findings, variant

BARE = changed(data_of(SOUND), {"members.roof.finishes": None})


def roof_flexure(audit):
    return findings(audit, member="roof", topic="flexure")


def test_a_roof_with_room_to_spare_passes_without_stating_finishes():
    found = finding(audited(design_of(BARE)), rule="requirements/finishes")
    assert found["status"] == "pass"
    assert found["message"].startswith("members.roof.finishes is left out, where the ordinary value is 1 kPa.")


def test_leaving_out_finishes_does_not_clear_the_failure_that_they_cause():
    def audit(imposed, edits):
        return audited(design_of(changed(BARE, {"members.roof.imposed": f"{imposed:.3f} kPa"} | edits)))

    def utilisation(audit):
        return max(each["utilisation"] or 0 for each in roof_flexure(audit))

    # Bending is nearly linear in the load, so two loads find the load that the bare roof just carries.
    stated_bare = {"members.roof.finishes": "0 kPa"}
    points = [(load, utilisation(audit(load, stated_bare))) for load in (10.0, 20.0)]
    (first, low), (second, high) = points
    load = first + (0.99 - low) * (second - first) / (high - low)

    bare = audit(load, stated_bare)
    assert utilisation(bare) < 1
    assert finding(bare, rule="requirements/finishes")["status"] == "pass"
    assert utilisation(audit(load, {"members.roof.finishes": "1 kPa"})) > 1
    doubted = findings({"findings": roof_flexure(audit(load, {}))}, status="undetermined")
    assert doubted
    assert all("members.roof.finishes is left out" in each["message"] for each in doubted)


def test_a_railing_and_stairs_that_are_left_out_are_tried():
    audit = audited(variant(INTZE, {"members.gallery.railing": None, "staging.stair_weight": None}), "is3370-1965")
    assert (
        "railing is left out, where the ordinary value is 1 kN/m"
        in finding(audit, rule="requirements/railing")["message"]
    )
    assert (
        "stair_weight is left out, where the ordinary value is 100 kN"
        in finding(audit, rule="requirements/stairs")["message"]
    )
