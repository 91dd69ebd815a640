"""A singular peak of thin-plate theory, which grows as the model is refined, decides nothing."""

import numpy as np
import pytest

import tankcheck
from tankcheck.analysis.fields import Grid, Line
from tankcheck.analysis.rectangular.grids import design_grids
from tankcheck.analysis.rectangular.shell import Shell
from tankcheck.audit.rectangular.solving import _stiffened
from tankcheck.audit.structures import structure_of
from tankcheck.rulebook.loading import load_rules
from tanks import ROOT, variant

HEELED = ROOT / "tests" / "cases" / "heel-corner-shear.yaml"


def test_the_shear_in_a_heel_is_averaged_at_the_corner_of_the_walls():
    design = tankcheck.load(HEELED)
    findings = tankcheck.check(design, "eurocode", fixes=False).findings
    (shear,) = (each for each in findings if each.id == "en1992-1-1/shear:base:along:heel")
    # The shear as the plate gives it, every 20 mm along the outside of the short wall, and its mean over each metre.
    state = structure_of(design, load_rules("eurocode"), "shell").analyser.state("ultimate")
    face = Grid("base", (Line(np.array([8500.0, 9700.0])), Line(np.arange(3010.0, 6100.0, 20.0))))
    plain = state.fields(face).shears[0][:, 0]
    means = np.lib.stride_tricks.sliding_window_view(plain, 50, axis=1).mean(axis=2)
    assert np.abs(plain).max() > shear.capacity.value
    assert (shear.status, shear.demand.value) == ("pass", pytest.approx(np.abs(means).max(), rel=0.03))


@pytest.mark.parametrize("thinner", ["walls", "base"])
def test_a_finer_model_gives_a_heel_the_same_shear(thinner):
    model = structure_of(variant(HEELED, {f"members.{thinner}.thickness": "250 mm"}), load_rules("eurocode"), "shell")
    state = model.analyser.state("ultimate")
    box, weights = _stiffened(state.solution.box, state.task), np.array(state.task.weights)

    def greatest(refinement):
        response = Shell(box, state.task.levels, refinement).combined(weights, 0.03)
        return max(np.abs(response.fields(grid).shears).max() for grid in design_grids(box, ()) if grid.zone)

    assert greatest(1.6) == pytest.approx(greatest(1.0), rel=0.04)
