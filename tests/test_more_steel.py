"""Adding steel lowers no resistance, under any set and in any structure.

A clause may limit steel, but it then fails under a topic of its own, such as `maximum-steel`.
"""

import random

import pytest

import corpus
import tankcheck
from some_checks import narrowed
from tankcheck.api import check_against
from tankcheck.design.bars import Bars, Count

RESISTANCES = ("flexure", "axial", "shear", "punching", "torsion", "in-plane-shear")
DESIGNS = [name for name in corpus.design_names() if name.endswith(".yaml")]


def with_more_steel(design, chance):
    """Bars of the same size, so that no lever arm changes: closer in walls and slabs, and more of them in beams."""
    for key in design.values.stated():
        bars = design.values.get(key)
        if isinstance(bars, Bars) and chance.random() < 0.8:
            size = design.values.written(key).partition("@")[0]
            more = f"{size}@{bars.spacing * chance.uniform(0.4, 0.9):.0f} mm"
        elif isinstance(bars, Count) and key.endswith((".top", ".bottom", "columns.bars")):
            more = f"{bars.number * 2}x{design.values.written(key).partition('x')[2]}"
        else:
            continue
        try:
            design = design.edited({key: more})
        except tankcheck.InputError:
            # They no longer fit.
            continue
    return design


def utilisations(design, rules):
    findings = check_against(design, narrowed(rules, RESISTANCES), False, "shell").findings
    judged = (each for each in findings if each.topic in RESISTANCES and each.status in ("pass", "fail"))
    return {each.id: (each.status == "fail", each.utilisation) for each in judged}


@pytest.mark.sample(14)
@pytest.mark.parametrize("name", DESIGNS)
@pytest.mark.parametrize("rules", corpus.set_names())
def test_more_steel_raises_no_utilisation_of_strength(rules, name):
    design = tankcheck.load(corpus.FOLDER / "designs" / name)
    stronger = with_more_steel(design, random.Random(f"{rules} {name}"))
    before, after = utilisations(design, rules), utilisations(stronger, rules)
    assert stronger.edits
    assert before.keys() & after.keys()
    worse = {
        key: (before[key], after[key])
        for key in before.keys() & after.keys()
        if after[key][0] > before[key][0] or (after[key][1] or 0) > (before[key][1] or float("inf")) * 1.001
    }
    assert worse == {}
