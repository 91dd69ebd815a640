"""A singular peak of thin-plate theory, which grows as the model is refined, decides nothing."""

import numpy as np
import pytest

import tankcheck
from tankcheck.analysis.rectangular.grids import design_grids
from tankcheck.analysis.rectangular.shell import Shell
from tankcheck.audit.rectangular.solving import _stiffened
from tankcheck.audit.structures import structure_of
from tankcheck.rulebook.loading import load_rules
from tanks import ROOT, variant

HEELED = ROOT / "tests" / "cases" / "heel-corner-shear.yaml"


def test_the_shear_in_a_heel_is_averaged_at_the_corner_of_the_walls():
    findings = tankcheck.check(tankcheck.load(HEELED), "eurocode", fixes=False).findings
    (shear,) = (each for each in findings if each.id == "en1992-1-1/shear:base:along:heel")
    # The peak is 230 kN/m. Its mean over the last metre of the wall is about 175. No other metre has much more.
    assert shear.status == "pass"
    assert 175 <= shear.demand.magnitude <= 1.1 * 175


@pytest.mark.parametrize("thinner", ["walls", "base"])
def test_a_finer_model_gives_a_heel_the_same_shear(thinner):
    model = structure_of(variant(HEELED, {f"members.{thinner}.thickness": "250 mm"}), load_rules("eurocode"), "shell")
    state = model.analyser.state("ultimate")
    box, weights = _stiffened(state.solution.box, state.task), np.array(state.task.weights)

    def greatest(refinement):
        response = Shell(box, state.task.levels, refinement).combined(weights, 0.03)
        return max(np.abs(response.fields(grid).shears).max() for grid in design_grids(box, ()) if grid.zone)

    assert greatest(1.6) == pytest.approx(greatest(1.0), rel=0.04)
